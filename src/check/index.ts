import type { Graph, NamedGraph } from "../types";
import { checkArguments, computeCheck, verdictOf } from "./jobs";
import type { CheckOptions, NamedVerdict, Verdict } from "./types";

export type { CheckOptions, NamedVerdict, Reliance, Verdict } from "./types";

/**
 * Does the network survive any k - 1 failed links? To survive is to keep every vertex supplied, or without a supply to
 * stay in one piece. Where `outages` ranks failures, this decides a demand: a pass is proved, a failure comes with the
 * links and vertices that show it, and anything else is "unknown". With a supply it follows one-way links. On a graph
 * from a file, a pass is asked for again on the weaker network that each doubt about the file fears.
 *
 * @example
 * const ring = { vertexCount: 4, edges: [0, 1, 1, 2, 2, 3, 3, 0] };
 * check(ring, { k: 2 }).outcome; // "pass"
 * check(ring, { k: 3, supply: [0], tolerate: "50%" }); // { outcome: "fail", edges: [0, 3], weight: 3, … }
 */
export function check<Name>(graph: NamedGraph<Name>, options: CheckOptions<Name>): NamedVerdict<Name>;
export function check(graph: Graph, options: CheckOptions): Verdict;
export function check(graph: Graph, options: CheckOptions<unknown>): Verdict<unknown> {
  return verdictOf(graph, computeCheck(graph, checkArguments(graph, options), options));
}
