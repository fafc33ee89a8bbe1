/** A table of vertices: one a row, below a header. */
import { show } from "../../../errors";
import { counted } from "../../../words";
import { Fault } from "../../errors";
import { BLANKS } from "../../sniff/cells";
import { isUsualHeading, namedColumns, spelledOut } from "../../sniff/columns";
import { columnMeant, noSuchColumn } from "../../sniff/ends";
import { type Head, headOf } from "../../sniff/head";
import { findHeader } from "../../sniff/header";
import { isShapedLikeRow, lastLineOf, type Row } from "../../sniff/records";
import { skipped } from "../../sniff/sniff";
import { filled, filledColumns, isNumber, isUnit, labelsTotals, valuesOf } from "../../sniff/values";
import type { Sink } from "../../store/sink";
import type { Text } from "../../text/lines";
import { noticeTotals, totalsColumn } from "./asides";
import { report } from "./report";
import { forEachRow } from "./rows";

type NodeVisitor = (id: string, cells: string[], line: number) => void;

const NODE = "(?:node|vertex|bus|site|station|stop|junction|device|v)";
/** Names of the column of ids, best first. One without a name is the index that pandas writes. */
const ID_NAMES = [`${NODE} (?:id|i|no|nr|num|number)`, "id|osmid", NODE, "", `(?:${NODE} )?name`];

/**
 * Gives `onHeader` the columns' names, and then each row to the visitor that it returns. The ids are in the column
 * that the `source` option names, or else in the one that has most of the vertices for which `isVertex` holds.
 */
export async function readNodeTable(
  text: Text,
  sink: Sink,
  onHeader: (columns: string[]) => NodeVisitor,
  isVertex: (name: string) => boolean = () => false,
): Promise<void> {
  const { options } = sink;
  const head = headOf(text, options);
  if (head.rows.length === 0) throw new Fault("the table of vertices has no rows", "none");
  const top = findHeader(head, { header: options.header ?? hasHeader(head, isVertex), source: options.source });
  const { header, titles, rows } = top;
  if (text.sheet !== undefined && options.sheet === undefined && namedColumns(header?.cells ?? [])[0]?.claim > 0) {
    throw new Fault(`the sheet ${show(text.sheet)} seems to hold links. Name the sheet of vertices`, "none");
  }
  const column = options.source === undefined ? idColumn(header, rows, isVertex) : columnMeant(options.source, top);
  if (column < 0) throw new Fault(noSuchColumn(options.source!, top), (header ?? rows[0]).line);
  const [first] = rows;
  const id = first?.cells[column] ?? "";
  const hasUnits = header && rows.length > 1 && isUnit(id) && !isVertex(id) && !first.cells.some(isNumber);
  report(skipped(titles, hasUnits ? [first] : []), sink);
  if (header && options.header === undefined && !header.cells.some((cell) => isUsualHeading(cell) || isIdName(cell))) {
    sink.notice("guessed-header", `Line ${header.line} is read as a header. If it is a vertex, put a header above it.`);
  }

  const width = (header ?? first).cells.length;
  const visit = onHeader(header?.cells ?? Array.from({ length: width }, (_, at) => String(at + 1)));
  const firstLine = hasUnits ? lastLineOf(first) + 1 : header ? lastLineOf(header) + 1 : first.line;
  const totals: Row[] = [];
  await forEachRow(text, { delimiter: head.delimiter, width, firstLine }, sink.position, (row) => {
    const { cells, line, text } = row;
    if (isTotals(row, column, isVertex)) return void totals.push(row);
    if (!cells[column]) throw new Fault(`a vertex has no id: ${show(text)} has nothing in column ${column + 1}`, line);
    if (cells.slice(width).some(Boolean)) {
      throw new Fault(
        `${show(text)} has ${counted(cells.length, "cell")} where ${width} are expected. Put quotes round a cell that has the delimiter in it`,
        line,
      );
    }
    visit(cells[column], cells, line);
  });
  noticeTotals(totals, sink);
}

/** To skip a vertex would hide that no link reaches it. So a row with an id of its own stays. */
function isTotals(row: Row, idColumn: number, isVertex: (name: string) => boolean): boolean {
  const id = row.cells[idColumn];
  if (!id) return totalsColumn(row) >= 0;
  return labelsTotals(id) && !isVertex(id);
}

/** Tables of vertices have a header, maybe behind a #, unless their very first cell is a vertex or all are numbers. */
function hasHeader({ lines, delimiter, rows: [first] }: Head, isVertex: (name: string) => boolean): boolean {
  if (delimiter !== BLANKS && isShapedLikeRow(lines[first.line - 2] ?? "", delimiter, first.cells.length)) return true;
  return (!isVertex(first.cells[0]) || isIdName(first.cells[0])) && !filled(first).every(isNumber);
}

function isIdName(name: string): boolean {
  return rankOf(name) < ID_NAMES.length;
}

function rankOf(name: string): number {
  const rank = ID_NAMES.findIndex((names) => new RegExp(`^(?:${names})$`).test(spelledOut(name)));
  return rank < 0 ? ID_NAMES.length : rank;
}

/** Of the columns that hold about as many vertices as any other does, the one with the best name. */
function idColumn(header: Row | undefined, rows: Row[], isVertex: (name: string) => boolean): number {
  const columns = filledColumns(rows).map((index) => {
    const values = new Set(valuesOf(rows, index));
    const rank = header ? rankOf(header.cells[index] ?? "?") : 0;
    return { index, rank, known: [...values].filter(isVertex).length };
  });
  const most = Math.max(...columns.map(({ known }) => known));
  return (
    columns.filter(({ known }) => known >= 0.9 * most).sort((a, b) => a.rank - b.rank || b.known - a.known)[0]?.index ??
    0
  );
}
