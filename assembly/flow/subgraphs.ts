/**
 * The steps between two rounds of the search for maximal k-edge-connected subgraphs. No such subgraph holds an edge of
 * a cut of fewer than k edges, and a k-edge-connected component that has no edge to another is such a subgraph.
 */
import { int, Ints } from "platform";
import { NONE } from "../base/arrays";
import { isEnclosed } from "./local-flow";
import { degreeOf, Network } from "./network";
import { Pieces } from "./pieces";

/**
 * Drops the stand-ins and the edges between pieces, and leaves to be settled again only the pieces that lost one.
 * Returns how many vertices lost an edge, and lists them in `touched`.
 */
export function dropCutEdges(pieces: Pieces, touched: Ints): int {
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
  let touchedCount = 0;
  for (let i = 0; i < pieces.count; i++) {
    const v = order[i];
    if (network.strength[hub[v]] > 0) continue;
    if (keepInnerEdges(network, v)) touched[touchedCount++] = v;
    order[kept++] = v;
  }
  pieces.count = kept;
  return touchedCount;
}

/**
 * Dropping one cut can open the next, and so on through the whole graph, at a round for each. This follows such a chain
 * at once, as long as each cut takes off fewer than about `horizon` vertices. What it misses, the next round finds.
 */
export function dropSmallSides(pieces: Pieces, touched: Ints, touchedCount: int, horizon: int): void {
  const network = pieces.network;
  const flow = pieces.flow;
  const order = pieces.order;
  const isWaiting = flow.depth;
  for (let i = 0; i < pieces.count; i++) {
    // A vertex with very many edges is a sink, so its list can wait until the end.
    network.strength[order[i]] = degreeOf(network, order[i]) > horizon ? 1 : 0;
    network.near[order[i]] = 0;
    isWaiting[order[i]] = 0;
  }
  for (let i = 0; i < touchedCount; i++) isWaiting[touched[i]] = 1;
  for (let waiting = touchedCount; waiting > 0;) {
    const v = touched[--waiting];
    if (network.strength[v] > 0 || network.hub[v] === NONE) continue;
    isWaiting[v] = 0;
    if (!isEnclosed(network, flow, v, pieces.cap, horizon)) continue;
    for (let i = 0; i < flow.reached; i++) network.hub[flow.queue[i]] = NONE;
    for (let i = 0; i < flow.reached; i++) {
      const inside = flow.queue[i];
      for (let slot = network.start[inside]; slot < network.end[inside]; slot++) {
        const outside = network.heads[slot];
        if (network.hub[outside] === NONE || network.strength[outside] > 0) continue;
        keepInnerEdges(network, outside);
        if (isWaiting[outside] === 0) touched[waiting++] = outside;
        isWaiting[outside] = 1;
      }
      keepInnerEdges(network, inside);
    }
  }
  for (let i = 0; i < pieces.count; i++) if (network.strength[order[i]] > 0) keepInnerEdges(network, order[i]);
}

/** Keeps the edges to vertices with the same hub, and returns whether there were others. */
function keepInnerEdges(network: Network, v: int): boolean {
  const heads = network.heads;
  const end = network.end[v];
  let next = network.start[v];
  for (let slot = next; slot < end; slot++) {
    const node = heads[slot];
    if (node < network.vertexCount && network.hub[node] === network.hub[v]) heads[next++] = node;
  }
  network.end[v] = next;
  return next < end;
}
