/** The kernel's part in blocks and vertex failures. The pipeline's contraction merges vertices, so it cannot serve. */
import { withKernel } from "../backend";
import type { IntsHandle, Kernel } from "../backend/kernel";
import { outagesPart } from "../backend/parts/outages.generated";
import { isDense } from "../pipeline/load";
import { CHUNK_EDGES, copyEdges, forEachChunk } from "../pipeline/marshal";
import type { Graph, Options } from "../types";

/** With this many edges a vertex, most vertices of a colour are joined. */
const SAMPLED_EDGES_PER_VERTEX = 3;

export interface SearchForest {
  place: Int32Array;
  parent: Int32Array;
}

export interface BlockForest extends SearchForest {
  /** By place: the highest tree edge of its block, and the number of blocks that it is in. */
  blockTop: Int32Array;
  blocksAt: Int32Array;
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

export function findBlocks(graph: Graph, options: Options): BlocksData {
  return withRoomToSearch(graph, options, (kernel) => {
    const loaded = loadForBlocks(kernel, graph);
    const { place, blockTop, blocksAt } = blocksOf(kernel, loaded, search(kernel, graph, loaded));
    const { ends, edgeCount } = loaded.isStandIn ? loadWhole(kernel, graph) : loaded;
    const labels = kernel.ints(edgeCount);
    const count = kernel.load(outagesPart).labelBlocks(place, blockTop, ends, labels);
    kernel.lookUp(place, graph.vertexCount, blocksAt);
    const blocksOfVertex = kernel.view(place);
    const cutVertices = new Uint32Array(graph.vertexCount);
    let found = 0;
    for (let vertex = 0; vertex < cutVertices.length; vertex++) {
      if (blocksOfVertex[vertex] > 1) cutVertices[found++] = vertex;
    }
    return { count, labels: kernel.view(labels).slice(), cutVertices: cutVertices.slice(0, found) };
  });
}

/**
 * Lends `use` the blocks of a graph. `known` is a DFS forest of this very graph, which saves the search. Without it, the
 * forest of a dense graph is that of a stand-in, and has edges that the graph has not.
 */
export function withBlockForest<Result>(
  graph: Graph,
  options: Options,
  known: SearchForest | undefined,
  use: (blocks: BlockForest, isStandIn: boolean) => Result,
): Result {
  return withRoomToSearch(graph, options, (kernel) => {
    const loaded = known ? { ...loadWhole(kernel, graph), isStandIn: false } : loadForBlocks(kernel, graph);
    const forest = known
      ? { place: copyIn(kernel, known.place), parent: copyIn(kernel, known.parent) }
      : search(kernel, graph, loaded);
    const { blockTop, blocksAt } = blocksOf(kernel, loaded, forest);
    const { place, parent } = known ?? copyOut(kernel, forest);
    return use({ place, parent, blockTop: kernel.view(blockTop), blocksAt: kernel.view(blocksAt) }, loaded.isStandIn);
  });
}

export function spanningForest(graph: Graph, options: Options): SearchForest {
  return withRoomToSearch(graph, options, (kernel) => copyOut(kernel, search(kernel, graph, loadWhole(kernel, graph))));
}

function withRoomToSearch<Result>(
  { vertexCount, edges }: Graph,
  { backend = "auto" }: Options,
  job: (kernel: Kernel) => Result,
): Result {
  const edgeCount = edges.length / 2;
  const need = { least: 16 * vertexCount + 8 * edgeCount, likely: 2 ** 19 + 72 * vertexCount + 32 * edgeCount };
  return withKernel(backend, need, `a search of ${vertexCount} vertices and ${edgeCount} edges`, job);
}

function loadWhole(kernel: Kernel, graph: Graph): Loaded {
  const edgeCount = graph.edges.length / 2;
  const ends = kernel.ints(2 * edgeCount);
  copyEdges(kernel, graph, 0, edgeCount, ends);
  return { ends, edgeCount };
}

function loadForBlocks(kernel: Kernel, graph: Graph): Loaded & { isStandIn: boolean } {
  const { vertexCount } = graph;
  const total = graph.edges.length / 2;
  if (!isDense(vertexCount, total)) return { ...loadWhole(kernel, graph), isStandIn: false };
  const part = kernel.load(outagesPart);
  const ends = kernel.ints(2 * (vertexCount + total));
  const scratch = kernel.mark();
  const chunk = kernel.newEdgeList(CHUNK_EDGES);
  const sets = kernel.singletons(vertexCount);
  const share = Math.min(1, (SAMPLED_EDGES_PER_VERTEX * vertexCount) / total);
  forEachChunk(kernel, graph, chunk, (_, count) => part.joinColours(sets, chunk.ends, Math.floor(share * count)));
  const states = part.markLargest(sets);
  forEachChunk(kernel, graph, chunk, (_, count) => part.markTouching(states, chunk.ends, count));
  let edgeCount = part.layCycle(states, ends);
  forEachChunk(kernel, graph, chunk, (_, count) => {
    edgeCount = part.keepOthers(states, chunk.ends, count, ends, edgeCount);
  });
  kernel.release(scratch);
  return { ends, edgeCount, isStandIn: true };
}

type Handles<Arrays> = Record<keyof Arrays, IntsHandle>;

function search(kernel: Kernel, { vertexCount }: Graph, { ends, edgeCount }: Loaded): Handles<SearchForest> {
  return kernel.depthFirstForest(vertexCount, ends, edgeCount, kernel.ints(2 * edgeCount));
}

function blocksOf(
  kernel: Kernel,
  { ends, edgeCount }: Loaded,
  { place, parent }: Handles<SearchForest>,
): Handles<BlockForest> {
  const part = kernel.load(outagesPart);
  const blockTop = part.findBlockTops(place, parent, ends, edgeCount);
  return { place, parent, blockTop, blocksAt: part.countBlocksAt(parent, blockTop) };
}

function copyIn(kernel: Kernel, values: Int32Array): IntsHandle {
  const handle = kernel.ints(values.length);
  kernel.view(handle).set(values);
  return handle;
}

function copyOut(kernel: Kernel, { place, parent }: Handles<SearchForest>): SearchForest {
  return { place: kernel.view(place).slice(), parent: kernel.view(parent).slice() };
}
