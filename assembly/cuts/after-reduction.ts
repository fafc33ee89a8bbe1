/** What is left to do once src/pipeline/reduce.ts has made each 3-edge-connected component a tree of its own. */
import { Ints } from "platform";
import { NONE } from "../base/arrays";
import { Forest } from "../forest/forest";
import { CutList } from "./cut-list";

/**
 * A back edge that closes a cycle of the cactus still leaves its tail's tree. Bent to that tree's `root`, it is the
 * tree's special edge. At each such root, `closing` gets the number of that back edge.
 */
export function bendClosingEdges(forest: Forest, root: Ints, closing: Ints): void {
  const back = forest.back;
  for (let edge = 0, count = forest.backCount; edge < count; edge++) {
    const top = root[back[2 * edge]];
    if (back[2 * edge + 1] >= top) continue;
    back[2 * edge + 1] = top;
    closing[top] = edge;
  }
}

/**
 * Renames the cuts that were found before the reduction, where it has removed one of their tree edges. As a cut's
 * lower edge, that was the highest of some twins, and is now the special tree edge at `bottomOf` it. As the upper edge,
 * it led into the cut's component, and is now that component's special back edge, which goes unnamed.
 */
export function renameCuts(cuts: CutList, parent: Ints, bottomOf: Ints): void {
  const edges = cuts.edges;
  for (let i = 0, end = 3 * cuts.count; i < end; i += 3) {
    const last = edges[i + 1] === NONE ? i : i + 1;
    if (parent[edges[last]] === NONE) edges[last] = bottomOf[edges[last]];
    if (parent[edges[i]] !== NONE) continue;
    edges[i] = edges[last];
    edges[last] = NONE;
  }
}
