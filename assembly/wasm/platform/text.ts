/** Work on text as bytes, with SIMD. `../../js/text.ts` is the twin, and documents it. */
import { Ints } from "./ints";

/** An address, with the methods of a DataView that the kernel uses. Access is unchecked and little-endian. */
export class ByteView {
  @inline getInt8(at: i32): i32 {
    return load<i8>(changetype<usize>(this) + at);
  }

  @inline getUint8(at: i32): i32 {
    return load<u8>(changetype<usize>(this) + at);
  }

  @inline getInt32(at: i32, _littleEndian: bool): i32 {
    return load<i32>(changetype<usize>(this) + at);
  }

  @inline setInt32(at: i32, value: i32, _littleEndian: bool): void {
    store<i32>(changetype<usize>(this) + at, value);
  }
}

/** A bit for each of 64 bytes that equals its counterpart in `wanted`. @inline */
function matches(at: usize, wanted: v128): u64 {
  const low =
    i8x16.bitmask(i8x16.eq(v128.load(at), wanted)) | (i8x16.bitmask(i8x16.eq(v128.load(at, 16), wanted)) << 16);
  const high =
    i8x16.bitmask(i8x16.eq(v128.load(at, 32), wanted)) | (i8x16.bitmask(i8x16.eq(v128.load(at, 48), wanted)) << 16);
  return (<u64>(<u32>low)) | ((<u64>high) << 32);
}

/** Each bit becomes the parity of the bits up to it. For quotes, that marks what is quoted. @inline */
function prefixXor(bits: u64): u64 {
  bits ^= bits << 1;
  bits ^= bits << 2;
  bits ^= bits << 4;
  bits ^= bits << 8;
  bits ^= bits << 16;
  return bits ^ (bits << 32);
}

/** Writes the positions of the four lowest bits, or rubbish past the last, and returns the other bits. @inline */
function writeFour(to: usize, base: i32, bits: u64): u64 {
  store<i32>(to, base + <i32>ctz(bits));
  store<i32>(to, base + <i32>ctz((bits &= bits - 1)), 4);
  store<i32>(to, base + <i32>ctz((bits &= bits - 1)), 8);
  store<i32>(to, base + <i32>ctz((bits &= bits - 1)), 12);
  return bits & (bits - 1);
}

export function findCells(
  text: ByteView,
  length: i32,
  delimiter: i32,
  alternative: i32,
  escape: i32,
  cellEnds: Ints,
  quoteCounts: Ints,
): void {
  let cell = changetype<usize>(cellEnds);
  let line = changetype<usize>(quoteCounts);
  let quoteCount = 0;
  // All ones while a quote is open.
  let open: u64 = 0;
  for (let base = 0; base < length; base += 64) {
    const at = changetype<usize>(text) + base;
    let lineFeeds = matches(at, i8x16.splat(10));
    let quotes = matches(at, i8x16.splat(34));
    let ends = matches(at, i8x16.splat(<i8>delimiter));
    if (alternative !== delimiter) ends |= matches(at, i8x16.splat(<i8>alternative));

    const nextLine = line + ((<usize>popcnt(lineFeeds)) << 2);
    if (quotes | open) {
      let quoted = prefixXor(quotes) ^ open;
      // A line feed between quotes closes them, which turns over every bit from there on.
      for (let wrong = quoted & lineFeeds; wrong; wrong = quoted & lineFeeds) quoted ^= wrong | -wrong;
      open = <u64>((<i64>quoted) >> 63);
      ends = (ends & ~quoted) | lineFeeds;
      if (escape >= 0) quotes |= matches(at, i8x16.splat(<i8>escape)) & quoted;
      for (; lineFeeds; lineFeeds &= lineFeeds - 1, line += 4) {
        store<i32>(line, quoteCount + <i32>popcnt(quotes & (lineFeeds ^ (lineFeeds - 1))));
      }
      quoteCount += <i32>popcnt(quotes);
    } else {
      ends |= lineFeeds;
      do {
        v128.store(line, i32x4.splat(quoteCount));
        v128.store(line, i32x4.splat(quoteCount), 16);
      } while ((line += 32) < nextLine);
    }
    line = nextLine;

    // Writing more than there are keeps the number of turns steady, so that the processor can predict it.
    const nextCell = cell + ((<usize>popcnt(ends)) << 2);
    do ends = writeFour(cell + 32, base, writeFour(cell + 16, base, writeFour(cell, base, ends)));
    while ((cell += 48) < nextCell);
    cell = nextCell;
  }
}

