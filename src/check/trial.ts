/** What the searches of `check` share. */
import { edgeComponents } from "../connectivity";
import type { FlowOptions } from "../connectivity/types";
import { joined } from "../graph/arrays";
import { numbersWhere } from "../graph/numbers-where";
import { rounded } from "../network/values";
import { type Outages, outages } from "../outages";
import type { Graph } from "../types";
import { stakesOf } from "./demand";
import type { Attempt, Demand, Decision } from "./types";

/** A failure that breaks the demand, or "none" where it is proved that there is no such failure. */
export type Breach = Attempt | "none" | "unknown";

export const NOTHING: Attempt = { edges: [], vertices: [] };

/** A demand on one graph: what a failure leaves cut off, and whether that is too much. */
export class Trial {
  /**
   * What each vertex counts for. It is 0 for those that do not matter, and for those that are cut off from the start.
   */
  readonly stakes: Float64Array;
  /** By `stakes`. */
  readonly outages: Outages;
  readonly tolerance: number;
  readonly #lostAtFirst: Uint32Array;
  readonly #weightAtFirst: number;

  constructor(
    readonly graph: Graph,
    readonly demand: Demand,
    readonly options: FlowOptions,
  ) {
    const { supply, tolerance } = demand;
    const all = stakesOf(graph.vertexCount, demand);
    // Without a supply, `outages` takes every component for supplied, but the demand is to stay with the heaviest.
    const piece = supply ? undefined : mainComponent(graph, undefined, all, 1, options).isInside;
    this.stakes = piece ? all.map((stake, vertex) => stake * piece[vertex]) : all.slice();
    this.outages = this.outagesOn(graph);
    const cutOff = piece ? numbersWhere(piece.length, (vertex) => !piece[vertex]) : this.outages.unsupplied;
    this.#lostAtFirst = cutOff.filter((vertex) => all[vertex] > 0);
    this.#weightAtFirst = weigh(cutOff, all);
    for (const vertex of cutOff) this.stakes[vertex] = 0;
    const total = this.outages.suppliedWeight + (supply ? 0 : this.#weightAtFirst);
    this.tolerance = tolerance?.isShare ? rounded(tolerance.amount * total) : (tolerance?.amount ?? 0);
  }

  /** The same question about a graph with the same vertices and edge numbers. */
  outagesOn(graph: Graph, weights = this.stakes): Outages {
    const { supply, oneWay } = this.demand;
    return outages(graph, { ...this.options, supply, oneWay, weights });
  }

  /** Whether this loss is too much, on top of what is cut off from the start. */
  isTooMuch(weight: number): boolean {
    return rounded(this.#weightAtFirst + weight) > this.tolerance;
  }

  isBreach(attempt: Attempt): boolean {
    return this.isTooMuch(this.outages.lostWeight(attempt));
  }

  firstBreach(attempts: Iterable<Attempt>): Attempt | undefined {
    for (const attempt of attempts) if (this.isBreach(attempt)) return attempt;
    return undefined;
  }

  decision(breach: Breach): Decision {
    const tolerance = this.demand.tolerance && this.tolerance;
    if (typeof breach === "string") return { ...decisionOf(breach === "none" ? "pass" : breach), tolerance };
    const newlyLost = this.outages.lost(breach).vertices.filter((vertex) => this.stakes[vertex] > 0);
    const lost = joined(Uint32Array, [newlyLost, this.#lostAtFirst]);
    return { ...decisionOf("fail", breach, lost, this.demand.weights), tolerance };
  }
}

export function decisionOf(
  outcome: Decision["outcome"],
  { edges, vertices } = NOTHING,
  lost: Uint32Array = new Uint32Array(),
  weights?: Float64Array,
): Decision {
  const weight = weights ? rounded(weigh(lost, weights)) : lost.length;
  return { outcome, edges: [...edges], vertices: Uint32Array.from(vertices), weight, lost };
}

/** Kahan's summation, since the error of a long sum would reach the digits that are compared. */
export function weigh(vertices: Iterable<number>, weights: Float64Array): number {
  let [sum, error] = [0, 0];
  for (const vertex of vertices) {
    const next = sum + (weights[vertex] - error);
    [sum, error] = [next, next - sum - (weights[vertex] - error)];
  }
  return sum;
}

/** A failed edge becomes a loop, which joins nothing, so that the others keep their numbers. */
export function withoutLinks(graph: Graph, failed: Iterable<number>): Graph {
  const edges = Uint32Array.from(graph.edges);
  for (const edge of failed) edges[2 * edge] = edges[2 * edge + 1];
  return { ...graph, edges };
}

export interface MainComponent {
  /** The graph with the whole supply merged into `root`. */
  merged: Graph;
  /** The k-edge-connected components of `merged`. */
  labels: Uint32Array;
  root: number;
  isInside: Uint8Array;
}

/** The k-edge-connected component of the supply, or without a supply the heaviest. */
export function mainComponent(
  graph: Graph,
  supply: Uint32Array | undefined,
  weights: Float64Array,
  k: number,
  options: FlowOptions,
): MainComponent {
  const mergedInto = new Uint32Array(graph.vertexCount).map((_, vertex) => vertex);
  for (const vertex of supply ?? []) mergedInto[vertex] = supply![0];
  const merged = supply ? { ...graph, edges: Uint32Array.from(graph.edges).map((end) => mergedInto[end]) } : graph;
  const { count, labels } = edgeComponents(merged, k, options);
  const totals = new Float64Array(count);
  labels.forEach((label, vertex) => (totals[label] += weights[vertex]));
  const heaviest = totals.reduce((best, total, label) => (total > totals[best] ? label : best), 0);
  const root = supply?.[0] ?? labels.indexOf(heaviest);
  const isInside = new Uint8Array(labels.length).map((_, vertex) =>
    Number(labels[mergedInto[vertex]] === labels[root]),
  );
  return { merged, labels, root, isInside };
}
