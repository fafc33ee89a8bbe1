/** Without a supply, the weighted centre of each connected component is the root, so most cuts lose their far side. */
import { NONE } from "../backend/kernel";
import { outagesPart } from "../backend/parts/outages.generated";
import { weighKnown, withRoomToSearch } from "../outages/kernel";
import { analyseRooted, type Rooting } from "../outages/rooted";
import { loadCuts } from "../outages/weighed-cuts";
import { type AnalysisData, computeAnalysis } from "../pipeline";
import type { Graph, Options } from "../types";

/** A share of the total weight that is as small as a sum of weights can still show. */
const TIE_BREAKER = 2 ** -50;

/** One analysis finds the centres, and another starts from them. */
export function analyseFromCentres(graph: Graph, weights: Float64Array | undefined, options: Options): AnalysisData {
  const analysis = computeAnalysis(graph, options);
  const { preorder } = analysis;
  const firsts = firstVertices(analysis);
  const tieFree = { vertexCount: graph.vertexCount, weights: withoutTies(graph.vertexCount, weights, firsts) };
  const rootings = withRoomToSearch(graph, options, (kernel) => {
    const weighed = weighKnown(kernel, tieFree, analysis);
    const centres = kernel.load(outagesPart).weightedCentres(loadCuts(kernel, analysis, weighed));
    const [root, top, topOfNode] = [weighed.handle.root, centres.top, centres.topOfNode].map(kernel.view);
    const centreOfTree = centreVertices(analysis, root, top, topOfNode);
    return firsts.map((first): Rooting => [first, centreOfTree[preorder[first]]]).filter(([a, b]) => a !== b);
  });
  return rootings.length > 0 ? analyseRooted(graph, rootings, options) : analysis;
}

/** By root: the first vertex of the central node of its cut tree, or if that has none, of the central component. */
function centreVertices(analysis: AnalysisData, root: Int32Array, top: Int32Array, topOfNode: Int32Array): Int32Array {
  const { preorder, nodeOfVertex } = analysis;
  const centres = new Int32Array(root.length).fill(NONE);
  for (let vertex = preorder.length - 1; vertex >= 0; vertex--) {
    const tree = root[preorder[vertex]];
    const isFallback = top[tree] === preorder[vertex] && centres[tree] === NONE;
    if (isFallback || topOfNode[nodeOfVertex[vertex]] !== NONE) centres[tree] = vertex;
  }
  return centres;
}

/** The first vertex of each connected component. Their trees are in the same order. */
function firstVertices({ preorder, parent }: AnalysisData): number[] {
  const firsts: number[] = [];
  for (let vertex = 0, lastRoot = NONE; vertex < preorder.length; vertex++) {
    if (preorder[vertex] <= lastRoot || parent[preorder[vertex]] !== NONE) continue;
    firsts.push(vertex);
    lastRoot = preorder[vertex];
  }
  return firsts;
}

/**
 * Of two sides that weigh the same, `outages` keeps the larger, and then the one with the first vertex. So each vertex
 * gains a trace of weight, and a first vertex half a trace more. Where each weighs 1, that half is all that is needed.
 */
function withoutTies(vertexCount: number, weights: Float64Array | undefined, firsts: number[]): Float64Array {
  const tieFree = new Float64Array(vertexCount);
  let trace = 1;
  if (weights) {
    let total = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) total += weights[vertex];
    trace = TIE_BREAKER * 2 ** Math.ceil(Math.log2(total || 1));
    for (let vertex = 0; vertex < vertexCount; vertex++) tieFree[vertex] = weights[vertex] + trace;
  } else {
    tieFree.fill(trace);
  }
  for (const first of firsts) tieFree[first] += trace / 2;
  return tieFree;
}
