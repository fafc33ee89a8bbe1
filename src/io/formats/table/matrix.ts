/** Adjacency matrices: a row and a column for each vertex, with or without their names. */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { counted } from "../../../words";
import type { Draft } from "../../store/draft";
import { NameTable } from "../../store/name-table";
import { numberedNames } from "../../store/names";
import type { Text } from "../../text/lines";
import type { ReadOptions } from "../../types";
import { namedColumns } from "../../sniff/columns";
import { type Head, headOf } from "../../sniff/head";
import { lastLineOf, MAX_TITLE_ROWS, noticeSkipped, type Row, SAMPLE_ROWS } from "../../sniff/records";
import { forEachRow } from "./rows";
import { filled, isMissing, isNumber } from "../../sniff/values";

/** Where a matrix's names and entries are. */
interface Shape {
  size: number;
  /** The row with the columns' names, and those names. */
  header?: Row;
  names?: string[];
  /** 1 if each row starts with a name. */
  offset: number;
  /** The first rows of entries. */
  body: Row[];
}

/** An entry's value: 0 for no link, NaN if it is no entry. */
function valueOf(cell: string): number {
  if (cell === "0" || cell === "." || isMissing(cell) || /^false$/i.test(cell)) return 0;
  if (/^(?:x|true)$/i.test(cell)) return 1;
  return isNumber(cell) ? Number(cell.replace(",", ".")) : NaN;
}

/** A delimiter at the end of every row makes no column, where 0 is written out. */
function rowsOf({ rows }: Head): Row[] {
  const isTrailing = rows.every(({ cells }) => cells.at(-1) === "" && cells.at(-2));
  return isTrailing ? rows.map((row) => ({ ...row, cells: row.cells.slice(0, -1) })) : rows;
}

/** Whether the rows are named like the columns, whatever else may be wrong with them. */
function hasNamesBothWays([header, ...body]: Row[]): boolean {
  const columns = new Set(header.cells.filter((cell) => !isNumber(cell)).map((cell) => cell.toLowerCase()));
  const names = [...new Set(body.map(({ cells }) => cells[0].toLowerCase()))];
  const hasNumbers = body.some(({ cells }) => isNumber(cells[1] ?? ""));
  return hasNumbers && names.length > 2 && names.filter((name) => columns.has(name)).length > 0.7 * names.length;
}

/** The ways in which the rows have the shape of a matrix, those with names first. */
function shapesOf(rows: Row[], hasHeader: boolean | undefined): Shape[] {
  const titles = Math.max(
    0,
    rows.slice(0, MAX_TITLE_ROWS).findIndex((row) => filled(row).length > 1),
  );
  const [header, ...body] = rows.slice(titles);
  if (!header) return [];
  const width = (body[0] ?? header).cells.length;
  const shapes: Shape[] = [
    // R leaves out the corner.
    { header, names: header.cells.slice(header.cells.length === width ? 1 : 0), size: width - 1, offset: 1, body },
    { header, names: header.cells, size: width, offset: 0, body },
    { size: width, offset: 0, body: rows },
    { size: width - 1, offset: 1, body: rows },
  ];
  return shapes.filter(({ header, names, size, offset, body }) => {
    if (hasHeader === !header || body.length === 0 || (names && new Set(names.filter(Boolean)).size !== size))
      return false;
    if (
      offset === 1 &&
      !body.slice(0, 3).every(({ cells }) => (names ? names.includes(cells[0]) : !isNumber(cells[0])))
    )
      return false;
    return body
      .slice(0, 20)
      .every(({ cells }) => cells.length === width && !cells.slice(offset).map(valueOf).includes(NaN));
  });
}

/** Whether the rows seen leave the matrix square. */
function isSquare({ size, body }: Shape, isWhole: boolean): boolean {
  return isWhole ? body.length === size : body.length <= size;
}

