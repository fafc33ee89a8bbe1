/** From a graph, its supply and its weights to plain results. */
import { NONE } from "../backend/kernel";
import { checkEndpoints } from "../graph/validate";
import { type AnalysisData, computeAnalysis } from "../pipeline";
import type { Graph, Options } from "../types";
import type { OutageArguments } from "./arguments";
import { withBlockForest } from "./blocks";
import { centreAt, weightedCentres } from "./centres";
import { type ForestData, WeighedForest, weighForest } from "./forest";
import { heaviestOf, type Network, networkOf } from "./network";
import { worstWithoutSupply } from "./no-supply";
import { findSites, type SiteData } from "./sites";
import { findSpots } from "./spots";
import type { WorstCase } from "./types";
import { contendersOf, findContenders } from "./worst";

/** No cut that is sought can part a supply vertex from the hub. */
const EDGES_TO_HUB = 4;

/**
 * All that is known about a graph's outages, flat, so that a worker can transfer it. With a supply, the graph has one
 * more vertex, the hub, which further edges join to each supply vertex. The forest spans that graph.
 */
export interface OutagesData extends ForestData, SiteData, Pick<AnalysisData, "edgeCount" | "cycleStart" | "ringEdge"> {
  /** Without the hub, so this is the hub's number. */
  vertexCount: number;
  /** If the forest is that of a dense graph's stand-in, `lost` needs a true one, which it makes with these. */
  isStandIn: boolean;
  weights?: Float64Array;
  backend: Options["backend"];
  ends: Uint32Array;
  /** By vertex. It is empty without a supply. */
  connectivity: Uint8Array;
  /** The spots of one, two and three edges. */
  bridgeEdges: Int32Array;
  bridgeWeights: Float64Array;
  pairEdges: Int32Array;
  pairWeights: Float64Array;
  tripleEdges: Int32Array;
  tripleWeights: Float64Array;
  worst: WorstCase[];
}

export function findOutages(graph: Graph, { supply, weights }: OutageArguments, options: Options): OutagesData {
  const { vertexCount } = graph;
  const whole = withHub(graph, supply);
  const analysis = computeAnalysis(whole, options);
  const cutForest = weighForest(analysis, vertexCount, weights);
  const network = networkOf(analysis, cutForest);

  const centres = supply ? centreAt(network, vertexCount) : weightedCentres(network);
  const spots = findSpots(network, centres);
  const contenders = findContenders(network, centres, spots);
  const worst = supply
    ? [1, 2, 3].map((size) => ({ ...heaviestOf(contendersOf(contenders, size)), exact: true }))
    : worstWithoutSupply(network, spots, contenders, weights?.every(Number.isInteger) ?? true);

  const isContracted = analysis.parent.length < whole.vertexCount;
  const ofVertices = withBlockForest(whole, options, isContracted ? undefined : analysis, (blocks, isStandIn) => {
    const forest = isContracted ? weighForest(blocks, vertexCount, weights) : cutForest;
    const sites = findSites(new WeighedForest(forest), blocks, supply ? forest.place[vertexCount] : NONE);
    return { ...forest, ...sites, isStandIn, weights: isStandIn ? weights : undefined };
  });
  const [bridges, pairs, triples] = spots;
  return {
    ...ofVertices,
    backend: options.backend,
    vertexCount,
    ends: whole.edges,
    edgeCount: graph.edges.length / 2,
    cycleStart: analysis.cycleStart,
    ringEdge: analysis.ringEdge,
    connectivity: supply ? connectivityTo(network, vertexCount) : new Uint8Array(0),
    bridgeEdges: bridges.edges.slice(0, bridges.count),
    bridgeWeights: bridges.weights.slice(0, bridges.count),
    pairEdges: pairs.edges.slice(0, 2 * pairs.count),
    pairWeights: pairs.weights.slice(0, pairs.count),
    tripleEdges: triples.edges.slice(0, 3 * triples.count),
    tripleWeights: triples.weights.slice(0, triples.count),
    worst,
  };
}

/** A copy, since the caller may change or transfer the edges while the result lives on. */
function withHub(graph: Graph, supply: Uint32Array | undefined): Graph & { edges: Uint32Array } {
  const { vertexCount } = graph;
  const { length } = graph.edges;
  const edges = new Uint32Array(length + 2 * EDGES_TO_HUB * (supply?.length ?? 0));
  if (graph.edges instanceof Uint32Array) {
    edges.set(graph.edges);
    // The pipeline checks the endpoints, but would let the hub's number through.
    let most = 0;
    for (let i = 0; i < length; i++) most = Math.max(most, edges[i]);
    if (most >= vertexCount) checkEndpoints(graph);
  } else {
    checkEndpoints(graph);
    edges.set(graph.edges);
  }
  if (!supply) return { vertexCount, edges };
  for (let i = length; i < edges.length; i += 2) {
    edges[i] = vertexCount;
    edges[i + 1] = supply[((i - length) / 2) % supply.length];
  }
  return { vertexCount: vertexCount + 1, edges };
}

function connectivityTo({ indexes, bridgeTop, sides: { root } }: Network, hub: number): Uint8Array {
  const { place, parent, top, nodeOfVertex } = indexes.data;
  const centre = place[hub];
  const byPlace = new Uint8Array(parent.length);
  for (let v = 0; v < parent.length; v++) {
    byPlace[v] =
      Number(root[v] === root[centre]) + Number(bridgeTop[v] === bridgeTop[centre]) + Number(top[v] === top[centre]);
  }
  const byVertex = new Uint8Array(hub);
  for (let vertex = 0; vertex < hub; vertex++) {
    byVertex[vertex] = byPlace[place[vertex]] + Number(nodeOfVertex[vertex] === nodeOfVertex[hub]);
  }
  return byVertex;
}
