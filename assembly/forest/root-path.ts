import { filled, int, Ints, ints } from "platform";
import { NONE } from "../base/arrays";
import { Forest } from "./forest";

/**
 * The tree edges above the current vertex of a scan in preorder, filed by how many back edges leap over them.
 * Every vertex joins the path once and leaves it once, so a whole scan is O(n + m).
 */
export class RootPath {
  private parent: Ints;
  private leaps: Ints;
  /** For each number of leaps, the deepest edge on the path that has it, or NONE. */
  deepest: Ints;
  /** For each edge that has been on the path, the next one above it with as many leaps, or NONE. */
  nextAbove: Ints;

  constructor(forest: Forest) {
    this.parent = forest.parent;
    this.leaps = forest.leaps;
    this.deepest = filled(forest.backCount + 2, NONE);
    this.nextAbove = ints(forest.size);
  }

  /** Makes the path end at v, and returns `nextAbove[v]`. Call it for v = 0, 1, 2 and so on. @inline */
  advanceTo(v: int): int {
    const parent = this.parent;
    const leaps = this.leaps;
    const deepest = this.deepest;
    const nextAbove = this.nextAbove;
    for (let left = v - 1; left !== parent[v]; left = parent[left]) deepest[leaps[left]] = nextAbove[left];
    const count = leaps[v];
    const above = deepest[count];
    nextAbove[v] = above;
    deepest[count] = v;
    return above;
  }
}
