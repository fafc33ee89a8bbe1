/** The k-edge-connected components, by only as many phases as k needs. */
import type { ForestHandle, IntsHandle, Kernel } from "../backend/kernel";
import type { Labels } from "../graph/partition";
import type { Graph, Options } from "../types";
import { load, type LoadedGraph } from "./load";
import { CHUNK_EDGES, forEachChunk } from "./marshal";
import { reduce, removeBridges } from "./reduce";
import { type CutSearch, cutSearch, findCutTree, reduceForSearch } from "./search";

export function findLabels(kernel: Kernel, graph: Graph, k: number, options: Options): Labels {
  if (k === 1) return connectedComponents(kernel, graph);
  const loaded = load(kernel, graph, k);
  const label = options.algorithm === "paper" ? labelWhole : labelByDegrees;
  const { count, labels } = label(kernel, loaded, k, cutSearch(options));
  const vertexOf = loaded.contraction?.vertexOf;
  if (vertexOf !== undefined) kernel.lookUp(vertexOf, graph.vertexCount, labels);
  return { count, labels: new Uint32Array(kernel.view(vertexOf ?? labels)) };
}

function connectedComponents(kernel: Kernel, graph: Graph): Labels {
  const sets = kernel.singletons(graph.vertexCount);
  const chunk = kernel.newEdgeList(CHUNK_EDGES);
  forEachChunk(kernel, graph, chunk, (_first, count) => kernel.unionAll(sets, chunk.ends, count));
  const labels = kernel.ints(graph.vertexCount);
  return { count: kernel.labelSets(sets, graph.vertexCount, labels), labels: new Uint32Array(kernel.view(labels)) };
}

/** Peeling pays once it is sure to take this share of the vertices. */
const WORTH_PEELING = 1 / 4;

interface Numbered {
  count: number;
  labels: IntsHandle;
}

/** The paper's route, which searches every vertex. */
function labelWhole(kernel: Kernel, graph: LoadedGraph, k: number, search: CutSearch): Numbered {
  const { vertexCount, edgeCount, ends } = graph;
  if (edgeCount === 0) return allAlone(kernel, graph);
  return labelForest(kernel, kernel.depthFirstForest(vertexCount, ends, edgeCount, ends), k, search);
}

/** Lets the degrees decide how much of the graph has to be searched. */
function labelByDegrees(kernel: Kernel, graph: LoadedGraph, k: number, search: CutSearch): Numbered {
  const { vertexCount, edgeCount, ends } = graph;
  // A mean degree below three needs no closer look.
  if (k > 2 && 2 * edgeCount < 3 * vertexCount) return labelPeeled(kernel, graph, k, search);

  const beforeDegrees = kernel.mark();
  const forest = kernel.newForest(vertexCount, ends);
  const degree = forest.preorder;
  const beforeSearch = kernel.mark();
  const position = kernel.ints(2 * edgeCount);
  kernel.countDegrees(ends, edgeCount, degree, position);
  // A vertex of fewer than k edges is a component by itself.
  if (!kernel.haveDegree(degree, k, 2)) return allAlone(kernel, graph);
  if (k > 2 && !kernel.haveDegree(degree, 3, Math.ceil((1 - WORTH_PEELING) * vertexCount))) {
    kernel.release(beforeDegrees);
    return labelPeeled(kernel, graph, k, search);
  }
  kernel.searchForest(forest, ends, edgeCount, position);
  kernel.release(beforeSearch);
  return labelForest(kernel, forest, k, search);
}

function labelPeeled(kernel: Kernel, graph: LoadedGraph, k: number, search: CutSearch): Numbered {
  const { vertexCount, edgeCount, ends } = graph;
  const labels = kernel.ints(vertexCount);
  const peeled = kernel.peel(ends, edgeCount, labels);
  if (peeled.edgeCount === 0) return allAlone(kernel, graph);
  const forest = kernel.depthFirstForest(peeled.vertexCount, ends, peeled.edgeCount, ends);
  const keyCount = keyVertices(kernel, forest, k, search);
  return { count: kernel.numberThrough(labels, forest.preorder, keyCount), labels };
}

function allAlone(kernel: Kernel, { vertexCount }: LoadedGraph): Numbered {
  return { count: vertexCount, labels: kernel.identity(vertexCount) };
}

function labelForest(kernel: Kernel, forest: ForestHandle, k: number, search: CutSearch): Numbered {
  const vertexCount = forest.size;
  const keyCount = keyVertices(kernel, forest, k, search);
  return { count: kernel.numberInOrder(forest.preorder, vertexCount, keyCount), labels: forest.preorder };
}

/** Turns the forest's `preorder` into keys that are equal exactly within a component, and returns a bound on them. */
function keyVertices(kernel: Kernel, forest: ForestHandle, k: number, search: CutSearch): number {
  const vertexCount = forest.size;
  const scratch = kernel.mark();
  const keyBy = (keyOfPreorder: IntsHandle, keyCount: number): number => {
    kernel.lookUp(forest.preorder, vertexCount, keyOfPreorder);
    kernel.release(scratch);
    return keyCount;
  };

  if (k === 2) {
    removeBridges(kernel, forest);
    return keyBy(kernel.findRoots(forest), vertexCount);
  }

  kernel.findMaxUp(forest);
  if (k === 3) {
    reduce(kernel, forest, kernel.findWeakEdges(forest));
    return keyBy(kernel.findRoots(forest), vertexCount);
  }

  const { nodeOf, parent } = findCutTree(kernel, forest, reduceForSearch(kernel, forest, search), search);
  return keyBy(nodeOf, parent.length);
}
