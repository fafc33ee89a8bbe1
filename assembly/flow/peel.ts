import { int } from "platform";
import { degreeOf } from "./network";
import { Pieces } from "./pieces";

/**
 * Takes vertices with fewer than k edges out of the graph, until none is left. Each becomes its own hub. Returns how
 * many there were; they are in the flow's `queue`, in the order in which they went.
 */
export function peel(pieces: Pieces, k: int): int {
  const network = pieces.network;
  const order = pieces.order;
  const heads = network.heads;
  // Both are free between rounds.
  const degree = network.near;
  const peeled = pieces.flow.queue;
  let peeledCount = 0;
  for (let i = 0; i < pieces.count; i++) {
    degree[order[i]] = degreeOf(network, order[i]);
    if (degree[order[i]] < k) peeled[peeledCount++] = order[i];
  }
  for (let i = 0; i < peeledCount; i++) {
    const v = peeled[i];
    network.hub[v] = v;
    for (let slot = network.start[v], end = network.end[v]; slot < end; slot++) {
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
    if (degree[v] === degreeOf(network, v)) continue;
    let next = network.start[v];
    for (let slot = next, end = network.end[v]; slot < end; slot++) {
      const neighbour = heads[slot];
      heads[next] = neighbour;
      next += degree[neighbour] >= k ? 1 : 0;
    }
    network.end[v] = next;
  }
  pieces.count = kept;
  return peeledCount;
}
