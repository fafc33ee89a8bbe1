/** Runs every phase with edge ids carried along, and copies out what the queries need. */
import { type IntsHandle, type Kernel, NONE } from "../backend/kernel";
import type { Graph } from "../types";
import type { CutTree } from "./cut-tree";
import { load, type LoadedGraph } from "./load";
import type { Cycles } from "./reduce";
import { type CutSearch, findCutTree, reduceForSearch } from "./search";

/**
 * All that is known about a graph, flat, so that a worker can transfer it. A vertex of the DFS forest is known by its
 * preorder number, which names the tree edge above it too. Vertices that the contraction merged share a preorder
 * number.
 */
export interface AnalysisData {
  edgeCount: number;
  bridgeCount: number;
  /** By vertex. */
  preorder: Int32Array;
  /** By preorder: its parent, the id of the edge to it, and the first vertex of its 3-edge-connected component. */
  parent: Int32Array;
  treeEdge: Int32Array;
  top: Int32Array;
  /** Cycle c of the cactus has the slots from `cycleStart[c]` up to `cycleStart[c + 1]`, from the top down. */
  cycleStart: Int32Array;
  /** By slot: the edge's id, and its preorder number, or NONE for a back edge. */
  ringEdge: Int32Array;
  ringPreorder: Int32Array;
  /** The cut trees: ψ by vertex, and by node its parent and the three edges of the cut above it. */
  nodeOfVertex: Int32Array;
  nodeParent: Int32Array;
  cutEdges: Int32Array;
}

export function findStructures(kernel: Kernel, graph: Graph, search: CutSearch): AnalysisData {
  const loaded = load(kernel, graph, 4);
  const { vertexCount, edgeCount, ends, contraction } = loaded;
  const forest = kernel.depthFirstForest(vertexCount, ends, edgeCount, kernel.ints(2 * edgeCount));
  kernel.findMaxUp(forest);
  kernel.identifyEdges(forest, ends, contraction?.edgeIds ?? kernel.ints(0), edgeCount);
  const preorder = byVertex(kernel, loaded, forest.preorder);
  const parent = kernel.view(forest.parent).slice();
  const treeEdge = kernel.view(forest.treeId).slice();

  const reduced = reduceForSearch(kernel, forest, search);
  const { bridgeCount, cycles, cuts } = reduced;
  const top = kernel.view(reduced.roots).slice();
  const cactus = identifyCycles(cycles, treeEdge, kernel.view(reduced.closing), kernel.view(forest.backId));

  const tree = findCutTree(kernel, forest, reduced, search);
  kernel.identifyCuts(forest, cuts.edges, 0, cuts.count);
  kernel.lookUp(forest.preorder, vertexCount, tree.nodeOf);
  return {
    edgeCount: graph.edges.length / 2,
    bridgeCount,
    preorder,
    parent,
    treeEdge,
    top,
    ...cactus,
    nodeOfVertex: byVertex(kernel, loaded, forest.preorder),
    nodeParent: tree.parent.slice(),
    cutEdges: cutEdgesByNode(tree, kernel.view(cuts.edges)),
  };
}

/** Copies out one value for each of the caller's vertices, undoing the contraction. */
function byVertex(kernel: Kernel, { contraction }: LoadedGraph, values: IntsHandle): Int32Array {
  const source = kernel.view(values);
  if (!contraction) return source.slice();
  const result = kernel.view(contraction.vertexOf).slice();
  for (let vertex = 0; vertex < result.length; vertex++) result[vertex] = source[result[vertex]];
  return result;
}

function identifyCycles(
  { ring, lengths }: Cycles,
  treeEdge: Int32Array,
  closing: Int32Array,
  backId: Int32Array,
): Pick<AnalysisData, "cycleStart" | "ringEdge" | "ringPreorder"> {
  const cycleStart = new Int32Array(lengths.length + 1);
  for (let cycle = 0; cycle < lengths.length; cycle++) cycleStart[cycle + 1] = cycleStart[cycle] + lengths[cycle];

  const ringEdge = new Int32Array(ring.length);
  for (let slot = 0; slot < ring.length; slot++) {
    ringEdge[slot] = ring[slot] === NONE ? backId[closing[ring[slot - 1]]] : treeEdge[ring[slot]];
  }
  return { cycleStart, ringEdge, ringPreorder: ring.slice() };
}

function cutEdgesByNode({ rootCount, parent }: CutTree, edges: Int32Array): Int32Array {
  const byNode = new Int32Array(3 * parent.length).fill(NONE, 0, 3 * rootCount);
  byNode.set(edges.subarray(0, 3 * (parent.length - rootCount)), 3 * rootCount);
  return byNode;
}
