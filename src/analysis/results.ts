/** Gives the pipeline's plain results their methods. Of the graph, only names and edge numbers are used. */
import { CutAnalysis } from "./analysis";
import { numberingOf } from "./edge-numbers";
import { Components } from "../graph/partition";
import type { AnalysisData, Labels } from "../pipeline";
import type { Analysis, Graph, NamedAnalysis, NamedGraph, NamedPartition, Partition } from "../types";
import { namingOf } from "../graph/vertices";

export function partitionOf<Name>(graph: NamedGraph<Name>, labels: Labels): NamedPartition<Name>;
export function partitionOf(graph: Graph, labels: Labels): Partition;
export function partitionOf(graph: Graph, labels: Labels): Partition<unknown, unknown> {
  return new Components(labels, namingOf(graph));
}

export function analysisOf<Name>(graph: NamedGraph<Name>, data: AnalysisData): NamedAnalysis<Name>;
export function analysisOf(graph: Graph, data: AnalysisData): Analysis;
export function analysisOf(graph: Graph, data: AnalysisData): Analysis<unknown, unknown> {
  return new CutAnalysis(data, namingOf(graph), numberingOf(graph, data.edgeCount));
}
