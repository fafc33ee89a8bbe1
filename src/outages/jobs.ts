/** Each function in two steps, so that the pool can run the costly one, `compute…`, on another thread. */
import { requireWholeGraph } from "../graph/certificate";
import { withJsonForm } from "../graph/json";
import { checkGraph, checkOptions } from "../graph/validate";
import { namingOf } from "../graph/vertices";
import type { Graph, NamedGraph, Options } from "../types";
import type { OutageArguments } from "./arguments";
import { type BlocksData, findBlocks } from "./kernel";
import { findOutages, type OutagesData } from "./compute";
import { OutageAnalysis } from "./outages";
import type { Blocks, NamedBlocks, NamedOutages, Outages } from "./types";

export { type OutageArguments, outageArguments } from "./arguments";
export type { BlocksData, OutagesData };

/** `given` comes from `outageArguments`. */
export function computeOutages(graph: Graph, given: OutageArguments, options: Options = {}): OutagesData {
  checkGraph(graph);
  checkOptions(options);
  return findOutages({ vertexCount: graph.vertexCount, edges: graph.edges }, given, options);
}

/** Of the graph it reads only names and the marks of a certificate, so its edges may have been transferred. */
export function outagesOf<Name>(graph: NamedGraph<Name>, data: OutagesData): NamedOutages<Name>;
export function outagesOf(graph: Graph, data: OutagesData): Outages;
export function outagesOf(graph: Graph, data: OutagesData): Outages<unknown, unknown> {
  return new OutageAnalysis(graph, data, namingOf(graph));
}

export function computeBlocks(graph: Graph, options: Options = {}): BlocksData {
  checkGraph(graph);
  checkOptions(options);
  requireWholeGraph(graph, "blocks");
  return findBlocks({ vertexCount: graph.vertexCount, edges: graph.edges }, options);
}

export function blocksOf<Name>(graph: NamedGraph<Name>, data: BlocksData): NamedBlocks<Name>;
export function blocksOf(graph: Graph, data: BlocksData): Blocks;
export function blocksOf(graph: Graph, { count, labels, cutVertices }: BlocksData): Blocks<unknown> {
  requireWholeGraph(graph, "blocks");
  return withJsonForm({ count, labels, cutVertices: namingOf(graph).present(cutVertices) });
}
