/** Turns a sheet of an .xlsx workbook into CSV, a row to a line, so that it is read like any other table. */
import { option, say, spelled } from "../../../wording";
import type { Reporter } from "../../store/sink";
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { listed } from "../../../words";
import { joined } from "../../../graph/arrays";
import { plainInteger } from "../../store/names";
import { namedColumns } from "../../sniff/columns";
import { MAX_TITLE_ROWS, SAMPLE_ROWS } from "../../sniff/records";
import { MAX_UNPACKED, type Sheet, type SheetRow, sheetsOf, tooLarge } from "./xlsx";

interface Opened {
  name: string;
  rows: SheetRow[];
}

export function openSheet(
  bytes: AsyncIterable<Uint8Array>,
  wanted: string | undefined,
  notice: (text: string) => void,
): ReturnType<typeof openWorkbook> {
  return openWorkbook(bytes, wanted, { notice: (_, wording) => notice(spelled(wording)), doubt() {} });
}

export async function openWorkbook(
  bytes: AsyncIterable<Uint8Array>,
  wanted: string | undefined,
  reporter: Reporter,
): Promise<{ name: string; chunks: Iterable<string> }> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of bytes) {
    chunks.push(chunk.slice());
    if ((length += chunk.length) > MAX_UNPACKED) throw tooLarge();
  }
  const used: Opened[] = [];
  try {
    const sheets = await sheetsOf(joined(Uint8Array, chunks));
    for (const { name, read } of wanted === undefined ? sheets : [sheetCalled(wanted, sheets)]) {
      const rows = await read();
      if (rows.length > 0) used.push({ name, rows });
    }
  } catch (error) {
    // A line of the XML inside would mean nothing to the user.
    if (!(error instanceof RangeError || (error instanceof Fault && error.line !== "none"))) throw error;
    throw new Fault("this workbook is damaged, or is not .xlsx; save the sheet with the edges as CSV", "none");
  }
  if (used.length === 0) throw new Fault(`the ${wanted === undefined ? "workbook" : "sheet"} is empty`, "none");
  const { name, rows } = used.length === 1 ? used[0] : likelySheet(used, reporter);
  return { name, chunks: csvOf(rows) };
}

/** Every row is as wide as the widest of the first ones. Quotes keep a cell from being taken for a comment. */
function* csvOf(rows: SheetRow[]): Generator<string> {
  const length = Math.max(...rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells.length));
  let text = "";
  let last = 0;
  for (const { line, cells } of rows) {
    const quoted = Array.from({ length }, (_, at) => (cells[at] ? `"${cells[at].replaceAll('"', '""')}"` : ""));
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

function sheetCalled(wanted: string, sheets: Sheet[]): Sheet {
  const sheet =
    sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ?? sheets[plainInteger(wanted) - 1];
  if (sheet) return sheet;
  throw new Fault(`there is no sheet ${show(wanted)}; the sheets are ${listOf(sheets)}`, "none");
}

/** The only one whose header names two ends. */
function likelySheet(used: Opened[], reporter: Reporter): Opened {
  const namesEnds = ({ cells }: SheetRow): boolean =>
    namedColumns(Array.from(cells, (cell = "") => cell))[0]?.claim > 0;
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
