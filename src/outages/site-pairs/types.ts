/** What is known ahead about the failures of two elements. */
import type { WeighedFailure } from "../failures";

export type WorstKnown = WeighedFailure & { exact: boolean };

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
