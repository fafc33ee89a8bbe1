import { computeAnalysis, computeLabels } from "./pipeline";
import { analysisOf, partitionOf } from "./analysis/results";
import type { Analysis, Graph, NamedAnalysis, NamedGraph, NamedPartition, Options, Partition } from "./types";

export { EdgecutError, type ErrorCode } from "./errors";
export { fromEdges, fromGraphology } from "./graph/named";
export { createEdgeStream } from "./pipeline/stream";
export type * from "./types";

/**
 * The k-edge-connected components, for k = 1 to 4: the classes of vertices that stay connected whichever k - 1 edges
 * fail. The paths may leave the class, which is how it differs from a k-edge-connected subgraph.
 * It does only the work that k needs; for the cuts, use `analyze`.
 *
 * @example
 * edgeComponents({ vertexCount: 4, edges: [0, 1, 1, 2, 2, 0, 2, 3] }, 2).labels; // [0, 0, 0, 1]
 * @see Nadara, Radecki, Smulewicz and Sokołowski, "Determining 4-edge-connected components in linear time"
 */
export function edgeComponents<Name>(graph: NamedGraph<Name>, k: number, options?: Options): NamedPartition<Name>;
export function edgeComponents(graph: Graph, k: number, options?: Options): Partition;
export function edgeComponents(graph: Graph, k: number, options?: Options): Partition<unknown, unknown> {
  return partitionOf(graph, computeLabels(graph, k, options));
}

/**
 * The components for every k and every minimal cut of up to three edges, in linear time and memory, with queries
 * that never search the graph.
 *
 * @example
 * analyze({ vertexCount: 4, edges: [0, 1, 1, 2, 2, 0, 2, 3] }).minCut(0, 3); // [3]
 */
export function analyze<Name>(graph: NamedGraph<Name>, options?: Options): NamedAnalysis<Name>;
export function analyze(graph: Graph, options?: Options): Analysis;
export function analyze(graph: Graph, options?: Options): Analysis<unknown, unknown> {
  return analysisOf(graph, computeAnalysis(graph, options));
}
