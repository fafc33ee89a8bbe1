/**
 * Gomory and Hu's step, in place: each side of a minimum cut becomes a piece, with a contracted node for the other
 * side. That keeps the connectivity of any two nodes of a piece, and so every node's strength.
 *
 * The two contracted nodes of a cut are numbered one after the other. The first looks towards the root of the tree of
 * cuts.
 */
import { int } from "platform";
import { LocalFlow } from "./local-flow";
import { SplitGraph } from "./split-graph";

/**
 * Makes a piece of the nodes that the last search reached, with the flow's source as its representative. No search will
 * go through a node of strength `level` again, so the neighbours of those are left as they are.
 */
export function splitOff(graph: SplitGraph, flow: LocalFlow, level: int): void {
  const side = flow.queue;
  const source = side[0];
  const oldRepresentative = graph.representative[source];
  let holdsWayUp = 0;
  for (let i = 0; i < flow.reached; i++) {
    graph.representative[side[i]] = source;
    if (side[i] >= graph.vertexCount) holdsWayUp |= ~(side[i] - graph.vertexCount) & 1;
  }
  if (flow.units === 0) return;
  const inner = graph.nodeCount + holdsWayUp;
  const outer = graph.nodeCount + 1 - holdsWayUp;
  addContractedNode(graph, inner, source, flow.units);
  addContractedNode(graph, outer, oldRepresentative, flow.units);

  const heads = graph.heads;
  const seen = flow.seen;
  const stamp = flow.stamp;
  for (let i = 0, found = 0; found < flow.units; i++) {
    const node = side[i];
    for (let slot = graph.start[node], end = graph.end[node]; slot < end; slot++) {
      if (seen[heads[slot]] === stamp) continue;
      heads[graph.start[inner] + found] = node;
      heads[graph.start[outer] + found++] = heads[slot];
      heads[slot] = inner;
      graph.near[node] = 0;
    }
  }
  for (let i = graph.start[outer]; i < graph.end[outer]; i++) {
    const node = heads[i];
    if (graph.strength[node] >= level || seen[node] === -stamp) continue;
    seen[node] = -stamp;
    for (let slot = graph.start[node], end = graph.end[node]; slot < end; slot++) {
      if (seen[heads[slot]] === stamp) heads[slot] = outer;
    }
  }
}

function addContractedNode(graph: SplitGraph, node: int, representative: int, cutSize: int): void {
  graph.nodeCount++;
  graph.start[node] = graph.slotCount;
  graph.slotCount += cutSize;
  graph.end[node] = graph.slotCount;
  graph.representative[node] = representative;
  graph.strength[node] = cutSize;
  graph.near[node] = 0;
}
