/**
 * Work on text as bytes, in plain TypeScript. `../wasm/platform/text.ts` is the twin, which takes 16 bytes at a time.
 */

/**
 * Bytes, and words at any offset. These functions may read and write up to 64 bytes past the range that they are given.
 */
export type ByteView = DataView;

const enum Code {
  LineFeed = 10,
  Quote = 34,
  Zero = 48,
}

/**
 * Writes to `cellEnds` the position of each line feed, and of each `delimiter` or `alternative` outside quotes. A line
 * feed closes any quote. For each line, `quoteCounts` gets the number of quotes up to its end, and of `escape` bytes
 * between quotes. The text must end with a line feed.
 */
export function findCells(
  text: ByteView,
  length: number,
  delimiter: number,
  alternative: number,
  escape: number,
  cellEnds: Int32Array,
  quoteCounts: Int32Array,
): void {
  let isQuoted = false;
  for (let at = 0, cell = 0, line = 0, quotes = 0; at < length; at++) {
    const byte = text.getUint8(at);
    if (byte === Code.LineFeed) {
      cellEnds[cell++] = at;
      quoteCounts[line++] = quotes;
      isQuoted = false;
    } else if (byte === Code.Quote) {
      quotes++;
      isQuoted = !isQuoted;
    } else if (isQuoted) {
      if (byte === escape) quotes++;
    } else if (byte === delimiter || byte === alternative) {
      cellEnds[cell++] = at;
    }
  }
}

/** Copies bytes down to `to`, up to the first that is a carriage return, zero or not ASCII, and returns how many. */
export function moveAscii(text: ByteView, to: number, from: number, end: number): number {
  let at = from;
  for (; at < end && text.getInt8(at) > 0 && text.getInt8(at) !== 13; at++) text.setInt8(to++, text.getInt8(at));
  return at - from;
}

/** The value of up to eight digits without a leading zero, or -1 for any other text. */
export function shortInteger(text: ByteView, start: number, length: number): number {
  if (length === 0 || length > 8 || (length > 1 && text.getUint8(start) === Code.Zero)) return -1;
  let value = 0;
  for (let at = start; at < start + length; at++) {
    const digit = text.getUint8(at) - Code.Zero;
    if (digit >>> 0 > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

/**
 * A hash of 31 bits. The four `seeds` are odd, and each multiplies every fourth word. Both twins give the same hash.
 */
export function hashBytes(text: ByteView, start: number, length: number, seeds: Int32Array): number {
  let hash = length;
  for (let block = 0; block < length; block += 16) {
    for (let lane = 0, at = block; lane < 4 && at < length; lane++, at += 4) {
      const product = Math.imul(wordAt(text, start + at, length - at), seeds[lane]);
      hash = (hash + Math.imul(product ^ (product >>> 15), seeds[lane])) | 0;
    }
    hash = Math.imul(hash ^ (hash >>> 16), 0x9e3779b1);
  }
  return (hash ^ (hash >>> 15)) & 0x7fffffff;
}

export function sameBytes(a: ByteView, aStart: number, b: ByteView, bStart: number, length: number): boolean {
  for (let at = 0; at < length; at += 4) {
    if (wordAt(a, aStart + at, length - at) !== wordAt(b, bStart + at, length - at)) return false;
  }
  return true;
}

export function copyBytes(to: ByteView, toStart: number, from: ByteView, fromStart: number, length: number): void {
  for (let at = 0; at < length; at += 4) to.setInt32(toStart + at, from.getInt32(fromStart + at, true), true);
}

/** Four bytes, with zeros for all but the first `count`. */
function wordAt(text: ByteView, at: number, count: number): number {
  const word = text.getInt32(at, true);
  return count < 4 ? word & ((1 << (8 * count)) - 1) : word;
}
