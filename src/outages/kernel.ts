/**
 * The passes over every edge and vertex. The pipeline's contraction merges vertices, so blocks cannot be built on it.
 */
import { withKernel } from "../backend";
import { type IntsHandle, type Kernel, NONE, type Opaque } from "../backend/kernel";
import { outagesPart } from "../backend/parts/outages.generated";
import { lazy } from "../graph/lazy";
import { isDense } from "../pipeline/load";
import { CHUNK_EDGES, copyEdges, copyIn, forEachChunk } from "../pipeline/marshal";
import type { Graph, Options } from "../types";
import type { ForestData } from "./forest";

type SearchForest = Pick<ForestData, "preorder" | "parent">;
type SearchHandles = Record<keyof SearchForest, IntsHandle>;

interface VertexWeights {
  vertexCount: number;
  /** Without them, each vertex weighs 1. */
  weights?: Float64Array;
}

/** A graph that may end in a super-source, which is not among the `vertexCount` vertices that have weights. */
interface WeighedGraph extends VertexWeights {
  whole: Graph;
}

/** A weighed forest in the kernel. */
export interface ForestInKernel extends SearchHandles {
  handle: Opaque<ReturnType<typeof outagesPart.source.weighForest>>;
  /** Copies it out of the kernel, once. */
  data(): ForestData;
}

export interface SiteData extends ForestData {
  /** Whether the forest is that of a dense graph's block certificate, and has edges that the graph has not. */
  isSparsified: boolean;
  /** The vertices whose failure cuts others off, ascending, and the weight of those others. */
  siteVertices: Int32Array;
  siteWeights: Float64Array;
}

export interface BlocksData {
  count: number;
  labels: Int32Array;
  cutVertices: Uint32Array;
}

interface Loaded {
  ends: IntsHandle;
  edgeCount: number;
}

export function checkEdges(graph: Graph, options: Options): void {
  withKernel(graph, options, { least: 0, likely: 0 }, (kernel) => {
    forEachChunk(kernel, graph, kernel.newEdgeList(CHUNK_EDGES), () => {});
  });
}

export function findBlocks(graph: Graph, options: Options): BlocksData {
  return withRoomToSearch(graph, options, (kernel) => {
    const loaded = loadSparsified(kernel, graph, 2);
    const { preorder, blockTop, blocksAt } = blocksOf(kernel, loaded, search(kernel, graph, loaded));
    const { ends, edgeCount } = loaded.isSparsified ? loadWhole(kernel, graph) : loaded;
    const labels = kernel.ints(edgeCount);
    const count = kernel.load(outagesPart).labelBlocks(preorder, blockTop, ends, labels);
    kernel.lookUp(preorder, graph.vertexCount, blocksAt);
    const blocksOfVertex = kernel.view(preorder);
    const cutVertices = new Uint32Array(graph.vertexCount);
    let found = 0;
    for (let vertex = 0; vertex < cutVertices.length; vertex++) {
      if (blocksOfVertex[vertex] > 1) cutVertices[found++] = vertex;
    }
    return { count, labels: kernel.view(labels).slice(), cutVertices: cutVertices.slice(0, found) };
  });
}

/** `known` is a DFS forest of this very graph, which saves the search. */
export function findSites(kernel: Kernel, graph: WeighedGraph, known?: SearchForest): [SiteData, ForestInKernel] {
  const { whole, vertexCount } = graph;
  const loaded = known ? { ...loadWhole(kernel, whole), isSparsified: false } : loadSparsified(kernel, whole, 2);
  const weighed = known ? weighKnown(kernel, graph, known) : weigh(kernel, graph, search(kernel, whole, loaded));
  const scratch = kernel.mark();
  const { preorder, blockTop, blocksAt } = blocksOf(kernel, loaded, weighed);
  const superSource = weighed.data().preorder[vertexCount] ?? NONE;
  const { vertices, weights, count } = kernel
    .load(outagesPart)
    .findSites(weighed.handle, preorder, blockTop, blocksAt, superSource);
  const sites = {
    siteVertices: kernel.view(vertices).slice(0, count),
    siteWeights: kernel.viewFloats(weights).slice(0, count),
  };
  kernel.release(scratch);
  return [{ ...weighed.data(), ...sites, isSparsified: loaded.isSparsified }, weighed];
}

