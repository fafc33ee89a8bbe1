/** Decides whether the whole graph is k-edge-connected, and finds a smallest cut if it is not. */
import { analyze } from "../analysis";
import { connectivityTree, edgeComponents } from "../connectivity";
import type { FlowOptions } from "../connectivity/types";
import { numbersWhere } from "../graph/numbers-where";
import type { Graph } from "../types";
import { decisionOf, withoutLinks } from "./trial";
import type { Demand, Decision } from "./types";

export function checkWholeGraph(graph: Graph, { k, weights }: Demand, options: FlowOptions): Decision {
  const failure = (cut: number[], lost: Uint32Array, separates?: number[]): Decision => ({
    ...decisionOf("fail", { edges: cut, vertices: [] }, lost, weights),
    edgeConnectivity: cut.length,
    separates: Uint32Array.from(separates ?? [graph.edges[2 * cut[0]], graph.edges[2 * cut[0] + 1]]),
  });
  const analysis = analyze(graph, options);
  const { edgeConnectivity } = analysis;
  if (edgeConnectivity >= k) return { ...decisionOf("pass"), edgeConnectivity };
  if (graph.vertexCount < 2) return { ...decisionOf("fail"), edgeConnectivity };
  if (edgeConnectivity === 0) {
    const separates = [0, analysis.components(1).labels.indexOf(1)];
    return failure([], outsideLargestPiece(graph, options), separates);
  }
  if (edgeConnectivity < 4) {
    const [{ edges }] = analysis.weakestCuts(edgeConnectivity, 1);
    return failure(edges, analysis.smallerSide(edges));
  }
  if (edgeComponents(graph, k, options).count === 1) return { ...decisionOf("pass"), edgeConnectivity: k };
  const tree = connectivityTree(graph, options);
  const vertex = tree.weight.findIndex((size, child) => size === tree.edgeConnectivity && tree.parent[child] >= 0);
  const cut = tree.minCut(vertex, tree.parent[vertex]);
  return failure(cut, outsideLargestPiece(withoutLinks(graph, cut), options));
}

function outsideLargestPiece(graph: Graph, options: FlowOptions): Uint32Array {
  const { labels, sizes } = edgeComponents(graph, 1, options);
  const largest = sizes.reduce((best, size, piece) => (size > sizes[best] ? piece : best), 0);
  return numbersWhere(labels.length, (vertex) => labels[vertex] !== largest);
}
