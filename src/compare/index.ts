import type { Graph, NamedGraph } from "../types";
import { compareArguments, comparisonOf, computeComparison } from "./jobs";
import type { CompareOptions, Comparison, NamedComparison } from "./types";

export type * from "./types";

/**
 * What a change does to a network: the links that came and went, the worst cases side by side, and each vertex that
 * fewer failed links can now cut off. Where `check` holds a network against a fixed demand, this holds it against its
 * own past, so it suits one that was never perfect. Vertices are matched by name. It takes linear time.
 *
 * @example
 * const ring = toNetwork(fromEdges([["plant", "a"], ["a", "b"], ["b", "plant"]]), { supply: "plant" });
 * compare(ring, ring.without({ edges: [["a", "b"]] })).weakened[0]; // { vertex: "a", before: 2, after: 1 }
 */
export function compare<Name>(
  before: NamedGraph<Name>,
  after: NamedGraph<Name>,
  options?: CompareOptions<Name>,
): NamedComparison<Name>;
export function compare(before: Graph, after: Graph, options?: CompareOptions): Comparison;
export function compare(
  before: Graph,
  after: Graph,
  options: CompareOptions<unknown> = {},
): Comparison<unknown, unknown> {
  return comparisonOf(before, after, computeComparison(before, compareArguments(before, after, options), options));
}
