import type { Graph } from "../types";
import { bucketsOf } from "./buckets";

/**
 * The edges at each vertex, as compressed sparse rows: those of v fill the slots from `start[v]` up to `start[v + 1]`.
 * A loop fills two slots.
 */
export class Adjacency {
  readonly vertexCount: number;
  readonly start: Uint32Array;
  /** By slot: the edge's other end. */
  readonly far: Uint32Array;
  /** By slot: the edge's number. */
  readonly edge: Uint32Array;
  /** For `subgraph`, between whose calls it is all -1. */
  #newNumber?: Int32Array;

  constructor({ vertexCount, edges }: Graph) {
    const { start, items } = bucketsOf(edges, vertexCount);
    const far = new Uint32Array(items.length);
    for (let slot = 0; slot < items.length; slot++) {
      far[slot] = edges[items[slot] ^ 1];
      items[slot] >>>= 1;
    }
    [this.vertexCount, this.start, this.far, this.edge] = [vertexCount, start, far, items];
  }

  degree(vertex: number): number {
    return this.start[vertex + 1] - this.start[vertex];
  }

  neighbours(vertex: number): Uint32Array {
    return this.far.subarray(this.start[vertex], this.start[vertex + 1]);
  }

  /** In ascending order. */
  edgesAt(vertex: number): Uint32Array {
    return this.edge.subarray(this.start[vertex], this.start[vertex + 1]);
  }

  /**
   * The number of edges from the nearest source to each vertex, -1 if none leads there, and the order of the visits.
   */
  search(sources: ArrayLike<number>): { distance: Int32Array; order: Uint32Array } {
    const distance = new Int32Array(this.vertexCount).fill(-1);
    const queue = new Uint32Array(this.vertexCount);
    queue.set(sources);
    return { distance, order: this.#visit(queue, sources.length, distance) };
  }

  /** The vertices of each connected component, in breadth-first order. */
  *islands(): Generator<Uint32Array> {
    const distance = new Int32Array(this.vertexCount).fill(-1);
    let queue = new Uint32Array(this.vertexCount);
    for (let vertex = 0; vertex < this.vertexCount; vertex++) {
      if (distance[vertex] >= 0) continue;
      queue[0] = vertex;
      const island = this.#visit(queue, 1, distance);
      queue = queue.subarray(island.length);
      yield island;
    }
  }

  /** The subgraph on these vertices, which it numbers by their position in the list. Loops are left out. */
  subgraph(vertices: Uint32Array): Graph {
    const { start, far } = this;
    const newNumber = (this.#newNumber ??= new Int32Array(this.vertexCount).fill(-1));
    vertices.forEach((vertex, i) => (newNumber[vertex] = i));
    const edges = new Uint32Array(vertices.reduce((sum, vertex) => sum + this.degree(vertex), 0));
    let length = 0;
    vertices.forEach((vertex, from) => {
      for (let slot = start[vertex]; slot < start[vertex + 1]; slot++) {
        if (newNumber[far[slot]] <= from) continue;
        edges[length++] = from;
        edges[length++] = newNumber[far[slot]];
      }
    });
    vertices.forEach((vertex) => (newNumber[vertex] = -1));
    return { vertexCount: vertices.length, edges: edges.subarray(0, length) };
  }

  /** Searches on from the first `length` vertices of the queue, and returns the part of it that was filled. */
  #visit(queue: Uint32Array, length: number, distance: Int32Array): Uint32Array {
    const { start, far } = this;
    for (let i = 0; i < length; i++) distance[queue[i]] = 0;
    for (let i = 0; i < length; i++) {
      const vertex = queue[i];
      for (let slot = start[vertex]; slot < start[vertex + 1]; slot++) {
        const next = far[slot];
        if (distance[next] >= 0) continue;
        distance[next] = distance[vertex] + 1;
        queue[length++] = next;
      }
    }
    return queue.subarray(0, length);
  }
}