/** Any forest of true edges will do, and to pick them by union-find is far quicker than to search a dense graph. */
export function spanningForest(graph: WeighedGraph, options: Options): ForestData {
  const { whole } = graph;
  return withRoomToSearch({ vertexCount: whole.vertexCount, edges: [] }, options, (kernel) => {
    const part = kernel.load(outagesPart);
    const ends = kernel.ints(2 * whole.vertexCount);
    const chunk = kernel.newEdgeList(CHUNK_EDGES);
    const sets = kernel.singletons(whole.vertexCount);
    let edgeCount = 0;
    forEachChunk(kernel, whole, chunk, (_, count) => {
      edgeCount = part.keepJoining(sets, chunk.ends, count, ends, edgeCount);
      return edgeCount === whole.vertexCount - 1;
    });
    return weigh(kernel, graph, search(kernel, whole, { ends, edgeCount })).data();
  });
}

export function weighKnown(kernel: Kernel, graph: VertexWeights, known: SearchForest): ForestInKernel {
  return weigh(
    kernel,
    graph,
    { preorder: copyIn(kernel, known.preorder), parent: copyIn(kernel, known.parent) },
    known,
  );
}

function weigh(
  kernel: Kernel,
  { vertexCount, weights }: VertexWeights,
  { preorder, parent }: SearchHandles,
  known?: SearchForest,
): ForestInKernel {
  const part = kernel.load(outagesPart);
  const byVertex = kernel.floats(weights?.length ?? 0);
  kernel.viewFloats(byVertex).set(weights ?? []);
  const handle = weights
    ? part.weighForest(preorder, parent, byVertex)
    : part.countForest(preorder, parent, vertexCount);
  const data = lazy(() => ({
    preorder: known?.preorder ?? kernel.view(preorder).slice(),
    parent: known?.parent ?? kernel.view(parent).slice(),
    root: kernel.view(handle.root).slice(),
    end: kernel.view(handle.end).slice(),
    totals: kernel.viewFloats(handle.totals).slice(),
  }));
  return { preorder, parent, handle, data };
}

export function withRoomToSearch<Result>(graph: Graph, options: Options, job: (kernel: Kernel) => Result): Result {
  const { vertexCount, edges } = graph;
  const edgeCount = edges.length / 2;
  const need = { least: 16 * vertexCount + 8 * edgeCount, likely: 2 ** 19 + 176 * vertexCount + 36 * edgeCount };
  return withKernel(graph, options, need, job);
}

function loadWhole(kernel: Kernel, graph: Graph): Loaded {
  const edgeCount = graph.edges.length / 2;
  const ends = kernel.ints(2 * edgeCount);
  copyEdges(kernel, graph, 0, edgeCount, ends);
  return { ends, edgeCount };
}

/** A dense graph gives way to a sparse one, which one failed vertex, or with 3 `colours` two, split in the same way. */
export function loadSparsified(kernel: Kernel, graph: Graph, colours: 2 | 3): Loaded & { isSparsified: boolean } {
  const { vertexCount } = graph;
  const total = graph.edges.length / 2;
  if (!isDense(vertexCount, total)) return { ...loadWhole(kernel, graph), isSparsified: false };
  const part = kernel.load(outagesPart);
  const ends = kernel.ints(2 * ((colours - 1) * vertexCount + total));
  const scratch = kernel.mark();
  const chunk = kernel.newEdgeList(CHUNK_EDGES);
  const sets = kernel.singletons(vertexCount);
  // With 2 or 6 edges a vertex, most vertices of a colour are joined.
  const share = Math.min(1, (colours * (colours - 1) * vertexCount) / total);
  forEachChunk(kernel, graph, chunk, (_, count) =>
    part.joinColours(colours, sets, chunk.ends, Math.floor(share * count)),
  );
  const states = part.markLargest(colours, sets);
  forEachChunk(kernel, graph, chunk, (_, count) => part.markTouching(states, chunk.ends, count));
  let edgeCount = part.layRing(colours, states, vertexCount, ends);
  forEachChunk(kernel, graph, chunk, (_, count) => {
    edgeCount = part.keepOthers(colours, states, chunk.ends, count, ends, edgeCount);
  });
  kernel.release(scratch);
  return { ends, edgeCount, isSparsified: true };
}

function search(kernel: Kernel, { vertexCount }: Graph, { ends, edgeCount }: Loaded): SearchHandles {
  return kernel.depthFirstForest(vertexCount, ends, edgeCount, kernel.ints(2 * edgeCount));
}

function blocksOf(
  kernel: Kernel,
  { ends, edgeCount }: Loaded,
  { preorder, parent }: SearchHandles,
): Record<"preorder" | "blockTop" | "blocksAt", IntsHandle> {
  const part = kernel.load(outagesPart);
  const blockTop = part.findBlockTops(preorder, parent, ends, edgeCount);
  return { preorder, blockTop, blocksAt: part.countBlocksAt(parent, blockTop) };
}
