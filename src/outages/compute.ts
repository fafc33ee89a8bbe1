/** From a graph, its supply and its weights to plain results. */
import { NONE } from "../backend/kernel";
import { type AnalysisData, computeAnalysis } from "../pipeline";
import { warmUpFor } from "../pipeline/warm-up";
import type { Graph, Options } from "../types";
import type { OutageArguments } from "./arguments";
import { findSites, type SiteData, weighKnown, withRoomToSearch } from "./kernel";
import { heaviestOf } from "./weighed-cuts";
import { worstWithoutSupply } from "./no-supply";
import { withSuperSource } from "./rooted";
import { findSpots } from "./spots";
import type { WorstCase } from "./types";
import { contendersOf, findContenders } from "./worst";

/**
 * All that is known about a graph's outages, flat, so that a worker can transfer it. With a supply, the graph has one
 * more vertex, the super-source, which further edges join to each supply vertex. The forest spans that graph.
 */
export interface OutagesData extends SiteData, Pick<AnalysisData, "edgeCount" | "cycleStart" | "ringEdge"> {
  /** Without the super-source, so this is the super-source's number. */
  vertexCount: number;
  /** The question's own arguments, for the answers that are computed only on demand. */
  supply?: Uint32Array;
  weights?: Float64Array;
  backend: Options["backend"];
  ends: Uint32Array;
  /**
   * Each vertex's preorder number in the analysis, and by that preorder number the first of its 2- and 3-edge-connected
   * components.
   */
  cutPreorder: Int32Array;
  bridgeTop: Int32Array;
  top: Int32Array;
  nodeOfVertex: Int32Array;
  /** The spots of one, two and three edges. */
  bridgeEdges: Int32Array;
  bridgeWeights: Float64Array;
  pairEdges: Int32Array;
  pairWeights: Float64Array;
  tripleEdges: Int32Array;
  tripleWeights: Float64Array;
  worst: WorstCase[];
}

/** The second argument comes from `outageArguments`, which also checks the other two. */
export function computeOutages(graph: Graph, { supply, weights }: OutageArguments, options: Options): OutagesData {
  const { vertexCount } = graph;
  const { backend, algorithm } = options;
  warmUpFor(vertexCount, (small) =>
    computeOutages(small, { supply: supply && Uint32Array.of(0) }, { backend, algorithm }),
  );
  const whole = withSuperSource(graph, supply, options);
  const analysis = computeAnalysis(whole, options);
  const weighed = { whole, vertexCount, weights };
  const isContracted = analysis.parent.length < whole.vertexCount;
  return withRoomToSearch(whole, options, (kernel) => {
    const [sites, forest] = findSites(kernel, weighed, isContracted ? undefined : analysis);
    const cutForest = isContracted ? weighKnown(kernel, weighed, analysis) : forest;
    const { weighedCuts: cuts, spots } = findSpots(kernel, analysis, cutForest, supply ? vertexCount : NONE);
    const contenders = findContenders(cuts, spots);
    const worst = supply
      ? [1, 2, 3].map((size) => ({ ...heaviestOf(contendersOf(contenders, size)), exact: true }))
      : worstWithoutSupply(cuts, spots, contenders, weights?.every(Number.isInteger) ?? true);

    const [bridges, pairs, triples] = spots;
    return {
      ...sites,
      supply,
      weights,
      backend,
      vertexCount,
      ends: whole.edges,
      edgeCount: graph.edges.length / 2,
      cycleStart: analysis.cycleStart,
      ringEdge: analysis.ringEdge,
      cutPreorder: analysis.preorder,
      bridgeTop: cuts.bridgeTop.slice(),
      top: analysis.top,
      nodeOfVertex: analysis.nodeOfVertex,
      bridgeEdges: bridges.edges.slice(),
      bridgeWeights: bridges.weights.slice(),
      pairEdges: pairs.edges.slice(),
      pairWeights: pairs.weights.slice(),
      tripleEdges: triples.edges.slice(),
      tripleWeights: triples.weights.slice(),
      worst,
    };
  });
}
