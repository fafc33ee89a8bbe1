import { computeAugmentation } from "../augment/jobs";
import { computeCheck } from "../check/jobs";
import { computeComparison } from "../compare/jobs";
import {
  computeComponents,
  computePaths,
  computeSubgraphs,
  computeTree,
  type PathArguments,
} from "../connectivity/jobs";
import type { FlowOptions } from "../connectivity/types";
import type { OutageArguments } from "../outages/arguments";
import { computeBlocks, computeOutages } from "../outages/jobs";
import { computeSitePairs } from "../outages/site-pairs/compute";
import { computeAnalysis } from "../pipeline";
import { computeAvailability, computeReinforcement } from "../risk/jobs";
import { computeSpqrTree } from "../spqr/jobs";
import type { Graph } from "../types";

/** The costly step of each question. It takes a bare graph, one argument that can be cloned, and the options. */
export const computations = {
  analysis: (graph: Graph, _: undefined, options: FlowOptions) => computeAnalysis(graph, options),
  outages: computeOutages,
  outagesWithSitePairs: (graph: Graph, question: OutageArguments, options: FlowOptions) => {
    const data = computeOutages(graph, question, options);
    return { ...data, sitePairs: computeSitePairs(data) };
  },
  blocks: (graph: Graph, _: undefined, options: FlowOptions) => computeBlocks(graph, options),
  components: computeComponents,
  subgraphs: computeSubgraphs,
  tree: (graph: Graph, _: undefined, options: FlowOptions) => computeTree(graph, options),
  paths: (graph: Graph, { u, v, ...wanted }: PathArguments, options: FlowOptions) =>
    computePaths(graph, u, v, { ...options, ...wanted }),
  augmentation: computeAugmentation,
  verdict: computeCheck,
  availability: computeAvailability,
  reinforcement: computeReinforcement,
  comparison: computeComparison,
  spqrTree: (graph: Graph, _: undefined, options: FlowOptions) => computeSpqrTree(graph, options),
};

export type Computation = keyof typeof computations;
export type ArgumentOf<Name extends Computation> = Parameters<(typeof computations)[Name]>[1];
export type DataOf<Name extends Computation> = ReturnType<(typeof computations)[Name]>;
