import { int, Ints, mark, release } from "platform";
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
    const hasTwin = (maxUp[2 * v] - above) >> 31;
    twin[v] = above | ~hasTwin;
    weak[count] = v;
    count -= hasTwin | ((leaps[v] - 2) >> 31);
  }
  release(scratch);
  return count;
}
