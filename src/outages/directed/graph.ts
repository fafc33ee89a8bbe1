import { NONE } from "../../backend/kernel";
import { Adjacency } from "../../graph/adjacency";
import { firstWhere } from "../../graph/buckets";
import { lazy } from "../../graph/lazy";
import type { Graph } from "../../types";
import type { NumberedFailure } from "../failures";

/** The `feeder` of a supply vertex. */
const SOURCE = -2;

/** A graph with a supply, in which some edges carry it only from their first end to their second. */
export class OneWayGraph {
  readonly adjacency: Adjacency;
  /** The vertices that a path from the supply reaches, in breadth-first order. */
  readonly supplied: number[];
  /** By vertex: the last edge of such a path, or NONE if there is none. These edges are a forest. */
  readonly #feeder: Int32Array;
  readonly #subtrees = lazy(() => this.#numberSubtrees());

  constructor(
    readonly graph: Graph,
    readonly supply: ArrayLike<number>,
    readonly oneWay: ArrayLike<number>,
  ) {
    this.adjacency = new Adjacency(graph);
    const feeder = (this.#feeder = new Int32Array(graph.vertexCount).fill(NONE));
    this.supplied = Array.from(supply);
    for (const vertex of this.supplied) feeder[vertex] = SOURCE;
    this.#spread(this.supplied, (edge, to) => {
      if (feeder[to] !== NONE) return false;
      feeder[to] = edge;
      return true;
    });
  }

  isSupplied(vertex: number): boolean {
    return this.#feeder[vertex] !== NONE;
  }

  /** Can an edge carry the supply away from this end of it? */
  leaves(edge: number, from: number): boolean {
    return !this.oneWay[edge] || this.graph.edges[2 * edge] === from;
  }

  /**
   * The vertices that lose their supply, ascending. Those that the failure parts from their parents in the forest are
   * suspects. A suspect is cleared if a vertex that is known to be fed can feed it, and otherwise its neighbours become
   * suspects too. So the search stays near the failure, and the suspects that are left at its end are lost.
   */
  lost(failure: NumberedFailure): number[] {
    const { start, far, edge } = this.adjacency;
    const [failedEdges, failedVertices] = [new Set(failure.edges), new Set(failure.vertices)];
    const isOpen = (by: number, to: number): boolean => !failedEdges.has(by) && !failedVertices.has(to);
    const broken = [...failure.edges, ...failure.vertices.flatMap((vertex) => [...this.adjacency.edgesAt(vertex)])];
    const orphans = broken.flatMap((by) =>
      [0, 1].map((end) => this.graph.edges[2 * by + end]).filter((vertex) => this.#feeder[vertex] === by),
    );
    const isAtRisk = this.#isBelowAny(orphans);
    const suspects = new Set(orphans.filter((vertex) => !failedVertices.has(vertex)));
    const cleared = new Set<number>();
    // The loop also takes the suspects that are added while it runs, and skips those that are deleted.
    for (const vertex of suspects) {
      const neighbours: number[] = [];
      let isFed = false;
      for (let slot = start[vertex]; slot < start[vertex + 1] && !isFed; slot++) {
        const other = far[slot];
        if (!isOpen(edge[slot], other) || !this.isSupplied(other)) continue;
        if (isAtRisk(other) && !cleared.has(other)) neighbours.push(other);
        else isFed = this.leaves(edge[slot], other);
      }
      if (isFed) {
        suspects.delete(vertex);
        const fed = [vertex];
        this.#spread(fed, (by, to) => isOpen(by, to) && suspects.delete(to));
        for (const one of fed) cleared.add(one);
      } else {
        for (const other of neighbours) suspects.add(other);
      }
    }
    return [...suspects].sort((a, b) => a - b);
  }

  /** A test of whether a supplied vertex is in the subtree of one of `tops`, in logarithmic time. */
  #isBelowAny(tops: number[]): (vertex: number) => boolean {
    const { preorder, size } = this.#subtrees();
    const outermost: number[] = [];
    const holds = (top: number | undefined, vertex: number): boolean =>
      top !== undefined && preorder[vertex] < preorder[top] + size[top];
    for (const top of [...tops].sort((a, b) => preorder[a] - preorder[b])) {
      if (!holds(outermost.at(-1), top)) outermost.push(top);
    }
    return (vertex) => {
      const after = firstWhere(0, outermost.length, (i) => preorder[outermost[i]] > preorder[vertex]);
      return after > 0 && holds(outermost[after - 1], vertex);
    };
  }

  /** By vertex: its subtree in the forest is the `size` preorder numbers from its own. */
  #numberSubtrees(): Record<"preorder" | "size", Int32Array> {
    const { vertexCount, edges } = this.graph;
    const parentOf = (vertex: number): number => {
      const by = this.#feeder[vertex];
      return by === SOURCE ? vertexCount : edges[2 * by] + edges[2 * by + 1] - vertex;
    };
    const [preorder, size, taken] = [0, 1, 1].map((value) => new Int32Array(vertexCount + 1).fill(value));
    for (let i = this.supplied.length - 1; i >= 0; i--) size[parentOf(this.supplied[i])] += size[this.supplied[i]];
    for (const vertex of this.supplied) {
      const parent = parentOf(vertex);
      preorder[vertex] = preorder[parent] + taken[parent];
      taken[parent] += size[vertex];
    }
    return { preorder, size };
  }

  /** A breadth-first search with the directions. It appends to `queue` each vertex that it `enters`. */
  #spread(queue: number[], enters: (edge: number, to: number) => boolean): void {
    const { start, far, edge } = this.adjacency;
    for (const from of queue) {
      for (let slot = start[from]; slot < start[from + 1]; slot++) {
        if (this.leaves(edge[slot], from) && enters(edge[slot], far[slot])) queue.push(far[slot]);
      }
    }
  }
}
