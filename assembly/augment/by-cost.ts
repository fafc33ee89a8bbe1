/** Links in order of cost. */
import { copy, Ints, ints, mark, release } from "platform";
import { radixSort } from "../base/radix-sort";
import { find, link, singletons, unionAll } from "../base/union-find";
import { Problem } from "./problem";

/**
 * Of equal links, the last comes first. `costWords` has the low and the high half of each candidate's cost: floats that
 * are not negative sort as their bits do.
 */
export function sortDearestFirst(problem: Problem, costWords: Ints): void {
  const scratch = mark();
  const count = problem.linkCount;
  const pairs = ints(2 * count);
  for (let i = 0; i < count; i++) pairs[2 * i + 1] = i;
  // A quarter at a time, since the sort takes no negative keys.
  for (let quarter = 0; quarter < 4; quarter++) {
    for (let i = 0; i < 2 * count; i += 2) {
      pairs[i] = (costWords[2 * problem.ids[pairs[i + 1]] + (quarter >> 1)] >> (16 * (quarter & 1))) & 0xffff;
    }
    radixSort(pairs, count, 16);
  }
  const ends = ints(2 * count);
  copy(ends, problem.linkEnds, 2 * count);
  for (let i = 0; i < 2 * count; i += 2) pairs[i] = problem.ids[pairs[i + 1]];
  problem.linkCount = 0;
  for (let i = 2 * count - 2; i >= 0; i -= 2)
    problem.addLink(ends[2 * pairs[i + 1]], ends[2 * pairs[i + 1] + 1], pairs[i]);
  release(scratch);
}

/** Kruskal's algorithm, which is exact for k = 1. The links must be dearest first. */
export function takeSpanningLinks(problem: Problem, isTaken: Ints): void {
  const scratch = mark();
  const sets = singletons(problem.nodeCount);
  unionAll(sets, problem.fixedEnds, problem.fixedCount);
  for (let i = problem.linkCount - 1; i >= 0; i--) {
    const a = find(sets, problem.linkEnds[2 * i]);
    const b = find(sets, problem.linkEnds[2 * i + 1]);
    if (a === b) continue;
    link(sets, a, b);
    isTaken[problem.ids[i]] = 1;
  }
  release(scratch);
}
