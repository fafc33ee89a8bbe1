/**
 * The first restricted columns of a column generation. Of many links, few can be in a good plan, so the search starts
 * with the cheap ones alone. ./pricing.ts then makes its lower bound hold for the other links too.
 */
import { filled, int, Ints, ints, larger, mark, oneIf, release } from "platform";
import { countsToStarts, NONE } from "../base/arrays";
import { Problem } from "./problem";

/** The top 16 bits of a cost are its exponent and five bits more, so this much less is about 0.7 of the cost. */
const DISCOUNT: int = 16;

/**
 * Marks each node's cheapest links: twice as many as it lacks and `spare` more, or a few if it lacks none. A link that
 * serves both ends counts for less.
 */
export function markCheapest(problem: Problem, k: int, spare: int, costWords: Ints, isRestricted: Ints): void {
  const scratch = mark();
  const ends = problem.linkEnds;
  const quota = ints(problem.nodeCount);
  for (let node = 0; node < problem.nodeCount; node++) quota[node] = problem.groupOf[node] === NONE ? 0 : k;
  for (let i = 0; i < 2 * problem.fixedCount; i++) quota[problem.fixedEnds[i]]--;
  // A counting sort that takes the ends along, since to look them up afterwards would miss the cache each time.
  const keys = ints(problem.linkCount);
  const next = filled(1 << 16, 0);
  for (let link = 0; link < problem.linkCount; link++) {
    const servesBoth = oneIf(quota[ends[2 * link]] > 0) & oneIf(quota[ends[2 * link + 1]] > 0);
    keys[link] = larger(0, (costWords[2 * problem.ids[link] + 1] >> 15) - servesBoth * DISCOUNT);
    next[keys[link]] += 3;
  }
  countsToStarts(next);
  const sorted = ints(3 * problem.linkCount);
  for (let link = 0; link < problem.linkCount; link++) {
    const at = next[keys[link]];
    next[keys[link]] = at + 3;
    sorted[at] = ends[2 * link];
    sorted[at + 1] = ends[2 * link + 1];
    sorted[at + 2] = problem.ids[link];
  }
  for (let node = 0; node < problem.nodeCount; node++)
    quota[node] = quota[node] > 0 ? 2 * quota[node] + spare : 1 + (spare >> 1);
  for (let at = 0; at < sorted.length; at += 3) {
    if (larger(quota[sorted[at]]--, quota[sorted[at + 1]]--) > 0) isRestricted[sorted[at + 2]] = 1;
  }
  release(scratch);
}
