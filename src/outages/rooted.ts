/** A graph as seen from its supply. */
import { type AnalysisData, computeAnalysis } from "../pipeline";
import type { Graph, Options } from "../types";
import { checkEdges } from "./kernel";

/** No cut that is sought can part a supply vertex from the super-source. */
const EDGES_TO_SUPER_SOURCE = 4;

type CheckedGraph = Graph & { edges: Uint32Array };

/**
 * With a supply, it has one more vertex, the super-source, which further edges join to each supply vertex. It is always
 * a copy, since the caller may change or transfer the edges while a result lives on.
 */
export function withSuperSource(graph: Graph, supply: Uint32Array | undefined, options: Options): CheckedGraph {
  // The pipeline checks the copy, but could not tell a bad endpoint from the super-source, or from its 32-bit form.
  if (supply || !(graph.edges instanceof Uint32Array)) checkEdges(graph, options);
  const { vertexCount } = graph;
  const { length } = graph.edges;
  const edges = new Uint32Array(length + 2 * EDGES_TO_SUPER_SOURCE * (supply?.length ?? 0));
  edges.set(graph.edges);
  if (!supply) return { vertexCount, edges };
  for (let i = length; i < edges.length; i += 2) {
    edges[i] = vertexCount;
    edges[i + 1] = supply[((i - length) / 2) % supply.length];
  }
  return { vertexCount: vertexCount + 1, edges };
}

/** A connected component's first vertex, and the one that is to be the root of its tree. */
export type Rooting = [first: number, root: number];

/**
 * The search starts each tree at its first vertex, so the two trade their numbers while it runs. The graph is checked.
 */
export function analyseRooted({ vertexCount, edges }: Graph, rootings: Rooting[], options: Options): AnalysisData {
  const trades = rootings.filter(([first, root]) => first !== root);
  const ends = trades.length > 0 ? traded(vertexCount, edges, trades) : edges;
  const analysis = computeAnalysis({ vertexCount, edges: ends }, options);
  for (const byVertex of [analysis.preorder, analysis.nodeOfVertex]) {
    for (const [first, root] of trades) [byVertex[first], byVertex[root]] = [byVertex[root], byVertex[first]];
  }
  return analysis;
}

function traded(vertexCount: number, edges: ArrayLike<number>, rootings: Rooting[]): Uint32Array {
  const partner = new Uint32Array(vertexCount);
  // A bit for each vertex stays in the processor's cache, where `partner` would not.
  const isTraded = new Int32Array((vertexCount >> 5) + 1);
  for (const [first, root] of rootings) {
    [partner[first], partner[root]] = [root, first];
    for (const vertex of [first, root]) isTraded[vertex >> 5] |= 1 << vertex;
  }
  const ends = new Uint32Array(edges);
  for (let i = 0; i < ends.length; i++) if (isTraded[ends[i] >> 5] & (1 << ends[i])) ends[i] = partner[ends[i]];
  return ends;
}

/**
 * Of a graph from `withSuperSource`. The first tree of the forest has all supplied vertices, under the super-source.
 */
export function analyseFromSupply(whole: CheckedGraph, options: Options): AnalysisData {
  return analyseRooted(whole, [[0, whole.vertexCount - 1]], options);
}
