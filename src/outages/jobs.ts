/** Each function in two steps, so that the pool can run the costly one, `compute…`, on another thread. */
import { requireWholeGraph } from "../graph/certificate";
import { withJsonForm } from "../graph/json";
import { checkGraph, checkOptions } from "../graph/validate";
import { namingOf } from "../graph/vertices";
import type { Graph, NamedGraph, Options } from "../types";
import { type BlocksData, findBlocks } from "./kernel";
import type { OutageArguments } from "./arguments";
import { computeOutages as computeUndirected, type OutagesData } from "./compute";
import { OneWayOutages } from "./directed";
import { OutageAnalysis } from "./outages";
import type { Blocks, NamedBlocks, NamedOutages, Outages } from "./types";

export { outageArguments } from "./arguments";

type OutagesResult = OutagesData & Pick<OutageArguments, "oneWay">;

export function computeOutages(graph: Graph, question: OutageArguments, options: Options): OutagesResult {
  return { ...computeUndirected(graph, question, options), oneWay: question.oneWay };
}

/** Of the graph it reads only names and the marks of a certificate, so its edges may have been transferred. */
export function outagesOf<Name>(graph: NamedGraph<Name>, data: OutagesResult): NamedOutages<Name>;
export function outagesOf(graph: Graph, data: OutagesResult): Outages;
export function outagesOf(graph: Graph, data: OutagesResult): Outages<unknown, unknown> {
  if (!data.oneWay) return new OutageAnalysis(graph, data, namingOf(graph));
  const bare = { vertexCount: graph.vertexCount, edges: [] };
  return new OneWayOutages(data, data.oneWay, outagesOf(bare, { ...data, oneWay: undefined }), namingOf(graph));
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
