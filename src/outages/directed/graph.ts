import { NONE } from "../../backend/kernel";
import { Adjacency } from "../../graph/adjacency";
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

  /** The vertices that lose their supply, ascending. Only what hangs below the failure in the forest is searched. */
  lost(failure: NumberedFailure): number[] {
    const { start, far, edge } = this.adjacency;
    const feeder = this.#feeder;
    const [failedEdges, failedVertices] = [new Set(failure.edges), new Set(failure.vertices)];
    const unfed = failure.edges.flatMap((failed) =>
      [0, 1].map((end) => this.graph.edges[2 * failed + end]).filter((vertex) => feeder[vertex] === failed),
    );
    const atRisk = new Set([...unfed, ...failure.vertices.filter((vertex) => this.isSupplied(vertex))]);
    this.#spread([...atRisk], (by, to) => {
      const isNew = feeder[to] === by && !atRisk.has(to);
      if (isNew) atRisk.add(to);
      return isNew;
    });

    const isOpen = (by: number, to: number): boolean => !failedEdges.has(by) && !failedVertices.has(to);
    const isFedFromOutside = (vertex: number): boolean => {
      for (let slot = start[vertex]; slot < start[vertex + 1]; slot++) {
        const from = far[slot];
        if (!atRisk.has(from) && this.isSupplied(from) && this.leaves(edge[slot], from) && isOpen(edge[slot], vertex))
          return true;
      }
      return false;
    };
    const saved = [...atRisk].filter(isFedFromOutside);
    for (const vertex of saved) atRisk.delete(vertex);
    this.#spread(saved, (by, to) => isOpen(by, to) && atRisk.delete(to));
    return [...atRisk].filter((vertex) => !failedVertices.has(vertex)).sort((a, b) => a - b);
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
