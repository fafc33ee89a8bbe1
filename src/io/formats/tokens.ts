/** Words, marks and strings, for the formats whose lines may be of any length. */
import { Fault } from "../errors";
import { checkLength } from "../limits";
import { countLineBreaks, type Position, type Text } from "../text/lines";

export const enum Char {
  LineFeed = 10,
  Space = 32,
  Quote = 34,
  Hash = 35,
  Comma = 44,
  Zero = 48,
  Colon = 58,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  LowerA = 97,
  OpenBrace = 123,
  CloseBrace = 125,
  NoBreakSpace = 160,
}

/** Where the token that starts at `start` ends, or -1 if the buffer does not show that yet. */
export type EndOf = (buffer: string, start: number) => number;

/** A token is given by its place, since most are never needed as strings. */
export type Visit = (buffer: string, start: number, end: number) => void;

/** Visits each token, comments included, and leaves `position` at the last one. */
export async function forEachToken(text: Text, position: Position, endOf: EndOf, visit: Visit): Promise<void> {
  const scanner = new Scanner(position, endOf, visit);
  let pending = "";
  let scanned = 0;
  for await (const chunk of text.chunks) {
    pending += chunk;
    // A long token is looked at again only when it has doubled, which keeps the time linear.
    if (pending.length < 2 * scanned) continue;
    pending = scanner.scan(pending);
    scanned = pending.length;
    checkLength(scanned, "a value");
  }
  const rest = scanner.scan(`${pending}\n`);
  if (rest !== "") {
    const cause =
      rest[0] === '"' ? "a string has no closing quote" : `this ${rest[0] === "<" ? "<" : "/*"} is not closed`;
    throw new Fault(`${cause}. The file may be cut short`);
  }
  position.line = scanner.lastTokenLine;
}

class Scanner {
  lastTokenLine = 1;

  constructor(
    private readonly position: Position,
    private readonly endOf: EndOf,
    private readonly visit: Visit,
  ) {}

  /** Returns the unfinished token at the end. */
  scan(buffer: string): string {
    const { position, endOf, visit } = this;
    let lineEnd = -1;
    for (let at = 0; at < buffer.length;) {
      const code = buffer.charCodeAt(at);
      if (code <= Char.Space || code === Char.NoBreakSpace) {
        if (code === Char.LineFeed) position.line++;
        at++;
        continue;
      }
      const end = endOf(buffer, at);
      if (end < 0) return buffer.slice(at);
      visit(buffer, at, end);
      if (lineEnd < at) lineEnd = (buffer.indexOf("\n", at) + 1 || buffer.length + 1) - 1;
      if (lineEnd < end) position.line += countLineBreaks(buffer.slice(at, end));
      this.lastTokenLine = position.line;
      at = end;
    }
    return "";
  }
}

/** A table of the characters that end a bare word: blanks and the given marks. */
export function wordStops(marks: string): Uint8Array {
  const stops = new Uint8Array(256).fill(1, 0, Char.Space + 1);
  for (const mark of `${marks}\xa0`) stops[mark.charCodeAt(0)] = 1;
  return stops;
}

/** The end of a bare word. A mark is a token by itself. */
export function wordEnd(buffer: string, start: number, stops: Uint8Array): number {
  for (let at = start; at < buffer.length; at++) {
    const code = buffer.charCodeAt(at);
    if (code < 256 && stops[code] === 1) return at === start ? at + 1 : at;
  }
  return -1;
}

/** The end of a string in which a backslash can take the meaning from a quote. */
export function escapedStringEnd(buffer: string, start: number): number {
  for (let quote = buffer.indexOf('"', start + 1); quote >= 0; quote = buffer.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (buffer.charCodeAt(quote - backslashes - 1) === Char.Backslash) backslashes++;
    if (backslashes % 2 === 0) return quote + 1;
  }
  return -1;
}

/** The place after the next `closing`, or -1. */
export function endAfter(closing: string, buffer: string, from: number): number {
  const at = buffer.indexOf(closing, from);
  return at < 0 ? -1 : at + closing.length;
}

/** Whether a word is all digits, and starts with no 0. */
export function isDigits(buffer: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if ((buffer.charCodeAt(at) - Char.Zero) >>> 0 > 9) return false;
  return buffer.charCodeAt(start) !== Char.Zero;
}
