import { int, Ints, mark, oneIf, pick, release } from "platform";
import { NONE } from "../base/arrays";
import { Forest } from "../forest/forest";
import { RootPath } from "../forest/root-path";

/**
 * Sets `twin[v]`, unless v is a bridge, to the nearest tree edge above with which it forms a 2-cut, or NONE. Lists in
 * `weak`, in preorder, every v that has a twin or fewer than two back edges over it, and returns how many there are.
 *
 * Two tree edges are twins when the same back edges leap over both. Those over v all leap over each edge below the
 * head of MaxUp1(v), so among such edges it is enough to compare how many there are.
 */
export function findWeakEdges(forest: Forest, twin: Ints, weak: Ints): int {
  const leaps = forest.leaps;
  const maxUp = forest.maxUp;
  const scratch = mark();
  const path = new RootPath(forest);
  let count = 0;
  for (let v = 0, size = forest.size; v < size; v++) {
    const above = path.advanceTo(v);
    const hasTwin = above > maxUp[2 * v];
    twin[v] = pick(hasTwin, above, NONE);
    weak[count] = v;
    count += oneIf(hasTwin) | oneIf(leaps[v] < 2);
  }
  release(scratch);
  return count;
}
