// Decides `check` for the whole graph: is it k-edge-connected?
import { connectivityTree, edgeComponents, type Graph, type Options } from "../index";
import { analysisOf, compute } from "./options";

/** Why a graph fails: a smallest cut, which is empty if the graph is disconnected, and two vertices that it parts. */
export interface Witness {
  cut: number[];
  separates: number[];
  /** The smaller side of a cut that is not empty. */
  side: ArrayLike<number>;
}

export interface Connectivity {
  /** If the graph passes, the larger of k and 4 means "at least that". */
  edgeConnectivity: number;
  /** A graph of fewer than two vertices fails without one. */
  witness?: Witness;
}

export function findConnectivity(graph: Graph, k: number, flags: Options): Connectivity {
  const analysis = analysisOf(graph, flags);
  const { edgeConnectivity } = analysis;
  if (edgeConnectivity >= k || graph.vertexCount < 2) return { edgeConnectivity };
  if (edgeConnectivity === 4) return beyondFour(graph, k, flags);
  if (edgeConnectivity === 0) {
    return {
      edgeConnectivity,
      witness: { cut: [], separates: [0, analysis.components(1).labels.indexOf(1)], side: [] },
    };
  }
  const [{ edges }] = analysis.weakestCuts(edgeConnectivity, 1);
  return { edgeConnectivity, witness: witnessOf(graph, edges, analysis.smallerSide(edges)) };
}

function beyondFour(graph: Graph, k: number, flags: Options): Connectivity {
  return compute(graph, flags, (bare, options) => {
    if (edgeComponents(bare, k, options).count === 1) return { edgeConnectivity: k };
    const tree = connectivityTree(bare, options);
    const { parent, weight, edgeConnectivity } = tree;
    const vertex = weight.findIndex((size, child) => size === edgeConnectivity && parent[child] >= 0);
    const cut = tree.minCut(vertex, parent[vertex]);
    const isCut = new Set(cut);
    const left = { ...bare, edges: Uint32Array.from(bare.edges).filter((_, end) => !isCut.has(end >>> 1)) };
    const [first, second] = edgeComponents(left, 1, options).groups();
    return { edgeConnectivity, witness: witnessOf(graph, cut, first.length < second.length ? first : second) };
  });
}

function witnessOf({ edges }: Graph, cut: number[], side: ArrayLike<number>): Witness {
  return { cut, separates: [edges[2 * cut[0]], edges[2 * cut[0] + 1]], side };
}
