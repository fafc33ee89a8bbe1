/** Takes what a job needs from its graph at the time of the call, so that the caller is free to change it. */
import { isAllocationFailure, outOfMemory } from "../errors";
import type { Certificate, Graph, NamedGraph } from "../types";
import { checkEndpoints } from "../graph/validate";

/** The edges, in a buffer that nobody else holds. */
export function takeEdges(graph: Graph, transfer: boolean): ArrayLike<number> {
  const { edges } = graph;
  try {
    // A typed array keeps its type and so every value, which leaves the check of its endpoints to the thread.
    if (ArrayBuffer.isView(edges)) {
      // Jest's jsdom has no structuredClone.
      const moves = transfer && typeof structuredClone === "function";
      return moves && fillsItsBuffer(edges) ? structuredClone(edges, { transfer: [edges.buffer] }) : copyOf(edges);
    }
    checkEndpoints(graph);
    return new Uint32Array(edges);
  } catch (error) {
    throw isAllocationFailure(error) ? outOfMemory(`a copy of ${edges.length / 2} edges`, error) : error;
  }
}

/** Transferring a part of a buffer would take the caller's other data with it, and shared memory cannot be moved. */
function fillsItsBuffer(view: ArrayBufferView): view is ArrayBufferView<ArrayBuffer> {
  return view.buffer instanceof ArrayBuffer && view.byteLength === view.buffer.byteLength && view.byteLength > 0;
}

function copyOf(edges: ArrayLike<number>): ArrayLike<number> {
  // All typed arrays share this method. A Buffer's own `slice` would not copy.
  return Uint8Array.prototype.slice.call(edges);
}

/** The names and edge numbers that a result speaks in. They stay on the calling thread. */
export function withoutEdges(graph: Graph): Graph & Partial<NamedGraph<unknown> & Certificate> {
  const { vertexCount, isCertificate, nameOf, vertexOf, edgeNumbers, streamedEdges } = graph as NamedGraph<unknown> &
    Certificate;
  return {
    vertexCount,
    edges: new Uint32Array(0),
    isCertificate,
    nameOf: nameOf?.bind?.(graph),
    vertexOf: vertexOf?.bind?.(graph),
    edgeNumbers: edgeNumbers?.slice(),
    streamedEdges,
  };
}
