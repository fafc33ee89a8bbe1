import type { Graph, NamedGraph, Options } from "../types";
import { blocksOf, computeBlocks, computeOutages, outageArguments, outagesOf } from "./jobs";
import type { Blocks, NamedBlocks, NamedOutages, OutageOptions, Outages } from "./types";

export type * from "./types";

/**
 * What failed edges and vertices cut off from a supply: the worst sets of one, two and three edges, every weak spot and
 * every single vertex, in linear time. Where `analyze` ranks minimal cuts by their smaller side, this ranks any set by
 * the weight that loses its path to the supply. It is connectivity alone: no edge has a capacity.
 *
 * @example
 * const grid = outages({ vertexCount: 4, edges: [0, 1, 1, 2, 2, 0, 2, 3] }, { supply: [0], weights: [0, 5, 7, 2] });
 * grid.worst(2); // { edges: [0, 2], weight: 14, exact: true }
 * grid.lost({ vertices: [2] }).weight; // 2
 * @see Nadara, Radecki, Smulewicz and Sokołowski, "Determining 4-edge-connected components in linear time"
 */
export function outages<Name>(graph: NamedGraph<Name>, options?: OutageOptions<Name>): NamedOutages<Name>;
export function outages(graph: Graph, options?: OutageOptions): Outages;
export function outages(graph: Graph, options: OutageOptions<unknown> = {}): Outages<unknown, unknown> {
  return outagesOf(graph, computeOutages(graph, outageArguments(graph, options), options));
}

/**
 * The biconnected blocks: the largest sets of edges in which any two lie on a common cycle. A bridge is a block of its
 * own. Blocks survive the failure of any one vertex, where 2-edge-connected components survive that of any one edge,
 * and they overlap, in the cut vertices. It takes linear time.
 *
 * @example
 * blocks({ vertexCount: 4, edges: [0, 1, 1, 2, 2, 0, 2, 3] }); // { count: 2, labels: [0, 0, 0, 1], cutVertices: [2] }
 * @see Hopcroft and Tarjan, "Efficient algorithms for graph manipulation"
 */
export function blocks<Name>(graph: NamedGraph<Name>, options?: Options): NamedBlocks<Name>;
export function blocks(graph: Graph, options?: Options): Blocks;
export function blocks(graph: Graph, options?: Options): Blocks<unknown> {
  return blocksOf(graph, computeBlocks(graph, options));
}
