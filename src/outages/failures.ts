/** Failures in the graph's own numbers, as the searches pass them around. */

/** Edges and vertices that fail together. */
export interface NumberedFailure {
  edges: number[];
  vertices: number[];
}

/** A failure, and the weight that it loses. */
export interface WeighedFailure extends NumberedFailure {
  weight: number;
}

export const NO_FAILURE: WeighedFailure = { vertices: [], edges: [], weight: 0 };

/** Of equals the first, so that with the smaller failure first, nothing fails in vain. */
export function worseOf<Failure extends { weight: number }>(first: Failure, second: Failure): Failure {
  return second.weight > first.weight ? second : first;
}
