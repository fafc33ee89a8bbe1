import type { Graph, NamedGraph } from "../types";
import {
  availabilityArguments,
  availabilityOf,
  computeAvailability,
  computeReinforcement,
  reinforceArguments,
  reinforcementOf,
} from "./jobs";
import type { Availability, AvailabilityOptions, Reinforcement, ReinforceOptions } from "./types";

export { downProbabilities } from "./probabilities";
export type * from "./types";

/**
 * How likely each vertex is to be cut off from the supply when edges are down at random, the expected loss, and each
 * edge's risk, in linear time. Where `outages` gives the worst that can happen, this gives what to expect.
 *
 * It is the minimal cut set method to third order, which is exact on trees. It assumes that edges fail independently,
 * leaves out cuts of over three edges, and takes no account of capacities or directions.
 *
 * @example
 * const line = availability({ vertexCount: 3, edges: [0, 1, 1, 2] }, { supply: [0], probabilities: 0.1 });
 * line.unavailability; // [0, 0.1, 0.19]
 * line.risk; // [0.2, 0.1]
 * @see Billinton and Allan, "Reliability Evaluation of Engineering Systems"
 */
export function availability<Name>(graph: NamedGraph<Name>, options: AvailabilityOptions<Name>): Availability;
export function availability(graph: Graph, options: AvailabilityOptions): Availability;
export function availability(graph: Graph, options: AvailabilityOptions<unknown>): Availability {
  return availabilityOf(graph, computeAvailability(graph, availabilityArguments(graph, options), options));
}

/**
 * The candidates that cut the expected loss of `availability` the most within a budget, in the order in which to build
 * them. Where `augment` reaches a connectivity whatever that costs, this spends what there is. The choice is greedy,
 * and ends early if no link gains anything.
 *
 * @example
 * const path = { vertexCount: 4, edges: [0, 1, 1, 2, 2, 3] };
 * reinforce(path, { supply: [0], candidates: [0, 2, 0, 3], budget: 1 }).chosen; // [1]
 */
export function reinforce<Name>(graph: NamedGraph<Name>, options: ReinforceOptions<Name>): Reinforcement;
export function reinforce(graph: Graph, options: ReinforceOptions): Reinforcement;
export function reinforce(graph: Graph, options: ReinforceOptions<unknown>): Reinforcement {
  return reinforcementOf(graph, computeReinforcement(graph, reinforceArguments(graph, options), options));
}
