/**
 * What happens on the calling thread. Each question checks its arguments and turns names into numbers, has a thread do
 * one of those in computations.ts, and gives the data that comes back its names and methods.
 */
import { analysisOf, partitionOf } from "../analysis/results";
import { augmentationOf, augmentJob } from "../augment/jobs";
import type { AugmentOptions } from "../augment/types";
import { checkArguments, verdictOf } from "../check/jobs";
import type { CheckOptions } from "../check/types";
import { compareArguments, comparisonOf } from "../compare/jobs";
import type { CompareOptions } from "../compare/types";
import { checkAnyK, checkFlowInput } from "../connectivity/checks";
import { pathArguments, pathsOf, treeOf } from "../connectivity/jobs";
import type { PathOptions } from "../connectivity/types";
import { requireWholeGraph } from "../graph/certificate";
import { checkGraph } from "../graph/validate";
import { blocksOf, outageArguments, outagesOf } from "../outages/jobs";
import { availabilityArguments, availabilityOf, reinforceArguments, reinforcementOf } from "../risk/jobs";
import type { AvailabilityOptions, ReinforceOptions } from "../risk/types";
import { spqrTreeOf } from "../spqr/jobs";
import type { Graph } from "../types";
import type { ArgumentOf, Computation, DataOf } from "./computations";
import { withoutEdges } from "./input";
import type { JobOptions, OutageJobOptions, Pool } from "./types";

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
    async outages(graph: Graph, options: OutageJobOptions<unknown> = {}) {
      const question = outageArguments(graph, options);
      if (options.sitePairs) requireWholeGraph(graph, "the failure of a vertex");
      return ask(options.sitePairs ? "outagesWithSitePairs" : "outages", graph, question, options, outagesOf);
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
    async check(graph: Graph, options: CheckOptions<unknown> & JobOptions) {
      return ask("verdict", graph, checkArguments(graph, options), options, verdictOf);
    },
    async availability(graph: Graph, options: AvailabilityOptions<unknown> & JobOptions) {
      return ask("availability", graph, availabilityArguments(graph, options), options, availabilityOf);
    },
    async reinforce(graph: Graph, options: ReinforceOptions<unknown> & JobOptions) {
      return ask("reinforcement", graph, reinforceArguments(graph, options), options, reinforcementOf);
    },
    async compare(before: Graph, after: Graph, options: CompareOptions<unknown> & JobOptions = {}) {
      const question = compareArguments(before, after, options);
      const newNames = withoutEdges(after);
      return ask("comparison", before, question, options, (oldNames, data) => comparisonOf(oldNames, newNames, data));
    },
    async spqrTree(graph: Graph, options: JobOptions = {}) {
      checkGraph(graph);
      requireWholeGraph(graph, "the SPQR tree");
      return ask("spqrTree", graph, undefined, options, spqrTreeOf);
    },
  } as Omit<Pool, "close">;
}
