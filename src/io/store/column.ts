import { withRoom } from "../../graph/arrays";
import { Bytes, integerIn, wordAt } from "./keys";
import { Texts } from "./texts";

const enum Cell {
  /** Plain integers below this are kept as numbers. */
  IntegerLimit = 1e9,
  /** How many recent texts are remembered, so that a column of flags keeps each of its words once. */
  Recent = 256,
}

/** The values of one attribute, by link or by vertex. It lives in typed arrays, and holds on to no string. */
export class Column {
  /** The value of the rows that have none, where the format has defaults. */
  fallback: string | undefined;
  /** 0 for no value, one more than a plain integer, or minus the place of a text in `texts`. */
  private codes = new Int32Array(64);
  /** The row of `codes[0]`. A stream forgets the rows before it. */
  private first = 0;
  /** One past the last row that has a value. */
  private end = 0;
  private readonly texts = new Texts();
  private readonly bytes = new Bytes();
  private readonly recent = new Int32Array(Cell.Recent);

  constructor(
    /** As the file spells it. */
    readonly name: string,
  ) {}

  /** An empty value is none. */
  set(row: number, text: string): void {
    const length = this.bytes.write(text);
    this.setBytes(row, this.bytes.view, 0, length);
  }

  /** The same for a part of some `Bytes`, which saves making a string. */
  setBytes(row: number, view: DataView, start: number, end: number): void {
    const value = integerIn(view, start, end);
    if (start === end || (value >= 0 && value < Cell.IntegerLimit)) return this.#put(row, value + 1);
    const { recent, texts } = this;
    const slot = Math.imul(wordAt(view, start, end) + view.getUint8(end - 1) + end - start, 0x9e3779b1) >>> 24;
    if (recent[slot] === 0 || !texts.holds(recent[slot], view, start, end)) recent[slot] = texts.add(view, start, end);
    this.#put(row, -recent[slot]);
  }

  setNumber(row: number, value: number): void {
    if (value >>> 0 === value && value < Cell.IntegerLimit) this.#put(row, value + 1);
    else this.set(row, String(value));
  }

  /** Sets the rows from `first` to `end` to small integers, which stand in `values` from `at` on, a `step` apart. */
  setIntegers(first: number, end: number, values: Int32Array, at: number, step: number): void {
    this.#put(end - 1, 0);
    const { codes } = this;
    for (let to = first - this.first, last = end - this.first; to < last; to++, at += step) codes[to] = values[at] + 1;
  }

  get(row: number): string | undefined {
    return this.#textOf(this.codeOf(row));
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
      if (codes[slot] !== code) meanings[slot] = meaningOf(this.#textOf(code), row);
      codes[slot] = code;
      return meanings[slot];
    };
  }

  forgetBefore(row: number): void {
    const later = Array.from({ length: Math.max(0, this.end - row) }, (_, at) => this.get(row + at) ?? "");
    this.codes.fill(0);
    this.recent.fill(0);
    this.texts.clear();
    this.first = this.end = row;
    later.forEach((text, at) => this.set(row + at, text));
  }

  #put(row: number, code: number): void {
    const at = row - this.first;
    if (at >= this.codes.length) this.codes = withRoom(this.codes, at + 1);
    this.codes[at] = code;
    if (row >= this.end) this.end = row + 1;
  }

  #textOf(code: number): string | undefined {
    return code < 0 ? this.texts.get(-code) : code > 0 ? String(code - 1) : this.fallback;
  }
}
