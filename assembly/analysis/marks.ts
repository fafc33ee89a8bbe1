/** Where each edge stands in an analysis, whose arrays src/pipeline/structures.ts describes. */
import { filled, int, Ints } from "platform";
import { NONE } from "../base/arrays";

/**
 * By edge: ~slot if it is on a cycle of the cactus, or else one more than its preorder number, or 0 for a back edge.
 */
export function markEdges(edgeCount: int, parent: Ints, treeEdge: Ints, ringEdge: Ints): Ints {
  const marks = filled(edgeCount, 0);
  for (let v = 0; v < parent.length; v++) if (parent[v] !== NONE) marks[treeEdge[v]] = v + 1;
  for (let slot = 0; slot < ringEdge.length; slot++) marks[ringEdge[slot]] = ~slot;
  return marks;
}

/** The preorder number of the edge with this mark, or NONE for a back edge. @inline */
export function preorderOfMark(mark: int, ringPreorder: Ints): int {
  return mark < 0 ? ringPreorder[~mark] : mark - 1;
}
