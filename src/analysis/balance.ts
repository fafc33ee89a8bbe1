/** Picks one number from each of three ascending lists, so that their sum splits a total as evenly as possible. */
import { firstWhere } from "../graph/buckets";

/** Ascending numbers from 0, computed on demand: many families can share one long cycle. */
export interface Ascending {
  length: number;
  at(position: number): number;
}

/**
 * Returns the positions that maximize min(s, total - s), where s is `base` plus the three numbers.
 * This is 3SUM, for which no linear method is known: it stops at the first even split, and otherwise tries each distinct sum of
 * the two shorter lists against the longest.
 */
export function mostEvenSplit(lists: Ascending[], base: number, total: number): number[] {
  const order = [0, 1, 2].sort((i, j) => lists[i].length - lists[j].length);
  const [a, b] = order
    .slice(0, 2)
    .map((i) => new Int32Array(lists[i].length).map((_, position) => lists[i].at(position)));
  const c = lists[order[2]];
  const perfect = Math.floor(total / 2);
  let best = -1;
  const picks = [0, 0, 0];
  for (const [i, partial] of pairSums(a, b)) {
    const past = firstWhere(0, c.length, (k) => base + partial + c.at(k) > perfect);
    for (let k = Math.max(past - 1, 0); k <= Math.min(past, c.length - 1); k++) {
      const side = base + partial + c.at(k);
      if (Math.min(side, total - side) <= best) continue;
      best = Math.min(side, total - side);
      picks[order[0]] = i;
      picks[order[1]] = firstWhere(0, b.length, (j) => a[i] + b[j] >= partial);
      picks[order[2]] = k;
    }
    if (best === perfect) break;
  }
  return picks;
}

/** Every sum of a number from `a` and one from `b`, at least once, with the position in `a`. */
function* pairSums(a: Int32Array, b: Int32Array): Generator<[number, number]> {
  const wordsOfB = (b[b.length - 1] >> 5) + 2;
  const words = (a[a.length - 1] >> 5) + wordsOfB;
  if (b.length <= wordsOfB || a.length * b.length <= words) {
    for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) yield [i, a[i] + b[j]];
    return;
  }
  // Long cycles repeat most sums, and a bit set finds the new ones 32 at a time.
  const bitsOfB = new Int32Array(wordsOfB);
  for (const value of b) bitsOfB[value >> 5] |= 1 << (value & 31);
  const seen = new Int32Array(words);
  for (let i = 0; i < a.length; i++) for (const sum of markShifted(seen, bitsOfB, a[i])) yield [i, sum];
}

/** Adds `bits`, moved up by `shift`, to `seen`. Returns the members that are new. */
function markShifted(seen: Int32Array, bits: Int32Array, shift: number): number[] {
  const added: number[] = [];
  const offset = shift & 31;
  for (let i = 0, word = shift >> 5, carry = 0; i < bits.length; i++, word++) {
    let fresh = ((bits[i] << offset) | carry) & ~seen[word];
    carry = (bits[i] >>> 1) >>> (31 - offset);
    seen[word] |= fresh;
    for (; fresh !== 0; fresh &= fresh - 1) added.push(32 * word + 31 - Math.clz32(fresh & -fresh));
  }
  return added;
}
