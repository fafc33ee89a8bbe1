/** Turns a sheet of an .xlsx workbook into CSV, a row to a line, so that it is read like any other table. */
import { show } from "../../errors";
import { Fault } from "../errors";
import { joined } from "../graph/arrays";
import { plainInteger } from "../graph/names";
import { namedColumns } from "../table/columns";
import { MAX_TITLE_ROWS } from "../table/records";

interface Sheet {
  name: string;
  rows: string[][];
}

/** A workbook is unpacked whole, and its cells are objects. */
const MAX_WORKBOOK_BYTES = 100_000_000;
const ROWS_A_CHUNK = 1000;

export async function openSheet(
  bytes: AsyncIterable<Uint8Array>,
  wanted: string | undefined,
  notice: (text: string) => void,
): Promise<{ name: string; chunks: Iterable<string> }> {
  const sheets = await readSheets(bytes);
  const { name, rows } = wanted === undefined ? likelySheet(sheets, notice) : sheetCalled(wanted, sheets);
  if (!hasCells({ name, rows })) throw new Fault(`the sheet ${show(name)} is empty`, "none");
  return { name, chunks: csvOf(rows) };
}

function* csvOf(rows: string[][]): Generator<string> {
  // Quotes keep a cell from being taken for a comment.
  const quoted = (cell: string): string => (cell === "" ? "" : `"${cell.replaceAll('"', '""')}"`);
  for (let at = 0; at < rows.length; at += ROWS_A_CHUNK) {
    yield rows
      .slice(at, at + ROWS_A_CHUNK)
      .map((cells) => `${cells.map(quoted).join(",")}\n`)
      .join("");
  }
}

async function readSheets(bytes: AsyncIterable<Uint8Array>): Promise<Sheet[]> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of bytes) {
    chunks.push(chunk.slice());
    length += chunk.length;
    if (length > MAX_WORKBOOK_BYTES) {
      throw new Fault(
        `the workbook is past the limit of ${MAX_WORKBOOK_BYTES / 1e6} MB; save the sheet as CSV`,
        "none",
      );
    }
  }
  const { buffer } = joined(Uint8Array, chunks);
  const { default: readWorkbook } = await import("read-excel-file/universal");
  try {
    // Numbers stay as written, since long ids would lose digits.
    const sheets = await readWorkbook(buffer as ArrayBuffer, { parseNumber: (text) => text });
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((cells) => cells.map(textOf)) }));
  } catch {
    throw new Fault(
      "this workbook is damaged, or is not .xlsx; save the sheet with the edges as CSV and read that",
      "none",
    );
  }
}

function textOf(value: unknown): string {
  const text = value instanceof Date ? (value.toJSON() ?? "") : String(value ?? "");
  return text.replace(/\s*[\r\n]\s*/g, " ").trim();
}

function hasCells({ rows }: Sheet): boolean {
  return rows.some((cells) => cells.some(Boolean));
}

function listOf(sheets: Sheet[]): string {
  return sheets.map(({ name }) => show(name)).join(", ");
}

function sheetCalled(wanted: string, sheets: Sheet[]): Sheet {
  const sheet =
    sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ?? sheets[plainInteger(wanted) - 1];
  if (sheet) return sheet;
  throw new Fault(`there is no sheet ${show(wanted)}; the sheets are ${listOf(sheets)}`, "none");
}

/** The only sheet with cells, or else the only one whose header names two ends. */
function likelySheet(sheets: Sheet[], notice: (text: string) => void): Sheet {
  const used = sheets.filter(hasCells);
  if (used.length === 0) throw new Fault("the workbook is empty", "none");
  if (used.length === 1) return used[0];
  const namesEnds = (cells: string[]): boolean => namedColumns(cells).some(({ claim }) => claim > 0);
  const likely = used.filter(({ rows }) => rows.slice(0, MAX_TITLE_ROWS).some(namesEnds));
  if (likely.length !== 1) {
    throw new Fault(
      `cannot tell which of the sheets ${listOf(likely.length > 1 ? likely : used)} to read. Pass --sheet`,
      "none",
    );
  }
  const others = used.filter((sheet) => sheet !== likely[0]);
  notice(`Read the sheet ${listOf(likely)}, and not ${listOf(others)}. Pass --sheet for another.`);
  return likely[0];
}
