/**
 * From a graph to plain results:
 * edges → contraction (dense input) → DFS forest → reduction → 3-cuts → cut tree.
 */
import { type MemoryNeed, withKernel } from "../backend";
import type { Kernel } from "../backend/kernel";
import type { Labels } from "../graph/partition";
import type { Graph, Options } from "../types";
import { checkGraph, checkK, checkOptions } from "../graph/validate";
import { findLabels } from "./labels";
import { isDense } from "./load";
import { cutSearch } from "./search";
import { type AnalysisData, findStructures } from "./structures";
import { warmUpFor } from "./warm-up";

export type { AnalysisData, Labels };

export function computeLabels(graph: Graph, k: number, options: Options = {}): Labels {
  checkK(k);
  return run(graph, k, options, (kernel, fixed) => findLabels(kernel, fixed, k, options));
}

export function computeAnalysis(graph: Graph, options: Options = {}): AnalysisData {
  return run(graph, 4, options, (kernel, fixed) => findStructures(kernel, fixed, cutSearch(options)));
}

function run<Result>(graph: Graph, k: number, options: Options, job: (kernel: Kernel, graph: Graph) => Result): Result {
  checkGraph(graph);
  checkOptions(options);
  const { vertexCount, edges } = graph;
  const need = memoryNeed(vertexCount, edges.length / 2, k);
  return withKernel(graph, options, need, (kernel) => {
    warmUpFor(vertexCount, (small) => {
      const scratch = kernel.mark();
      job(kernel, small);
      kernel.release(scratch);
    });
    return job(kernel, { vertexCount, edges });
  });
}

function memoryNeed(vertexCount: number, edgeCount: number, k: number): MemoryNeed {
  const keptEdges = Math.min(edgeCount, k * vertexCount);
  const searched = k > 1 && !isDense(vertexCount, edgeCount);
  return {
    least: searched ? 16 * vertexCount + 24 * edgeCount : 8 * vertexCount,
    likely: 2 ** 19 + 160 * vertexCount + 40 * keptEdges + edgeCount / 8,
  };
}
