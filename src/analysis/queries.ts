/** Questions about two vertices or a few edges. None of them searches the graph. */
import { NONE } from "../backend/kernel";
import type { Indexes } from "./indexes";

/**
 * In the bridge forest, the cactus and the cut trees alike, a parent has a smaller key than its children. So the
 * component with the larger key is no ancestor of the other, and the cut just above it separates the two.
 */
export function minCut(indexes: Indexes, u: number, v: number): number[] | null {
  const size = indexes.connectivity().between(u, v);
  if (size === 0) return [];
  if (size === 4) return null;
  const keys = indexes.keys[size]();
  const key = Math.max(keys[u], keys[v]);
  const { treeEdge, cutEdges } = indexes.data;
  if (size === 1) return [treeEdge[key]];
  if (size === 2) return [treeEdge[key], indexes.cycles().choice(treeEdge[key], 1)];
  return [cutEdges[3 * key], cutEdges[3 * key + 1], cutEdges[3 * key + 2]];
}

/** The edges must be distinct. */
export function isMinimalCut(indexes: Indexes, edges: number[]): boolean {
  if (edges.includes(NONE)) return false;
  const [e, f, g] = edges;
  switch (edges.length) {
    case 1:
      return indexes.isBridge()[indexes.sides().preorderOf(e)] === 1;
    case 2:
      return indexes.cycles().cycleOf(e) !== NONE && indexes.cycles().cycleOf(e) === indexes.cycles().cycleOf(f);
    default:
      return edges.length === 3 && indexes.threeCuts().has(e, f, g);
  }
}

/** Failed edges separate u from v exactly when some of them are a minimal cut with u and v on different sides. */
export function separates(indexes: Indexes, failed: number[], u: number, v: number): boolean {
  const needed = indexes.connectivity().between(u, v);
  if (needed === 0 || needed > failed.length) return needed === 0;
  const sides = indexes.sides();
  const { preorder } = indexes.data;
  for (let subset = 1; subset < 1 << failed.length; subset++) {
    const edges = failed.filter((_, i) => subset & (1 << i));
    const [e, f = NONE, g = NONE] = edges.map((edge) => sides.preorderOf(edge));
    if (sides.isFar(preorder[u], e, f, g) !== sides.isFar(preorder[v], e, f, g) && isMinimalCut(indexes, edges))
      return true;
  }
  return false;
}
