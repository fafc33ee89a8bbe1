/** Splits a record into cells: by the rules of CSV, or at spaces and tabs. */
import { Fault } from "../errors";
import { terminalText } from "../../escape";
import { checkQuotedLength } from "../limits";

/** The delimiter that stands for any run of spaces and tabs. */
export const BLANKS = " ";

/** The cells of a record without their padding, or `undefined` if a quoted cell goes on in the next line. */
export function cellsOf(record: string, delimiter: string): string[] | undefined {
  return delimiter === BLANKS ? splitAtBlanks(record) : splitCsv(record, delimiter);
}

/** RFC 4180, and also padding round a cell, and the single quotes that PostGIS and PyPSA write. */
function splitCsv(record: string, delimiter: string): string[] | undefined {
  if (!/["']/.test(record)) return record.split(delimiter).map((cell) => cell.trim());
  checkQuotedLength(record.length);
  const endFrom = (at: number): number => (record.indexOf(delimiter, at) + 1 || record.length + 1) - 1;
  const cells: string[] = [];
  for (let start = 0, end; start <= record.length; start = end + 1) {
    end = endFrom(start);
    let cell = record.slice(start, end).trim();
    const [quote] = cell;
    if (quote === '"' || quote === "'") {
      const opening = record.indexOf(quote, start);
      const closing = closingQuote(record, opening);
      if (closing >= 0 && record.slice(closing + 1, endFrom(closing + 1)).trim() === "") {
        cell = record.slice(opening + 1, closing).replaceAll(quote + quote, quote);
        end = endFrom(closing + 1);
      } else if (quote === '"') {
        // A single quote that encloses no cell is part of a name, as in 's-Hertogenbosch.
        if (closing < 0) return undefined;
        throw new Fault('text follows a closing quote. Inside a quoted cell, write a quote as ""');
      }
    }
    cells.push(cell);
  }
  return cells;
}

/** The first quote that is not doubled, or -1. */
function closingQuote(record: string, opening: number): number {
  const quote = record[opening];
  let at = record.indexOf(quote, opening + 1);
  while (at >= 0 && record[at + 1] === quote) at = record.indexOf(quote, at + 2);
  return at;
}

/** A quoted name, a NetworkX tuple such as `(0, 1)`, NetworkX's attributes, a comment, or a bare word. */
const WORD = /"((?:[^"\\]|\\.|"")*)"(?!\S)|\([^(),]*,[^()]*\)(?!\S)|\{['"].*|#(?:\s.*)?$|[^ \t]+/gs;
const ESCAPE = /""|\\(["\\])|\\u([\da-f]{4})/gi;

function splitAtBlanks(record: string): string[] {
  const line = record.trim();
  // A no-break space is part of a name, unless it is all that parts the cells.
  if (!/["({#]/.test(line)) return line.split(/[ \t]/.test(line) ? /[ \t]+/ : /\xa0+/);
  checkQuotedLength(line.length);
  const cells: string[] = [];
  for (const [word, quoted] of line.matchAll(WORD)) {
    if (quoted !== undefined) cells.push(quoted.replace(ESCAPE, unescape));
    else if (word[0] === '"' && cells.length < 2) throw new Fault("a quoted name has no closing quote");
    else if (cells.length === 0 || !/^#(?:\s|$)/.test(word)) cells.push(word);
  }
  return cells;
}

function unescape(_: string, character?: string, code?: string): string {
  return code ? String.fromCharCode(parseInt(code, 16)) : (character ?? '"');
}

/** A name as an edge list must spell it to be read back unchanged. */
export function edgeListName(name: string): string {
  if (terminalText(name) === name && /^[^\s"#%/({][^\s"]*$/.test(name)) return name;
  return `"${terminalText(name.replace(/["\\]/g, "\\$&"))}"`;
}
