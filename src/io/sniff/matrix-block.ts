/** The ways in which a table's first rows are a block of numbers, with or without labels above and beside it. */
import { namedColumns } from "./columns";
import type { Head } from "./head";
import { areBinary, entryOf } from "./matrix-entries";
import { MAX_TITLE_ROWS, type Row } from "./records";
import { filled, isNumber, isWord, labelsTotals, mostly } from "./values";

/** So many rows show which columns hold entries. */
const PROBED_ROWS = 20;

/** Whether it has a header, and how many columns of labels. Those with more labels come first. */
const FRAMES = [
  [true, 1],
  [true, 2],
  [true, 0],
  [false, 0],
  [false, 1],
  [false, 2],
] as const;

export interface NumberBlock {
  titles: Row[];
  header?: Row;
  /** Without a row of totals. */
  rows: Row[];
  /** The number of cells before the entries of a row, and the number of those entries. */
  offset: number;
  size: number;
  /** Whether other cells follow the entries, apart from a column of totals. */
  hasRest: boolean;
  /** All the header's cells, one for each cell of a row. */
  headings?: string[];
  columnLabels?: string[];
  /** For each column of labels, its cells. */
  rowLabels: string[][];
}

export function numberBlocks({ rows, isWhole }: Head, hasHeader: boolean | undefined): NumberBlock[] {
  const width = rows.map(({ cells }) => cells.length).sort((a, b) => a - b)[rows.length >> 1] ?? 0;
  const isEntry = (cell: string | undefined): boolean => cell !== undefined && !Number.isNaN(entryOf(cell));
  // R leaves out the corner of the header. A title has one cell of text, in the first column.
  const fits = (row: Row): boolean =>
    (row.cells.length === width || row.cells.length === width - 1) && (filled(row).length > 1 || !isWord(row.cells[0]));
  const first = rows.slice(0, MAX_TITLE_ROWS).findIndex(fits);
  if (first < 0) return [];

  return FRAMES.flatMap(([isHeaded, offset]): NumberBlock[] => {
    if (hasHeader === !isHeaded || width - offset < 2) return [];
    const startsEntries = ({ cells }: Row): boolean =>
      cells.length === width && mostly(cells.slice(offset, offset + 3), isEntry);
    const lastTitle = rows.slice(first + 1, first + MAX_TITLE_ROWS).findIndex(startsEntries);
    if (isHeaded ? lastTitle < 0 : !startsEntries(rows[first])) return [];
    const top = isHeaded ? first + lastTitle : first;
    const header = isHeaded ? rows[top] : undefined;
    const headings = header && (header.cells.length === width - 1 ? ["", ...header.cells] : header.cells);
    const body = rows.slice(header ? top + 1 : top).filter(({ cells }) => offset === 0 || !labelsTotals(cells[0]));

    const probed = body.slice(0, PROBED_ROWS);
    let end = offset;
    while (end < width && mostly(probed, ({ cells }) => isEntry(cells[end]))) end++;
    const hasRest = end < width;
    // A delimiter at the end of each row makes no column.
    const isPadding = (column: number): boolean =>
      !headings?.[column] && body.every(({ cells }) => !cells[column]) && (!isWhole || column - offset >= body.length);
    while (end > offset && isPadding(end - 1)) end--;
    if (labelsTotals(headings?.[end - 1] ?? "")) end--;

    const columnLabels = headings?.slice(offset, end);
    if (end - offset < 2 || (columnLabels && new Set(columnLabels.filter(Boolean)).size < end - offset)) return [];
    const rowLabels = Array.from({ length: offset }, (_, column) => body.map(({ cells }) => cells[column]));
    const titles = rows.slice(0, top);
    const block = {
      titles,
      header,
      rows: body,
      offset,
      size: end - offset,
      hasRest,
      headings,
      columnLabels,
      rowLabels,
    };
    return columnLabels?.some(isNumber) && !hasNumbersForLabels(block) ? [] : [block];
  });
}

/** Whether numbers in the header may be labels, and not only a first row of entries. */
function hasNumbersForLabels(block: NumberBlock): boolean {
  const { columnLabels = [], headings = [], offset } = block;
  const corner = headings[offset - 1];
  if (corner === "" || (isWord(corner) && matchLabels(block))) return true;
  if ((offset > 1 && !isWord(corner)) || !columnLabels.every((label) => /^\d+(?:\.0)?$/.test(label))) return false;
  if (columnLabels.slice(1).every((label, at) => Number(label) > Number(columnLabels[at]))) return true;
  return (
    (offset === 1 && !columnLabels.includes(corner) && matchLabels(block) !== undefined) ||
    (offset === 0 && areBinary(entriesOf(block)))
  );
}

export function areDistinct(labels: string[]): boolean {
  return new Set(labels).size === labels.length;
}

/** Whether two headings are named like ends, and not as part of a series such as A, B, C or Bus 1, Bus 2, Bus 3. */
export function headsList({ headings = [], columnLabels = [] }: NumberBlock): boolean {
  const stems = new Set(columnLabels.map((label) => label.replace(/\d+$|(?<=^|[ _])\w$/, "")));
  const isSeries = stems.size === 1 && columnLabels.length > 2;
  return namedColumns(headings).some(({ clear }) => clear || !isSeries);
}

/** By row. A cell that is no entry counts as 0 here, and is an error when the matrix is read. */
export function entriesOf({ rows, offset, size }: NumberBlock): number[][] {
  return rows.map(({ cells }) => Array.from({ length: size }, (_, at) => entryOf(cells[offset + at] ?? "") || 0));
}

/**
 * Ways to spell a label so that a row's and a column's compare equal, strictest first. R writes "New York" as
 * `New.York` and 11 as `X11` in a header, and people write "Bus 1" above and "1" beside.
 */
const SPELLINGS = {
  exact: (label: string) => label,
  loose: (label: string) => label.replace(/^X(?=\d)|\.0+$|[^\p{L}\p{N}]/gu, "").toLowerCase(),
  number: (label: string) => /^\D*?0*(\d+)\D*$/.exec(label)?.[1] ?? label,
};

export interface LabelMatch {
  spelling: keyof typeof SPELLINGS;
  /** The cell of each row that has its label. */
  labelAt: number;
  /** The column that has a row's label, or -1. */
  columnOf(label: string): number;
}

/** How every row's label is also a column's, if it is. */
export function matchLabels({ columnLabels, rowLabels }: NumberBlock): LabelMatch | undefined {
  if (!columnLabels) return undefined;
  for (const spelling of ["exact", "loose", "number"] as const) {
    const spell = SPELLINGS[spelling];
    const columns = new Map(columnLabels.map((label, column) => [spell(label), column]));
    const columnOf = (label = ""): number => columns.get(spell(label)) ?? -1;
    const labelAt = rowLabels.findIndex((labels) => labels.every((label) => columnOf(label) >= 0));
    if (labelAt >= 0 && columns.size === columnLabels.length) return { spelling, labelAt, columnOf };
  }
  return undefined;
}
