import type { Column } from "../store/column";
import type { Draft } from "../store/draft";
import { type Batch, Byte, Bytes, Key, readKey, stopsAt, writeKey } from "../store/keys";
import { startsLikeTotal } from "../sniff/asides";
import type { Block } from "./block";
import { BLANKS } from "../sniff/cells";
import type { Layout } from "../sniff/layout";
import type { SmallIds } from "./small-ids";

/** What becomes of a column's cells. */
const enum Use {
  Source = 0,
  Target = 1,
  None = 2,
}

/** Whether the character that starts here is beyond ASCII and may be a space, such as the no-break one. */
function mayBeWideSpace(view: DataView, at: number): boolean {
  const start = view.getUint16(at);
  return start === 0xc2a0 || start === 0xe19a || start >> 1 === 0xe280 >> 1 || start === 0xe380 || start === 0xefbb;
}

function isPrintable(byte: number): boolean {
  return byte > Byte.Space && byte < Byte.Wide;
}

function endsInSpace(bytes: Uint8Array, view: DataView, end: number): boolean {
  const last = bytes[end - 1];
  if (last < Byte.Wide) return last <= Byte.Space;
  return mayBeWideSpace(view, bytes[end - 2] >= 0xc0 ? end - 2 : end - 3);
}

/**
 * The fast path: reads rows straight from bytes, and stops at any line that needs more than cutting it into cells.
 * It must read a line exactly as the full rules do, or not at all.
 */
export class PlainRows {
  private readonly stops: Uint8Array;
  private readonly quotedStops = stopsAt('"\\\n');
  /** A cell that starts so may be a comment, a tuple, quoted or padded. */
  private readonly specialStarts: Uint8Array;
  private readonly uses: Uint8Array;
  /** The columns of attributes, and for each column of the table its place among them, or -1. */
  private readonly kept: Column[];
  private readonly keptAt: Int32Array;
  /** The start and end of each attribute in each row of the batch, or else its number and a gap. */
  private readonly spans: Int32Array;
  /** The key of the header's name for the source, so that a repeat of the header is left. */
  private readonly headerKey = new Int32Array(Key.Size).fill(-1);
  /** Whether a row is its source and its target, and nothing else. */
  private readonly isBarePairs: boolean;

  constructor(
    private readonly draft: Draft,
    private readonly ids: SmallIds,
    private readonly layout: Layout,
    columns: (Column | undefined)[],
    private readonly batch: Batch,
    private readonly block: Block,
  ) {
    const { delimiter, header, source, target, width } = layout;
    this.stops = stopsAt(delimiter === BLANKS ? ' \t"\n' : `${delimiter}"\n`);
    this.specialStarts = stopsAt(`#%/'\t\v\f${delimiter === BLANKS ? "({" : ""}`.replace(delimiter, ""));
    this.specialStarts.fill(1, 0xc2);
    this.uses = Uint8Array.from({ length: width }, (_, at) =>
      at === source ? Use.Source : at === target ? Use.Target : Use.None,
    );
    this.kept = columns.slice(0, width).filter((column) => column !== undefined);
    this.keptAt = Int32Array.from({ length: width }, (_, at) => this.kept.indexOf(columns[at]!));
    this.spans = new Int32Array(this.kept.length * Key.Batch);
    this.isBarePairs = width === 2 && source === 0 && target === 1 && this.kept.length === 0;
    if (header) writeKey(header.cells[source] ?? "", new Bytes(), this.headerKey);
  }

  /** Adds the edges from this place in the block on, and returns the place of the first line that it leaves. */
  read(at: number): number {
    const { batch, draft } = this;
    if (!this.block.isTerminated) return at;
    while (this.ids.pending) {
      at = this.isBarePairs ? this.#fillWithIds(at) : this.#fillWithNumbers(at);
      if (batch.count === 0) break;
      this.#setAttributes(true);
      draft.addEdges(batch.vertices.subarray(0, batch.count));
      draft.line += batch.count / 2;
    }
    do {
      batch.count = 0;
      at = this.#fillWithRows(this.isBarePairs ? this.#fillWithPairs(at) : at);
      if (batch.count === 0) break;
      this.#setAttributes(false);
      this.ids.addBatch(batch);
      draft.line += batch.count / 2;
    } while (batch.count === Key.Batch);
    return at;
  }

