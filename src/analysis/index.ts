import { computeAnalysis } from "../pipeline";
import type { Analysis, Graph, NamedAnalysis, NamedGraph, Options } from "../types";
import { analysisOf } from "./results";

/**
 * The components for every k and every minimal cut of up to three edges, in linear time and memory, with queries
 * that never search the graph.
 *
 * @example
 * analyze({ vertexCount: 4, edges: [0, 1, 1, 2, 2, 0, 2, 3] }).minCut(0, 3); // [3]
 */
export function analyze<Name>(graph: NamedGraph<Name>, options?: Options): NamedAnalysis<Name>;
export function analyze(graph: Graph, options?: Options): Analysis;
export function analyze(graph: Graph, options?: Options): Analysis<unknown, unknown> {
  return analysisOf(graph, computeAnalysis(graph, options), options);
}
