/** The cells of an .xlsx workbook (ECMA-376, SpreadsheetML), as text. */
import { withRoom } from "../../../graph/arrays";
import { Fault } from "../../errors";
import { Interner } from "../../store/interner";
import { decode } from "../../text/decode";
import { ZIP_ARCHIVE } from "../../text/unpack";
import { walkXml, type XmlElement } from "../xml";
import { SheetCells } from "./cells";
import { type Archive, damaged, tooLarge } from "./zip";

/** A block of merged cells, whose value stands in its first. Rows count from 1, and columns from 0. */
interface CellRange {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Sheet {
  name: string;
  cells: SheetCells;
  merged: CellRange[];
}

interface Relationship {
  id: string | undefined;
  /** The last word of its type, such as "worksheet". */
  type: string | undefined;
  path: string;
}

const MAX_ROWS = 1 << 20;
const MAX_COLUMNS = 1 << 14;
/** Unlike the cells, merged ranges are kept on the heap. */
const MAX_MERGED = 2_000_000;
/** The number of the empty text among the texts of a workbook. */
const EMPTY = 0;

/** Reads the sheets that `choose` picks. Parts are found by their relationships, since writers name them freely. */
export async function readSheets(
  archive: Archive,
  choose: <Listed extends { name: string }>(sheets: Listed[]) => Listed[],
): Promise<Sheet[]> {
  const main = (await relationshipsOf(archive, "")).find(({ type }) => type === "officeDocument");
  const workbook = main?.path ?? "xl/workbook.xml";
  if (!archive.has(workbook)) throw new Fault(ZIP_ARCHIVE, "none");
  const related = await relationshipsOf(archive, workbook);
  const listed: { name: string; path: string }[] = [];
  await walkPart(archive, workbook, "workbook", ({ name, attribute, prefixed }) => {
    const part = name === "sheet" && related.find(({ id, type }) => id === prefixed("id") && type === "worksheet");
    if (part) listed.push({ name: attribute("name") ?? "", path: part.path });
  });

  const chosen = choose(listed);
  const stringParts = related.filter(({ type }) => type === "sharedStrings").slice(0, 1);
  archive.reserve([...stringParts, ...chosen].map(({ path }) => path));
  if (new Set(chosen.map(({ path }) => path)).size < chosen.length) throw damaged();
  const texts = new Interner();
  texts.add("");
  const shared = stringParts.length > 0 ? await readStrings(archive, stringParts[0].path, texts) : new Uint32Array();
  const sheets: Sheet[] = [];
  for (const { name, path } of chosen) sheets.push({ name, ...(await readCells(archive, path, texts, shared)) });
  return sheets;
}

async function relationshipsOf(archive: Archive, part: string): Promise<Relationship[]> {
  const listing = part.replace(/[^/]*$/, "_rels/$&.rels");
  const found: Relationship[] = [];
  if (!archive.has(listing)) return found;
  await walkPart(archive, listing, "Relationships", ({ attribute }) => {
    const target = (attribute("Target") ?? "").toLowerCase().replaceAll("\\", "/");
    const path = target[0] === "/" ? [] : part.split("/").slice(0, -1);
    for (const step of target.split("/")) {
      if (step === "..") path.pop();
      else if (step !== "" && step !== ".") path.push(step);
    }
    found.push({ id: attribute("Id"), type: attribute("Type")?.split("/").at(-1), path: path.join("/") });
  });
  return found;
}

/** Returns each shared string's number among `texts`. */
async function readStrings(archive: Archive, path: string, texts: Interner): Promise<Uint32Array> {
  let numbers = new Uint32Array(64);
  let count = 0;
  let text = "";
  await walkPart(archive, path, "sst", (element) => {
    text += textIn(element);
    if (element.name !== "si") return;
    numbers = withRoom(numbers, count + 1);
    numbers[count++] = texts.add(oneLine(text));
    text = "";
  });
  return numbers.subarray(0, count);
}

async function readCells(
  archive: Archive,
  path: string,
  texts: Interner,
  shared: Uint32Array,
): Promise<Omit<Sheet, "name">> {
  const cells = new SheetCells(texts);
  const merged: CellRange[] = [];
  let line = 0;
  let column = -1;
  let text = "";
  let isFormula = false;
  await walkPart(archive, path, "worksheet", (element) => {
    const { name, attribute } = element;
    if (name === "c") {
      const stated = columnOf(attribute("r") ?? "");
      column = stated >= 0 ? stated : column + 1;
      const type = attribute("t");
      const value = type === "s" && text !== "" ? shared[Number(text)] : texts.add(cellText(text, type, isFormula));
      if (column >= MAX_COLUMNS || value === undefined) throw damaged();
      if (value !== EMPTY) cells.add(column, value);
      [text, isFormula] = ["", false];
    } else if (name === "row" && element.parent?.name === "sheetData") {
      const previous = line;
      line = Number(attribute("r") ?? line + 1);
      if (!(line > previous && line <= MAX_ROWS)) throw damaged();
      cells.endRow(line);
      column = -1;
    } else if (name === "mergeCell") {
      const [, left, top, right, bottom] = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(attribute("ref") ?? "") ?? [];
      if (left) merged.push({ top: +top, left: columnOf(left), bottom: +bottom, right: columnOf(right) });
      if (merged.length > MAX_MERGED) throw tooLarge(`${MAX_MERGED / 1e6} million merged cells`);
    } else {
      isFormula ||= name === "f";
      text += textIn(element);
    }
  });
  return { cells, merged };
}

/** The column of a reference such as "AB7", or -1 if it has no letters. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference[at] >= "A" && reference[at] <= "Z"; at++)
    column = 26 * column + reference.charCodeAt(at) - 64;
  return column - 1;
}

function cellText(stored: string, type: string | undefined, isFormula: boolean): string {
  // A formula that was never worked out must not pass for an empty cell.
  if (stored === "") return isFormula && type !== "str" ? "#N/A" : "";
  if (type === "b") return String(stored === "1");
  // A number is one value, however its writer spells it. Plain digits are kept, since a long id would be rounded.
  if ((type ?? "n") === "n" && Number.isFinite(+stored) && stored.trim() !== "") {
    return /^(-?[1-9]\d*)(?:\.0*)?$/.exec(stored)?.[1] ?? String(+stored);
  }
  return oneLine(stored);
}

function oneLine(text: string): string {
  const unescaped = text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return unescaped.replace(/\r\n|[\0\r\n]/g, " ").trim();
}

/** `rPh` holds the pronunciation of a text. */
function textIn({ parent, text }: XmlElement): string {
  return parent?.name === "rPh" ? "" : text;
}

async function walkPart(
  archive: Archive,
  path: string,
  root: string,
  close: (element: XmlElement) => void,
): Promise<void> {
  const bytes = archive.read(path);
  async function* pieces(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < bytes.length; at += 1 << 16) yield bytes.subarray(at, at + (1 << 16));
  }
  const chunks = decode(pieces(), { encoding: "utf-8", isUtf8: () => false, notice() {} });
  const open = (element: XmlElement): unknown => (element.keepText = element.name === "t" || element.name === "v");
  try {
    await walkXml({ head: "", short: false, chunks }, root, { line: 1 }, { open, close });
  } catch (error) {
    // A line of the XML inside would mean nothing to the user.
    throw error instanceof Fault && error.kind.code !== "too-large" ? damaged() : error;
  }
}
