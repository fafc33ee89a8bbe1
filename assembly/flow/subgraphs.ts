/**
 * The steps between two rounds of the search for maximal k-edge-connected subgraphs. No such subgraph holds a vertex
 * with fewer than k edges, or an edge between two k-edge-connected components. A component that loses no edge is one.
 */
import { int } from "platform";
import { degreeOf, Network } from "./network";
import { Pieces } from "./pieces";

/** Takes vertices with fewer than k edges out of those to settle, until none is left. Each becomes its own hub. */
export function peel(pieces: Pieces): void {
  const network = pieces.network;
  const k = pieces.cap;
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
}

/** Drops the stand-ins and the edges between pieces, and leaves to be settled again only the pieces that lost one. */
export function dropCutEdges(pieces: Pieces): void {
  const network = pieces.network;
  const order = pieces.order;
  const hub = network.hub;
  // A piece has lost an edge exactly if it holds a stand-in. Its hub is marked by a strength of 0.
  for (let standIn = network.vertexCount; standIn < network.nodeCount; standIn++) {
    network.strength[hub[standIn]] = 0;
    network.slotCount -= degreeOf(network, standIn);
  }
  network.nodeCount = network.vertexCount;
  let kept = 0;
  for (let i = 0; i < pieces.count; i++) {
    if (network.strength[hub[order[i]]] > 0) continue;
    keepInnerEdges(network, order[i]);
    order[kept++] = order[i];
  }
  pieces.count = kept;
}

function keepInnerEdges(network: Network, v: int): void {
  const heads = network.heads;
  let next = network.start[v];
  for (let slot = next, end = network.end[v]; slot < end; slot++) {
    const node = heads[slot];
    if (node < network.vertexCount && network.hub[node] === network.hub[v]) heads[next++] = node;
  }
  network.end[v] = next;
}
