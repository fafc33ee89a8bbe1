/** Whether a block of numbers that is no plain adjacency matrix is some other matrix, or else a list of links. */
import { isUsualHeading, namedColumns } from "./columns";
import type { Head } from "./head";
import { areDistinct, entriesOf, headsList, type NumberBlock } from "./matrix-block";
import { areSigns, couldBeLinks } from "./matrix-entries";
import type { Square } from "./matrix-square";
import type { Row } from "./records";
import { isNumber, mostly } from "./values";

/** Fewer columns than this may all be alike in a list of links too. */
const WIDE = 8;

/** A list of links is seldom square by chance, if it has many columns, is symmetric or has an empty diagonal. */
export function isSomeSquare({ block, entries, diagonal, isSymmetric }: Square, { isWhole }: Head): boolean {
  const { size, offset, header, hasRest } = block;
  if (isSomeMatrix(block)) return true;
  if (hasRest || headsList(block)) return false;
  if ((header || offset > 0) && diagonal.length > 2 && !diagonal.some(Boolean)) return true;
  if (offset > 0 && !isLabelledByName(block) && !isSymmetric) return false;
  return (isSymmetric && size > 3) || (isWhole && size > 5) || (size > 2 && areSigns(entries) && offset === 0);
}

/** Whether the two columns that a list would have its ends in hold what the other columns hold. */
export function isSomeMatrix(block: NumberBlock): boolean {
  const { size, offset, header, rows, rowLabels, headings = [], columnLabels = [], hasRest } = block;
  // Two columns before the entries are more likely the ends, unless both label the rows.
  const hasLabels = areDistinct(rowLabels.flat()) && (header || offset < 2);
  if (rows.length < 2 || !hasLabels || namedColumns(headings).some(({ clear }) => clear)) return false;
  if (hasRest && size < WIDE && (header || offset > 0)) return false;

  const entries = entriesOf(block);
  const columns = entries[0].map((_, column) => entries.map((row) => row[column]));
  if (areSigns(entries)) return isMatrixOfSigns(block, columns);
  if (hasRest || size < 3 || headsList(block) || columnLabels.some(isUsualHeading)) return false;
  return (rows.length > 2 || size >= WIDE || isLabelledByName(block)) && isMatrixOfValues(block, entries, columns);
}

/** Ends that are only ever 0, 1 or -1 make no network. Numbers before them may, though: as the leaves of a star. */
function isMatrixOfSigns(block: NumberBlock, columns: number[][]): boolean {
  const { size, rows } = block;
  const [first, second] = columns;
  const isNamed = isLabelledByName(block);
  const hasLoop = first.some((value, row) => value === second[row]);
  const isSigned = columns.some((values) => values.includes(-1));
  if (headsList(block) && !(hasLoop && isNamed)) return false;
  if (size === 2) return isNamed && (hasLoop || isSigned);
  if (isSigned || isNamed) return true;
  return isNumbered(block) && size < WIDE ? varies(first) && (size > 3 || varies(second)) : rows.length > 2 || size > 3;
}

function isMatrixOfValues(block: NumberBlock, entries: number[][], columns: number[][]): boolean {
  const { size, offset, rows } = block;
  const [first, second, ...rest] = columns;
  const isNamed = isLabelledByName(block);
  const filler = commonest(entries.flat());
  const meet = first.some((value) => value !== filler && second.includes(value));
  const isSmall = size < WIDE || (size < 2 * WIDE && rows.length < WIDE);
  if (offset === 0 && isSmall && meet && couldBeLinks(entries)) return false;
  if (isNumbered(block) && size < WIDE && (size < 4 || !varies(first)) && first.every(Number.isInteger)) return false;

  // A sparse matrix: 0, -1 or an outsized value stands for "nothing", and fills much of each column.
  const shareIn = (values: number[]): number => values.filter((value) => value === filler).length / values.length;
  if (
    (filler <= 0 || filler >= 99) &&
    varies(second) &&
    Math.min(...[first, second, rest.flat()].map(shareIn)) >= 0.2
  ) {
    if (mostly(columns, (values) => values.includes(filler) && varies(values))) return true;
    const hasLoop = entries.some(([u, v]) => u === v);
    if ((hasLoop || isNamed || size > 4) && shareIn([...first, ...second]) >= 0.4) return true;
  }
  // A dense one: all its columns hold measures, or numbers of one range.
  if (mostly(columns, (values) => !values.every(Number.isInteger)) && (size > 5 || !meet)) return true;
  // A few links of which no two touch would be no network.
  const areApart = offset === 0 && rows.length < WIDE && new Set([...first, ...second]).size === 2 * rows.length;
  const mayBeEnds = size < WIDE && (!isNamed || offset > 1) && !areApart;
  return !mayBeEnds && [first, second].every((end) => mostly(rest, (other) => haveSameRange(end, other)));
}

function isLabelledByName({ header, rowLabels }: NumberBlock): boolean {
  return header !== undefined && rowLabels.some((labels) => !labels.some(isNumber));
}

/** Whether the rows start with numbers, which may as well be the first ends of links. */
function isNumbered({ offset, header, rowLabels }: NumberBlock): boolean {
  return offset > 0 && !header && rowLabels[0].every(isNumber);
}

function varies(values: number[]): boolean {
  return values.some((value) => value !== values[0]);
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
  return Math.min(...highs) - Math.max(...lows) > least * (Math.max(...highs) - Math.min(...lows));
}

/** Whether the rows are named like the columns, whatever else may be wrong with them. */
export function hasNamesBothWays([header, ...body]: Row[]): boolean {
  const columns = new Set(header?.cells.filter((cell) => !isNumber(cell)).map((cell) => cell.toLowerCase()));
  const names = [...new Set(body.map(({ cells }) => cells[0].toLowerCase()))];
  const hasNumbers = body.some(({ cells }) => isNumber(cells[1] ?? ""));
  return hasNumbers && names.length > 2 && names.filter((name) => columns.has(name)).length > 0.7 * names.length;
}
