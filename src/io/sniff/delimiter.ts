/** Tells from a table's first lines what separates its cells. */
import type { ReadOptions } from "../types";
import { BLANKS } from "./cells";
import { namedColumns } from "./columns";
import { looksLikeComment, MAX_TITLE_ROWS, type Row, sampleRows } from "./records";
import { isNumber } from "./values";

/** On a tie the earlier wins: a comma is the likeliest to be part of a name or a number. */
const DELIMITERS = ["\t", ";", "|", ","];
/** These stand in names more often than between them, so only a header that names the ends can show them. */
const RARE_DELIMITERS = ["#", ":", "~", "^", "!"];

/** The first line of a certificate. What follows is one edge a line, whatever it may look like. */
export const CERTIFICATE_MARK = "# edgecut certificate";

/** The delimiter that Excel's `sep=` line gives. */
export function declaredDelimiter(firstLine: string): string | undefined {
  return /^"?sep=([^"\d])"?[\s,;]*$/i.exec(firstLine)?.[1];
}

export function hasTableExtension({ fileName = "" }: ReadOptions): boolean {
  return /\.[ctp]sv(?:\.gz)?$/i.test(fileName);
}

export function detectDelimiter(lines: string[], options: ReadOptions): string {
  if (lines[0].startsWith(CERTIFICATE_MARK)) return BLANKS;
  const given = options.delimiter ?? declaredDelimiter(lines[0]);
  if (given) return given;

  // What stands only inside quotes separates nothing.
  const unquoted = lines.join("\n").replace(/(^|\s)"[^"\n]*"(?!\S)/g, "$1");
  const [best] = DELIMITERS.filter((delimiter) => unquoted.includes(delimiter))
    .map((delimiter) => {
      const rows = sampleRows(lines, delimiter);
      return { delimiter, rows, headed: hasClearHeader(rows), fit: fit(rows) };
    })
    .sort((a, b) => Number(b.headed) - Number(a.headed) || b.fit - a.fit);
  if (best?.headed && best.fit > 0) return best.delimiter;
  const rare = RARE_DELIMITERS.find((delimiter) => isOnlyDelimiterOfHeader(lines, delimiter));
  if (rare) return rare;
  if (!best || best.fit === 0) return BLANKS;
  if (best.delimiter === "\t") return tabsAreBlanks(best.rows) ? BLANKS : "\t";
  if (options.format === "csv" || hasTableExtension(options)) return best.fit < 0.3 ? BLANKS : best.delimiter;
  return blanksSeparate(sampleRows(lines, BLANKS), best.delimiter) ? BLANKS : best.delimiter;
}

function hasClearHeader(rows: Row[]): boolean {
  return rows.slice(0, MAX_TITLE_ROWS).some(({ cells }) => namedColumns(cells).some(({ clear }) => clear));
}

function isOnlyDelimiterOfHeader(lines: string[], delimiter: string): boolean {
  const [first] = lines;
  if (!first.includes(delimiter, 1) || looksLikeComment(first) || /[\t;|,]/.test(first)) return false;
  const rows = sampleRows(lines, delimiter);
  const isNamed = namedColumns(first.split(delimiter)).some(({ clear, claim }) => clear || claim > 1);
  return isNamed && fit(rows) > 0.95 && sampleRows([first], BLANKS)[0]?.cells.length !== 2;
}

/** Near 1 if every row is split, and all into as many cells; 0 if none is. */
function fit(rows: Row[]): number {
  const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
  const usual = widths.sort((a, b) => a - b)[widths.length >> 1];
  return (0.9 * widths.length + 0.1 * widths.filter((width) => width === usual).length) / (rows.length || 1);
}

/** Whether tabs and spaces are mixed at will, as opposed to tabs between names that have spaces. */
function tabsAreBlanks(rows: Row[]): boolean {
  const tabbed = rows.filter(({ cells }) => cells.length > 1);
  const spaced = tabbed.flatMap(({ cells }) => cells.slice(0, 2)).filter((cell) => cell.includes(" "));
  const areNumbers = (cell: string): boolean => cell.split(/ +/).every(isNumber);
  if (spaced.length > 0) return tabbed.length < rows.length / 2 || spaced.every(areNumbers);
  // Tabs that only line the columns up leave as many cells in every row. Otherwise a gap is a missing value.
  const widths = new Set(tabbed.map(({ cells }) => cells.filter(Boolean).length));
  const gaps = new Set(tabbed.map(({ cells }) => cells.map((cell) => Number(cell === "")).join("")));
  const isGrid =
    gaps.size > 1 && tabbed.every(({ cells }) => cells.length === tabbed[0].cells.length && cells.length > 3);
  const aligned = widths.size === 1 && !isGrid && tabbed.some(({ cells }) => cells[0] === "" || cells[1] === "");
  const isTitle = ({ cells, line }: Row): boolean =>
    line < tabbed[0].line - 1 || (line < tabbed[0].line && cells[0].split(/ +/).length !== tabbed[0].cells.length);
  const isSpacedRow = (row: Row): boolean =>
    row.cells.length === 1 && row.cells[0].includes(" ") && (areNumbers(row.cells[0]) || !isTitle(row));
  return aligned || rows.some(isSpacedRow);
}

/** Whether the delimiter is only part of names, numbers or attributes in a list that blanks separate. */
function blanksSeparate(rows: Row[], delimiter: string): boolean {
  const isAttribute = (cell: string): boolean => isNumber(cell) || cell[0] === "{";
  // NetworkX writes (0,1), and R labels the rows of a matrix [1,].
  const isName = (cell: string): boolean => !cell.includes(delimiter) || /^(?:\(.*\)|\[\d*,\d*\])$/.test(cell);
  const clean = rows.filter(({ cells, text }) => {
    if (cells.length < 2) return false;
    const quoted = /^\s*(?:"[^"]*"|[^\s"]+)\s+(?:"[^"]*"|[^\s"]+)(?:\s|$)/.test(text) && text.includes('"');
    const namesFit = cells.slice(0, 2).every((cell) => isName(cell) || (quoted && text.includes(`"${cell}"`)));
    return namesFit && (cells.slice(2).every(isAttribute) || cells.slice(0, 2).every(isNumber));
  });
  if (clean.length > rows.length / 2) return true;
  // Names such as 0,1 have the delimiter in them, but then they turn up at both ends.
  const sources = new Set(rows.map(({ cells }) => cells[0]));
  return (
    rows.every(({ cells }) => cells.length === 2 && cells.every((cell) => cell.slice(1, -1).includes(delimiter))) &&
    rows.some(({ cells }) => sources.has(cells[1]))
  );
}
