import { show } from "../../errors";
import { Fault } from "../errors";
import { withRoom } from "./arrays";

const enum Cell {
  /** Plain integers of up to this many digits are kept as numbers. */
  MaxDigits = 9,
  /** How many recent texts are remembered, so that a column of flags keeps each of its words once. */
  Recent = 256,
}

/** The values of one attribute, by link or by vertex. It lives in typed arrays, and holds on to no string. */
export class Column {
  /** The value of the rows that have none, where the format has defaults. */
  fallback: string | undefined;
  /** 0 for no value, one more than a plain integer, or minus the place of a text in `characters`. */
  private codes = new Int32Array(64);
  /** The row of `codes[0]`. A stream forgets the rows before it. */
  private first = 0;
  /** One past the last row that has a value. */
  private end = 0;
  /** UTF-16 code units. The two before each text hold its length. */
  private characters = new Uint16Array(256);
  private characterCount = 0;
  private readonly recent = new Int32Array(Cell.Recent);

  constructor(
    /** As the file spells it. */
    readonly name: string,
  ) {}

  /** Sets a row's value to `text`, or to a part of it, which saves making a string. An empty value is none. */
  set(row: number, text: string, start = 0, end = text.length): void {
    if (start === end) return this.put(row, 0);
    let value = 0;
    let at = start;
    if (end - start <= Cell.MaxDigits && (end - start === 1 || text.charCodeAt(start) !== 48)) {
      for (let digit; at < end && (digit = text.charCodeAt(at) - 48) >>> 0 < 10; at++) value = value * 10 + digit;
    }
    this.put(row, at === end ? value + 1 : -this.store(text, start, end));
  }

  setNumber(row: number, value: number): void {
    if (value >>> 0 === value && value < 1e9) this.put(row, value + 1);
    else this.set(row, String(value));
  }

  get(row: number): string | undefined {
    return this.textOf(this.codeOf(row));
  }

  /** Rows with the same code have the same value. The reverse mostly holds, but not always. */
  codeOf(row: number): number {
    return row < this.end ? this.codes[row - this.first] : 0;
  }

  /** A function of a row that is `meaningOf` its value. It is quick where few values recur. */
  decoder<Meaning>(meaningOf: (value: string | undefined, row: number) => Meaning): (row: number) => Meaning {
    const codes = new Float64Array(Cell.Recent).fill(NaN);
    const meanings = new Array<Meaning>(Cell.Recent);
    return (row) => {
      const code = this.codeOf(row);
      const slot = code & (Cell.Recent - 1);
      if (codes[slot] !== code) meanings[slot] = meaningOf(this.textOf(code), row);
      codes[slot] = code;
      return meanings[slot];
    };
  }

  forgetBefore(row: number): void {
    const later = Array.from({ length: Math.max(0, this.end - row) }, (_, at) => this.get(row + at) ?? "");
    this.codes.fill(0);
    this.recent.fill(0);
    this.characterCount = 0;
    this.first = this.end = row;
    later.forEach((text, at) => this.set(row + at, text));
  }

  private put(row: number, code: number): void {
    const at = row - this.first;
    if (at >= this.codes.length) this.codes = withRoom(this.codes, at + 1);
    this.codes[at] = code;
    if (row >= this.end) this.end = row + 1;
  }

  private textOf(code: number): string | undefined {
    if (code >= 0) return code > 0 ? String(code - 1) : this.fallback;
    const { characters } = this;
    const end = characters[-code - 2] * 0x10000 + characters[-code - 1] - code;
    let text = "";
    for (let at = -code; at < end; at += 4096) {
      text += Reflect.apply(String.fromCharCode, null, characters.subarray(at, Math.min(end, at + 4096)));
    }
    return text;
  }

  /** Keeps a text, unless a recent one is the same, and returns its place. */
  private store(text: string, start: number, end: number): number {
    const place = this.characterCount + 2;
    const length = end - start;
    if (place + length > 0x7fffffff) throw new Fault(`the values of ${show(this.name)} are too long to keep`);
    const characters = (this.characters = withRoom(this.characters, place + length));
    characters[place - 2] = length >>> 16;
    characters[place - 1] = length;
    let hash = 0;
    for (let at = 0; at < length; at++) hash = (31 * hash + (characters[place + at] = text.charCodeAt(start + at))) | 0;

    const known = this.recent[hash & (Cell.Recent - 1)];
    let same = -2;
    while (known > 0 && same < length && characters[known + same] === characters[place + same]) same++;
    if (same === length) return known;
    this.characterCount = place + length;
    return (this.recent[hash & (Cell.Recent - 1)] = place);
  }
}
