/** What the values alone say of a column, and of two columns as the ends of the links. */
import type { Row } from "./records";
import { filledColumns, isVoid, kindOf, numberIn, type ValueKind, widthOf } from "./values";

export type Pair = readonly [source: number, target: number];

/** Only so many columns are tried in pairs that no heading suggests. */
const MAX_PAIRED_COLUMNS = 24;
/** The pairs of cells that are compared in all, and the fewest rows that this may leave. */
const MAX_COMPARISONS = 8000;
const MIN_PAIRED_ROWS = 32;
/** Numbers coincide by chance and names hardly ever, so numbers must have a larger share in common to count. */
const MIN_SHARED = { names: 0.02, numbers: 0.2 };
/** 2004 or 20040131, and the nines that stand for "until further notice". */
const YEAR = /^(?:19\d\d|20\d\d|2100|2999|9999)(?:[01]\d[0-3]\d)?(?:\.0)?$/;

export interface ColumnProfile {
  index: number;
  /** By row, with "" for a missing value. */
  cells: string[];
  distinct: Set<string>;
  kind: ValueKind;
}

export function profileOf(rows: readonly Row[], index: number): ColumnProfile {
  const cells = rows.map(({ cells }) => (isVoid(cells[index]) ? "" : cells[index]));
  const distinct = new Set(cells);
  distinct.delete("");
  return { index, cells, distinct, kind: kindOf(cells.filter(Boolean)) };
}

/** The rows in which every two columns can be compared in a few milliseconds. The wider the table, the fewer. */
export function rowsToPair(rows: readonly Row[]): readonly Row[] {
  const width = Math.min(MAX_PAIRED_COLUMNS, widthOf(rows));
  const most = Math.max(MIN_PAIRED_ROWS, Math.floor(MAX_COMPARISONS / ((width * (width - 1)) / 2)));
  return rows.length > most && width > 1 ? rows.slice(0, most) : rows;
}

/** The first columns that hold anything. */
export function profilesOf(rows: readonly Row[]): ColumnProfile[] {
  const columns = filledColumns(rows).slice(0, MAX_PAIRED_COLUMNS);
  return columns.map((index) => profileOf(rows, index));
}

/** Why two columns are unlikely ends, as a clause. */
export const FLAWS = {
  empty: "they are mostly empty",
  dates: "they hold dates",
  fractions: "they hold measures",
  years: "they hold a span of years",
  loops: "they are equal in most rows",
  constant: "they are the same in every row",
};

export interface PairProfile {
  pair: Pair;
  columns: [ColumnProfile, ColumnProfile];
  areNames: boolean;
  /** The number of different links that they would give, loops aside. */
  links: number;
  /** The share of rows that would be loops. */
  loops: number;
  /** The share of their values that both columns have, less the share of rows that would be loops. */
  overlap: number;
  /** Whether they are numbers of which the first is never the greater, as in a range, or in a sorted list of links. */
  ascend: boolean;
  flaw?: keyof typeof FLAWS;
  /**
   * Whether they have no flaw, and links meet at vertices that both columns have. That speaks for a pair. The lack
   * of it says little, since a star, a bipartite graph or a few rows of a large network share no vertices either.
   */
  meet: boolean;
}

export function pairProfile(one: ColumnProfile, other: ColumnProfile): PairProfile {
  const linked = new Set<string>();
  const [sources, targets] = [new Set<string>(), new Set<string>()];
  let [count, loopCount, ascend, areYears] = [0, 0, true, true];
  one.cells.forEach((u, row) => {
    const v = other.cells[row];
    if (!u || !v) return;
    count++;
    ascend &&= numberIn(u) <= numberIn(v);
    areYears &&= YEAR.test(u) && YEAR.test(v);
    if (u === v) return void loopCount++;
    linked.add(u < v ? `${u}\n${v}` : `${v}\n${u}`);
    sources.add(u);
    targets.add(v);
  });
  ascend &&= count > 0;
  const links = linked.size;
  const loops = loopCount / (one.cells.length || 1);
  const common = sharedCount(one.distinct, other.distinct);
  const areBoth = (kind: ValueKind): boolean => one.kind === kind && other.kind === kind;
  const hasFlaw: Record<keyof typeof FLAWS, boolean> = {
    empty: count < one.cells.length / 2,
    dates: areBoth("date"),
    fractions: [one, other].some(({ kind }) => kind === "fraction") && one.kind !== "text" && other.kind !== "text",
    years: ascend && areYears,
    loops: count > 1 && loops > 0.5,
    constant: count > 1 && links < 2,
  };
  const flaw = (Object.keys(FLAWS) as (keyof typeof FLAWS)[]).find((name) => hasFlaw[name]);
  const areNames = areBoth("text");
  const shared = sharedCount(sources, targets) / Math.min(sources.size, targets.size);
  return {
    pair: [one.index, other.index],
    columns: [one, other],
    areNames,
    links,
    loops,
    overlap: Math.max(0, common / (one.distinct.size + other.distinct.size - common || 1) - loops),
    ascend,
    flaw,
    meet: !flaw && shared >= MIN_SHARED[areNames ? "names" : "numbers"],
  };
}

/** Whether a column has enough values to be vertices. A flag or a colour has fewer. */
export function isVaried({ distinct, cells }: ColumnProfile): boolean {
  return distinct.size === cells.length || distinct.size >= Math.max(3, Math.sqrt(cells.length));
}

/** Every two varied columns of names, or of integers. Of two neighbours, one may hold just the hub of a star. */
export function possiblePairs(columns: ColumnProfile[]): PairProfile[] {
  const mayPair = (one: ColumnProfile, other: ColumnProfile): boolean =>
    one.kind === other.kind &&
    (other.index - one.index === 1 ? [one, other].some(isVaried) : [one, other].every(isVaried));
  return columns
    .filter(({ kind }) => kind === "integer" || kind === "text")
    .flatMap((one, at, all) =>
      all.slice(at + 1).flatMap((other) => (mayPair(one, other) ? [pairProfile(one, other)] : [])),
    );
}

export function sharedCount(one: Set<string>, other: Set<string>): number {
  let count = 0;
  for (const value of one) if (other.has(value)) count++;
  return count;
}

/** Whether two columns hold different kinds of value, and none in common. */
export function areUnlike(one: ColumnProfile, other: ColumnProfile): boolean {
  const differ = one.kind !== other.kind && one.kind !== "empty" && other.kind !== "empty";
  return differ && sharedCount(one.distinct, other.distinct) === 0;
}

/** Whether each vertex of `ends` always has the same value in `other`, which then only describes it: a zone, a name. */
export function determines(ends: PairProfile, other: PairProfile): boolean {
  const valueAt = new Map<string, string>();
  return ends.columns.every(({ cells }, end) =>
    cells.every((vertex, row) => {
      const value = other.columns[end].cells[row];
      if (!valueAt.has(vertex)) valueAt.set(vertex, value);
      return valueAt.get(vertex) === value;
    }),
  );
}

/** Whether some vertex comes twice. Without that, a pair `determines` any other. */
export function hasRepeats({ columns }: PairProfile): boolean {
  const ends = columns.flatMap(({ cells }) => cells);
  return new Set(ends).size < ends.length;
}

/** Whether two pairs differ only in what they call the vertices. */
export function giveSameGraph(one: PairProfile, other: PairProfile): boolean {
  return determines(one, other) && determines(other, one) && hasRepeats(one);
}
