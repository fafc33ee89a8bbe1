/** Copies the caller's edges into the kernel's memory, and lets no bad endpoint through. */
import type { EdgeListHandle, IntsHandle, Kernel } from "../backend/kernel";
import { EdgecutError } from "../errors";
import type { Graph } from "../types";
import { checkEndpoints } from "../graph/validate";

/** Small enough to stay in the processor's cache between the copy and its use. */
export const CHUNK_EDGES = 2 ** 13;

/** Copying these into 32 bits cannot turn a bad value into a good one, so the check may follow the copy. */
function holdsSmallIntegers(edges: ArrayLike<number>): edges is Uint32Array {
  return edges instanceof Uint32Array || edges instanceof Int32Array || edges instanceof Uint16Array;
}

/** Copies `count` edges, starting at edge `first`. In errors, the graph's edges are numbered from `firstNumber`. */
export function copyEdges(
  kernel: Kernel,
  graph: Graph,
  first: number,
  count: number,
  target: IntsHandle,
  firstNumber = 0,
): void {
  const { vertexCount, edges } = graph;
  const ends = kernel.view(target);
  const from = 2 * first;
  const length = 2 * count;
  if (holdsSmallIntegers(edges)) {
    // On a small graph, even making a subarray shows.
    ends.set(length === edges.length ? edges : edges.subarray(from, from + length));
  } else {
    for (let i = 0; i < length; i++) {
      const value = edges[from + i];
      ends[i] = typeof value === "number" && (value | 0) === value ? value : -1;
    }
  }
  if (kernel.allBelow(target, length, vertexCount)) return;
  checkEndpoints(graph, from, from + length, firstNumber);
  throw new EdgecutError("INVALID_GRAPH", "edges changed while they were being read");
}

/** Passes the edges through the `ends` of one small list, until `visit` returns true. */
export function forEachChunk(
  kernel: Kernel,
  graph: Graph,
  chunk: EdgeListHandle,
  visit: (first: number, count: number) => boolean | void,
  firstNumber = 0,
): void {
  const edgeCount = graph.edges.length / 2;
  for (let first = 0; first < edgeCount; first += CHUNK_EDGES) {
    const count = Math.min(CHUNK_EDGES, edgeCount - first);
    copyEdges(kernel, graph, first, count, chunk.ends, firstNumber);
    if (visit(first, count)) return;
  }
}

/** A new array in the kernel's memory with these values, which are not checked. */
export function copyIn(kernel: Kernel, values: Int32Array | Uint32Array): IntsHandle {
  const handle = kernel.ints(values.length);
  kernel.view(handle).set(values);
  return handle;
}
