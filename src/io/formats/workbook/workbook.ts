/** Turns a sheet of an .xlsx workbook into CSV, a row to a line, so that it is read like any other table. */
import { show } from "../../../errors";
import { joined } from "../../../graph/arrays";
import { option, say } from "../../../wording";
import { listed } from "../../../words";
import { Fault } from "../../errors";
import { SAMPLE_ROWS } from "../../sniff/records";
import { plainInteger } from "../../store/names";
import type { Reporter, Sink } from "../../store/sink";
import type { SheetRow } from "./cells";
import { namedEnds, unmergedRows } from "./merged";
import { readSheets, type Sheet } from "./xlsx";
import { Archive, MAX_UNPACKED, tooLarge } from "./zip";

/** Up to this many empty columns in a row are kept, so that the others can be named by their positions. */
const MAX_GAP = 26;

export async function openWorkbook(
  bytes: AsyncIterable<Uint8Array>,
  wanted: string | undefined,
  sink: Sink,
): Promise<{ name: string; chunks: Iterable<string> }> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of bytes) {
    chunks.push(chunk.slice());
    if ((length += chunk.length) > MAX_UNPACKED) throw tooLarge();
  }
  const archive = new Archive(joined(Uint8Array, chunks));
  const sheets = await readSheets(archive, (all) => (wanted === undefined ? all : [sheetCalled(wanted, all)]));
  const used = sheets.filter(({ cells }) => cells.rowCount > 0);
  if (used.length === 0) throw new Fault(`the ${wanted === undefined ? "workbook" : "sheet"} is empty`, "none");
  const sheet = used.length === 1 ? used[0] : likelySheet(used, sink);
  // The table is as wide as the widest of its first rows.
  const last = sheet.cells.usedColumns(SAMPLE_ROWS).at(-1)!;
  const columns = sheet.cells.usedColumns().filter((column) => column <= last);
  return { name: sheet.name, chunks: csvOf(unmergedRows(sheet, columns, sink), withShortGaps(columns)) };
}

/** Leaves out long runs of empty columns, or one stray cell at the far right would make every row long. */
function withShortGaps(columns: number[]): number[] {
  return columns.flatMap((column, at) => {
    const gap = column - (columns[at - 1] ?? -1) - 1;
    return gap > MAX_GAP ? column : Array.from({ length: gap + 1 }, (_, step) => column - gap + step);
  });
}

/** Quotes keep a cell from being taken for a comment. */
function* csvOf(rows: Iterable<SheetRow>, columns: number[]): Generator<string> {
  let text = "";
  let last = 0;
  let length = 0;
  for (const { line, cells } of rows) {
    const quoted = columns.map((at) => (cells[at] ? `"${cells[at].replaceAll('"', '""')}"` : ""));
    text += `${"\n".repeat(line - last - 1)}${quoted.join(",")}\n`;
    last = line;
    if (text.length < 1 << 16) continue;
    // Shared strings and merged cells are stored once, however many cells show them.
    if ((length += text.length) > MAX_UNPACKED) throw tooLarge();
    yield text;
    text = "";
  }
  yield text;
}

function listOf(sheets: { name: string }[]): string {
  return listed(
    sheets.map(({ name }) => name),
    Infinity,
  );
}

function sheetCalled<Listed extends { name: string }>(wanted: string, sheets: Listed[]): Listed {
  const sheet =
    sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ?? sheets[plainInteger(wanted) - 1];
  if (sheet) return sheet;
  throw new Fault(`there is no sheet ${show(wanted)}; the sheets are ${listOf(sheets)}`, "none");
}

/** The only one whose header names two ends. */
function likelySheet(used: Sheet[], reporter: Reporter): Sheet {
  const likely = used.filter((sheet) => namedEnds(sheet).length > 0);
  if (likely.length !== 1) {
    const choice = listOf(likely.length > 1 ? likely : used);
    throw new Fault(say`cannot tell which of the sheets ${choice} to read. Pass ${option("sheet")}`, "none");
  }
  const others = used.filter((sheet) => sheet !== likely[0]);
  reporter.notice(
    "chosen-sheet",
    say`Read the sheet ${listOf(likely)}, and not ${listOf(others)}. Pass ${option("sheet")} for another.`,
  );
  return likely[0];
}
