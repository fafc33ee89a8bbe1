import { shortInteger } from "platform";
import { FIRST_INTEGER } from "../../../assembly/scan/columns";
import { withRoom } from "../../graph/arrays";
import { Interner } from "./interner";
import { StringArena } from "./string-arena";

/** A column with more distinct values than this has no tally, and is not worth watching. */
export const FEW_VALUES = 16;
/** Up to this row a watched column is kept whatever it holds. */
export const ALWAYS_WATCHED_ROWS = 10_000;
export const MAX_DICTIONARY_BYTES = 1 << 14;

/** Texts fill pages, since one array that doubles would leave as much again as garbage. */
const enum TextPage {
  /** An offset is a page's number and, in this many bits, a word in it. */
  Bits = 18,
  WordMask = (1 << Bits) - 1,
  /** Nothing more is added to a page of so many words. The texts of a whole block of lines fit into the rest. */
  Full = (1 << Bits) - 36_000,
}

const REMEMBERED_MEANINGS = 256;

/**
 * The values of one attribute, by link or by vertex, as a code for each row. The first 255 distinct values are numbered
 * by a dictionary, and while there are no more, a code is one byte. Later values are kept row by row.
 */
export class Column {
  /** The value of the rows that have none, where the format has defaults. */
  fallback: string | undefined;
  /** Whether it was only watched, and has proved to have many values. It then holds nothing, and takes nothing. */
  isDropped = false;
  readonly dictionary = new Interner(0);
  /** Whether the dictionary has every value so far, and room for another. */
  usesDictionary = true;
  private codes: Uint8Array | Int32Array = new Uint8Array(64);
  /** The row of `codes[0]`. A stream forgets the rows before it. */
  private first = 0;
  /** One past the last row that has a value. */
  private end = 0;
  /** By code, how many of the forgotten rows had it. */
  private forgotten?: Float64Array;
  /** By code, how many rows have it. Several rules ask, so it is kept until a row is set. */
  private tallied?: Float64Array;
  private pages: StringArena[] = [];
  private pageWords = 0;
  private readonly encoded = new StringArena();
  private lastNumber = NaN;
  private lastNumberCode = 0;

  constructor(
    /** As the file spells it. */
    readonly name: string,
    /** Whether nobody asked for it, so that it is wanted only while it has few values. */
    readonly isWatched = false,
  ) {}

  /** An empty value is none. */
  set(row: number, text: string): void {
    if (this.isDropped) return;
    const length = this.encoded.encode(text);
    this.setBytes(row, this.encoded.view, 0, length);
  }

  setBytes(row: number, text: DataView, start: number, length: number): void {
    if (!this.isDropped) this.#put(row, length === 0 ? 0 : this.#encode(text, start, length));
  }

  setNumber(row: number, value: number): void {
    if (this.isDropped) return;
    if (!this.usesDictionary && value >>> 0 === value && value < 1e8) return this.#put(row, FIRST_INTEGER + value);
    if (value === this.lastNumber && this.usesDictionary) return this.#put(row, this.lastNumberCode);
    this.set(row, String(value));
    this.lastNumber = value;
    this.lastNumberCode = this.codeOf(row);
  }

  /** Sets the rows from `row` on to codes that the kernel made. */
  setCodes(row: number, codes: Int32Array): void {
    if (codes.length === 0) return;
    this.#put(row + codes.length - 1, 0);
    if (!this.isDropped) this.codes.set(codes, row - this.first);
  }

  /** The offset that the next text gets. */
  nextOffset(): number {
    if (this.pages.length === 0 || this.pageWords >= TextPage.Full) {
      this.pages.push(new StringArena(this.pages.length > 0 ? new Uint8Array(4 << TextPage.Bits) : undefined));
      this.pageWords = 1;
    }
    return ((this.pages.length - 1) << TextPage.Bits) + this.pageWords;
  }

  /** Adds texts that the kernel packed for `nextOffset`. */
  addPacked(texts: Uint8Array): void {
    const page = this.pages.at(-1)!;
    page.reserve(4 * this.pageWords + texts.length);
    page.bytes.set(texts, 4 * this.pageWords);
    this.pageWords += texts.length / 4;
  }

  get(row: number): string | undefined {
    return this.#textOf(this.codeOf(row));
  }

  /** Rows with the same code have the same value. The reverse holds while the column `usesDictionary`. */
  codeOf(row: number): number {
    return row < this.end ? this.codes[row - this.first] : 0;
  }

  /** The codes of the rows from `row` on, for a tight loop. The rows past its end have the code 0. */
  codesFrom(row: number): Uint8Array | Int32Array {
    return this.codes.subarray(row - this.first);
  }

