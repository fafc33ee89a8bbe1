import { int, Ints, ints, mark, oneIf, pick, release } from "platform";
import { NONE } from "../base/arrays";
import { Forest } from "../forest/forest";
import { RootPath } from "../forest/root-path";

/** The tree edges that are in a cut of one or two edges (Theorem 3.1). */
export class WeakEdges {
  /** In preorder, every v that has a twin above it or fewer than two back edges over it. */
  edges: Ints;
  count: int = 0;
  /** Unless v is a bridge, the nearest tree edge above with which it forms a 2-cut, or NONE. */
  twin: Ints;

  constructor(size: int) {
    this.twin = ints(size);
    this.edges = ints(size);
  }
}

/**
 * Two tree edges are twins when the same back edges leap over both. Those over v all leap over each edge below the
 * head of MaxUp1(v), so among such edges it is enough to compare how many there are.
 */
export function findWeakEdges(forest: Forest): WeakEdges {
  const leaps = forest.leaps;
  const maxUp = forest.maxUp;
  const weak = new WeakEdges(forest.size);
  const twin = weak.twin;
  const edges = weak.edges;
  const scratch = mark();
  const path = new RootPath(forest);
  let count = 0;
  for (let v = 0, size = forest.size; v < size; v++) {
    const above = path.advanceTo(v);
    const hasTwin = above > maxUp[2 * v];
    twin[v] = pick(hasTwin, above, NONE);
    edges[count] = v;
    count += oneIf(hasTwin) | oneIf(leaps[v] < 2);
  }
  weak.count = count;
  release(scratch);
  return weak;
}
