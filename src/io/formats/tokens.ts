/** Words, marks and strings, for the formats whose lines may be of any length. */
import { Fault } from "../errors";
import { withRoom } from "../../graph/arrays";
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

const enum CharKind {
  Word,
  /** It starts a token of its own kind, but may stand inside a word. */
  Starter,
  Blank,
  Mark,
  /** It starts a token of its own kind, and ends a word. */
  Opener,
}

export interface Syntax {
  /** The characters that are tokens by themselves. */
  marks: string;
  /** The characters that start a token which `endOf` measures. Those that are no marks may stand inside a word. */
  openers: string;
  /** Where such a token ends, or -1 if the text does not show that yet. */
  endOf(text: string, start: number): number;
}

/** A stretch of the file. */
export interface TextBlock {
  text: string;
  /** A byte for each character, which is quicker to reach: its code, or 255 if that is greater. */
  codes: Uint8Array;
}

/** A token is given by its place, since most are never needed as strings. */
export interface TokenReader {
  take(block: TextBlock, start: number, end: number): void;
  /** May give a shorter token to stand in for one that is unfinished and has no use. */
  shorten?(unfinished: string): string;
}

/** Visits each token, comments included, and leaves `position` at the last one. */
export async function forEachToken(text: Text, syntax: Syntax, position: Position, reader: TokenReader): Promise<void> {
  const scanner = new Scanner(syntax, position, reader);
  let pending = [""];
  let fresh = 0;
  for await (const chunk of text.chunks) {
    pending.push(chunk);
    fresh += chunk.length;
    // A long token is looked at again only when it has doubled, which keeps the time linear.
    if (fresh < pending[0].length) continue;
    const unfinished = scanner.scan(pending.join(""));
    pending = [reader.shorten?.(unfinished) ?? unfinished];
    fresh = 0;
    checkLength(pending[0].length, "a value");
  }
  const rest = scanner.scan([...pending, "\n"].join(""));
  if (rest !== "") {
    const cause =
      rest[0] === '"' ? "a string has no closing quote" : `this ${rest[0] === "<" ? "<" : "/*"} is not closed`;
    throw new Fault(`${cause}. The file may be cut short`);
  }
  position.line = scanner.lastTokenLine;
}

class Scanner {
  lastTokenLine = 1;
  private readonly kinds = new Uint8Array(256).fill(CharKind.Blank, 0, Char.Space + 1);
  private readonly block: TextBlock = { text: "", codes: new Uint8Array() };

  constructor(
    private readonly syntax: Syntax,
    private readonly position: Position,
    private readonly reader: TokenReader,
  ) {
    const { marks, openers } = syntax;
    this.kinds[Char.NoBreakSpace] = CharKind.Blank;
    for (const mark of marks) this.kinds[mark.charCodeAt(0)] = CharKind.Mark;
    for (const opener of openers)
      this.kinds[opener.charCodeAt(0)] = marks.includes(opener) ? CharKind.Opener : CharKind.Starter;
  }

  /** Returns the unfinished token at the end. */
  scan(text: string): string {
    this.#load(text);
    return text.slice(this.#readTokens());
  }

  #load(text: string): void {
    const { block } = this;
    block.text = text;
    const codes = (block.codes = withRoom(block.codes, text.length + 1));
    const { read, written } = new TextEncoder().encodeInto(text, codes);
    if (read !== text.length || written !== text.length) {
      for (let at = 0; at < text.length; at++) codes[at] = Math.min(255, text.charCodeAt(at));
    }
    // This ends the last word.
    codes[text.length] = Char.Space;
  }

  /** Returns how far it came. */
  #readTokens(): number {
    const { syntax, position, reader, kinds, block } = this;
    const { text, codes } = block;
    const { length } = text;
    let lineEnd = -1;
    for (let at = 0; at < length;) {
      const kind = kinds[codes[at]];
      let end = at + 1;
      let lineBreaks = 0;
      if (kind === CharKind.Blank) {
        if (codes[at++] === Char.LineFeed) position.line++;
        continue;
      } else if (kind === CharKind.Word) {
        while (kinds[codes[end]] <= CharKind.Starter) end++;
        if (end === length) return at;
      } else if (kind !== CharKind.Mark) {
        end = syntax.endOf(text, at);
        if (end < 0) return at;
        if (lineEnd < at) lineEnd = (text.indexOf("\n", at) + 1 || length + 1) - 1;
        if (lineEnd < end) lineBreaks = countLineBreaks(text.slice(at, end));
      }
      reader.take(block, at, end);
      this.lastTokenLine = position.line += lineBreaks;
      at = end;
    }
    return length;
  }
}

/** The end of a string in which a backslash can take the meaning from a quote. */
export function escapedStringEnd(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(quote - backslashes - 1) === Char.Backslash) backslashes++;
    if (backslashes % 2 === 0) return quote + 1;
  }
  return -1;
}

/** The place after the next `closing`, or -1. */
export function endAfter(closing: string, text: string, from: number): number {
  const at = text.indexOf(closing, from);
  return at < 0 ? -1 : at + closing.length;
}

/** The value of a word that is an integer of up to seven digits, without a sign or a leading 0. Otherwise -1. */
export function smallInteger(codes: Uint8Array, start: number, end: number): number {
  if (end - start > 7 || (end - start > 1 && codes[start] === Char.Zero)) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = codes[at] - Char.Zero;
    if (digit >>> 0 > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}
