/** The kernel's part in blocks and vertex failures. These need the graph as it is, since contraction merges vertices. */
import { type MemoryNeed, withKernel } from "../backend";
import type { IntsHandle, Kernel } from "../backend/kernel";
import { outagesPart } from "../backend/parts/outages.generated";
import { copyEdges } from "../pipeline/marshal";
import type { Graph, Options } from "../types";

interface SearchForest {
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

type Handles = Record<keyof BlockForest | "ends", IntsHandle>;

/** `known` is a DFS forest of this very graph, which saves the search. */
export function findBlockForest(graph: Graph, options: Options, known?: SearchForest): BlockForest {
  return withBlocks(graph, options, known, (kernel, { place, parent, blockTop, blocksAt }) => ({
    place: known?.place ?? kernel.view(place).slice(),
    parent: known?.parent ?? kernel.view(parent).slice(),
    blockTop: kernel.view(blockTop).slice(),
    blocksAt: kernel.view(blocksAt).slice(),
  }));
}

export function findBlocks(graph: Graph, options: Options): BlocksData {
  return withBlocks(graph, options, undefined, (kernel, { ends, place, blockTop, blocksAt }) => {
    const labels = kernel.ints(graph.edges.length / 2);
    const count = kernel.load(outagesPart).labelBlocks(place, blockTop, ends, labels);
    kernel.lookUp(place, graph.vertexCount, blocksAt);
    const blocksOfVertex = kernel.view(place);
    const cutVertices = new Uint32Array(graph.vertexCount);
    let found = 0;
    for (let vertex = 0; vertex < cutVertices.length; vertex++)
      if (blocksOfVertex[vertex] > 1) cutVertices[found++] = vertex;
    return { count, labels: kernel.view(labels).slice(), cutVertices: cutVertices.slice(0, found) };
  });
}

function withBlocks<Result>(
  graph: Graph,
  { backend = "auto" }: Options,
  known: SearchForest | undefined,
  use: (kernel: Kernel, handles: Handles) => Result,
): Result {
  const { vertexCount } = graph;
  const edgeCount = graph.edges.length / 2;
  const least = 16 * vertexCount + (known ? 8 : 32) * edgeCount;
  const need: MemoryNeed = { least, likely: 2 ** 19 + least + 24 * vertexCount };
  return withKernel(backend, need, `the blocks of ${vertexCount} vertices and ${edgeCount} edges`, (kernel) => {
    const part = kernel.load(outagesPart);
    const ends = kernel.ints(2 * edgeCount);
    copyEdges(kernel, graph, 0, edgeCount, ends);
    const { place, parent } = known
      ? { place: copyIn(kernel, known.place), parent: copyIn(kernel, known.parent) }
      : kernel.depthFirstForest(vertexCount, ends, edgeCount, kernel.ints(2 * edgeCount));
    const blockTop = part.findBlockTops(place, parent, ends, edgeCount);
    return use(kernel, { ends, place, parent, blockTop, blocksAt: part.countBlocksAt(parent, blockTop) });
  });
}

function copyIn(kernel: Kernel, values: Int32Array): IntsHandle {
  const handle = kernel.ints(values.length);
  kernel.view(handle).set(values);
  return handle;
}
