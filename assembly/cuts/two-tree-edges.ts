import { mark, release } from "platform";
import { NONE } from "../base/arrays";
import { Forest } from "../forest/forest";
import { RootPath } from "../forest/root-path";
import { CutList } from "./cut-list";
import { WeakEdges } from "./two-cuts";

/**
 * Every cut with one or two tree edges (Theorem 3.1 and Sections 5.1 to 5.3) in one scan, by counting leaps. Tree edges
 * e above f are in a cut with a back edge g exactly when the sets of back edges over them differ by g alone.
 *
 * - Lower case: g = MaxUp1(f) leaps over f only. The others over f leap over e too when e is below the head of
 *   MaxUp2(f), and then the sets differ by g alone if e has one leap fewer. Two such e would be twins.
 * - Upper case: g leaps over e only. All those over f leap over e too when e is below the head of MaxUp1(f), and then
 *   the sets differ by one edge if e has one leap more. Each step of that loop finds a cut, so the scan is linear.
 *
 * The graph need not be reduced yet. Twins count as one edge, named by the highest as f and by the deepest as e.
 * `two-cuts.ts`, `one-tree-edge.ts`, `lower-case.ts` and `upper-case.ts` find the same cuts by the paper's own route.
 */
export function cutsByLeaps(forest: Forest, cuts: CutList): WeakEdges {
  const leaps = forest.leaps;
  const maxUp = forest.maxUp;
  const weak = new WeakEdges(forest.size);
  const twin = weak.twin;
  const scratch = mark();
  const path = new RootPath(forest);
  const deepest = path.deepest;
  // At 2e + 1, in place of MaxUp2(e) once that has served: the next edge above with as many leaps, twins aside.
  const pastTwins = maxUp;
  for (let f = 0, size = forest.size; f < size; f++) {
    const above = path.advanceTo(f);
    const count = leaps[f];
    const firstHead = maxUp[2 * f];
    const secondHead = maxUp[2 * f + 1];
    const hasTwin = above > firstHead;
    twin[f] = hasTwin ? above : NONE;
    pastTwins[2 * f + 1] = hasTwin ? pastTwins[2 * above + 1] : above;
    if (hasTwin || count < 2) {
      weak.edges[weak.count++] = f;
      continue;
    }
    if (count === 2) cuts.add(f, NONE);
    else if (deepest[count - 1] > secondHead) cuts.add(deepest[count - 1], f);
    for (let e = deepest[count + 1]; e > firstHead; e = pastTwins[2 * e + 1]) cuts.add(e, f);
  }
  release(scratch);
  return weak;
}
