import { Forest } from "../forest/forest";
import { RootPath } from "../forest/root-path";
import { CutList } from "./cut-list";

/**
 * Both two-tree-edge cases (Sections 5.2 and 5.3) in one scan, by counting leaps. Tree edges e above f are in a cut
 * with a back edge g exactly when the sets of back edges over them differ by g alone.
 *
 * - Lower case: g = MaxUp1(f) leaps over f only. The others over f leap over e too when e is below the head of
 *   MaxUp2(f), and then the sets differ by g alone if e has one leap fewer. Two such e would be a 2-cut.
 * - Upper case: g leaps over e only. All those over f leap over e too when e is below the head of MaxUp1(f), and then
 *   the sets differ by one edge if e has one leap more. Each step of that loop finds a cut, so the scan is linear.
 *
 * `lower-case.ts` and `upper-case.ts` find the same cuts by the paper's own route.
 */
export function twoTreeEdges(forest: Forest, cuts: CutList): void {
  const leaps = forest.leaps;
  const maxUp = forest.maxUp;
  const path = new RootPath(forest);
  const deepest = path.deepest;
  for (let f = 0, size = forest.size; f < size; f++) {
    path.advanceTo(f);
    if (leaps[f] === 0) continue; // A root has no tree edge.
    if (deepest[leaps[f] - 1] > maxUp[2 * f + 1]) cuts.add(deepest[leaps[f] - 1], f);
    for (let e = deepest[leaps[f] + 1]; e > maxUp[2 * f]; e = path.nextAbove[e]) cuts.add(e, f);
  }
}
