/**
 * What happens on the calling thread. Each question checks its arguments and turns names into numbers, has a thread do
 * one of the computations in work.ts, and gives the data that comes back its names and methods.
 */
import { analysisOf, partitionOf } from "../analysis/results";
import { augmentationOf, augmentJob } from "../augment/jobs";
import type { AugmentOptions } from "../augment/types";
import { checkAnyK, checkFlowInput } from "../connectivity/checks";
import { pathArguments, pathsOf, treeOf } from "../connectivity/jobs";
import type { PathOptions } from "../connectivity/types";
import { requireWholeGraph } from "../graph/certificate";
import { checkGraph } from "../graph/validate";
import { blocksOf, outageArguments, outagesOf } from "../outages/jobs";
import type { OutageOptions } from "../outages/types";
import type { Graph } from "../types";
import type { JobOptions, Pool } from "./types";
import type { ArgumentOf, Computation, DataOf } from "./work";

/** Runs a computation on a thread. `finish` gets the graph as it was at the call, but for its edges. */
export type Ask = <Name extends Computation, Result>(
  computation: Name,
  graph: Graph,
  argument: ArgumentOf<Name>,
  options: JobOptions,
  finish: (graph: Graph, data: DataOf<Name>) => Result,
) => Promise<Result>;

/** They are async so that a check that fails is a rejection too. */
export function questionsOn(ask: Ask): Omit<Pool, "close"> {
  return {
    async analyze(graph: Graph, options: JobOptions = {}) {
      checkGraph(graph);
      return ask("analysis", graph, undefined, options, (named, data) => analysisOf(named, data, options));
    },
    async outages(graph: Graph, options: OutageOptions<unknown> & JobOptions = {}) {
      return ask("outages", graph, outageArguments(graph, options), options, outagesOf);
    },
    async blocks(graph: Graph, options: JobOptions = {}) {
      checkGraph(graph);
      requireWholeGraph(graph, "blocks");
      return ask("blocks", graph, undefined, options, blocksOf);
    },
    async edgeComponents(graph: Graph, k: number, options: JobOptions = {}) {
      checkAnyK(k);
      if (k <= 4) checkGraph(graph);
      else checkFlowInput(graph, options, "k above 4");
      return ask("components", graph, k, options, partitionOf);
    },
    async edgeSubgraphs(graph: Graph, k: number, options: JobOptions = {}) {
      checkAnyK(k);
      checkFlowInput(graph, options, "subgraphs");
      return ask("subgraphs", graph, k, options, partitionOf);
    },
    async connectivityTree(graph: Graph, options: JobOptions = {}) {
      checkFlowInput(graph, options, "the connectivity tree");
      return ask("tree", graph, undefined, options, treeOf);
    },
    async disjointPaths(graph: Graph, u: unknown, v: unknown, options: PathOptions & JobOptions = {}) {
      return ask("paths", graph, pathArguments(graph, u, v, options), options, (_, data) => pathsOf(data));
    },
    async augment(graph: Graph, k: number, options: AugmentOptions<unknown> & JobOptions = {}) {
      return ask("augmentation", graph, augmentJob(graph, k, options), options, augmentationOf);
    },
  } as Omit<Pool, "close">;
}