  /** A function of a row that is `meaningOf` its value. It is quick where few values recur. */
  decoder<Meaning>(meaningOf: (value: string | undefined, row: number) => Meaning): (row: number) => Meaning {
    const codes = new Float64Array(REMEMBERED_MEANINGS).fill(NaN);
    const meanings = new Array<Meaning>(REMEMBERED_MEANINGS);
    return (row) => {
      const code = this.codeOf(row);
      const slot = code & (REMEMBERED_MEANINGS - 1);
      if (codes[slot] !== code) meanings[slot] = meaningOf(this.#textOf(code), row);
      codes[slot] = code;
      return meanings[slot];
    };
  }

  /**
   * Each value with its number of rows, forgotten ones included, or `undefined` if there are more than a few values.
   */
  tally(): { value: string; rows: number }[] | undefined {
    if (!this.#hasFewValues()) return undefined;
    const counts = (this.tallied ??= this.#countsBefore(this.end));
    return [...counts].flatMap((rows, code) => (code > 0 && rows > 0 ? [{ value: this.#textOf(code)!, rows }] : []));
  }

  /** The rows that were set to this text. It compares bytes, and builds no index. */
  rowsWith(text: string): number[] {
    const { codes, first, pages, encoded } = this;
    const length = encoded.encode(text);
    const integer = shortInteger(encoded.view, 0, length);
    const [asWord, asInteger] = [this.dictionary.vertexOf(text) + 1, integer < 0 ? 0 : FIRST_INTEGER + integer];
    const rows: number[] = [];
    for (let at = 0; at < this.end - first; at++) {
      const code = codes[at];
      const isSame =
        code < 0
          ? pages[-code >> TextPage.Bits].holds(-code & TextPage.WordMask, encoded.view, length)
          : code > 0 && (code === asWord || code === asInteger);
      if (isSame) rows.push(first + at);
    }
    return rows;
  }

  forgetBefore(row: number): void {
    if (this.#hasFewValues()) this.forgotten = this.#countsBefore(Math.min(row, this.end));
    const later = Array.from({ length: Math.max(0, this.end - row) }, (_, at) =>
      this.codeOf(row + at) ? this.get(row + at)! : "",
    );
    this.codes.fill(0);
    this.pages = [];
    this.first = this.end = row;
    later.forEach((text, at) => this.set(row + at, text));
  }

  #hasFewValues(): boolean {
    return this.usesDictionary && this.dictionary.count <= FEW_VALUES;
  }

  #countsBefore(row: number): Float64Array {
    const { codes } = this;
    const counts = this.forgotten?.slice() ?? new Float64Array(FEW_VALUES + 1);
    // Adding to one counter for row after row would make each addition wait for the last.
    for (let at = 0, end: number, last = row - this.first; at < last; at = end) {
      end = endOfRun(codes, at, last);
      counts[codes[at]] += end - at;
    }
    return counts;
  }

  #encode(text: DataView, start: number, length: number): number {
    if (this.usesDictionary) {
      const { dictionary } = this;
      const code = dictionary.addBytes(text, start, length) + 1;
      // Numbering a new value is slow, and a watched column is tallied only while it has few.
      if (
        code === (this.isWatched ? FEW_VALUES + 1 : FIRST_INTEGER - 1) ||
        dictionary.arenaBytes > MAX_DICTIONARY_BYTES
      ) {
        this.usesDictionary = false;
        this.codes = new Int32Array(this.codes);
      }
      return code;
    }
    const integer = shortInteger(text, start, length);
    if (integer >= 0) return FIRST_INTEGER + integer;
    const offset = this.nextOffset();
    this.pageWords = this.pages[this.pages.length - 1].write(this.pageWords, text, start, length);
    return -offset;
  }

  #put(row: number, code: number): void {
    if (this.isWatched && row >= ALWAYS_WATCHED_ROWS && !this.#hasFewValues()) return this.#drop();
    this.tallied = undefined;
    const at = row - this.first;
    if (at >= this.codes.length) this.codes = withRoom(this.codes, at + 1);
    this.codes[at] = code;
    if (row >= this.end) this.end = row + 1;
  }

  #drop(): void {
    this.isDropped = true;
    this.codes = new Uint8Array();
    this.pages = [];
    this.first = this.end = 0;
  }

  #textOf(code: number): string | undefined {
    if (code < 0) return this.pages[-code >> TextPage.Bits].get(-code & TextPage.WordMask);
    if (code >= FIRST_INTEGER) return String(code - FIRST_INTEGER);
    return code > 0 ? this.dictionary.nameOf(code - 1) : this.fallback;
  }
}

/** The first position after `start` that has another code, or at most `limit`. */
export function endOfRun(codes: Uint8Array | Int32Array, start: number, limit: number): number {
  const last = Math.min(limit, codes.length);
  let end = start + 1;
  while (end < last && codes[end] === codes[start]) end++;
  return end;
}
