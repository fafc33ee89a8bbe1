/** Brings a graph into the kernel, contracting it on the way if it is dense. */
import type { IntsHandle, Kernel } from "../backend/kernel";
import type { Graph } from "../types";
import { contract, DENSE_EDGES_PER_VERTEX } from "./contract";
import { copyEdges } from "./marshal";

export interface LoadedGraph {
  vertexCount: number;
  edgeCount: number;
  ends: IntsHandle;
  /** After a contraction: the vertex that each of the caller's became, and the caller's id of each edge. */
  contraction?: { vertexOf: IntsHandle; edgeIds: IntsHandle };
}

export function isDense(vertexCount: number, edgeCount: number): boolean {
  return edgeCount > DENSE_EDGES_PER_VERTEX * vertexCount;
}

export function load(kernel: Kernel, graph: Graph, k: number): LoadedGraph {
  const edgeCount = graph.edges.length / 2;
  if (!isDense(graph.vertexCount, edgeCount)) {
    const ends = kernel.ints(2 * edgeCount);
    copyEdges(kernel, graph, 0, edgeCount, ends);
    return { vertexCount: graph.vertexCount, edgeCount, ends };
  }
  const { vertexCount, edges, vertexOf } = contract(kernel, graph, k);
  return {
    vertexCount,
    edgeCount: edges.count,
    ends: edges.ends,
    contraction: { vertexOf, edgeIds: edges.ids },
  };
}
