import { Fault } from "../errors";
import { checkQuotedLength } from "../limits";
import { countLineBreaks } from "../text/lines";
import { BLANKS, cellsOf } from "./cells";

export interface Row {
  cells: string[];
  /** The line that it starts on. */
  line: number;
  text: string;
}

export function lastLineOf({ line, text }: Row): number {
  return line + countLineBreaks(text);
}

const COMMENT = /^\s*(?:[#%]|\/\/\s)/;

export function looksLikeComment(line: string): boolean {
  return COMMENT.test(line);
}

/** Gathers lines into rows, leaving out empty ones. A quoted cell may span lines. */
export class Records {
  private open: { text: string; line: number } | undefined;

  constructor(private readonly delimiter: string) {}

  get inQuotes(): boolean {
    return this.open !== undefined;
  }

  /** The row that ends with this line, if one does. */
  take(lineText: string, lineNumber: number): Row | undefined {
    const { open } = this;
    const text = open ? `${open.text}\n${lineText}` : lineText;
    const line = open?.line ?? lineNumber;
    if (open) checkQuotedLength(text.length, line);
    // Only an odd run of quotes can close a cell, so a long one is not parsed again for every line.
    const cells = open && !lineText.replaceAll('""', "").includes('"') ? undefined : cellsOf(text, this.delimiter);
    this.open = cells ? undefined : { text, line };
    if (!cells) return undefined;
    const empty = this.delimiter === BLANKS ? text.trim() === "" : cells.every((cell) => cell === "");
    return empty ? undefined : { cells, line, text };
  }

  finish(): void {
    if (this.open) throw new Fault("a quoted cell has no closing quote", this.open.line);
  }
}

/** Rows that may come above a header. */
export const MAX_TITLE_ROWS = 12;
export const SAMPLE_ROWS = 500;

/** Whether a line that starts like a comment has the shape of a row: `#tag,other` has, and `# tag,other` has not. */
export function isShapedLikeRow(line: string, delimiter: string, width: number): boolean {
  const cells = delimiter === BLANKS ? line.trim().split(/\s+/) : line.split(delimiter);
  return cells.length === width && /^\s*[#%][^\s#%]/.test(line);
}

/** The first rows of these lines, without comments. Faults are left for the reading proper to report. */
export function sampleRows(lines: readonly string[], delimiter: string): Row[] {
  let records = new Records(delimiter);
  const rows: Row[] = [];
  for (let at = 0; at < lines.length && rows.length < SAMPLE_ROWS; at++) {
    if (!records.inQuotes && looksLikeComment(lines[at])) continue;
    try {
      const row = records.take(lines[at], at + 1);
      if (row) rows.push(row);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      records = new Records(delimiter);
    }
  }
  return rows;
}
