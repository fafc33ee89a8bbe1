/**
 * The steps between two rounds of the search for maximal k-edge-connected subgraphs. No such subgraph holds an edge of
 * a cut of fewer than k edges, and a k-edge-connected component that has no edge to another is such a subgraph.
 */
import { int, Ints } from "platform";
import { NONE } from "../base/arrays";
import { isEnclosed } from "./local-flow";
import { degreeOf, SplitGraph } from "./split-graph";
import { FlowPieces } from "./pieces";

/**
 * Drops the contracted nodes and the edges between pieces, and leaves to be settled again only the pieces that lost
 * one. Returns how many vertices lost an edge, and lists them in `touched`.
 */
export function dropCutEdges(pieces: FlowPieces, touched: Ints): int {
  const graph = pieces.graph;
  const order = pieces.order;
  const representative = graph.representative;
  // A piece has lost an edge exactly if it holds a contracted node. Its representative is marked by a strength of 0.
  for (let contracted = graph.vertexCount; contracted < graph.nodeCount; contracted++) {
    graph.strength[representative[contracted]] = 0;
    graph.slotCount -= degreeOf(graph, contracted);
  }
  graph.nodeCount = graph.vertexCount;
  let kept = 0;
  let touchedCount = 0;
  for (let i = 0; i < pieces.count; i++) {
    const v = order[i];
    if (graph.strength[representative[v]] > 0) continue;
    if (keepInnerEdges(graph, v)) touched[touchedCount++] = v;
    order[kept++] = v;
  }
  pieces.count = kept;
  return touchedCount;
}

/**
 * Dropping one cut can open the next, and so on through the whole graph, at a round for each. This follows such a chain
 * at once, as long as each cut takes off fewer than about `horizon` vertices. What it misses, the next round finds.
 */
export function dropSmallSides(pieces: FlowPieces, touched: Ints, touchedCount: int, horizon: int): void {
  const graph = pieces.graph;
  const flow = pieces.flow;
  const order = pieces.order;
  const isWaiting = flow.depth;
  for (let i = 0; i < pieces.count; i++) {
    // A vertex with very many edges is a sink, so its list can wait until the end.
    graph.strength[order[i]] = degreeOf(graph, order[i]) > horizon ? 1 : 0;
    graph.near[order[i]] = 0;
    isWaiting[order[i]] = 0;
  }
  for (let i = 0; i < touchedCount; i++) isWaiting[touched[i]] = 1;
  for (let waiting = touchedCount; waiting > 0;) {
    const v = touched[--waiting];
    if (graph.strength[v] > 0 || graph.representative[v] === NONE) continue;
    isWaiting[v] = 0;
    if (!isEnclosed(graph, flow, v, pieces.cap, horizon)) continue;
    for (let i = 0; i < flow.reached; i++) graph.representative[flow.queue[i]] = NONE;
    for (let i = 0; i < flow.reached; i++) {
      const inside = flow.queue[i];
      for (let slot = graph.start[inside]; slot < graph.end[inside]; slot++) {
        const outside = graph.heads[slot];
        if (graph.representative[outside] === NONE || graph.strength[outside] > 0) continue;
        keepInnerEdges(graph, outside);
        if (isWaiting[outside] === 0) touched[waiting++] = outside;
        isWaiting[outside] = 1;
      }
      keepInnerEdges(graph, inside);
    }
  }
  for (let i = 0; i < pieces.count; i++) if (graph.strength[order[i]] > 0) keepInnerEdges(graph, order[i]);
}

/** Keeps the edges to vertices with the same representative, and returns whether there were others. */
function keepInnerEdges(graph: SplitGraph, v: int): boolean {
  const heads = graph.heads;
  const end = graph.end[v];
  let next = graph.start[v];
  for (let slot = next; slot < end; slot++) {
    const node = heads[slot];
    if (node < graph.vertexCount && graph.representative[node] === graph.representative[v]) heads[next++] = node;
  }
  graph.end[v] = next;
  return next < end;
}
