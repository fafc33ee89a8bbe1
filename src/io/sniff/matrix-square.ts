/** Whether a square block of numbers is plainly an adjacency matrix. */
import { namedColumns } from "./columns";
import type { Head } from "./head";
import { areDistinct, entriesOf, headsList, type LabelMatch, matchLabels, type NumberBlock } from "./matrix-block";
import { areBinary, couldBeLinks, mayBeIncidence, SentinelFinder } from "./matrix-entries";
import { countsUp, isNumber, isWord } from "./values";

export interface Square {
  block: NumberBlock;
  /** Absent if the rows come in the order of the columns, whatever their labels. */
  match?: LabelMatch;
  /** The value besides 0 that means "no link". */
  noLink?: number;
  /** With 0 for `noLink`. */
  entries: number[][];
  diagonal: number[];
  isSymmetric: boolean;
}

/** Whether the rows seen so far leave it square. */
export function isSquare({ rows, size }: NumberBlock, { isWhole }: Head): boolean {
  return isWhole ? rows.length === size : rows.length <= size;
}

export function squareOf(block: NumberBlock): Square {
  const { rowLabels, columnLabels } = block;
  // Rows from 1 and columns from 0 have most labels in common, but are in the same order.
  const areBothCounted = columnLabels && rowLabels.length > 0 && countsUp(columnLabels) && countsUp(rowLabels[0]);
  const found = matchLabels(block);
  const match = areBothCounted && found?.columnOf(rowLabels[0][0]) !== 0 ? undefined : found;
  const vertices = block.rows.map(({ cells }, row) => match?.columnOf(cells[match.labelAt]) ?? row);
  const values = entriesOf(block);
  const finder = new SentinelFinder();
  values.forEach((row, at) => row.forEach((value, column) => finder.add(value, vertices[at], column)));
  const noLink = finder.sentinel?.isSure ? finder.sentinel.value : undefined;
  const entries = values.map((row) => row.map((value) => (value === noLink ? 0 : value)));
  return {
    block,
    match,
    noLink,
    entries,
    diagonal: vertices.map((vertex, row) => entries[row][vertex]),
    isSymmetric: vertices.every((u, i) => vertices.every((v, j) => entries[i][v] === entries[j][u])),
  };
}

/** The same names both ways are proof enough. The less the labels show, the more the entries must. */
export function isAdjacency(square: Square, head: Head): boolean {
  const { block, match, entries, diagonal, isSymmetric } = square;
  const { size, header, offset, columnLabels } = block;
  const hasNoLoops = !diagonal.some(Boolean);
  // The first row of a list of numbers may match its first column by chance.
  if (match && match.spelling !== "number" && !header!.cells.every(isNumber)) {
    if (hasNoLoops || !columnLabels!.every(isNumber)) return true;
    return size > 2 && (isSymmetric || !mayBeIncidence(entries, head.isWhole));
  }
  if (size < 3 || block.hasRest || hasStrayLabels(square)) return false;
  if (headsList(block) && (size < 4 || namedColumns(block.headings!).some(({ clear }) => clear))) return false;
  if (areLabelsUnclear(square)) return isSymmetric && hasNoLoops && (offset < 2 || size > 3);

  if (isSymmetric) {
    return hasNoLoops || areBinary(entries) || !couldBeLinks(entries) || (size > 3 && new Set(diagonal).size === 1);
  }
  const countsRows = size > 3 && countsUp(entries.map(([value]) => String(value)));
  if (countsRows || mayBeIncidence(entries, head.isWhole)) return false;
  const differInLabels = header && offset > 0 && match?.spelling !== "exact";
  return hasNoLoops || (areBinary(entries) && !diagonal.includes(0) && !differInLabels);
}

/** Whether a row's label comes twice, or is that of another column than its own. */
function hasStrayLabels({ block: { rowLabels, columnLabels = [] }, match }: Square): boolean {
  const [labels = []] = rowLabels;
  const isMisplaced = (label: string, row: number): boolean =>
    isWord(label) && columnLabels.includes(label) && columnLabels[row] !== label;
  return !areDistinct(labels) || (!match && labels.some(isMisplaced));
}

/** Labels that differ may be those of two kinds of thing, and numbers before the entries may be ends of links. */
function areLabelsUnclear({ block: { offset, rowLabels, columnLabels }, match }: Square): boolean {
  if (offset === 0) return false;
  if (match) return ![columnLabels!, rowLabels[match.labelAt]].some(areNumbering);
  return offset > 1 || (columnLabels ? !areNumbering(columnLabels) : rowLabels[0].some(isNumber));
}

/** Whether labels only number the rows or columns, as R and pandas do for a matrix that has no names. */
function areNumbering(labels: string[]): boolean {
  return labels.every((label) => /^(?:[VX]|\[,?)?\d+,?\]?$/.test(label));
}

/** The first column of any symmetric matrix repeats its first row, so they may pass for labels. */
export function mayHaveNoLabels({ block: { headings, columnLabels, offset }, entries }: Square): boolean {
  const corner = headings?.[offset - 1];
  return (
    !!corner && !isWord(corner) && columnLabels!.every(isNumber) && !countsUp(columnLabels!) && !areBinary(entries)
  );
}

/** Any matrix that has lost a row or two is square, if its first columns of entries are taken for labels. */
export function hasPlainLabels({ block: { rowLabels, offset }, match }: Square): boolean {
  const arePlain = (labels: string[]): boolean => areDistinct(labels) && !labels.slice(1).includes("0");
  return match !== undefined || (offset < 2 && rowLabels.every(arePlain));
}
