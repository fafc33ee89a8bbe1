/**
 * Numbers names in the order in which they come. src/io/store/interner.ts owns the arrays, and makes room in them
 * first.
 *
 * - `arena` holds each name as its number, its length and its bytes, padded to whole words. A name's offset is that of
 *   its length, in words, and is never 0.
 * - `slots` is a hash table with linear probing, at most half full. A slot is a hash and an offset.
 * - `direct` has one more than the number of each small integer, which is neither hashed nor kept in the arena.
 * - `records` has, by number, the small integer or minus the offset.
 */
import { copyBytes, hashBytes, int, Ints, oneIf, sameBytes, shortInteger, smaller, ByteView } from "platform";

/** The entries of the array `sizes`. */
export const enum Count {
  Names,
  HashedNames,
  /** A power of two. */
  Slots,
  ArenaWords,
  Size,
}

/** Few enough names for all that they touch to stay in the cache. */
const BATCH: int = 256;

/** A name's hash, or if it is a plain integer below `directLimit`, its complement. @inline */
export function keyOf(text: ByteView, start: int, length: int, directLimit: int, seeds: Ints): int {
  const integer = shortInteger(text, start, length);
  return integer >= 0 && integer < directLimit ? ~integer : hashBytes(text, start, length, seeds);
}

/** Writes a text to an arena at an offset, and returns the offset after it. @inline */
export function writeText(arena: ByteView, offset: int, text: ByteView, start: int, length: int): int {
  arena.setInt32(4 * offset, length, true);
  copyBytes(arena, 4 * offset + 4, text, start, length);
  return offset + 1 + ((length + 3) >> 2);
}

/** @inline */
export function holdsText(arena: ByteView, offset: int, text: ByteView, start: int, length: int): boolean {
  return arena.getInt32(4 * offset, true) === length && sameBytes(arena, 4 * offset + 4, text, start, length);
}

/** The index in `slots` of the offset of this name, or of the free one where it belongs. @inline */
function slotOf(text: ByteView, start: int, length: int, hash: int, sizes: Ints, slots: Ints, arena: ByteView): int {
  const mask = sizes[Count.Slots] - 1;
  let slot = hash & mask;
  for (; slots[2 * slot + 1] !== 0; slot = (slot + 1) & mask) {
    if (slots[2 * slot] === hash && holdsText(arena, slots[2 * slot + 1], text, start, length)) break;
  }
  return 2 * slot + 1;
}

/** The number of a hashed name, or -1. @inline */
export function findName(
  text: ByteView,
  start: int,
  length: int,
  hash: int,
  sizes: Ints,
  slots: Ints,
  arena: ByteView,
): int {
  const offset = slots[slotOf(text, start, length, hash, sizes, slots, arena)];
  return offset === 0 ? -1 : arena.getInt32(4 * offset - 4, true);
}

/** The number of a hashed name, which is new if the name is. @inline */
export function addName(
  text: ByteView,
  start: int,
  length: int,
  hash: int,
  sizes: Ints,
  slots: Ints,
  arena: ByteView,
  records: Ints,
): int {
  const slot = slotOf(text, start, length, hash, sizes, slots, arena);
  if (slots[slot] !== 0) return arena.getInt32(4 * slots[slot] - 4, true);
  const number = sizes[Count.Names];
  const offset = sizes[Count.ArenaWords] + 1;
  slots[slot - 1] = hash;
  slots[slot] = offset;
  records[number] = -offset;
  arena.setInt32(4 * offset - 4, number, true);
  sizes[Count.ArenaWords] = writeText(arena, offset, text, start, length);
  sizes[Count.Names] = number + 1;
  sizes[Count.HashedNames] += 1;
  return number;
}

