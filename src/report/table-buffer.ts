// The bytes that a table is written into.
import { isPlainName, type RawName } from "../escape";

const enum Size {
  Chunk = 1 << 16,
  /** The digits of a 31-bit integer. */
  Integer = 10,
  MemoSlots = 4096,
  MemoBytes = 1 << 20,
}

const LINE_FEED = 10;
const encoder = /* @__PURE__ */ new TextEncoder();
const POWERS_OF_TEN = /* @__PURE__ */ Int32Array.from({ length: Size.Integer }, (_, power) => 10 ** power);
/** "00" to "99". */
const DIGIT_PAIRS = /* @__PURE__ */ Uint8Array.from(
  { length: 200 },
  (_, at) => 48 + (at & 1 ? (at >> 1) % 10 : at / 20),
);

/** UTF-8 that grows as it is written, and is taken off in chunks. */
export class ByteBuffer {
  bytes = new Uint8Array(256);
  length = 0;

  byte(code: number): void {
    this.#reserve(1)[this.length++] = code;
  }

  text(text: string): void {
    const bytes = this.#reserve(3 * text.length);
    const start = this.length;
    // A call of the encoder costs as much as a few dozen characters of this loop.
    let seen = text.length > 64 ? 0x80 : 0;
    for (let at = 0; at < text.length && seen < 0x80; at++) bytes[start + at] = seen = text.charCodeAt(at);
    this.length += seen < 0x80 ? text.length : encoder.encodeInto(text, bytes.subarray(start)).written;
  }

  number(value: number): void {
    if ((value & 0x7fffffff) !== value) return this.text(String(value));
    const bytes = this.#reserve(Size.Integer);
    let rest = value | 0;
    // 1233 / 4096 is just below log10(2), so this is the number of digits or one less.
    const digits = (Math.imul(32 - Math.clz32(rest), 1233) >> 12) | 0;
    let end = (this.length += digits + +((rest | 1) >= POWERS_OF_TEN[digits]));
    while (rest >= 100) {
      const hundreds = (rest / 100) | 0;
      const pair = 2 * (rest - Math.imul(100, hundreds));
      bytes[--end] = DIGIT_PAIRS[pair + 1];
      bytes[--end] = DIGIT_PAIRS[pair];
      rest = hundreds;
    }
    bytes[--end] = DIGIT_PAIRS[2 * rest + 1];
    if (rest >= 10) bytes[end - 1] = DIGIT_PAIRS[2 * rest];
  }

  /** Writes a name and returns true, unless it needs an escape. */
  plainName({ integer, bytes, start, end }: RawName): boolean {
    if (integer >= 0) this.number(integer);
    else if (isPlainName(bytes, start, end)) this.copy(bytes, start, end);
    else return false;
    return true;
  }

  copy(from: Uint8Array, start: number, end: number): void {
    const bytes = this.#reserve(end - start);
    let to = this.length;
    for (let at = start; at < end; at++) bytes[to++] = from[at];
    this.length = to;
  }

  /** Turns the separator after a row's last cell into a line feed. */
  endLine(): void {
    this.bytes[this.length - 1] = LINE_FEED;
  }

  /** Calls `write` for each row, and yields what it wrote whenever that fills a chunk. */
  *rows<Row>(rows: Iterable<Row> | number, write: (row: Row) => void): Generator<Uint8Array<ArrayBuffer>> {
    if (typeof rows === "number") {
      for (let row = 0; row < rows; yield* this.rest()) row = this.#fill(row, rows, write as (row: number) => void);
      return;
    }
    for (const row of rows) {
      write(row);
      if (this.length >= Size.Chunk) yield* this.rest();
    }
  }

  /** Yields all that is not yet taken. */
  *rest(): Generator<Uint8Array<ArrayBuffer>> {
    const chunk = this.bytes.slice(0, this.length);
    this.length = 0;
    if (chunk.length > 0) yield chunk;
  }

  #fill(row: number, end: number, write: (row: number) => void): number {
    while (row < end && this.length < Size.Chunk) write(row++);
    return row;
  }

  #reserve(more: number): Uint8Array {
    if (this.length + more > this.bytes.length) {
      const larger = new Uint8Array(2 * (this.length + more));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return this.bytes;
  }
}

/** Keeps the bytes that `writeItem` wrote for recent items. */
export class Memo {
  /** For each slot: one more than its item, and where the item's bytes start and end. */
  private slots?: Int32Array;
  private readonly kept = new ByteBuffer();

  constructor(private readonly writeItem: (out: ByteBuffer, item: number) => void) {}

  write(out: ByteBuffer, item: number): void {
    const { kept } = this;
    const slots = (this.slots ??= new Int32Array(3 * Size.MemoSlots));
    const slot = 3 * (item & (Size.MemoSlots - 1));
    if (slots[slot] !== item + 1) {
      if (kept.length > Size.MemoBytes) {
        kept.length = 0;
        slots.fill(0);
      }
      slots[slot] = item + 1;
      slots[slot + 1] = kept.length;
      this.writeItem(kept, item);
      slots[slot + 2] = kept.length;
    }
    out.copy(kept.bytes, slots[slot + 1], slots[slot + 2]);
  }
}
