/** The cells of an .xlsx workbook (ECMA-376, SpreadsheetML), as text. */
import { Fault } from "../../errors";
import { walkXml, type XmlElement } from "../xml";
import { decode } from "../../text/decode";
import { zipFiles } from "./zip";

export interface Sheet {
  name: string;
  /** The rows that have a value. Their cells have gaps. */
  read(): Promise<SheetRow[]>;
}

export interface SheetRow {
  line: number;
  cells: string[];
}

/** Of XML. The cells are kept, and a small archive can unpack to any size. */
export const MAX_UNPACKED = 500_000_000;
const MAX_ROWS = 1 << 20;
const MAX_COLUMNS = 1 << 14;

type Walk = (path: string, root: string, close: (element: XmlElement) => void) => Promise<void>;

export async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  const walk = walkerOf(bytes);
  const paths = new Map<string | undefined, string>();
  let stringsPath: string | undefined;
  await walk("xl/_rels/workbook.xml.rels", "Relationships", ({ attribute }) => {
    const path = (attribute("Target") ?? "").replace(/^(?:\/xl\/)?/, "xl/");
    if (attribute("Type")?.endsWith("/worksheet")) paths.set(attribute("Id"), path);
    if (attribute("Type")?.endsWith("/sharedStrings")) stringsPath = path;
  });

  const strings: string[] = [];
  let text = "";
  if (stringsPath) {
    await walk(stringsPath, "sst", (element) => {
      text += textIn(element);
      if (element.name !== "si") return;
      strings.push(text);
      text = "";
    });
  }

  const sheets: Sheet[] = [];
  await walk("xl/workbook.xml", "workbook", ({ name, attribute }) => {
    const path = name === "sheet" ? paths.get(attribute("r:id")) : undefined;
    if (path) sheets.push({ name: attribute("name") ?? "", read: () => readRows(walk, path, strings) });
  });
  return sheets;
}

async function readRows(walk: Walk, path: string, strings: string[]): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  let cells: string[] = [];
  let line = 0;
  let column = 0;
  let text = "";
  let isFormula = false;
  await walk(path, "worksheet", (element) => {
    const { name, attribute } = element;
    if (name === "c") {
      const type = attribute("t");
      const letters = /^[A-Z]+/.exec(attribute("r") ?? "")?.[0];
      column = letters ? [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) : column + 1;
      if (text !== "") text = type === "s" ? strings[Number(text)] : type === "b" ? String(text === "1") : text;
      // A formula that was never worked out must not pass for an empty cell.
      else if (isFormula && type !== "str") text = "#N/A";
      if (text === undefined || column > MAX_COLUMNS) throw new RangeError();
      text = text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
      if (text.trim()) cells[column - 1] = text.replace(/\r\n|[\0\r\n]/g, " ").trim();
      [text, isFormula] = ["", false];
    } else if (name === "row" && element.parent?.name === "sheetData") {
      const previous = line;
      line = Number(attribute("r") ?? line + 1);
      if (!(line > previous && line <= MAX_ROWS)) throw new RangeError();
      if (cells.length > 0) rows.push({ line, cells });
      [cells, column] = [[], 0];
    } else {
      isFormula ||= name === "f";
      text += textIn(element);
    }
  });
  return rows;
}

/** `rPh` holds the pronunciation of a text. */
function textIn({ parent, text }: XmlElement): string {
  return parent?.name === "rPh" ? "" : text;
}

function walkerOf(bytes: Uint8Array): Walk {
  const files = zipFiles(bytes);
  let unpacked = 0;
  async function* chunksOf(path: string): AsyncGenerator<string> {
    const open = files.get(path.toLowerCase());
    if (!open) throw new RangeError();
    for await (const chunk of decode(open(), { encoding: "utf-8", isUtf8: () => false, notice() {} })) {
      unpacked += chunk.length;
      if (unpacked > MAX_UNPACKED) throw tooLarge();
      yield chunk;
    }
  }
  const open = (element: XmlElement): unknown => (element.keepText = element.name === "t" || element.name === "v");
  return (path, root, close) =>
    walkXml({ head: "", short: false, chunks: chunksOf(path) }, root, { line: 1 }, { open, close });
}

export function tooLarge(): Fault {
  return new Fault(
    `the workbook is past the limit of ${MAX_UNPACKED / 1e6} MB unpacked; save the sheet as CSV`,
    "none",
  );
}
