/** Links in order of cost. */
import { int, Ints, ints, mark, release } from "platform";
import { radixSort } from "../base/radix-sort";
import { find, link, singletons, unionAll } from "../base/union-find";
import { Network, withFixedEdges } from "./network";

/**
 * A copy with only the links whose mark is `wanted`, dearest first, and of equal ones the last candidate first.
 * `costWords` has the low and the high half of each cost: floats that are not negative sort as their bits do.
 */
export function dearestFirst(network: Network, marks: Ints, wanted: int, costWords: Ints): Network {
  const sorted = withFixedEdges(network, network.linkCount);
  const scratch = mark();
  const pairs = ints(2 * network.linkCount);
  let count = 0;
  for (let i = 0; i < network.linkCount; i++) if (marks[network.ids[i]] === wanted) pairs[2 * count++ + 1] = i;
  // A quarter at a time, since the sort takes no negative keys.
  for (let quarter = 0; quarter < 4; quarter++) {
    for (let i = 0; i < 2 * count; i += 2) {
      pairs[i] = (costWords[2 * network.ids[pairs[i + 1]] + (quarter >> 1)] >> (16 * (quarter & 1))) & 0xffff;
    }
    radixSort(pairs, count, 16);
  }
  for (let i = count - 1; i >= 0; i--) {
    const next = pairs[2 * i + 1];
    sorted.addLink(network.linkEnds[2 * next], network.linkEnds[2 * next + 1], network.ids[next]);
  }
  release(scratch);
  return sorted;
}

/** Kruskal's algorithm, which is exact for k = 1. The links must be dearest first. */
export function takeSpanningLinks(network: Network, isTaken: Ints): void {
  const scratch = mark();
  const sets = singletons(network.nodeCount);
  unionAll(sets, network.fixedEnds, network.fixedCount);
  for (let i = network.linkCount - 1; i >= 0; i--) {
    const a = find(sets, network.linkEnds[2 * i]);
    const b = find(sets, network.linkEnds[2 * i + 1]);
    if (a === b) continue;
    link(sets, a, b);
    isTaken[network.ids[i]] = 1;
  }
  release(scratch);
}
