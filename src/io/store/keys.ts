/**
 * A name's key is three 32-bit integers, which hold the whole of most names, so that a look-up touches one place in
 * memory. Up to 24 digits fit: nine, nine, and then six with the count of all. So do up to 12 bytes of UTF-8, with the
 * sign bit set. Any other name has its hash, nothing, and `Key.Long`.
 */
import { withRoom } from "../../graph/arrays";

// These are enums because the bundler inlines those, while it turns constants into variables that loops must load.
export const enum Key {
  Size = 3,
  Long = -1,
  Short = 1 << 31,
  MaxDigits = 24,
  MaxBytes = 12,
  /** Plain integers below this are looked up by position, which is faster than hashing. */
  SmallLimit = 1 << 24,
  /** The names in a batch: few enough for what they touch to stay in the cache. */
  Batch = 512,
}

export const enum Byte {
  Tab = 9,
  LineFeed = 10,
  Space = 32,
  Quote = 34,
  Minus = 45,
  Zero = 48,
  Nine = 57,
  Brace = 123,
  /** This and all above it are parts of characters beyond ASCII. */
  Wide = 0x80,
}

/** Keeps a file from being built to collide. The numbering of vertices does not depend on it. */
export const SEED = /* @__PURE__ */ (() => (Math.random() * 2 ** 32) | 0)();

/** A table of the bytes that end a name. */
export function stopsAt(characters: string): Uint8Array {
  const stops = new Uint8Array(256);
  for (const character of characters) stops[character.charCodeAt(0)] = 1;
  return stops;
}

/** UTF-8 that is read both by the byte and by the word. */
export class Bytes {
  array = new Uint8Array(256);
  view = new DataView(this.array.buffer);

  /** Makes room, also for the words that a key reads past the end of a name. */
  reserve(length: number): void {
    if (length + Key.MaxBytes < this.array.length) return;
    this.array = withRoom(this.array, length + Key.MaxBytes + 1);
    this.view = new DataView(this.array.buffer);
  }

  /** Writes a text to the start, and returns its length in bytes. */
  write(text: string): number {
    this.reserve(3 * text.length);
    const { array } = this;
    let length = 0;
    for (let at = 0; at < text.length; at++) {
      let code = text.charCodeAt(at);
      if (code > 0 && code < Byte.Wide) {
        array[length++] = code;
        continue;
      }
      // Unlike TextEncoder, this keeps half a surrogate pair, and spells a zero in two bytes, since zeros pad words.
      code = text.codePointAt(at)!;
      const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      if (following === 3) at++;
      array[length++] = (0xff80 >> following) | (code >> (6 * following));
      for (let shift = 6 * (following - 1); shift >= 0; shift -= 6)
        array[length++] = Byte.Wide | ((code >> shift) & 0x3f);
    }
    return length;
  }
}

/** The four bytes at `at`, with zeros for those from `end` on. */
export function wordAt(view: DataView, at: number, end: number): number {
  const word = view.getInt32(at, true);
  return end - at >= 4 ? word : end > at ? word & ((1 << (8 * (end - at))) - 1) : 0;
}

/** Writes the key of the name that starts at `start` to `keys[to]`, and returns where the name ends. */
export function readKey(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  stops: Uint8Array,
  keys: Int32Array,
  to: number,
): number {
  let at = start;
  let value = 0;
  let byte = bytes[at];
  for (; (byte - Byte.Zero) >>> 0 < 10 && at < start + 9; byte = bytes[++at])
    value = (value * 10 + byte - Byte.Zero) | 0;
  keys[to] = value;
  keys[to + 1] = 0;
  keys[to + 2] = at - start;
  return stops[byte] === 1
    ? at
    : at === start + 9
      ? readMoreDigits(bytes, view, start, stops, keys, to)
      : readTextKey(bytes, view, start, stops, keys, to);
}

function readMoreDigits(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  stops: Uint8Array,
  keys: Int32Array,
  to: number,
): number {
  let at = start + 9;
  let middle = 0;
  let last = 0;
  let byte = bytes[at];
  for (; (byte - Byte.Zero) >>> 0 < 10 && at < start + 18; byte = bytes[++at])
    middle = (middle * 10 + byte - Byte.Zero) | 0;
  for (; (byte - Byte.Zero) >>> 0 < 10 && at < start + Key.MaxDigits; byte = bytes[++at])
    last = (last * 10 + byte - Byte.Zero) | 0;
  if (stops[byte] === 0) return readTextKey(bytes, view, start, stops, keys, to);
  keys[to + 1] = middle;
  keys[to + 2] = (last << 5) | (at - start);
  return at;
}

function readTextKey(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  stops: Uint8Array,
  keys: Int32Array,
  to: number,
): number {
  let end = start + 1;
  // Most names go on for a while, so four bytes are tested with one branch.
  while ((stops[bytes[end]] | stops[bytes[end + 1]] | stops[bytes[end + 2]] | stops[bytes[end + 3]]) === 0) end += 4;
  while (stops[bytes[end]] === 0) end++;
  const third = wordAt(view, start + 8, end);
  if (end - start <= Key.MaxBytes && third >= 0) {
    keys[to] = wordAt(view, start, end);
    keys[to + 1] = wordAt(view, start + 4, end);
    keys[to + 2] = third | Key.Short;
    return end;
  }
  let hash = SEED;
  for (let at = start; at < end; at += 4) {
    hash = Math.imul(hash ^ wordAt(view, at, end), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  keys[to] = hash;
  keys[to + 2] = Key.Long;
  return end;
}

/** No UTF-8 has this byte. */
const END = 0xff;
const STOPS = /* @__PURE__ */ stopsAt("\xff");

/** Writes a name to the start of `bytes` and its key to the start of `key`, and returns its length in bytes. */
export function writeKey(name: string, bytes: Bytes, key: Int32Array): number {
  const length = bytes.write(name);
  bytes.array[length] = END;
  return readKey(bytes.array, bytes.view, 0, STOPS, key, 0);
}

/** What `plainInteger` gives for these bytes. */
export function integerIn(view: DataView, start: number, end: number): number {
  if (end === start || end - start > 15 || (end - start > 1 && view.getUint8(start) === Byte.Zero)) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = view.getUint8(at) - Byte.Zero;
    if (digit >>> 0 > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** The least integer that is written with so many digits and no leading zero. */
const LEAST = /* @__PURE__ */ Int32Array.of(Key.SmallLimit, 0, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7);

/** The plain integer below `Key.SmallLimit` whose key is at `keys[at]`, or -1. */
export function smallInteger(keys: Int32Array, at: number): number {
  const value = keys[at];
  const digits = keys[at + 2];
  return digits >>> 0 < 9 && value >= LEAST[digits] && value < Key.SmallLimit ? value : -1;
}

/** Names cut from one block of text, to be looked up together. */
export class Batch {
  count = 0;
  readonly bytes = new Bytes();
  readonly keys = new Int32Array(Key.Size * Key.Batch);
  readonly starts = new Int32Array(Key.Batch);
  readonly ends = new Int32Array(Key.Batch);
  /** Where the search for each name starts. */
  readonly homes = new Int32Array(Key.Batch);
  /** The result. */
  readonly vertices = new Int32Array(Key.Batch);
}
