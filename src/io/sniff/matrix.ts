/**
 * Tells whether a table's first rows are a matrix. Read as a list, a matrix would give a few vertices with many links
 * between them, which passes any check. So a block of numbers has three outcomes:
 * - it is plainly an adjacency matrix, and is read as one;
 * - its first columns are no different from the others, so it is some matrix, and is refused;
 * - its first columns stand apart as the ends of links do, and it is left to `sniff`.
 */
import { type Diagnostic, diagnostic } from "../../network/diagnostic";
import { option, say, type Wording } from "../../wording";
import { counted } from "../../words";
import type { ReadOptions } from "../types";
import { namedColumns } from "./columns";
import { NAME_THE_ENDS } from "./ends";
import type { Head } from "./head";
import { entriesOf, type LabelMatch, matchLabels, type NumberBlock, numberBlocks } from "./matrix-block";
import { SentinelFinder } from "./matrix-entries";
import type { Row } from "./records";
import { countsUp, isNumber, mostly } from "./values";

export interface MatrixLayout {
  /** Absent only if the matrix is refused. */
  readonly block?: NumberBlock;
  /** Absent if the rows come in the order of the columns, whatever their labels. */
  readonly match?: LabelMatch;
  /** The value besides 0 that means "no link". */
  readonly noLink?: number;
  readonly refusal?: Diagnostic;
}

/** Fewer columns than this may all be alike in a list of links too. */
const WIDE = 8;

const OR_LIST = say`If it is a list of links, pass ${NAME_THE_ENDS}`;

/** Nothing, if the rows are a list of links. With `format: "matrix"`, any square block is read. */
export function sniffMatrix(head: Head, options: ReadOptions): MatrixLayout | undefined {
  const isForced = options.format === "matrix";
  if (!isForced && (options.source ?? options.target) !== undefined) return undefined;
  const blocks = numberBlocks(head, options.header);
  const squares = blocks.filter((block) => isSquare(block, head)).map(squareOf);
  const adjacency = squares.find((square) => isAdjacency(square, head)) ?? (isForced ? squares[0] : undefined);
  if (adjacency) return adjacency;

  const refusal = (cause: Wording, { line }: Row): Diagnostic => diagnostic("error", "unclear-matrix", cause, { line });
  const square = squares.find((one) => isSomeSquare(one, head));
  const block = square?.block ?? blocks.find((one) => isSomeMatrix(one) || isForced);
  if (square) return { block, refusal: refusal(unclearSquare(square, head), square.block.rows[0]) };
  if (block) return { block, refusal: refusal(notSquare(block, head, isForced), block.rows[0]) };
  if (isForced) {
    const cause = "this is not a matrix: its rows must have as many numbers each, after a name or none";
    return { refusal: diagnostic("error", "unclear-matrix", cause, { line: head.rows[0]?.line ?? 1 }) };
  }
  if (!hasNamesBothWays(head.rows)) return undefined;
  const cause = say`this looks like a matrix, but one must have the same names for its rows and its columns, and a number or an empty cell for each pair. ${OR_LIST}`;
  return { refusal: refusal(cause, head.rows[0]) };
}

/** Whether the rows seen so far leave it square. */
function isSquare({ rows, size }: NumberBlock, { isWhole }: Head): boolean {
  return isWhole ? rows.length === size : rows.length <= size;
}

/** A square block, with what its entries show. */
interface Square extends MatrixLayout {
  block: NumberBlock;
  /** With 0 for `noLink`. */
  entries: number[][];
  diagonal: number[];
  isSymmetric: boolean;
}

