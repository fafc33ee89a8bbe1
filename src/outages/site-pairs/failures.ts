/** Failures in vertex numbers, and what is known ahead about those of two elements. */

/** Failed vertices and edges, and the weight that they lose. */
export interface WeighedFailure {
  vertices: number[];
  edges: number[];
  weight: number;
}

export type WorstKnown = WeighedFailure & { exact: boolean };

export const NO_FAILURE: WeighedFailure = { vertices: [], edges: [], weight: 0 };

/** The two budgets that need the separation pairs. Each also allows a failure of less. */
export const PAIR_KINDS = ["twoVertices", "vertexAndEdge"] as const;
export type PairKind = (typeof PAIR_KINDS)[number];
export type ByKind<Value> = Record<PairKind, Value>;

export function byKind<Value>(valueOf: (kind: PairKind) => Value): ByKind<Value> {
  return { twoVertices: valueOf("twoVertices"), vertexAndEdge: valueOf("vertexAndEdge") };
}

/** Pair i is `pairVertices[2i]` and `pairVertices[2i + 1]`. */
export interface PairList {
  pairVertices: Uint32Array;
  pairWeights: Float64Array;
}

/** All that `worstFailure` and `sitePairs` compute on first use, in a form that a worker can send. */
export interface SitePairData extends PairList {
  worst: ByKind<WorstKnown>;
  worstKeepingSupply: ByKind<WorstKnown>;
}

/** Of equals the first, so that with the smaller failure first, nothing fails in vain. */
export function worseOf(first: WeighedFailure, second: WeighedFailure): WeighedFailure {
  return second.weight > first.weight ? second : first;
}