/** The same for a small integer. It has no branch, since no processor could predict which integers are new. @inline */
export function addInteger(integer: int, sizes: Ints, direct: Ints, records: Ints): int {
  const count = sizes[Count.Names];
  const isNew = (direct[integer] - 1) >>> 31;
  const following = direct[integer] + ((count + 1) & -isNew);
  records[count] = integer;
  direct[integer] = following;
  sizes[Count.Names] = count + isNew;
  return following - 1;
}

/**
 * Lists the two ends of each row in `ends`, each as its start, its length and its key. `sources` and `targets` are
 * where their columns start in `spans`. Returns the highest small integer among them, or -1.
 */
export function listEnds(
  text: ByteView,
  spans: Ints,
  sources: int,
  targets: int,
  rows: int,
  directLimit: int,
  seeds: Ints,
  ends: Ints,
): int {
  let leastKey = 0;
  for (let end = 0; end < 2 * rows; end++) {
    const span = (end & 1 ? targets : sources) + (end & ~1);
    const start = spans[span];
    const length = spans[span + 1];
    const key = keyOf(text, start, length, directLimit, seeds);
    ends[3 * end] = start;
    ends[3 * end + 1] = length;
    ends[3 * end + 2] = key;
    leastKey = smaller(leastKey, key);
  }
  return ~leastKey;
}

/** Writes to `integers` the names that `listEnds` listed, and returns whether they all are small integers. */
export function copyIntegers(ends: Ints, count: int, integers: Ints): boolean {
  let signs = 0;
  for (let at = 0; at < count; at++) {
    const integer = ~ends[3 * at + 2];
    integers[at] = integer;
    signs |= integer;
  }
  return signs >= 0;
}

/** Writes to `numbers` the number of each name that `listEnds` listed. */
export function addNames(
  text: ByteView,
  ends: Ints,
  count: int,
  sizes: Ints,
  slots: Ints,
  arena: ByteView,
  direct: Ints,
  records: Ints,
  numbers: Ints,
): void {
  const mask = sizes[Count.Slots] - 1;
  for (let first = 0; first < count; first += BATCH) {
    const last = smaller(count, first + BATCH);
    // These two loops only warm the cache. They do not branch on what they load, so their waits for memory overlap.
    for (let at = first; at < last; at++) {
      const key = ends[3 * at + 2];
      numbers[at] = key < 0 ? direct[~key] : slots[2 * (key & mask) + 1];
    }
    for (let at = sizes[Count.HashedNames] > 0 ? first : last; at < last; at++) {
      const key = ends[3 * at + 2];
      if (key < 0) continue;
      // A name with another hash will not be compared, so it is not worth a wait.
      const offset = numbers[at] & -oneIf(slots[2 * (key & mask)] === key);
      numbers[at] = arena.getInt32(4 * offset, true) ^ arena.getInt32(4 * offset + 16, true);
    }
    for (let at = first; at < last; at++) {
      const key = ends[3 * at + 2];
      numbers[at] =
        key < 0
          ? addInteger(~key, sizes, direct, records)
          : addName(text, ends[3 * at], ends[3 * at + 1], key, sizes, slots, arena, records);
    }
  }
}

/**
 * Doubles the table in place. Its new half must be zeros. Each name is taken out and put in again, in the order of the
 * slots. The names that had wrapped round the old end come first, and may land just past it, so the pass goes on until
 * it meets a free slot there.
 */
export function doubleSlots(sizes: Ints, slots: Ints): void {
  const half = sizes[Count.Slots];
  const mask = 2 * half - 1;
  sizes[Count.Slots] = 2 * half;
  for (let from = 0; from < half || slots[2 * from + 1] !== 0; from++) {
    const offset = slots[2 * from + 1];
    if (offset === 0) continue;
    const hash = slots[2 * from];
    slots[2 * from + 1] = 0;
    let slot = hash & mask;
    while (slots[2 * slot + 1] !== 0) slot = (slot + 1) & mask;
    slots[2 * slot] = hash;
    slots[2 * slot + 1] = offset;
  }
}
