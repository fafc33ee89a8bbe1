/** The expected loss by Monte Carlo. It uses nothing of the analysis, so it is a true check on the estimate. */
import { mix } from "../graph/arrays";
import { invalidArgument, isIndex } from "../graph/validate";
import type { AvailabilityArguments } from "./arguments";
import type { Simulation } from "./types";

export interface SimulatedGraph extends AvailabilityArguments {
  vertexCount: number;
  ends: Uint32Array;
}

/** Each sample in which an edge fails takes one pass over the graph. */
export function simulate(graph: SimulatedGraph, samples: number, seed = 0): Simulation {
  if (!isIndex(samples, Infinity) || samples < 2)
    throw invalidArgument("samples", "a whole number of 2 or more", samples);
  if (!Number.isSafeInteger(seed)) throw invalidArgument("seed", "a safe integer", seed);
  const drawFailures = failureSampler(graph.probabilities, uniformNumbers(seed));
  const lossOf = lossCounter(graph);
  // Welford's method, which does not subtract two large sums.
  let [mean, squares] = [0, 0];
  for (let sample = 1; sample <= samples; sample++) {
    const failed = drawFailures();
    const loss = failed.length > 0 ? lossOf(failed) : 0;
    const deviation = loss - mean;
    mean += deviation / sample;
    squares += deviation * (loss - mean);
  }
  return { expectedLoss: mean, standardError: Math.sqrt(squares / (samples - 1) / samples) };
}

/** Numbers between 0 and 1, neither included, by hashing a counter. */
function uniformNumbers(seed: number): () => number {
  const key = mix(mix(seed | 0) + Math.floor(seed / 2 ** 32) + 1);
  let counter = 0;
  return () => ((mix(mix(++counter | 0) ^ mix(key + Math.floor(counter / 2 ** 32))) >>> 0) + 0.5) / 2 ** 32;
}

/**
 * Draws the failed edges, ascending. It skips ahead as if all had the highest probability, and then thins those out.
 */
function failureSampler(probabilities: Float64Array, random: () => number): () => number[] {
  const highest = probabilities.reduce((most, probability) => Math.max(most, probability), 0);
  const skip = (): number => (highest > 0 ? Math.floor(Math.log(random()) / Math.log1p(-highest)) : Infinity);
  return () => {
    const failed = [];
    for (let edge = skip(); edge < probabilities.length; edge += 1 + skip()) {
      if (random() * highest < probabilities[edge]) failed.push(edge);
    }
    return failed;
  };
}

/** What failed edges lose, by union-find. Each piece goes by its lowest vertex. */
function lossCounter({ vertexCount, ends, supply, weights }: SimulatedGraph): (failed: number[]) => number {
  const piece = new Int32Array(vertexCount);
  const find = (vertex: number): number => {
    let at = vertex;
    while (piece[at] !== at) at = piece[at] = piece[piece[at]];
    return at;
  };
  const join = (u: number, v: number): void => {
    const a = find(u);
    const b = find(v);
    piece[Math.max(a, b)] = Math.min(a, b);
  };
  const breakUp = (failed: number[]): void => {
    for (let vertex = 0; vertex < vertexCount; vertex++) piece[vertex] = vertex;
    for (const vertex of supply ?? []) join(vertex, supply![0]);
    for (let edge = 0, next = 0; 2 * edge < ends.length; edge++) {
      if (next < failed.length && edge === failed[next]) next++;
      else join(ends[2 * edge], ends[2 * edge + 1]);
    }
    for (let vertex = 0; vertex < vertexCount; vertex++) piece[vertex] = piece[piece[vertex]];
  };

  breakUp([]);
  const component = piece.slice();
  const weightOf = new Float64Array(vertexCount);
  const kept = new Int32Array(vertexCount);
  return (failed) => {
    breakUp(failed);
    weightOf.fill(0);
    for (let vertex = 0; vertex < vertexCount; vertex++) weightOf[piece[vertex]] += weights ? weights[vertex] : 1;
    let loss = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (piece[vertex] !== vertex) continue;
      const own = component[vertex];
      if (supply) {
        if (own === component[supply[0]] && vertex !== piece[supply[0]]) loss += weightOf[vertex];
      } else {
        // Of each further piece of a component and the heaviest so far, the lighter is lost.
        if (own !== vertex) loss += Math.min(weightOf[vertex], weightOf[kept[own]]);
        if (own === vertex || weightOf[vertex] > weightOf[kept[own]]) kept[own] = vertex;
      }
    }
    return loss;
  };
}
