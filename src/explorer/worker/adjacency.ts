import type { Graph } from "../../types";

/** The edges at each vertex of a graph. Those of v fill the places from `start[v]` up to `start[v + 1]`. */
export class Adjacency {
  readonly vertexCount: number;
  readonly start: Uint32Array;
  /** By place, the far end of the edge. */
  readonly far: Uint32Array;
  /** By place, the number of the edge. */
  readonly edge: Uint32Array;
  /** For `subgraph`, between whose calls it is all -1. */
  private newNumber?: Int32Array;

  constructor({ vertexCount, edges: ends }: Graph) {
    const start = new Uint32Array(vertexCount + 1);
    const far = new Uint32Array(ends.length);
    const edge = new Uint32Array(ends.length);
    for (let end = 0; end < ends.length; end++) start[ends[end]]++;
    for (let vertex = 0; vertex < vertexCount; vertex++) start[vertex + 1] += start[vertex];
    for (let end = ends.length - 1; end >= 0; end--) {
      const place = --start[ends[end]];
      far[place] = ends[end ^ 1];
      edge[place] = end >>> 1;
    }
    [this.vertexCount, this.start, this.far, this.edge] = [vertexCount, start, far, edge];
  }

  degree(vertex: number): number {
    return this.start[vertex + 1] - this.start[vertex];
  }

  neighbours(vertex: number): Uint32Array {
    return this.far.subarray(this.start[vertex], this.start[vertex + 1]);
  }

  edgesAt(vertex: number): Uint32Array {
    return this.edge.subarray(this.start[vertex], this.start[vertex + 1]);
  }

  /** The number of edges from the nearest source to each vertex, -1 if none leads there, and the order of the visits. */
  search(sources: ArrayLike<number>): { distance: Int32Array; order: Uint32Array } {
    const distance = new Int32Array(this.vertexCount).fill(-1);
    const queue = new Uint32Array(this.vertexCount);
    queue.set(sources);
    return { distance, order: this.visit(queue, sources.length, distance) };
  }

  /** The vertices of each connected component, in breadth-first order. */
  *islands(): Generator<Uint32Array> {
    const distance = new Int32Array(this.vertexCount).fill(-1);
    let room = new Uint32Array(this.vertexCount);
    for (let vertex = 0; vertex < this.vertexCount; vertex++) {
      if (distance[vertex] >= 0) continue;
      room[0] = vertex;
      const island = this.visit(room, 1, distance);
      room = room.subarray(island.length);
      yield island;
    }
  }

  /** The subgraph on these vertices, which it numbers by their place in the list. Loops are left out. */
  subgraph(vertices: Uint32Array): Graph {
    const { start, far } = this;
    const newNumber = (this.newNumber ??= new Int32Array(this.vertexCount).fill(-1));
    vertices.forEach((vertex, i) => (newNumber[vertex] = i));
    const edges = new Uint32Array(vertices.reduce((sum, vertex) => sum + this.degree(vertex), 0));
    let length = 0;
    vertices.forEach((vertex, from) => {
      for (let place = start[vertex]; place < start[vertex + 1]; place++) {
        if (newNumber[far[place]] <= from) continue;
        edges[length++] = from;
        edges[length++] = newNumber[far[place]];
      }
    });
    vertices.forEach((vertex) => (newNumber[vertex] = -1));
    return { vertexCount: vertices.length, edges: edges.subarray(0, length) };
  }

  /** Searches on from the first `length` vertices of the queue, and returns the part of it that was filled. */
  private visit(queue: Uint32Array, length: number, distance: Int32Array): Uint32Array {
    const { start, far } = this;
    for (let i = 0; i < length; i++) distance[queue[i]] = 0;
    for (let i = 0; i < length; i++) {
      const vertex = queue[i];
      for (let place = start[vertex]; place < start[vertex + 1]; place++) {
        const next = far[place];
        if (distance[next] >= 0) continue;
        distance[next] = distance[vertex] + 1;
        queue[length++] = next;
      }
    }
    return queue.subarray(0, length);
  }
}
