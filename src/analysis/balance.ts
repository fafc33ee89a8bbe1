/** Picks one number from each of three ascending lists, so that their sum splits a total as evenly as possible. */
import { firstWhere } from "../graph/buckets";
import { sumsOf } from "./sums";

/** Ascending numbers from 0, computed on demand: many families can share one long cycle. */
export interface Ascending {
  length: number;
  at(position: number): number;
}

/** Before a convolution, this many sums are tried for each that there can be. Often one splits the total evenly. */
const DIRECT_SHARE = 1 / 32;
const FEWEST_DIRECT = 64;

/**
 * Returns the positions that maximize min(s, total - s), where s is `base` plus the three numbers, which are whole.
 *
 * With r the largest sum of the two narrower lists, it takes O(r log r), whatever the size of the third. Two families
 * share at most one cycle, so over all of a graph's families that come near an even split, r adds up to O(n).
 */
export function mostEvenSplit(lists: Ascending[], base: number, total: number): number[] {
  const widths = lists.map((list) => list.at(list.length - 1));
  const order = [0, 1, 2].sort((i, j) => widths[i] - widths[j]);
  const [a, b, c] = order.map((which) => lists[which]);
  const widest = widths[order[0]] + widths[order[1]];
  const perfect = Math.floor(total / 2);

  // Of the third list, only the numbers matter that a sum can carry past the middle, and one more on either side.
  const [first, last] = [widest, 0].map((sum) => firstWhere(0, c.length, (k) => base + sum + c.at(k) > perfect));
  const [from, to] = [Math.max(first - 1, 0), Math.min(last + 1, c.length)];
  let third = (k: number): number => c.at(k);
  let best = { smaller: -1, sum: 0, k: 0 };
  const trySum = (sum: number): void => {
    const past = firstWhere(from, to, (k) => base + sum + third(k) > perfect);
    for (let k = Math.max(past - 1, from); k <= past && k < to; k++) {
      const smaller = Math.min(base + sum + third(k), total - base - sum - third(k));
      if (smaller > best.smaller) best = { smaller, sum, k };
    }
  };

  trySum(0);
  trySum(widest);
  const pairs = first < last ? a.length * b.length : 0;
  const direct = Math.min(pairs, FEWEST_DIRECT + DIRECT_SHARE * widest);
  for (let pair = 0; pair < direct && best.smaller < perfect; pair++) {
    trySum(a.at(pair % a.length) + b.at(Math.floor(pair / a.length)));
  }
  if (direct < pairs && best.smaller < perfect) {
    const window = valuesOf(c, from, to);
    third = (k) => window[k - from];
    for (const sum of sumsOf(valuesOf(a), valuesOf(b))) trySum(sum);
  }

  const [i, j] = partsOf(best.sum, a, b);
  const picks = [0, 0, 0];
  [picks[order[0]], picks[order[1]], picks[order[2]]] = [i, j, best.k];
  return picks;
}

function valuesOf(list: Ascending, from = 0, to = list.length): Int32Array {
  return new Int32Array(to - from).map((_, position) => list.at(from + position));
}

/** The positions of two numbers with this sum. */
function partsOf(sum: number, a: Ascending, b: Ascending): [number, number] {
  let i = firstWhere(0, a.length, (position) => a.at(position) + b.at(b.length - 1) >= sum);
  let j = firstWhere(0, b.length, (position) => a.at(i) + b.at(position) >= sum);
  for (let excess; (excess = a.at(i) + b.at(j) - sum) !== 0;) {
    if (excess > 0) j--;
    else i++;
  }
  return [i, j];
}
