/**
 * Settles most vertices of a dense graph without a search, by counting. `near` says how many edges lead from a node to
 * anchors, so the last edge of a path need never be looked up.
 */
import { int, Ints } from "platform";
import { SplitGraph } from "./split-graph";

/** An anchor's entry in `near`. No vertex has half as many edges. */
const ANCHOR: int = 1 << 30;

export function makeAnchor(graph: SplitGraph, v: int): void {
  const heads = graph.heads;
  const near = graph.near;
  for (let slot = graph.start[v], end = graph.end[v]; slot < end; slot++) near[heads[slot]] += 1;
  near[v] = ANCHOR;
}

/**
 * True only if `demand` paths that share no edge lead from v to anchors. It tries those of up to three edges. Each
 * borrows one from an entry of `near`. `borrowed` and `stuck` are room for lists of nodes.
 */
export function hasShortPaths(graph: SplitGraph, v: int, demand: int, borrowed: Ints, stuck: Ints): boolean {
  const heads = graph.heads;
  const near = graph.near;
  if (near[v] >= demand) return true;
  const end = graph.end[v];
  let taken = 0;
  let paths = 0;
  let stuckCount = 0;
  for (let slot = graph.start[v]; slot < end && paths < demand; slot++) {
    const neighbour = heads[slot];
    const free = near[neighbour];
    near[neighbour] = free - 1;
    borrowed[taken++] = neighbour;
    paths += free > 0 ? 1 : 0;
    // A neighbour is listed once, when its entry first falls below 0.
    stuck[stuckCount] = neighbour;
    stuckCount += free === 0 ? 1 : 0;
  }
  for (let i = 0, spare = taken - demand; i < stuckCount && paths < demand && spare >= 0; i++) {
    let waiting = -near[stuck[i]];
    for (let slot = graph.start[stuck[i]], last = graph.end[stuck[i]]; slot < last && waiting > 0; slot++) {
      const node = heads[slot];
      // The edges to anchors have been counted already.
      if (near[node] <= 0 || near[node] > ANCHOR >> 1 || node === v) continue;
      near[node] -= 1;
      borrowed[taken++] = node;
      waiting--;
      paths++;
    }
    spare -= waiting;
  }
  for (let i = 0; i < taken; i++) near[borrowed[i]] += 1;
  return paths >= demand;
}
