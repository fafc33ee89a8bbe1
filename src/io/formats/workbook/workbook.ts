/** Turns a sheet of an .xlsx workbook into CSV, a row to a line, so that it is read like any other table. */
import { show } from "../../../errors";
import { joined } from "../../../graph/arrays";
import { option, say } from "../../../wording";
import { listed } from "../../../words";
import { Fault } from "../../errors";
import { namedColumns } from "../../sniff/columns";
import { MAX_TITLE_ROWS, SAMPLE_ROWS } from "../../sniff/records";
import { plainInteger } from "../../store/names";
import type { Reporter, Sink } from "../../store/sink";
import { fillMerged } from "./merged";
import { readSheets, type Sheet, type SheetRow } from "./xlsx";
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
  const used = sheets.filter(({ rows }) => rows.length > 0);
  if (used.length === 0) throw new Fault(`the ${wanted === undefined ? "workbook" : "sheet"} is empty`, "none");
  const sheet = used.length === 1 ? used[0] : likelySheet(used, sink);
  const columns = usedColumns(sheet.rows);
  fillMerged(sheet, columns, sink);
  // The table is as wide as the widest of its first rows.
  const last = usedColumns(sheet.rows.slice(0, SAMPLE_ROWS)).at(-1)!;
  return { name: sheet.name, chunks: csvOf(sheet.rows, withShortGaps(columns.filter((column) => column <= last))) };
}

function usedColumns(rows: SheetRow[]): number[] {
  const used = new Set<string>();
  for (const { cells } of rows) for (const column in cells) used.add(column);
  return Array.from(used, Number).sort((a, b) => a - b);
}

/** Leaves out long runs of empty columns, or one stray cell at the far right would make every row long. */
function withShortGaps(columns: number[]): number[] {
  return columns.flatMap((column, at) => {
    const gap = column - (columns[at - 1] ?? -1) - 1;
    return gap > MAX_GAP ? column : Array.from({ length: gap + 1 }, (_, step) => column - gap + step);
  });
}

/** Quotes keep a cell from being taken for a comment. */
function* csvOf(rows: SheetRow[], columns: number[]): Generator<string> {
  let text = "";
  let last = 0;
  for (const { line, cells } of rows) {
    const quoted = columns.map((at) => (cells[at] ? `"${cells[at].replaceAll('"', '""')}"` : ""));
    text += `${"\n".repeat(line - last - 1)}${quoted.join(",")}\n`;
    last = line;
    if (text.length < 1 << 16) continue;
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
  const namesEnds = ({ cells }: SheetRow): boolean => namedColumns(Object.values(cells))[0]?.claim > 0;
  const likely = used.filter(({ rows }) => rows.slice(0, MAX_TITLE_ROWS).some(namesEnds));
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
