/** A table of vertices: one a row, below a header. */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { counted } from "../../../words";
import type { Draft } from "../../store/draft";
import type { Text } from "../../text/lines";
import { isUnit } from "../../sniff/asides";
import { BLANKS } from "../../sniff/cells";
import { isUsualHeading, namedColumns, spelledOut } from "../../sniff/columns";
import { findColumn } from "../../sniff/endpoints";
import { type Head, headOf } from "../../sniff/head";
import { splitTop } from "../../sniff/header";
import { isShapedLikeRow, lastLineOf, noticeSkipped, type Row } from "../../sniff/records";
import { forEachRow } from "./rows";
import { filled, filledColumns, isNumber, valuesOf } from "../../sniff/values";

export type NodeVisitor = (id: string, cells: string[], line: number) => void;

const NODE = "(?:node|vertex|bus|site|station|stop|junction|device|v)";
/** Names of the column of ids, best first. One without a name is the index that pandas writes. */
const ID_NAMES = [`${NODE} (?:id|i|no|nr|num|number)`, "id|osmid", NODE, "", `(?:${NODE} )?name`];

/**
 * Gives `onHeader` the columns' names, and then each row to the visitor that it returns. The ids are in the column
 * that the `source` option names, or else in the one that has most of the vertices for which `isVertex` holds.
 */
export async function readNodeTable(
  text: Text,
  draft: Draft,
  onHeader: (columns: string[]) => NodeVisitor,
  isVertex: (name: string) => boolean = () => false,
): Promise<void> {
  const { options } = draft;
  const head = headOf(text, options);
  if (head.rows.length === 0) throw new Fault("the table of vertices has no rows", "none");
  const top = splitTop(head, { header: options.header ?? hasHeader(head, isVertex), source: options.source });
  const { header, titles } = top;
  if (text.sheet !== undefined && options.sheet === undefined && namedColumns(header?.cells ?? [])[0]?.claim > 0) {
    throw new Fault(`the sheet ${show(text.sheet)} seems to hold links. Name the sheet of vertices`, "none");
  }
  const column = options.source === undefined ? idColumn(header, top.data, isVertex) : findColumn(options.source, top);
  const [first] = top.data;
  const id = first?.cells[column] ?? "";
  const hasUnits = header && top.data.length > 1 && isUnit(id) && !isVertex(id) && !first.cells.some(isNumber);
  noticeSkipped(draft, titles, hasUnits ? [first] : []);
  if (header && options.header === undefined && !header.cells.some((cell) => isUsualHeading(cell) || isIdName(cell))) {
    draft.notice(`Line ${header.line} is read as a header. If it is a vertex, put a header above it.`);
  }

  const width = (header ?? first).cells.length;
  const visit = onHeader(header?.cells ?? Array.from({ length: width }, (_, at) => String(at + 1)));
  const firstLine = hasUnits ? lastLineOf(first) + 1 : header ? lastLineOf(header) + 1 : first.line;
  await forEachRow(text, { delimiter: head.delimiter, width, firstLine }, draft, ({ cells, line, text }) => {
    if (!cells[column]) throw new Fault(`a vertex has no id: ${show(text)} has nothing in column ${column + 1}`, line);
    if (cells.slice(width).some(Boolean)) {
      throw new Fault(
        `${show(text)} has ${counted(cells.length, "cell")} where ${width} are expected. Put quotes round a cell that has the delimiter in it`,
        line,
      );
    }
    visit(cells[column], cells, line);
  });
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
function idColumn(header: Row | undefined, data: Row[], isVertex: (name: string) => boolean): number {
  const columns = filledColumns(data).map((index) => {
    const values = new Set(valuesOf(data, index));
    const rank = header ? rankOf(header.cells[index] ?? "?") : 0;
    return { index, rank, known: [...values].filter(isVertex).length };
  });
  const most = Math.max(...columns.map(({ known }) => known));
  return (
    columns.filter(({ known }) => known >= 0.9 * most).sort((a, b) => a.rank - b.rank || b.known - a.known)[0]?.index ??
    0
  );
}
