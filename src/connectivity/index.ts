import { partitionOf } from "../analysis/results";
import { computeLabels } from "../pipeline";
import type { Graph, NamedGraph, NamedPartition, Options, Partition } from "../types";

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
