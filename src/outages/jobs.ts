/** Each function in two steps, so that the pool can run the costly one, `compute…`, on another thread. */
import { requireWholeGraph } from "../graph/certificate";
import { withJsonForm } from "../graph/json";
import { checkGraph, checkOptions } from "../graph/validate";
import { namingOf } from "../graph/vertices";
import type { Graph, NamedGraph, Options } from "../types";
import { type BlocksData, findBlocks } from "./kernel";
import type { OutagesData } from "./compute";
import { OutageAnalysis } from "./outages";
import type { Blocks, NamedBlocks, NamedOutages, Outages } from "./types";

export { outageArguments } from "./arguments";
export { computeOutages } from "./compute";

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
  return findBlocks(graph, options);
}

export function blocksOf<Name>(graph: NamedGraph<Name>, data: BlocksData): NamedBlocks<Name>;
export function blocksOf(graph: Graph, data: BlocksData): Blocks;
export function blocksOf(graph: Graph, { count, labels, cutVertices }: BlocksData): Blocks<unknown> {
  return withJsonForm({ count, labels, cutVertices: namingOf(graph).present(cutVertices) });
}
