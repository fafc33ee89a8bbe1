/** The k-edge-connected components, by only as many phases as k needs. */
import type { IntsHandle, Kernel } from "../backend/kernel";
import type { Labels } from "../graph/partition";
import type { Graph } from "../types";
import { buildCutTree } from "./cut-tree";
import { load, type LoadedGraph } from "./load";
import { CHUNK_EDGES, forEachChunk } from "./marshal";
import { reduce, removeBridges } from "./reduce";
import type { CutSearch } from "./search";

export function findLabels(kernel: Kernel, graph: Graph, k: number, search: CutSearch): Labels {
  if (k === 1) return connectedComponents(kernel, graph);
  const loaded = load(kernel, graph, k);
  const { count, labels } = labelLoaded(kernel, loaded, k, search);
  const vertexOf = loaded.contraction?.vertexOf;
  if (vertexOf !== undefined) kernel.lookUp(vertexOf, graph.vertexCount, labels);
  return { count, labels: copyOut(kernel.view(vertexOf ?? labels)) };
}

function copyOut({ buffer, byteOffset, length }: Int32Array): Uint32Array {
  return new Uint32Array(buffer, byteOffset, length).slice();
}

function connectedComponents(kernel: Kernel, graph: Graph): Labels {
  const sets = kernel.singletons(graph.vertexCount);
  const chunk = kernel.newEdgeList(CHUNK_EDGES);
  forEachChunk(kernel, graph, chunk, (_first, count) => kernel.unionAll(sets, chunk.ends, count));
  const labels = kernel.ints(graph.vertexCount);
  return { count: kernel.labelSets(sets, graph.vertexCount, labels), labels: copyOut(kernel.view(labels)) };
}

function labelLoaded(
  kernel: Kernel,
  { vertexCount, edgeCount, ends }: LoadedGraph,
  k: number,
  search: CutSearch,
): { count: number; labels: IntsHandle } {
  if (edgeCount === 0) return { count: vertexCount, labels: kernel.identity(vertexCount) };
  const forest = kernel.depthFirstForest(vertexCount, ends, edgeCount, ends);
  const labelBy = (keyOfPlace: IntsHandle, keyCount: number): { count: number; labels: IntsHandle } => {
    const labels = forest.place;
    kernel.lookUp(labels, vertexCount, keyOfPlace);
    return { count: kernel.numberInOrder(labels, vertexCount, keyCount), labels };
  };

  if (k === 2) {
    removeBridges(kernel, forest);
    return labelBy(kernel.findRoots(forest), vertexCount);
  }

  kernel.findMaxUp(forest);
  const scratch = kernel.mark();
  const { bridgeCount, cycles } = reduce(kernel, forest);
  kernel.release(scratch);
  if (k === 3) return labelBy(kernel.findRoots(forest), vertexCount);

  if (bridgeCount + cycles.lengths.length > 0) kernel.separateTrees(forest, kernel.findRoots(forest));
  kernel.release(scratch);
  const { nodeOf, parent } = buildCutTree(kernel, forest, search(kernel, forest));
  return labelBy(nodeOf, parent.length);
}
