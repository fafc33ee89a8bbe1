/** The sets of fewer than k edges that cut vertices off from the supply, where some edges are one-way. */
import type { NumberedFailure } from "../failures";
import type { OneWayGraph } from "./graph";

/**
 * Yields cuts of fewer than k edges, each with vertices that it cuts off, until every wanted vertex that has such a cut
 * has been named. Vertices that are never supplied are left out.
 *
 * A vertex has no such cut exactly if k edge-disjoint paths lead to it (Menger). They may start at any vertex that has
 * passed this test, since no k - 1 edges cut that off either. So the searches stay short, from the supply outwards.
 */
export function* oneWayCuts(
  network: OneWayGraph,
  k: number,
  isWanted: (vertex: number) => boolean,
): Generator<NumberedFailure> {
  const isSource = new Uint8Array(network.graph.vertexCount);
  for (const vertex of Array.from(network.supply)) isSource[vertex] = 1;
  const isNamed = isSource.slice();
  for (const target of network.supplied) {
    if (isNamed[target] || !isWanted(target)) continue;
    const flow = new Flow(network, isSource, target);
    let paths = 0;
    while (paths < k && flow.augment()) paths++;
    if (paths === k) {
      isSource[target] = 1;
      continue;
    }
    const cut = flow.minimumCut();
    for (const vertex of cut.vertices) isNamed[vertex] = 1;
    yield cut;
  }
}

/** Edge-disjoint paths from any sources to one target, found by searching backwards from the target. */
class Flow {
  /** The end from which each edge in use carries its path. */
  readonly #tails = new Map<number, number>();
  /** For each vertex that the last search reached, its next edge and vertex on the way to the target. */
  #onward = new Map<number, { edge: number; to: number } | undefined>();

  constructor(
    private readonly network: OneWayGraph,
    private readonly isSource: Uint8Array,
    private readonly target: number,
  ) {}

  /** Adds one path, or returns false. */
  augment(): boolean {
    const { network } = this;
    const { start, far, edge } = network.adjacency;
    this.#onward = new Map([[this.target, undefined]]);
    for (const to of this.#onward.keys()) {
      for (let slot = start[to]; slot < start[to + 1]; slot++) {
        const from = far[slot];
        const tail = this.#tails.get(edge[slot]);
        const hasRoom = tail === undefined ? network.leaves(edge[slot], from) : tail === to;
        if (!hasRoom || this.#onward.has(from) || !network.isSupplied(from)) continue;
        this.#onward.set(from, { edge: edge[slot], to });
        if (!this.isSource[from]) continue;
        this.#send(from);
        return true;
      }
    }
    return false;
  }

  /** After a search that failed: what it reached, and the edges by which the paths enter that. */
  minimumCut(): NumberedFailure {
    const { edges } = this.network.graph;
    const isInside = (vertex: number): boolean => this.#onward.has(vertex);
    const crossing = [...this.#tails.keys()].filter(
      (edge) => isInside(edges[2 * edge]) !== isInside(edges[2 * edge + 1]),
    );
    return { edges: crossing.sort((a, b) => a - b), vertices: [...this.#onward.keys()] };
  }

  /** A path against an edge's use cancels that use. */
  #send(source: number): void {
    for (let from = source, step; (step = this.#onward.get(from)); from = step.to) {
      if (!this.#tails.delete(step.edge)) this.#tails.set(step.edge, from);
    }
  }
}
