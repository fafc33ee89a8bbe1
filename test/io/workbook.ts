/** Writes the smallest .xlsx that a reader must take: a ZIP archive of sheets and their shared strings. */
import { deflateRawSync } from "node:zlib";

function crc32(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** Little-endian fields, as [bytes, value]. */
const fields = (...pairs) =>
  Buffer.from(
    pairs.flatMap(([size, value]) => Array.from({ length: size }, (_, at) => (at < 4 ? value >>> (8 * at) : 0))),
  );

/** `statedSizes` overrides what the archive says that a file unpacks to. */
export function zip(files, statedSizes = {}) {
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const [path, text] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(text as string)];
    // Small files are stored as they are.
    const packed = data.length > 200 ? deflateRawSync(data) : data;
    const common = fields(
      [2, 20],
      [2, 0],
      [2, packed === data ? 0 : 8],
      [4, 0],
      [4, crc32(data)],
      [4, packed.length],
      [4, statedSizes[path] ?? data.length],
      [2, name.length],
      [2, 0],
    );
    entries.push(Buffer.concat([fields([4, 0x04034b50]), common, name, packed]));
    directory.push(Buffer.concat([fields([4, 0x02014b50], [2, 20]), common, fields([10, 0], [4, offset]), name]));
    offset += entries.at(-1).length;
  }
  const listing = Buffer.concat(directory);
  const count = entries.length;
  const end = fields([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, listing.length], [4, offset], [2, 0]);
  return Buffer.concat([...entries, listing, end]);
}

/** An object gives a cell's XML itself. */
function cellXml(value, place, strings) {
  if (value.xml) return `<c r="${place}"${value.xml}</c>`;
  if (value === "") return "";
  if (typeof value === "boolean") return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`;
  if (typeof value !== "string") return `<c r="${place}"><v>${value}</v></c>`;
  const index = strings.push(value.replaceAll("&", "&amp;").replaceAll("<", "&lt;")) - 1;
  return `<c r="${place}" t="s"><v>${index}</v></c>`;
}

function sheetXml(rows, strings, merged) {
  const cells = (row, line) =>
    row.map((value, at) => cellXml(value, String.fromCharCode(65 + at) + line, strings)).join("");
  const lines = rows.map((row, at) => (row.length > 0 ? `<row r="${at + 1}">${cells(row, at + 1)}</row>` : ""));
  const ranges = merged.map((range) => `<mergeCell ref="${range}"/>`).join("");
  return `<worksheet><sheetData>${lines.join("")}</sheetData><mergeCells>${ranges}</mergeCells></worksheet>`;
}

export const workbook = (sheets, merged?) => zip(partsOf(sheets, merged));

/** Takes each sheet's rows by its name, and ranges such as "A2:A3" that are merged on every sheet. */
export function partsOf(sheets, merged = []) {
  const names = Object.keys(sheets);
  const strings = [];
  const schema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const each = (xmlOf) => names.map(xmlOf).join("");
  const listed = each((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`);
  const related = each(
    (_, at) => `<Relationship Id="r${at}" Type="${schema}/worksheet" Target="worksheets/s${at}.xml"/>`,
  );
  return {
    "xl/workbook.xml": `<workbook xmlns:r="${schema}"><sheets>${listed}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${related}<Relationship Id="s" Type="${schema}/sharedStrings" Target="/xl/strings.xml"/></Relationships>`,
    ...Object.fromEntries(
      names.map((name, at) => [`xl/worksheets/s${at}.xml`, sheetXml(sheets[name], strings, merged)]),
    ),
    "xl/strings.xml": `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
  };
}