/** A table has no names in both directions, no zeros all down its diagonal, and more values than 0 and 1. */
function isPlainlyMatrix({ names, offset, body, size }: Shape): boolean {
  const entries = body.map(({ cells }) => cells.slice(offset));
  const hasZeroDiagonal = (): boolean => entries.every((cells, row) => valueOf(cells[row] ?? "") === 0);
  const isBinary = (): boolean => entries.every((cells) => cells.every((cell) => [0, 1].includes(valueOf(cell))));
  if (names && offset === 1)
    return names.some((name) => !isNumber(name)) ? size > 1 : size > 2 || (hasZeroDiagonal() && size > 1);
  if (names && namedColumns(names).some(({ clear, subject }) => clear || (subject !== "" && size < 4))) return false;
  return size > 2 && (hasZeroDiagonal() || isBinary());
}

export function looksLikeMatrix(text: Text, options: ReadOptions): boolean {
  if ((options.source ?? options.target) !== undefined) return false;
  const rows = rowsOf(headOf(text, options));
  if (rows.length === 0 || rows.length > MAX_TITLE_ROWS + rows.at(-1)!.cells.length) return false;
  const isWhole = text.short && rows.length < SAMPLE_ROWS;
  const shapes = shapesOf(rows, options.header);
  if (shapes.some((shape) => isSquare(shape, isWhole) && isPlainlyMatrix(shape))) return true;
  if (hasNamesBothWays(rows)) {
    throw new Fault(
      "this looks like a matrix, but one must have the same names for its rows and its columns, and only numbers " +
        "between. If it is a list of edges, pass --source and --target",
      rows[0].line,
    );
  }
  // No edge list has so many columns of numbers by chance, or of nothing but 0 and 1.
  const doubtful = shapes.find(
    (shape) =>
      !shape.header &&
      shape.size > 3 &&
      shape.body.length > 2 &&
      (isPlainlyMatrix(shape) || (isWhole && shape.size > 5 && isSquare(shape, true))),
  );
  if (!doubtful) return false;
  throw new Fault(
    "this may be a matrix or a list of edges. Pass --format matrix, or --source and --target with column numbers",
    doubtful.body[0].line,
  );
}

export async function readMatrix(text: Text, draft: Draft): Promise<void> {
  const head = headOf(text, draft.options);
  const { delimiter } = head;
  const rows = rowsOf(head);
  const isWhole = text.short && rows.length < SAMPLE_ROWS;
  const shapes = shapesOf(rows, draft.options.header);
  const square = shapes.filter((shape) => isSquare(shape, isWhole));
  const shape = square.find(isPlainlyMatrix) ?? square.at(-1) ?? shapes.at(-1);
  if (!shape)
    throw new Fault(
      "this is not a matrix: its rows must have as many numbers each, after a name or none",
      rows[0]?.line ?? 1,
    );
  const { size, header, offset } = shape;
  const names = new NameTable();
  for (const name of shape.names ?? []) names.add(name);
  draft.names = header || offset === 1 ? names : numberedNames(size, 1);
  draft.listing = "paired";
  if (header) noticeSkipped(draft, rows.slice(0, rows.indexOf(header)));
  draft.notice("The table is read as an adjacency matrix: each entry but 0 is a link, and (i, j) and (j, i) are one.");

  const seen = new Uint8Array(size);
  let count = 0;
  const firstLine = header ? lastLineOf(header) + 1 : rows[0].line;
  await forEachRow(text, { delimiter, width: size + offset, firstLine }, draft, ({ cells, line }) => {
    if (count === size)
      throw new Fault(`a matrix must be square, but this has more than ${counted(size, "row")}`, line);
    if (cells.length < size + offset || cells.slice(size + offset).some(Boolean)) {
      throw new Fault(`this row of the matrix has ${counted(cells.length, "cell")}, not ${size + offset}`, line);
    }
    const from = offset === 0 ? count : header ? names.vertexOf(cells[0]) : names.add(cells[0]);
    if (from < 0 || seen[from]++)
      throw new Fault(`the row ${show(cells[0])} ${from < 0 ? "has no column" : "comes twice"}`, line);
    count++;
    for (let to = 0; to < size; to++) {
      const value = valueOf(cells[to + offset]);
      if (Number.isNaN(value)) throw new Fault(`${show(cells[to + offset])} in the matrix is not a number`, line);
      if (value !== 0) draft.addEdge(from, to, line);
      if (value !== 0 && value !== 1) draft.ignoreWeights();
    }
  });
  if (count < size)
    throw new Fault(
      `a matrix must be square, but this has ${counted(count, "row")} and ${counted(size, "column")}`,
      "none",
    );
}
