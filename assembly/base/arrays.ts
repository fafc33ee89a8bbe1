/** Small passes over integer arrays. */
import { filled, int, Ints, ints, larger, mark, oneIf, pick, prefetch, release, smaller } from "platform";

/** No vertex or edge: the paper's ⊥. It is less than every real one. */
export const NONE: int = -1;

export function identity(length: int): Ints {
  const values = ints(length);
  for (let i = 0; i < length; i++) values[i] = i;
  return values;
}

export function firstOfEach(pairs: Ints): Ints {
  const firsts = ints(pairs.length >> 1);
  for (let i = 0; i < firsts.length; i++) firsts[i] = pairs[2 * i];
  return firsts;
}

/** Replaces each of the first `count` values by its entry in `table`. */
export function lookUp(values: Ints, count: int, table: Ints): void {
  for (let i = 0; i < count; i++) values[i] = table[values[i]];
}

/** Of the first and last vertex of a short list, this suggests that the list stays in one place. @inline */
export function areNear(u: int, v: int): boolean {
  return larger(u - v, v - u) < 4096;
}

/**
 * For a loop whose step i reads `table[width * keys[width * i]]` and then depends on it. Every 64 steps, this brings
 * the next 64 entries into the cache together, where the loop would wait for each in turn. @inline
 */
export function readAhead(table: Ints, keys: Ints, width: int, step: int, count: int): void {
  if ((step & 63) !== 0) return;
  const end = smaller(step + 64, count);
  if (areNear(keys[width * step], keys[width * (end - 1)])) return;
  for (let i = step; i < end; i++) prefetch(table, width * keys[width * i]);
}

/** Renumbers keys below `bound` from 0, in the order of their first appearance. Returns how many there are. */
export function numberInOrder(keys: Ints, count: int, bound: int): int {
  const scratch = mark();
  const numberOf = filled(bound, NONE);
  let next = 0;
  for (let i = 0; i < count; i++) {
    readAhead(numberOf, keys, 1, i, count);
    const key = keys[i];
    const isNew = numberOf[key] === NONE;
    const number = pick(isNew, next, numberOf[key]);
    numberOf[key] = number;
    keys[i] = number;
    next += oneIf(isNew);
  }
  release(scratch);
  return next;
}

/** Like `lookUp` in `keys` followed by `numberInOrder`, but each negative index gets a number of its own. */
export function numberThrough(indexes: Ints, keys: Ints, bound: int): int {
  const scratch = mark();
  const numberOf = filled(bound + 1, NONE);
  let next = 0;
  for (let i = 0, count = indexes.length; i < count; i++) {
    const index = indexes[i];
    const key = pick(index < 0, bound, keys[larger(index, 0)]);
    const isNew = oneIf(index < 0) | oneIf(numberOf[key] === NONE);
    const number = pick(isNew === 1, next, numberOf[key]);
    numberOf[key] = number;
    indexes[i] = number;
    next += isNew;
  }
  release(scratch);
  return next;
}

/** Turns counts into the starts of their buckets. */
export function countsToStarts(counts: Ints): void {
  for (let key = 0, start = 0; key < counts.length; key++) {
    const count = counts[key];
    counts[key] = start;
    start += count;
  }
}
