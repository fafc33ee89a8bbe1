import { filled, int, Ints, ints, mark, release } from "platform";
import { NONE } from "../base/arrays";
import { maxDn, minDn } from "../forest/extremes";
import { Forest } from "../forest/forest";
import { lowestCommonAncestors } from "../forest/lca";

/** For each tree edge e, the deepest tree edge whose subtree holds the tails of the back edges over e (Lemma 5.2). */
export class DeepestDnCuts {
  /** DeepestDnCut: of all those back edges. */
  all: Ints;
  /** DeepestDnCutNoMin: of all but MinDn1(e). */
  noMin: Ints;
  /** DeepestDnCutNoMax: of all but MaxDn1(e). */
  noMax: Ints;

  constructor(forest: Forest) {
    this.all = filled(forest.size, NONE);
    this.noMin = filled(forest.size, NONE);
    this.noMax = filled(forest.size, NONE);
    const scratch = mark();
    const min = minDn(forest);
    const max = maxDn(forest);
    meetTails(forest, min, 0, max, 0, this.all);
    meetTails(forest, min, 1, max, 0, this.noMin);
    meetTails(forest, min, 0, max, 1, this.noMax);
    release(scratch);
  }
}

/** For each tree edge, the lowest common ancestor of the tails of a MinDn and a MaxDn edge. */
function meetTails(forest: Forest, min: Ints, minSkipped: int, max: Ints, maxSkipped: int, meeting: Ints): void {
  const scratch = mark();
  const right = ints(forest.size);
  for (let e = 0; e < forest.size; e++) {
    if (forest.parent[e] === NONE) continue;
    meeting[e] = forest.back[2 * min[2 * e + minSkipped]];
    right[e] = forest.back[2 * max[2 * e + maxSkipped]];
  }
  lowestCommonAncestors(forest.parent, forest.size, meeting, right);
  release(scratch);
}