/** @inline */
export function moveAscii(text: ByteView, to: i32, from: i32, end: i32): i32 {
  const base = changetype<usize>(text);
  let at = from;
  for (; at < end; at += 16, to += 16) {
    const bytes = v128.load(base + at);
    const stops = v128.or(i8x16.le_s(bytes, i8x16.splat(0)), i8x16.eq(bytes, i8x16.splat(13)));
    if (v128.any_true(stops)) {
      const count = ctz(i8x16.bitmask(stops));
      // The bytes from the stop on are still to be read, and the store may reach them.
      v128.store(base + to, v128.bitselect(bytes, v128.load(base + to), firstBytes(count)));
      at += count;
      break;
    }
    if (to !== at) v128.store(base + to, bytes);
  }
  return min(at, end) - from;
}

/* eslint-disable no-loss-of-precision -- AssemblyScript reads these as 64-bit integers */
/** @inline */
export function shortInteger(text: ByteView, start: i32, length: i32): i32 {
  if (<u32>(length - 1) > 7) return -1;
  const bytes = load<u64>(changetype<usize>(text) + start) ^ 0x3030303030303030;
  // The shift drops what follows the digits, and puts zeros before them.
  let digits = bytes << (64 - 8 * length);
  if ((digits | (digits + 0x7676767676767676)) & 0x8080808080808080) return -1;
  if ((bytes & 0xff) === 0 && length > 1) return -1;
  // Neighbours are joined into numbers of two digits, then four, then eight.
  digits = (digits * 10 + (digits >> 8)) & 0x00ff00ff00ff00ff;
  digits = (digits * 100 + (digits >> 16)) & 0x0000ffff0000ffff;
  return <i32>(digits * 10000 + (digits >> 32));
}
/* eslint-enable no-loss-of-precision */

/** All ones in the first `count` bytes. @inline */
function firstBytes(count: i32): v128 {
  return i8x16.gt_s(i8x16.splat(<i8>min(count, 16)), i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15));
}

/** @inline */
export function hashBytes(text: ByteView, start: i32, length: i32, seeds: Ints): i32 {
  const factors = v128.load(changetype<usize>(seeds));
  let hash = length;
  for (let at = 0; at < length; at += 16) {
    let words = i32x4.mul(v128.and(v128.load(changetype<usize>(text) + start + at), firstBytes(length - at)), factors);
    words = i32x4.mul(v128.xor(words, i32x4.shr_u(words, 15)), factors);
    words = i32x4.add(words, i32x4.shuffle(words, words, 2, 3, 0, 1));
    hash += i32x4.extract_lane(words, 0) + i32x4.extract_lane(words, 1);
    hash = (hash ^ (hash >>> 16)) * 0x9e3779b1;
  }
  return (hash ^ (hash >>> 15)) & 0x7fffffff;
}

/** @inline */
export function sameBytes(a: ByteView, aStart: i32, b: ByteView, bStart: i32, length: i32): bool {
  let at = 0;
  let same: i32;
  do {
    const equal = i8x16.eq(
      v128.load(changetype<usize>(a) + aStart + at),
      v128.load(changetype<usize>(b) + bStart + at),
    );
    at += same = ctz(~i8x16.bitmask(equal));
  } while (at < length && same === 16);
  return at >= length;
}

/** @inline */
export function copyBytes(to: ByteView, toStart: i32, from: ByteView, fromStart: i32, length: i32): void {
  for (let at = 0; at < length; at += 16) {
    v128.store(changetype<usize>(to) + toStart + at, v128.load(changetype<usize>(from) + fromStart + at));
  }
}
