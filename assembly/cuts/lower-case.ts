import { Ints, ints, mark, release } from "platform";
import { NONE } from "../base/arrays";
import { Forest } from "../forest/forest";
import { pathMinima } from "../forest/path-minima";
import { CutList } from "./cut-list";

/**
 * Two tree edges, lower case (Section 5.2). The only partner for f is the deepest e above it with
 * DeepestDnCut(e) ≥ f (Lemma 5.3), and they are in a cut with MaxUp1(f) if MaxUp2(f) leaps over e.
 */
export function lowerCase(forest: Forest, deepestDnCut: Ints, cuts: CutList): void {
  const scratch = mark();
  const paths = ints(2 * forest.size);
  let pathCount = 0;
  // The deepest e must be the lightest path, so the weight is minus the paper's.
  for (let e = forest.size - 1; e >= 0; e--) {
    if (deepestDnCut[e] <= e) continue;
    paths[2 * pathCount] = deepestDnCut[e];
    paths[2 * pathCount + 1] = e;
    pathCount++;
  }
  const lightest = pathMinima(forest.parent, forest.size, paths, pathCount, ints(0));
  for (let f = 0; f < forest.size; f++) {
    const e = lightest[2 * f];
    if (e !== NONE && forest.maxUp[2 * f + 1] < e) cuts.add(e, f);
  }
  release(scratch);
}
