// A result as columns and rows. `csvOf` and `jsonOf` write it, one row at a time and straight into bytes.
import { csvField, jsonText, type NameOf, RawName } from "../escape";
import { ByteBuffer, Memo } from "./table-buffer";

export interface Table<Row> {
  columns: TableColumn<Row>[];
  /** Taken only as far as they are written. A count stands for the numbers from 0 up to it. */
  rows: Iterable<Row> | (number extends Row ? number : never);
}

/** Writes a row's cells, each followed by its separator: "," in CSV and ", " in JSON. */
export type CellWriter<Row> = (out: ByteBuffer, row: Row) => void;

/** One column, or a few that belong together. A format that has no writer here leaves it out. */
export interface TableColumn<Row> {
  /** In CSV. */
  headers: string[];
  csv?: CellWriter<Row>;
  json?: CellWriter<Row>;
}

const COMMA = 44;
const QUOTE = 34;

/**
 * A column of any values. In CSV a string is escaped, and `undefined` and `null` are blank. In JSON a value may be a
 * list or a record, and `undefined` leaves the member out. The key is the name in camel case: `cut_off` gives `cutOff`.
 */
export function column<Row>(name: string, valueOf: (row: Row) => unknown): TableColumn<Row> {
  const key = keyOf(name);
  return {
    headers: [name],
    csv(out, row) {
      const value = valueOf(row);
      if (typeof value === "number") out.number(value);
      else out.text(typeof value === "string" ? csvField(value) : String(value ?? ""));
      out.byte(COMMA);
    },
    json(out, row) {
      const value = valueOf(row);
      if (value === undefined) return;
      out.text(key);
      if (Number.isFinite(value)) out.number(value as number);
      else out.text(jsonText(value));
      out.text(", ");
    },
  };
}

/** A column of vertex names, which never become strings if the graph has them as bytes and they need no escape. */
export function vertexColumn<Row>(
  name: string,
  graph: { nameOf: NameOf },
  vertexOf: (row: Row) => number | undefined,
): TableColumn<Row> {
  const isVertex = (vertex: number | undefined): vertex is number => vertex !== undefined && vertex >= 0;
  const asStrings = column<Row>(name, (row) => {
    const vertex = vertexOf(row);
    return isVertex(vertex) ? graph.nameOf(vertex) : undefined;
  });
  const { raw } = graph.nameOf;
  if (!raw) return asStrings;
  const key = `${keyOf(name)}"`;
  const rawName = new RawName();
  const hasRawName = (vertex: number | undefined): boolean => isVertex(vertex) && raw(vertex, rawName);
  return {
    headers: [name],
    csv(out, row) {
      if (hasRawName(vertexOf(row)) && out.plainName(rawName)) out.byte(COMMA);
      else asStrings.csv!(out, row);
    },
    json(out, row) {
      const start = out.length;
      out.text(key);
      if (hasRawName(vertexOf(row)) && out.plainName(rawName)) {
        out.byte(QUOTE);
        return out.text(", ");
      }
      out.length = start;
      asStrings.json!(out, row);
    },
  };
}

/**
 * The columns of an item that a row refers to by its number, such as an edge, blank where it has none. Long results
 * take the same few items over and over, so recent ones are copied rather than written again. `suffix` ends each
 * header.
 */
export function itemColumns<Row>(
  columns: TableColumn<number>[],
  itemOf: (row: Row) => number | undefined,
  suffix: string | number = "",
): TableColumn<Row> {
  const headers = headersOf(columns).map((header) => header + suffix);
  const writer = (format: "csv" | "json", blank: string): CellWriter<Row> => {
    const memo = new Memo(writerOf(columns, format));
    return (out, row) => {
      const item = itemOf(row);
      if (item === undefined) out.text(blank);
      else memo.write(out, item);
    };
  };
  return { headers, csv: writer("csv", ",".repeat(headers.length)), json: writer("json", "") };
}

