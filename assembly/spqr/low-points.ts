/** Step 1 of Gutwenger and Mutzel: the edges become the arcs of a palm tree, and each vertex gets its low points. */
import { filled, int, Ints, ints, larger, pick, smaller } from "platform";
import { NONE } from "../base/arrays";
import { Forest } from "../forest/forest";

/**
 * Rewrites each edge as an arc (tail, head) in the forest's preorder. A tree arc leads down, to a greater number, and a
 * frond up. Returns the edge of the tree arc into each vertex, or NONE for a root.
 */
export function orientEdges(forest: Forest, ends: Ints, edgeCount: int): Ints {
  const preorder = forest.preorder;
  const parent = forest.parent;
  const treeEdge = filled(forest.size, NONE);
  for (let i = 0; i < 2 * edgeCount; i += 2) {
    const u = preorder[ends[i]];
    const v = preorder[ends[i + 1]];
    ends[i] = larger(u, v);
    ends[i + 1] = smaller(u, v);
  }
  for (let edge = 0; edge < edgeCount; edge++) {
    const lower = ends[2 * edge];
    const upper = ends[2 * edge + 1];
    if (parent[lower] !== upper || treeEdge[lower] !== NONE) continue;
    treeEdge[lower] = edge;
    ends[2 * edge] = upper;
    ends[2 * edge + 1] = lower;
  }
  return treeEdge;
}

/** At 2v and 2v + 1, lowpt1(v) and lowpt2(v): the two least of v and the heads of the fronds from its subtree. */
export function lowPoints(forest: Forest): Ints {
  const parent = forest.parent;
  const fronds = forest.back;
  const low = ints(2 * forest.size);
  for (let i = 0, end = low.length; i < end; i++) low[i] = i >> 1;
  for (let i = 0, end = 2 * forest.backCount; i < end; i += 2) reach(low, fronds[i], fronds[i + 1]);
  for (let v = forest.size - 1; v > 0; v--) {
    if (parent[v] === NONE) continue;
    reach(low, parent[v], low[2 * v]);
    reach(low, parent[v], low[2 * v + 1]);
  }
  return low;
}

/** @inline */
function reach(low: Ints, v: int, head: int): void {
  const first = low[2 * v];
  const second = low[2 * v + 1];
  low[2 * v] = smaller(first, head);
  low[2 * v + 1] = pick(head === first, second, smaller(second, larger(first, head)));
}
