/** Each function in three steps, so that the pool can run the costly one, `compute…`, on another thread. */
import { isCertificate, requireWholeGraph } from "../graph/certificate";
import { withJsonForm } from "../graph/json";
import { warmUpFor } from "../pipeline/warm-up";
import type { Graph, Options } from "../types";
import type { AvailabilityArguments } from "./arguments";
import { type Estimate, RiskModel } from "./estimate";
import { DEFAULT_PROBABILITY } from "./probabilities";
import { simulate, type SimulatedGraph } from "./simulate";
import type { Availability, Reinforcement } from "./types";

export { availabilityArguments, reinforceArguments } from "./arguments";
export { computeReinforcement } from "./greedy";

export interface AvailabilityData extends Estimate, SimulatedGraph {}

export function computeAvailability(graph: Graph, question: AvailabilityArguments, options: Options): AvailabilityData {
  const { backend, algorithm } = options;
  warmUpFor(graph.vertexCount, (small) => {
    const probabilities = new Float64Array(small.edges.length / 2).fill(DEFAULT_PROBABILITY);
    new RiskModel(
      small,
      { supply: question.supply && Uint32Array.of(0), probabilities },
      { backend, algorithm },
    ).estimate();
  });
  const estimate = new RiskModel(graph, question, options).estimate();
  return { ...estimate, ...question, vertexCount: graph.vertexCount, ends: new Uint32Array(graph.edges) };
}

/** Of the graph it reads only the marks of a certificate, so its edges may have been transferred. */
export function availabilityOf(graph: Graph, data: AvailabilityData): Availability {
  const { vertexCount, ends, supply, weights, probabilities, ...estimate } = data;
  const kind = { vertexCount: 0, edges: [], isCertificate: isCertificate(graph) };
  return Object.defineProperty(withJsonForm(estimate) as Availability, "simulate", {
    value(samples: number, seed?: number) {
      requireWholeGraph(kind, "a simulation");
      return simulate({ vertexCount, ends, supply, weights, probabilities }, samples, seed);
    },
  });
}

export function reinforcementOf(_graph: Graph, data: Reinforcement): Reinforcement {
  return withJsonForm(data);
}