/** In JSON alone: a list with a record for each of the items that a row refers to, such as the edges of a cut. */
export function listColumn<Row>(
  name: string,
  columns: TableColumn<number>[],
  itemsOf: (row: Row) => ArrayLike<number>,
): TableColumn<Row> {
  const key = `${keyOf(name)}[`;
  const memo = new Memo(recordWriter(columns));
  return {
    headers: [],
    json(out, row) {
      const items = itemsOf(row);
      out.text(key);
      for (let at = 0; at < items.length; at++) {
        if (at > 0) out.text(", ");
        memo.write(out, items[at]);
      }
      out.text("], ");
    },
  };
}

export function csvOnly<Row>({ headers, csv }: TableColumn<Row>): TableColumn<Row> {
  return { headers, csv };
}

export function jsonOnly<Row>({ json }: TableColumn<Row>): TableColumn<Row> {
  return { headers: [], json };
}

/** A table for JSON alone, whose rows are any records. */
export function recordTable<Row>(rows: Iterable<Row>, recordOf: (row: Row) => object): Table<Row> {
  const json: CellWriter<Row> = (out, row) => {
    const members = jsonText(recordOf(row)).slice(1, -1);
    if (members) out.text(`${members}, `);
  };
  return { columns: [{ headers: [], json }], rows };
}

/** The table as CSV in UTF-8, in chunks that end with whole rows. */
export function* csvOf<Row>({ columns, rows }: Table<Row>): Generator<Uint8Array<ArrayBuffer>> {
  const out = new ByteBuffer();
  const writeCells = writerOf(columns, "csv");
  out.text(`${headersOf(columns).map(csvField).join(",")}\n`);
  yield* out.rows<Row>(rows, (row) => {
    writeCells(out, row);
    out.endLine();
  });
  yield* out.rest();
}

/** A table as a JSON list, with one row to a line. */
export function* jsonOf<Row>(table: Table<Row>): Generator<Uint8Array<ArrayBuffer>> {
  const out = new ByteBuffer();
  yield* jsonRows(out, table, "");
  out.text("\n");
  yield* out.rest();
}

/** A JSON object with one member to a line, and a line for each row of a member that is a table. */
export function* jsonObjectOf(members: object): Generator<Uint8Array<ArrayBuffer>> {
  const out = new ByteBuffer();
  let before = "{";
  for (const [key, member] of Object.entries(members)) {
    if (member === undefined) continue;
    out.text(`${before}\n  ${jsonText(key)}: `);
    if (isTable(member)) yield* jsonRows(out, member, "  ");
    else out.text(jsonText(member));
    before = ",";
  }
  out.text(before === "{" ? "{}\n" : "\n}\n");
  yield* out.rest();
}

function isTable(value: unknown): value is Table<unknown> {
  const { columns, rows } = (value ?? {}) as Partial<Table<unknown>>;
  return rows !== undefined && Array.isArray(columns) && columns.some((one) => typeof one?.json === "function");
}

function* jsonRows<Row>(
  out: ByteBuffer,
  { columns, rows }: Table<Row>,
  indent: string,
): Generator<Uint8Array<ArrayBuffer>> {
  const writeRecord = recordWriter(columns);
  const [first, later] = [`[\n${indent}  `, `,\n${indent}  `];
  let before = first;
  yield* out.rows<Row>(rows, (row) => {
    out.text(before);
    writeRecord(out, row);
    before = later;
  });
  out.text(before === first ? "[]" : `\n${indent}]`);
}

function recordWriter<Row>(columns: TableColumn<Row>[]): CellWriter<Row> {
  const writeMembers = writerOf(columns, "json");
  return (out, row) => {
    out.text("{");
    const start = out.length;
    writeMembers(out, row);
    if (out.length > start) out.length -= ", ".length;
    out.text("}");
  };
}

function writerOf<Row>(columns: TableColumn<Row>[], format: "csv" | "json"): CellWriter<Row> {
  const writers = columns.flatMap((one) => one[format] ?? []);
  return (out, row) => {
    for (let at = 0; at < writers.length; at++) writers[at](out, row);
  };
}

function headersOf<Row>(columns: TableColumn<Row>[]): string[] {
  return columns.flatMap(({ headers }) => headers);
}

function keyOf(name: string): string {
  return `${jsonText(name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()))}: `;
}
