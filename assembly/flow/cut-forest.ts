/** The Gomory–Hu forest: the steps before and after all vertices are settled. */
import { Ints } from "platform";
import { NONE } from "../base/arrays";
import { degreeOf, SplitGraph } from "./split-graph";
import { peel } from "./peel";
import { FlowPieces } from "./pieces";

/**
 * Takes off the trees that hang from the graph, since they are their own Gomory–Hu trees. Left in, a single leaf would
 * cost its neighbour a search that fails and a split.
 */
export function hangTrees(pieces: FlowPieces): void {
  const graph = pieces.graph;
  for (let i = 0, count = peel(pieces, 2); i < count; i++) {
    const v = pieces.flow.queue[i];
    graph.strength[v] = 1;
    // It keeps one edge, to the neighbour that went later or stays. The last vertex of a tree has none.
    for (let slot = graph.start[v]; slot < graph.end[v]; slot++) {
      if (graph.strength[graph.heads[slot]] === 0) graph.representative[v] = graph.heads[slot];
    }
    graph.end[v] = graph.start[v] + 1;
  }
}

/**
 * A vertex that stayed in its piece is cut from the representative by its own edges. Each other cut joins the
 * representatives of the pieces in which its two contracted nodes ended up.
 */
export function readForest(graph: SplitGraph, parent: Ints, weight: Ints): void {
  const representative = graph.representative;
  for (let v = 0; v < graph.vertexCount; v++) {
    parent[v] = representative[v] === v ? NONE : representative[v];
    weight[v] = representative[v] === v ? 0 : degreeOf(graph, v);
  }
  for (let wayUp = graph.vertexCount; wayUp < graph.nodeCount; wayUp += 2) {
    parent[representative[wayUp]] = representative[wayUp + 1];
    weight[representative[wayUp]] = graph.strength[wayUp];
  }
}
