import type { Candidates } from "../augment/types";
import type { OutageOptions } from "../outages/types";

export interface AvailabilityOptions<Vertex = number> extends OutageOptions<Vertex> {
  /** The probability that an edge is down, from 0 to 1: one for all, or one for each, in the order of `edges`. */
  probabilities: number | ArrayLike<number>;
}

/** One number for all links, the name of a column of links, or a number for each by edge. */
export type LinkQuantity = number | string | ArrayLike<number>;

/** How often links are down: `probability`, or else `rate` and `repair`. */
export interface FailureData {
  probability?: LinkQuantity;
  /** Failures a year, or with `length` a year for each unit of it. */
  rate?: LinkQuantity;
  /** The hours that a repair takes. */
  repair?: LinkQuantity;
  length?: LinkQuantity;
  /** The length of a link that has none, such as a pump. Without it, a missing length is an error. */
  missingLength?: number;
}

/** An expected loss that was found by sampling, and so counts failures of any number of edges. */
export interface Simulation {
  readonly expectedLoss: number;
  readonly standardError: number;
}

/** How likely each vertex is to be cut off, from the minimal cuts of up to three edges. */
export interface Availability {
  /** By vertex number: the probability that it has no path to the supply. It is 1 for a vertex that never has. */
  readonly unavailability: Float64Array;
  /** The sum of weight × unavailability, without the vertices that are never supplied. */
  readonly expectedLoss: number;
  /** By edge: the sum of probability × lost weight over the cuts that hold it. */
  readonly risk: Float64Array;
  /**
   * By vertex number: the fewest edges that cut it off, and 0 if it is never supplied. 4 means "at least 4": its
   * unavailability is then given as 0, but is only below third order.
   */
  readonly order: Uint8Array;
  /** The weight with and without a path to the supply, before anything fails. */
  readonly suppliedWeight: number;
  readonly unsuppliedWeight: number;
  /** True if the probabilities are so high that the estimate may be off by over a few percent. */
  readonly needsSimulation: boolean;
  /** Checks `expectedLoss` on random states of the edges. The same seed gives the same result. */
  simulate(samples: number, seed?: number): Simulation;
}

export interface ReinforceOptions<Vertex = number> extends OutageOptions<Vertex> {
  /** The links that may be added, each once: laid out like `edges` in vertex numbers, or as pairs of vertices. */
  candidates: Candidates<Vertex>;
  /** The cost of each candidate: a finite number of 0 or more. Without it, each costs 1. */
  costs?: ArrayLike<number>;
  /** The most that the chosen links may cost together, or without `costs` their number. */
  budget: number;
  /** As for `availability`. It is 0.001 by default. */
  probabilities?: number | ArrayLike<number>;
  /** The same for the candidates. By default it is the mean of `probabilities`. */
  candidateProbabilities?: number | ArrayLike<number>;
}

/** The links that cut the expected loss the most, within a budget. */
export interface Reinforcement {
  /** Which candidates they are, in the order in which to build them. */
  readonly chosen: Uint32Array;
  /** As `availability` gives it: before, and then after each. */
  readonly expectedLoss: Float64Array;
  /** The sum of the links' costs, or without costs their number. */
  readonly cost: number;
  /** The vertices that have no path to the supply. They never count as lost, so no link to them is chosen. */
  readonly unsuppliedCount: number;
}
