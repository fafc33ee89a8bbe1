/** `outages` for a network with a supply and one-way edges, such as the pumps and check valves of a water network. */
import { EdgeNumbering } from "../../analysis/edge-numbers";
import { withJsonForm } from "../../graph/json";
import { lazy } from "../../graph/lazy";
import { numbersWhere } from "../../graph/numbers-where";
import { greatest } from "../../graph/top-k";
import { checkCutSize } from "../../graph/validate";
import type { Naming } from "../../graph/vertices";
import { checkLimit, readFailure } from "../arguments";
import type { OutagesData } from "../compute";
import { NO_FAILURE, type NumberedFailure, type WeighedFailure } from "../failures";
import type { Failure, FailureBudget, Loss, Outages, Site, SitePair, Spot, WorstCase, WorstFailure } from "../types";
import { oneWayCuts } from "./cuts";
import { OneWayGraph } from "./graph";
import { singleFailures } from "./single-failures";
import { type Losses, worstOneWay } from "./worst";

/**
 * Single failures, `lost` and `connectivity` follow the directions exactly. Larger spots are those of the `undirected`
 * answer, which is in vertex numbers, with their true loss.
 */
export class OneWayOutages<Vertex, Vertices> implements Outages<Vertex, Vertices> {
  readonly unsupplied: Vertices;
  readonly unsuppliedWeight: number;
  readonly suppliedWeight: number;
  readonly #network: OneWayGraph;
  readonly #weights?: Float64Array;
  readonly #undirected: Outages;
  readonly #naming: Naming<Vertex, Vertices>;
  readonly #losses: Losses;
  readonly #singles = lazy(() => this.#losses.after(NO_FAILURE));
  readonly #connectivity = lazy(() => this.#findConnectivity());

