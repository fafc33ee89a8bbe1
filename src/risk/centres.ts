/** Without a supply, the weighted centre of each connected component is the root, so most cuts lose their far side. */
import { NONE } from "../backend/kernel";
import { outagesPart } from "../backend/parts/outages.generated";
import { numbersWhere } from "../graph/numbers-where";
import { greatest } from "../graph/top-k";
import { weighKnown, withRoomToSearch } from "../outages/kernel";
import { analyseRooted, type Rooting } from "../outages/rooted";
import { loadCuts } from "../outages/weighed-cuts";
import { type AnalysisData, computeAnalysis, computeLabels, type Labels } from "../pipeline";
import type { Graph, Options } from "../types";

/** A share of the total weight that is as small as a sum of weights can still show. */
const TIE_BREAKER = 2 ** -50;

type Weights = Float64Array | undefined;

export interface CentredAnalysis {
  analysis: AnalysisData;
  /** The node of the cut trees from which the largest component is seen, or NONE if from its root. */
  centre: number;
}

/**
 * It takes an analysis to find the centres, and the sums need one that starts from them. So the largest component's is
 * guessed, and the others' are found in an analysis of their own. Any vertex of the central 3-edge-connected
 * component will do for the guess, since the sums can turn the cuts between it and the central node.
 */
export function analyseFromCentres(graph: Graph, weights: Weights, options: Options): CentredAnalysis {
  const { labels } = computeLabels(graph, 1, options);
  const { firsts, sizes } = censusOf(labels);
  const [largest] = greatest(sizes, 1);
  if (largest === undefined) return { analysis: computeAnalysis(graph, options), centre: NONE };

  const others = numbersWhere(graph.vertexCount, (vertex) => labels[vertex] !== largest);
  const settled = others.length > 0 ? centresAmong(graph, others, firsts, weights, options) : [];
  const guess: Rooting = [firsts[largest], busiestVertex(graph, labels, largest)];
  const analysis = analyseRooted(graph, [guess, ...settled], options);
  const centres = findCentres(graph, analysis, [guess[0]], weights, options);
  const root = analysis.preorder[guess[1]];
  if (centres.top[root] === root) return { analysis, centre: centres.topOfNode.indexOf(root) };
  const found: Rooting = [guess[0], centreVertices(analysis, centres)[root]];
  return { analysis: analyseRooted(graph, [found, ...settled], options), centre: NONE };
}

/** Of the components that these vertices make up. */
function centresAmong(
  graph: Graph,
  vertices: Uint32Array,
  firsts: number[],
  weights: Weights,
  options: Options,
): Rooting[] {
  const numberOf = new Int32Array(graph.vertexCount).fill(NONE);
  vertices.forEach((vertex, position) => (numberOf[vertex] = position));
  const part = { vertexCount: vertices.length, edges: edgesAmong(graph.edges, numberOf) };
  const firstsOfPart = firsts.map((first) => numberOf[first]).filter((first) => first !== NONE);
  const weightsOfPart = weights && new Float64Array(vertices).map((vertex) => weights[vertex]);
  const analysis = computeAnalysis(part, options);
  const centreOfTree = centreVertices(analysis, findCentres(part, analysis, firstsOfPart, weightsOfPart, options));
  return firstsOfPart.map((first) => [vertices[first], vertices[centreOfTree[analysis.preorder[first]]]]);
}

/** The `Centres` of assembly/outages/centres.ts, with the root of each preorder number's tree. */
type CentresOfTrees = Record<"root" | "top" | "topOfNode", Int32Array>;

/** Ties are broken only in the components whose first vertices are given. */
function findCentres(
  graph: Graph,
  analysis: AnalysisData,
  firsts: number[],
  weights: Weights,
  options: Options,
): CentresOfTrees {
  const { vertexCount } = graph;
  const tieFree = { vertexCount, weights: withoutTies(vertexCount, weights, firsts) };
  return withRoomToSearch(graph, options, (kernel) => {
    const weighed = weighKnown(kernel, tieFree, analysis);
    const centres = kernel.load(outagesPart).weightedCentres(loadCuts(kernel, analysis, weighed));
    const [root, top, topOfNode] = [weighed.handle.root, centres.top, centres.topOfNode].map((array) =>
      kernel.view(array).slice(),
    );
    return { root, top, topOfNode };
  });
}

/** By root: a vertex of the central node of its cut tree, or if that has none, the first of the central component. */
function centreVertices(analysis: AnalysisData, { root, top, topOfNode }: CentresOfTrees): Int32Array {
  const { preorder, nodeOfVertex } = analysis;
  const centres = new Int32Array(root.length).fill(NONE);
  for (let vertex = preorder.length - 1; vertex >= 0; vertex--) {
    const tree = root[preorder[vertex]];
    const isFallback = top[tree] === preorder[vertex] && centres[tree] === NONE;
    if (isFallback || topOfNode[nodeOfVertex[vertex]] !== NONE) centres[tree] = vertex;
  }
  return centres;
}

/** By connected component. They are numbered in the order of their first vertices. */
function censusOf(labels: Labels["labels"]): { firsts: number[]; sizes: number[] } {
  const [firsts, sizes]: number[][] = [[], []];
  for (let vertex = 0; vertex < labels.length; vertex++) {
    if (labels[vertex] === firsts.length) {
      firsts.push(vertex);
      sizes.push(0);
    }
    sizes[labels[vertex]]++;
  }
  return { firsts, sizes };
}

/** Of the vertices of one component, that whose neighbours have the most edges. */
function busiestVertex({ vertexCount, edges }: Graph, labels: Labels["labels"], component: number): number {
  const degree = new Uint32Array(vertexCount);
  for (let end = 0; end < edges.length; end++) degree[edges[end]]++;
  const around = new Uint32Array(vertexCount);
  for (let end = 0; end < edges.length; end++) around[edges[end]] += degree[edges[end ^ 1]];
  let busiest = labels.indexOf(component);
  for (let vertex = busiest; vertex < vertexCount; vertex++) {
    if (around[vertex] > around[busiest] && labels[vertex] === component) busiest = vertex;
  }
  return busiest;
}

/**
 * The edges of whole components, by their vertices' new numbers. One pass does, where an `Adjacency` would not repay.
 */
function edgesAmong(edges: ArrayLike<number>, numberOf: Int32Array): Uint32Array {
  const ends = new Uint32Array(edges.length);
  let length = 0;
  for (let end = 0; end < edges.length; end += 2) {
    if (numberOf[edges[end]] === NONE) continue;
    ends[length++] = numberOf[edges[end]];
    ends[length++] = numberOf[edges[end + 1]];
  }
  return ends.subarray(0, length);
}

/**
 * Of two sides that weigh the same, `outages` keeps the larger, and then the one with the first vertex. So each vertex
 * gains a trace of weight, and a first vertex half a trace more. Where each weighs 1, that half is all that is needed.
 */
function withoutTies(vertexCount: number, weights: Weights, firsts: number[]): Float64Array {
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
