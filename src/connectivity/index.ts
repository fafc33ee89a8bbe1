import { partitionOf } from "../analysis/results";
import type { Graph, NamedGraph, NamedPartition, Partition } from "../types";
import { computeComponents, computePaths, computeSubgraphs, computeTree, pathsOf, treeOf } from "./jobs";
import type { ConnectivityTree, FlowOptions, NamedConnectivityTree, PathOptions } from "./types";

export type * from "./types";

/**
 * The k-edge-connected components: the classes of vertices that stay connected whichever k - 1 edges fail. The paths
 * may leave the class, which is how it differs from `edgeSubgraphs`. Up to k = 4 it takes linear time, and does only
 * the work that k needs; for the cuts, use `analyze`. Above that it takes a local flow for each vertex.
 *
 * @example
 * edgeComponents({ vertexCount: 4, edges: [0, 1, 1, 2, 2, 0, 2, 3] }, 2).labels; // [0, 0, 0, 1]
 * @see Nadara, Radecki, Smulewicz and Sokołowski, "Determining 4-edge-connected components in linear time"
 */
export function edgeComponents<Name>(graph: NamedGraph<Name>, k: number, options?: FlowOptions): NamedPartition<Name>;
export function edgeComponents(graph: Graph, k: number, options?: FlowOptions): Partition;
export function edgeComponents(graph: Graph, k: number, options?: FlowOptions): Partition<unknown, unknown> {
  return partitionOf(graph, computeComponents(graph, k, options));
}

/**
 * The maximal k-edge-connected subgraphs: the largest sets of vertices that stay connected by their own edges
 * whichever k - 1 of those fail. A vertex in none stands alone. Each lies within one of `edgeComponents`, whose paths
 * may go anywhere; for k = 1 and 2 the two agree.
 *
 * @example
 * // Three paths join 0 and 1, but each needs a vertex that has only two edges.
 * edgeSubgraphs({ vertexCount: 5, edges: [0, 2, 2, 1, 0, 3, 3, 1, 0, 4, 4, 1] }, 3).count; // 5
 * @see Chang and Wang, "A near-optimal approach to edge connectivity-based hierarchical graph decomposition"
 */
export function edgeSubgraphs<Name>(graph: NamedGraph<Name>, k: number, options?: FlowOptions): NamedPartition<Name>;
export function edgeSubgraphs(graph: Graph, k: number, options?: FlowOptions): Partition;
export function edgeSubgraphs(graph: Graph, k: number, options?: FlowOptions): Partition<unknown, unknown> {
  return partitionOf(graph, computeSubgraphs(graph, k, options));
}

/**
 * A Gomory–Hu forest, which holds the exact connectivity and a minimum cut of every pair of vertices. `analyze` is
 * linear and knows every small cut, but stops at "4 or more". For a single pair, `disjointPaths` is quicker.
 *
 * @example
 * connectivityTree({ vertexCount: 4, edges: [0, 1, 1, 2, 2, 0, 2, 3] }).connectivity(0, 1); // 2
 * @see Gomory and Hu, "Multi-terminal network flows"
 */
export function connectivityTree<Name>(graph: NamedGraph<Name>, options?: FlowOptions): NamedConnectivityTree<Name>;
export function connectivityTree(graph: Graph, options?: FlowOptions): ConnectivityTree;
export function connectivityTree(graph: Graph, options?: FlowOptions): ConnectivityTree<unknown, unknown> {
  return treeOf(graph, computeTree(graph, options));
}

/**
 * As many paths from u to v as exist, or `limit`, that share no edge, or no vertex but their ends. Each is a list of
 * edge numbers from u, and repeats no vertex; the shortest comes first. With `lengths` their total length is the least
 * possible, which taking one shortest path after another does not give. `connectivityTree` counts such paths for all
 * pairs, but lists none.
 *
 * @example
 * disjointPaths({ vertexCount: 3, edges: [0, 1, 1, 2, 2, 0] }, 0, 2); // [[2], [0, 1]]
 * @see Suurballe, "Disjoint paths in a network"
 */
export function disjointPaths<Name>(graph: NamedGraph<Name>, u: Name, v: Name, options?: PathOptions): number[][];
export function disjointPaths(graph: Graph, u: number, v: number, options?: PathOptions): number[][];
export function disjointPaths(graph: Graph, u: unknown, v: unknown, options?: PathOptions): number[][] {
  return pathsOf(computePaths(graph, u, v, options));
}
