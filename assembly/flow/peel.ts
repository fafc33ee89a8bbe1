import { int } from "platform";
import { degreeOf } from "./split-graph";
import { FlowPieces } from "./pieces";

/**
 * Takes vertices with fewer than k edges out of the graph, until none is left. Each becomes its own representative.
 * Returns how many there were; they are in the flow's `queue`, in the order in which they went.
 */
export function peel(pieces: FlowPieces, k: int): int {
  const graph = pieces.graph;
  const order = pieces.order;
  const heads = graph.heads;
  // Both are free between rounds.
  const degree = graph.near;
  const peeled = pieces.flow.queue;
  let peeledCount = 0;
  for (let i = 0; i < pieces.count; i++) {
    degree[order[i]] = degreeOf(graph, order[i]);
    if (degree[order[i]] < k) peeled[peeledCount++] = order[i];
  }
  for (let i = 0; i < peeledCount; i++) {
    const v = peeled[i];
    graph.representative[v] = v;
    for (let slot = graph.start[v], end = graph.end[v]; slot < end; slot++) {
      const before = degree[heads[slot]];
      degree[heads[slot]] = before - 1;
      if (before === k) peeled[peeledCount++] = heads[slot];
    }
  }
  let kept = 0;
  for (let i = 0; i < pieces.count; i++) {
    const v = order[i];
    if (degree[v] < k) continue;
    order[kept++] = v;
    if (degree[v] === degreeOf(graph, v)) continue;
    let next = graph.start[v];
    for (let slot = next, end = graph.end[v]; slot < end; slot++) {
      const neighbour = heads[slot];
      heads[next] = neighbour;
      next += degree[neighbour] >= k ? 1 : 0;
    }
    graph.end[v] = next;
  }
  pieces.count = kept;
  return peeledCount;
}