  constructor(data: OutagesData, oneWay: Uint8Array, undirected: Outages, naming: Naming<Vertex, Vertices>) {
    const { vertexCount, weights } = data;
    const edges = data.ends.subarray(0, 2 * data.edgeCount);
    const network = (this.#network = new OneWayGraph({ vertexCount, edges }, data.supply!, oneWay));
    [this.#weights, this.#undirected, this.#naming] = [weights, undirected, naming];
    this.#losses = {
      network,
      known: new Map(),
      weigh: (failure) => ({ ...failure, weight: this.#sum(network.lost(failure)) }),
      after: (failure) => singleFailures(network, weights, data.backend, failure),
      undirected: (counts) => {
        if (counts.vertices === 0) return { edges: undirected.worst(counts.edges).edges, vertices: [] };
        const { edges, vertices } = undirected.worstFailure(counts);
        return { edges, vertices: [...vertices] };
      },
    };
    const unsupplied = numbersWhere(vertexCount, (vertex) => !network.isSupplied(vertex));
    this.unsupplied = naming.present(unsupplied);
    this.unsuppliedWeight = this.#sum(unsupplied);
    this.suppliedWeight = this.#sum(numbersWhere(vertexCount, (vertex) => network.isSupplied(vertex)));
  }

  lost(failure: Failure<Vertex>): Loss<Vertices> {
    const lost = this.#network.lost(this.#read(failure));
    return withJsonForm({ weight: this.#sum(lost), vertices: this.#present(lost) });
  }

  lostWeight(failure: Failure<Vertex>): number {
    return this.#losses.weigh(this.#read(failure)).weight;
  }

  worst(size: number): WorstCase {
    checkCutSize(size);
    const { edges, weight } = worstOneWay(this.#losses, { vertices: 0, edges: size });
    return { edges: [...edges], weight, exact: size === 1 };
  }

  spots(size: number, limit = 10): Spot[] {
    checkCutSize(size);
    checkLimit(limit);
    const { byEdge, byOutermostEdge } = this.#singles();
    if (size === 1) return greatest(byOutermostEdge, limit).map((edge) => ({ edges: [edge], weight: byEdge[edge] }));
    const cuts = this.#undirected.spots(size, Infinity).filter(({ edges }) => edges.every((edge) => byEdge[edge] < 0));
    const failures = cuts.map(({ edges }) => ({ edges, vertices: [] }));
    return this.#ranked(failures, limit).map(({ edges, weight }) => ({ edges, weight }));
  }

  contingencies(size: number): Iterable<Spot> {
    if (size !== 1) return this.#undirected.contingencies(size);
    const { byEdge } = this.#singles();
    return greatest(byEdge, Infinity).map((edge) => ({ edges: [edge], weight: byEdge[edge] }));
  }

  alternatives(edge: number): number[] {
    return this.#undirected.alternatives(edge);
  }

  sites(limit = 10): Site<Vertex>[] {
    checkLimit(limit);
    const { byVertex } = this.#singles();
    const ranked = greatest(byVertex, limit);
    const vertices = this.#present(ranked) as ArrayLike<Vertex>;
    return ranked.map((vertex, rank) => ({ vertex: vertices[rank], weight: byVertex[vertex] }));
  }

  worstFailure(budget: FailureBudget): WorstFailure<Vertices> {
    // The undirected answer is needed anyway, and checks the budget.
    this.#undirected.worstFailure(budget);
    const counts = { ...budget, vertices: budget.vertices ?? 0, edges: budget.edges ?? 0 };
    const { edges, vertices, weight } = worstOneWay(this.#losses, counts);
    const exact = counts.vertices + counts.edges <= 1;
    return withJsonForm({ vertices: this.#present(vertices), edges: [...edges], weight, exact });
  }

  sitePairs(limit = 10): SitePair<Vertices>[] {
    checkLimit(limit);
    const failures = this.#undirected
      .sitePairs(Infinity)
      .map(({ vertices }) => ({ edges: [], vertices: [...vertices] }));
    return this.#ranked(failures, limit).map(({ vertices, weight }) =>
      withJsonForm({ vertices: this.#present(vertices), weight }),
    );
  }

  connectivity(vertex: Vertex): number {
    return this.#connectivity()[this.#naming.numberOf(vertex)];
  }

  toJSON(): object {
    const { suppliedWeight, unsuppliedWeight } = this;
    const unsupplied = Array.from(this.unsupplied as ArrayLike<Vertex>);
    return { suppliedWeight, unsuppliedWeight, unsupplied, worst: [1, 2, 3].map((size) => this.worst(size)) };
  }

  #read(failure: Failure<Vertex>): NumberedFailure {
    return readFailure(failure, new EdgeNumbering(this.#network.oneWay.length), this.#naming);
  }

  #present(vertices: number[]): Vertices {
    return this.#naming.present(Uint32Array.from(vertices));
  }

  #sum(vertices: Iterable<number>): number {
    let sum = 0;
    for (const vertex of vertices) sum += this.#weights?.[vertex] ?? 1;
    return sum;
  }

  /** Those that cut off a vertex which none of their vertices cuts off alone, by their true loss. */
  #ranked(failures: NumberedFailure[], limit: number): WeighedFailure[] {
    const weights = failures.map((failure) => {
      const lost = this.#network.lost(failure);
      const lostAlone = new Set(
        failure.vertices.flatMap((vertex) => this.#network.lost({ edges: [], vertices: [vertex] })),
      );
      return lost.some((vertex) => !lostAlone.has(vertex)) ? this.#sum(lost) : -1;
    });
    return greatest(weights, limit).map((at) => ({ ...failures[at], weight: weights[at] }));
  }

  #findConnectivity(): Uint8Array {
    const network = this.#network;
    const paths = new Uint8Array(network.graph.vertexCount);
    // Directions can only lower it, and a vertex with fewer than k paths need not be asked about k + 1.
    for (const vertex of network.supplied) paths[vertex] = this.#undirected.connectivity(vertex);
    for (const k of [2, 3, 4]) {
      for (const { vertices } of oneWayCuts(network, k, (vertex) => paths[vertex] >= k)) {
        for (const vertex of vertices) paths[vertex] = Math.min(paths[vertex], k - 1);
      }
    }
    return paths;
  }
}
