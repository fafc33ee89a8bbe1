import { NONE } from "../base/arrays";
import { Forest } from "../forest/forest";
import { CutList } from "./cut-list";

/** Section 5.1: a tree edge and all the back edges over it, if there are just two. That is the paper's low3 = ⊥. */
export function oneTreeEdge(forest: Forest, cuts: CutList): void {
  const leaps = forest.leaps;
  for (let e = 0, size = forest.size; e < size; e++) if (leaps[e] === 2) cuts.add(e, NONE);
}
