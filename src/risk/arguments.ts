/** Checks what callers pass to `availability` and `reinforce`, and puts it in a form that can be sent to a worker. */
import { type Offer, readOffer } from "../augment/candidates";
import { show } from "../errors";
import { invalidArgument, isList } from "../graph/validate";
import { type OutageArguments, outageArguments } from "../outages/arguments";
import type { Graph, NamedGraph } from "../types";
import { DEFAULT_PROBABILITY } from "./probabilities";
import type { AvailabilityOptions, ReinforceOptions } from "./types";

export interface AvailabilityArguments extends Pick<OutageArguments, "supply" | "weights"> {
  /** By edge. */
  probabilities: Float64Array;
}

export interface ReinforceArguments extends AvailabilityArguments, Offer {
  candidateProbabilities: Float64Array;
  budget: number;
}

export function availabilityArguments(graph: Graph, options: AvailabilityOptions<unknown>): AvailabilityArguments {
  const { supply, weights } = outageArguments(graph, options);
  return { supply, weights, probabilities: readProbabilities("probabilities", options.probabilities, graph) };
}

export function reinforceArguments(graph: Graph, options: ReinforceOptions<unknown>): ReinforceArguments {
  const { supply, weights } = outageArguments(graph, options);
  const { budget, probabilities: given = DEFAULT_PROBABILITY } = options;
  if (typeof budget !== "number" || !(budget >= 0)) throw invalidArgument("budget", "a number of 0 or more", budget);
  const probabilities = readProbabilities("probabilities", given, graph);
  const offer = readOffer(graph, options.candidates, options.costs);
  const candidateProbabilities = readProbabilities(
    "candidateProbabilities",
    options.candidateProbabilities ?? (typeof given === "number" ? given : meanOf(probabilities)),
    graph,
    offer.candidates,
  );
  return { supply, weights, probabilities, ...offer, candidateProbabilities, budget };
}

function meanOf(probabilities: Float64Array): number {
  return probabilities.reduce((sum, probability) => sum + probability, 0) / Math.max(probabilities.length, 1);
}

/** One for each link of `ends`. */
function readProbabilities(name: string, given: unknown, graph: Graph, ends = graph.edges): Float64Array {
  const probabilities = new Float64Array(ends.length / 2);
  if (isProbability(given)) return probabilities.fill(given);
  if (!isList(given)) throw invalidArgument(name, "a number from 0 to 1, or an array with one for each link", given);
  if (given.length !== probabilities.length) {
    throw invalidArgument(`${name}.length`, `the number of links, ${probabilities.length}`, given.length);
  }
  for (let link = 0; link < probabilities.length; link++) {
    const probability = given[link];
    if (!isProbability(probability)) {
      const nameOf = (end: number): string => show((graph as Partial<NamedGraph<unknown>>).nameOf?.(end) ?? end);
      const which = `${name}[${link}], of the link ${nameOf(ends[2 * link])} – ${nameOf(ends[2 * link + 1])},`;
      throw invalidArgument(which, "a number from 0 to 1", probability);
    }
    probabilities[link] = probability;
  }
  return probabilities;
}

function isProbability(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value <= 1;
}
