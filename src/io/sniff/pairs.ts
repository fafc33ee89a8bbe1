/** How plausible it is, by their values alone, that two columns are the endpoints. docs/tables.md has the same table. */
import type { Row } from "./records";
import { filledColumns, isMissing, type Kind, kindOf, valuesOf } from "./values";

export type Pair = [source: number, target: number];

/** What a pair loses. What it can gain, by the vertices that it shares, is 1 at most. */
const DOUBTS = {
  /** It shares no value, and its columns hold different kinds. */
  unlike: 0.5,
  /** The first column counts the rows. */
  rowIds: 0.4,
  /** A few words, again and again, that no other column has. */
  relation: 0.4,
  /** Without a header, it is not the first two columns. */
  unusual: 0.1,
  /** And it takes numbers from where an edge list has its weights. */
  weights: 0.7,
};

const MAX_COLUMNS = 24;
/** Fewer rows show no pattern. */
const MIN_ROWS = 4;

export interface Column {
  index: number;
  /** By row. */
  cells: string[];
  distinct: Set<string>;
  kind: Kind;
  /** Whether no value comes twice, as with ids. */
  unique: boolean;
  doubt: number;
}

export function columnsOf(rows: Row[]): Column[] {
  const columns = filledColumns(rows)
    .slice(0, MAX_COLUMNS)
    .map((index): Column => {
      const values = valuesOf(rows, index);
      const distinct = new Set(values);
      const cells = rows.map((row) => row.cells[index]);
      const unique = rows.length >= MIN_ROWS && distinct.size === rows.length;
      return { index, cells, distinct, kind: kindOf(values), unique, doubt: 0 };
    });
  if (columns.length < 3) return columns;
  const [first, second] = columns;
  if (first.unique && countsRows(first.cells)) first.doubt = DOUBTS.rowIds;
  const isFew = second.kind === "text" && second.distinct.size <= Math.max(2, rows.length / 4);
  if (isFew && columns.every((other) => other === second || shared(second, other) === 0))
    second.doubt = DOUBTS.relation;
  return columns;
}

/** 1, 2, 3 or L1, L2, L3. */
function countsRows(cells: string[]): boolean {
  const numbers = cells.map((cell) => Number(/\d+$/.exec(cell.slice(-15))));
  return numbers.every((number, row) => number === numbers[0] + row);
}

function shared(one: Column, other: Column): number {
  let count = 0;
  for (const value of one.distinct) if (other.distinct.has(value)) count++;
  return count;
}

/** The share of their values that both columns have, less the share of rows that would be loops, less the doubts. */
export function plausibility(one: Column, other: Column): number {
  const common = shared(one, other);
  const loops = one.cells.filter((cell, row) => cell === other.cells[row] && !isMissing(cell)).length;
  const sharing = common / (one.distinct.size + other.distinct.size - common || 1) - loops / one.cells.length;
  return Math.max(0, sharing) - one.doubt - other.doubt - (areUnlike(one, other) ? DOUBTS.unlike : 0);
}

export function areUnlike(one: Column, other: Column): boolean {
  return one.kind !== other.kind && one.kind !== "empty" && other.kind !== "empty" && shared(one, other) === 0;
}

export interface Ranked {
  pair: Pair;
  score: number;
  areNames: boolean;
}

/** The pairs that could be endpoints, best first. */
export function rankedPairs(columns: Column[], byPlace = false): Ranked[] {
  const ranked: Ranked[] = [];
  // A flag or a colour has fewer values than a network has vertices.
  const isVaried = ({ distinct, cells, kind }: Column): boolean =>
    (kind === "integer" || kind === "text") &&
    (distinct.size === cells.length || distinct.size >= Math.max(3, Math.sqrt(cells.length)));
  const candidates = columns.filter(isVaried);
  for (const [at, one] of candidates.entries()) {
    for (const other of candidates.slice(at + 1)) {
      if (one.kind !== other.kind) continue;
      const areNames = one.kind === "text";
      let score = plausibility(one, other);
      if (byPlace && other !== columns[1]) {
        const followsIds = one === columns[1] && (columns[0].unique || columns[0].kind !== one.kind);
        const flanksWords = one === columns[0] && columns[1].kind === "text";
        score -= areNames || followsIds || flanksWords ? DOUBTS.unusual : DOUBTS.weights;
      }
      ranked.push({ pair: [one.index, other.index], score, areNames });
    }
  }
  return ranked.sort((a, b) => b.score - a.score);
}
