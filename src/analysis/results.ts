/** Gives the pipeline's plain results their methods. Of the graph, only names and edge numbers are used. */
import { CutAnalysis } from "./analysis";
import { numberingOf } from "./edge-numbers";
import { Indexes } from "./indexes";
import { Components } from "../graph/partition";
import type { AnalysisData, Labels } from "../pipeline";
import type { Analysis, Graph, NamedAnalysis, NamedGraph, NamedPartition, Options, Partition } from "../types";
import { namingOf } from "../graph/vertices";

export function partitionOf<Name>(graph: NamedGraph<Name>, labels: Labels): NamedPartition<Name>;
export function partitionOf(graph: Graph, labels: Labels): Partition;
export function partitionOf(graph: Graph, labels: Labels): Partition<unknown, unknown> {
  return new Components(labels, namingOf(graph));
}

export function analysisOf<Name>(graph: NamedGraph<Name>, data: AnalysisData, options?: Options): NamedAnalysis<Name>;
export function analysisOf(graph: Graph, data: AnalysisData, options?: Options): Analysis;
export function analysisOf(graph: Graph, data: AnalysisData, options?: Options): Analysis<unknown, unknown> {
  return new CutAnalysis(new Indexes(data, options?.backend), namingOf(graph), numberingOf(graph, data.edgeCount));
}