  #setAttributes(areNumbers: boolean): void {
    const { kept, spans, batch } = this;
    const { view } = batch.bytes;
    const first = this.draft.edgeCount;
    const end = first + batch.count / 2;
    const step = 2 * kept.length;
    kept.forEach((column, place) => {
      if (areNumbers) return column.setIntegers(first, end, spans, 2 * place, step);
      for (let link = first, at = 2 * place; link < end; link++, at += step)
        column.setBytes(link, view, spans[at], spans[at + 1]);
    });
  }

  /** The commonest row of all is two small integers, and they need no keys. */
  #fillWithIds(lineStart: number): number {
    const { vertices } = this.batch;
    const bytes = this.batch.bytes.array;
    const { length } = this.block;
    const delimiter = this.layout.delimiter.charCodeAt(0);
    let count = 0;
    for (let at = lineStart; at < length && count < Key.Batch; at++) {
      const start = at;
      let id = 0;
      let byte = bytes[at];
      const maxDigits = byte === Byte.Zero ? 1 : 8;
      for (; (byte - Byte.Zero) >>> 0 < 10; byte = bytes[++at]) id = (id * 10 + byte - Byte.Zero) | 0;
      if (at === start || at - start > maxDigits || id >= Key.SmallLimit) break;
      if (byte !== (count & 1 ? Byte.LineFeed : delimiter)) break;
      vertices[count++] = id;
      if (byte === Byte.LineFeed) lineStart = at + 1;
    }
    this.batch.count = count & ~1;
    return lineStart;
  }

  /** The same with further columns of numbers, of which those that are kept must be small integers too. */
  #fillWithNumbers(lineStart: number): number {
    const { uses, keptAt, spans } = this;
    const { vertices } = this.batch;
    const bytes = this.batch.bytes.array;
    const { length } = this.block;
    const { width, source, target } = this.layout;
    const keptCount = this.kept.length;
    const delimiter = this.layout.delimiter.charCodeAt(0);
    let count = 0;
    rows: for (let at = lineStart; at < length && count < Key.Batch && source < width && target < width; count += 2) {
      for (let column = 0; column < width; column++, at++) {
        const start = at;
        const use = uses[column];
        const place = keptAt[column];
        let byte = bytes[at];
        if (use === Use.None && place < 0) {
          while (byte >= Byte.Minus && byte <= Byte.Nine && byte !== delimiter) byte = bytes[++at];
        } else {
          let value = 0;
          const maxDigits = byte === Byte.Zero ? 1 : 8;
          for (; (byte - Byte.Zero) >>> 0 < 10; byte = bytes[++at]) value = (value * 10 + byte - Byte.Zero) | 0;
          if (at - start > maxDigits) break rows;
          if (place >= 0) spans[count * keptCount + 2 * place] = value;
          if (use !== Use.None && (vertices[count + use] = value) >= Key.SmallLimit) break rows;
        }
        if (at === start || byte !== (column === width - 1 ? Byte.LineFeed : delimiter)) break rows;
      }
      lineStart = at;
    }
    this.batch.count = count;
    return lineStart;
  }

  /** Next comes two names and nothing else. */
  #fillWithPairs(lineStart: number): number {
    const { stops, specialStarts } = this;
    const { keys, starts, ends } = this.batch;
    const { array: bytes, view } = this.batch.bytes;
    const { length } = this.block;
    const hasHeader = this.layout.header !== undefined;
    const delimiter = this.layout.delimiter.charCodeAt(0);
    let count = 0;
    for (let at = lineStart; at < length && count < Key.Batch; count++, at++) {
      const start = at;
      if (specialStarts[bytes[start]] === 1 || bytes[start] === Byte.Space) break;
      at = readKey(bytes, view, start, stops, keys, Key.Size * count);
      if (at === start || !isPrintable(bytes[at - 1]) || (hasHeader && startsLikeTotal(view, start))) break;
      starts[count] = start;
      ends[count] = at;
      if (count & 1) {
        if (bytes[at] !== Byte.LineFeed) break;
        lineStart = at + 1;
      } else if (bytes[at] !== delimiter || (hasHeader && this.#isHeader(count))) {
        break;
      }
    }
    this.batch.count = count & ~1;
    return lineStart;
  }

  #isHeader(name: number): boolean {
    const { headerKey } = this;
    const { keys } = this.batch;
    const at = Key.Size * name;
    return keys[at] === headerKey[0] && keys[at + 1] === headerKey[1] && keys[at + 2] === headerKey[2];
  }

  /** The line feed that ends the block stops every inner loop. */
  #fillWithRows(lineStart: number): number {
    const { stops, quotedStops, specialStarts, uses, keptAt, spans } = this;
    const { keys, starts, ends } = this.batch;
    const { array: bytes, view } = this.batch.bytes;
    const { length } = this.block;
    const { width, source, target } = this.layout;
    const keptCount = this.kept.length;
    const lastNeeded = Math.max(source, target, keptAt.indexOf(Math.max(0, keptCount - 1)));
    const hasHeader = this.layout.header !== undefined;
    const blanks = this.layout.delimiter === BLANKS;
    const delimiter = this.layout.delimiter.charCodeAt(0);
    let { count } = this.batch;

    rows: for (; lineStart < length && count < Key.Batch; count += 2) {
      let at = lineStart;
      let column = 0;
      for (; ; column++) {
        let byte = bytes[at];
        while (byte === Byte.Space || (blanks && byte === Byte.Tab)) byte = bytes[++at];
        if (byte === Byte.LineFeed && (blanks || column === width)) break;
        if (column === width) break rows;
        if (specialStarts[byte] === 1 && (byte < Byte.Wide || mayBeWideSpace(view, at))) {
          // NetworkX's attributes fill the rest of the line.
          if (!(byte === Byte.Brace && column === 2 && lastNeeded === 1)) break rows;
          at = bytes.indexOf(Byte.LineFeed, at);
          break;
        }
        const quoted = byte === Byte.Quote;
        const start = quoted ? ++at : at;
        const endsAt = quoted ? quotedStops : stops;
        const use = uses[column];
        if (use === Use.None) {
          while (endsAt[bytes[at]] === 0) at++;
        } else {
          at = readKey(bytes, view, start, endsAt, keys, Key.Size * (count + use));
          if (at === start || endsInSpace(bytes, view, at)) break rows;
          starts[count + use] = start;
          ends[count + use] = at;
        }
        if (hasHeader && startsLikeTotal(view, start)) break rows;
        if (keptCount > 0 && keptAt[column] >= 0) {
          if (at > start && endsInSpace(bytes, view, at)) break rows;
          spans[count * keptCount + 2 * keptAt[column]] = start;
          spans[count * keptCount + 2 * keptAt[column] + 1] = at;
        }
        if (quoted && bytes[at++] !== Byte.Quote) break rows;
        byte = bytes[at];
        if (byte === Byte.LineFeed) {
          column++;
          break;
        }
        if (byte !== delimiter && !(blanks && byte === Byte.Tab)) break rows;
        at++;
      }
      if (column <= lastNeeded || this.#isHeader(count)) break;
      lineStart = at + 1;
    }
    this.batch.count = count;
    return lineStart;
  }
}
