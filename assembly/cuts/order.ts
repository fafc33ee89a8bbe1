/** Puts cuts in the order in which a walk of the forest first enters their sides, for the cut tree. O(n). */
import { copy, filled, int, Ints, ints, leadingZeros, mark, release } from "platform";
import { countsToStarts, NONE } from "../base/arrays";
import { radixSort } from "../base/radix-sort";
import { CutList } from "./cut-list";

/**
 * Sorts by highest tree edge, and then by decreasing |P(c)|. The forest's `subtreeSpans` serve as sizes: they nest
 * alike.
 */
export function orderCuts(cuts: CutList, spans: Ints): void {
  const edges = cuts.edges;
  const end = 3 * cuts.count;
  const scratch = mark();
  const next = filled(spans.length, 0);
  for (let i = 0; i < end; i += 3) next[edges[i]] += 3;
  countsToStarts(next);
  const byTop = ints(end);
  for (let i = 0; i < end; i += 3) {
    const at = next[edges[i]];
    next[edges[i]] = at + 3;
    copyCut(byTop, at, edges, i);
  }
  copy(edges, byTop, end);

  const width = 32 - leadingZeros(spans.length);
  const pairs = ints(2 * cuts.count);
  for (let first = 0, last = 3; first < end; first = last, last += 3) {
    while (last < end && byTop[last] === byTop[first]) last += 3;
    if (last === first + 3) continue;
    let count = 0;
    for (let i = first; i < last; i += 3, count++) {
      pairs[2 * count] = excluded(byTop[i + 1], byTop[i + 2], spans);
      pairs[2 * count + 1] = i;
    }
    radixSort(pairs, count, width);
    for (let rank = 0; rank < count; rank++) copyCut(edges, first + 3 * rank, byTop, pairs[2 * rank + 1]);
  }
  release(scratch);
}

/** How much of the highest tree edge's subtree is not in P(c), given the cut's other tree edges (Lemma 6.3). @inline */
function excluded(f: int, g: int, spans: Ints): int {
  if (f === NONE) return 0;
  if (g === NONE) return spans[f];
  return g < f + spans[f] ? spans[f] - spans[g] : spans[f] + spans[g];
}

/** @inline */
function copyCut(target: Ints, to: int, source: Ints, from: int): void {
  target[to] = source[from];
  target[to + 1] = source[from + 1];
  target[to + 2] = source[from + 2];
}
