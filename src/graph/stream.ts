/** Edges in chunks, of which only a sparse certificate is kept. */
import { isAllocationFailure, outOfMemory } from "../errors";
import type { Certificate, EdgeStream, Graph } from "../types";
import { checkEdgeList, checkVertexCount, invalidArgument, MAX_VERTICES } from "./validate";

/** The four spanning forests that decide which edges a certificate keeps. */
export interface Forests {
  /** The most vertices that they can take. */
  readonly capacity: number;
  /** Throws if an endpoint is bad. In errors the edges are numbered from `firstNumber`. */
  check(graph: Graph, firstNumber: number): void;
  /** Calls `keep` with the position of each edge that the certificate needs. */
  offer(graph: Graph, keep: (position: number) => void): void;
}

/** The forests, and room for all the edges that they can hold. Pages cost nothing until they are written. */
interface Store {
  forests: Forests;
  edges: Uint32Array;
  edgeNumbers: Float64Array;
}

export class CertificateStream implements EdgeStream {
  readonly #createForests: (capacity: number) => Forests;
  #vertexCount: number;
  #store: Store;
  #keptCount = 0;
  #streamedEdges = 0;

  constructor(vertexCount: number, createForests: (capacity: number) => Forests) {
    this.#createForests = createForests;
    this.#vertexCount = vertexCount;
    this.#store = this.#allocate(vertexCount);
  }

  add(edges: ArrayLike<number>, vertexCount = this.#vertexCount): void {
    checkEdgeList(edges);
    checkVertexCount(vertexCount);
    if (vertexCount < this.#vertexCount) {
      throw invalidArgument("vertexCount", `at least the ${this.#vertexCount} so far`, vertexCount);
    }
    const chunk = { vertexCount, edges };
    // A chunk goes in whole or not at all, so that a caller can mend it and carry on.
    this.#store.forests.check(chunk, this.#streamedEdges);
    if (vertexCount > this.#store.forests.capacity) this.#grow(vertexCount);
    this.#vertexCount = vertexCount;
    const store = this.#store;
    store.forests.offer(chunk, (position) => {
      store.edges[2 * this.#keptCount] = edges[2 * position];
      store.edges[2 * this.#keptCount + 1] = edges[2 * position + 1];
      store.edgeNumbers[this.#keptCount++] = this.#streamedEdges + position;
    });
    this.#streamedEdges += edges.length / 2;
  }

  certificate(): Certificate {
    return {
      vertexCount: this.#vertexCount,
      edges: this.#store.edges.slice(0, 2 * this.#keptCount),
      edgeNumbers: this.#store.edgeNumbers.slice(0, this.#keptCount),
      streamedEdges: this.#streamedEdges,
    };
  }

  #allocate(capacity: number): Store {
    try {
      const forests = this.#createForests(capacity);
      return { forests, edges: new Uint32Array(8 * capacity), edgeNumbers: new Float64Array(4 * capacity) };
    } catch (error) {
      throw isAllocationFailure(error) ? outOfMemory(`a stream of ${capacity} vertices`, error) : error;
    }
  }

  /** Offering the kept edges again, in order, rebuilds the same forests. */
  #grow(vertexCount: number): void {
    const edges = this.#store.edges.subarray(0, 2 * this.#keptCount);
    const store = this.#allocate(Math.min(MAX_VERTICES, Math.max(vertexCount, 2 * this.#store.forests.capacity)));
    store.forests.offer({ vertexCount, edges }, () => {});
    store.edges.set(edges);
    store.edgeNumbers.set(this.#store.edgeNumbers.subarray(0, this.#keptCount));
    this.#store = store;
  }
}
