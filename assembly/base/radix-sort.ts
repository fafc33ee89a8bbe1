import { copy, fill, int, Ints, ints, mark, release } from "platform";
import { countsToStarts } from "./arrays";

const DIGIT_BITS: int = 8;
const FEW: int = 24;

/** Sorts pairs (key, item), which lie side by side, by keys of at most `width` bits. It is stable and O(count). */
export function radixSort(pairs: Ints, count: int, width: int): void {
  if (count <= FEW) {
    insertionSort(pairs, count);
    return;
  }
  const scratch = mark();
  const next = ints(1 << DIGIT_BITS);
  let source = pairs;
  let target = ints(2 * count);
  for (let shift = 0; shift < width; shift += DIGIT_BITS) {
    sortByDigit(source, target, count, shift, next);
    const sorted = target;
    target = source;
    source = sorted;
  }
  if (source !== pairs) copy(pairs, source, 2 * count);
  release(scratch);
}

function sortByDigit(source: Ints, target: Ints, count: int, shift: int, next: Ints): void {
  const mask = next.length - 1;
  fill(next, next.length, 0);
  for (let i = 0; i < 2 * count; i += 2) next[(source[i] >> shift) & mask] += 2;
  countsToStarts(next);
  for (let i = 0; i < 2 * count; i += 2) {
    const digit = (source[i] >> shift) & mask;
    const at = next[digit];
    target[at] = source[i];
    target[at + 1] = source[i + 1];
    next[digit] = at + 2;
  }
}

function insertionSort(pairs: Ints, count: int): void {
  for (let i = 2; i < 2 * count; i += 2) {
    const key = pairs[i];
    const item = pairs[i + 1];
    let at = i;
    for (; at > 0 && pairs[at - 2] > key; at -= 2) {
      pairs[at] = pairs[at - 2];
      pairs[at + 1] = pairs[at - 1];
    }
    pairs[at] = key;
    pairs[at + 1] = item;
  }
}