function squareOf(block: NumberBlock): Square {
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

function isAdjacency(square: Square, head: Head): boolean {
  const { block, match, entries, diagonal, isSymmetric } = square;
  const { size, header, offset, rowLabels, columnLabels } = block;
  const hasNoLoops = diagonal.every((value) => value === 0);
  // The first row of a list of numbers may match its first column by chance.
  if (match && match.spelling !== "number" && !header!.cells.every(isNumber)) {
    return size > 2 || hasNoLoops || !columnLabels!.every(isNumber);
  }
  if (size < 3 || block.hasRest || !rowLabels.slice(0, 1).every(areDistinct)) return false;
  if (headsList(block) && (size < 4 || namedColumns(block.headings!).some(({ clear }) => clear))) return false;

  // Labels that differ may be those of two kinds of thing, and numbers before the entries may be ends of links.
  const areLabelsUnclear = header
    ? offset > 0 &&
      !(match ? [columnLabels!, rowLabels[match.labelAt]].some(areNumbering) : areNumbering(columnLabels!))
    : offset > 1 || (offset > 0 && rowLabels[0].some(isNumber));
  if (areLabelsUnclear || (offset > 1 && !match)) return isSymmetric && hasNoLoops && (offset < 2 || size > 3);

  const isBinary = entries.every((row) => row.every((value) => value === 0 || value === 1));
  if (isSymmetric)
    return hasNoLoops || isBinary || !couldBeLinks(entries) || (size > 3 && new Set(diagonal).size === 1);
  return !mayBeIncidence(entries, head) && (hasNoLoops || (isBinary && !diagonal.includes(0)));
}

function areDistinct(labels: string[]): boolean {
  return new Set(labels).size === labels.length;
}

/** Whether labels only number the rows or columns, as R and pandas do for a matrix that has no names. */
function areNumbering(labels: string[]): boolean {
  return labels.every((label) => /^(?:[VX]|\[,?)?\d+,?\]?$/.test(label));
}

/** Whether two headings are named like ends, and not as part of a series such as Bus 1, Bus 2, Bus 3. */
function headsList({ headings = [], columnLabels = [] }: NumberBlock): boolean {
  const stems = new Set(columnLabels.map((label) => label.replace(/\d+$|(?<=[ _])\w$/, "")));
  const isSeries = stems.size === 1 && columnLabels.length > 2;
  return namedColumns(headings).some(({ clear, subject }) => clear || (subject !== "" && !isSeries));
}

/** Whether the first two columns give a different link in each row. */
function couldBeLinks(entries: number[][]): boolean {
  const isId = (value: number): boolean => Number.isInteger(value) && value >= 0;
  const links = entries.map(([u, v]) => (isId(u) && isId(v) && u !== v ? `${Math.min(u, v)} ${Math.max(u, v)}` : ""));
  return areDistinct(["", ...links]);
}

/** An incidence matrix has a row or a column for each link, with 1 and 1, or 1 and -1, at its two ends. */
function mayBeIncidence(entries: number[][], { isWhole }: Head): boolean {
  if (!areSigns(entries)) return false;
  const countOf = (line: number[]): number => line.filter(Boolean).length;
  const inColumns = entries[0].map((_, column) => countOf(entries.map((row) => row[column])));
  if (entries.every((row) => countOf(row) === 2)) return true;
  if (isWhole) return inColumns.every((count) => count === 2);
  return inColumns.every((count) => count <= 2) && entries.some((row) => row.includes(-1));
}

function areSigns(entries: number[][]): boolean {
  return entries.every((row) => row.every((value) => value === 0 || Math.abs(value) === 1));
}

/** A list of links is seldom square by chance, if it has many columns or is symmetric. */
function isSomeSquare({ block, entries, isSymmetric }: Square, { isWhole }: Head): boolean {
  const { size, offset, hasRest } = block;
  if (isSomeMatrix(block)) return true;
  if (hasRest || headsList(block) || (offset > 0 && !isLabelledByName(block) && !isSymmetric)) return false;
  return (isSymmetric && size > 3) || (isWhole && size > 5) || (size > 2 && areSigns(entries) && offset === 0);
}

function isLabelledByName({ header, rowLabels }: NumberBlock): boolean {
  return header !== undefined && rowLabels.some((labels) => !labels.some(isNumber));
}

/** Whether the two columns that a list would have its ends in hold what the other columns hold. */
function isSomeMatrix(block: NumberBlock): boolean {
  const { size, header, rows, rowLabels, headings = [] } = block;
  const isNamed = isLabelledByName(block);
  if (size < (isNamed ? 2 : 3) || rows.length < (isNamed || size >= WIDE ? 2 : 3)) return false;
  // Two columns before the entries are more likely the ends, unless both label the rows.
  const hasLabels = areDistinct(rowLabels.flat()) && (header || rowLabels.length < 2);
  if (!hasLabels || namedColumns(headings).some(({ clear }) => clear)) return false;

  const entries = entriesOf(block);
  const columns = entries[0].map((_, column) => entries.map((row) => row[column]));
  const [first, second, ...rest] = columns;
  // One value, which stands for "nothing", fills much of a sparse matrix. A list has it in one end of a link at most.
  const filler = commonest(entries.flat());
  const shareIn = (values: number[]): number => values.filter((value) => value === filler).length / values.length;
  const hasLoop = entries.some(([u, v]) => u === v);
  const isSparse = shareIn(first) * shareIn(second) > 0 && shareIn([...first, ...second]) >= 0.4;
  const isNumbered = rowLabels.length > 0 && !header && rowLabels[0].every(isNumber);
  if (isNumbered && size < WIDE && (size < 4 || new Set(first).size === 1)) return false;
  if (headsList(block) && size < WIDE) return hasLoop && areSigns(entries) && isNamed;
  if (size === 2) return hasLoop && areSigns(entries);
  if (areSigns(entries)) return size > 3 || hasLoop || isNamed || entries.flat().includes(-1);
  if (isSparse && shareIn(rest.flat()) >= 1 / 3 && (hasLoop || isNamed || size > 4)) return true;

  const holdsMeasures = mostly(columns, (values) => !values.every(Number.isInteger));
  if (holdsMeasures && (size > 5 || !first.some((value) => second.includes(value)))) return true;
  const mayBeEnds = size < WIDE && (!isNamed || namedColumns(headings).some(({ namesVertices }) => namesVertices));
  return !mayBeEnds && [first, second].every((end) => mostly(rest, (other) => haveSameRange(end, other)));
}

function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/** Whether the ranges of two columns overlap in a third or more of what they span together. */
function haveSameRange(one: number[], other: number[]): boolean {
  const lows = [one, other].map((values) => Math.min(...values));
  const highs = [one, other].map((values) => Math.max(...values));
  // A few rows show too little of a range.
  const least = one.length < WIDE ? 0 : 1 / 3;
  return Math.min(...highs) - Math.max(...lows) >= least * (Math.max(...highs) - Math.min(...lows));
}

/** Whether the rows are named like the columns, whatever else may be wrong with them. */
function hasNamesBothWays([header, ...body]: Row[]): boolean {
  const columns = new Set(header?.cells.filter((cell) => !isNumber(cell)).map((cell) => cell.toLowerCase()));
  const names = [...new Set(body.map(({ cells }) => cells[0].toLowerCase()))];
  const hasNumbers = body.some(({ cells }) => isNumber(cells[1] ?? ""));
  return hasNumbers && names.length > 2 && names.filter((name) => columns.has(name)).length > 0.7 * names.length;
}

function unclearSquare({ block, match, entries }: Square, head: Head): Wording {
  const kind = mayBeIncidence(entries, head)
    ? "an incidence matrix, which has a row or a column for each link"
    : `a matrix whose rows and columns ${block.header && block.offset > 0 && !match ? "have different labels, and " : ""}may stand for different things`;
  return say`this looks like ${kind}. If rows and columns are the same vertices in the same order, pass ${option("format", "matrix")}. ${OR_LIST}`;
}

function notSquare(block: NumberBlock, head: Head, isForced: boolean): Wording {
  const shape = `${head.isWhole ? "" : "at least "}${counted(block.rows.length, "row")} and ${counted(block.size, "column")}`;
  const kind = mayBeIncidence(entriesOf(block), head) ? "an incidence matrix" : "a matrix";
  const cause = `this looks like ${kind} of ${shape}, and only an adjacency matrix is read, which is square. Write the links as a table, with their two ends in each row`;
  return isForced ? cause : say`${cause}. ${OR_LIST}`;
}
