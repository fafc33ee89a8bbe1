/** Checks the links that a caller offers to add, and their costs, and puts them in vertex numbers. */
import { EdgecutError, show } from "../errors";
import { invalidArgument, isIndex, isList } from "../graph/validate";
import { namingOf } from "../graph/vertices";
import type { Graph } from "../types";
import type { Candidates } from "./types";

/** With this many, every index in the kernel fits a signed 32-bit integer. */
const MAX_CANDIDATES = 2 ** 27;

/** The arrays are copies, so they can be transferred. */
export interface Offer {
  /** Laid out like `edges`. */
  candidates: Uint32Array;
  costs: Float64Array;
}

export function readOffer(graph: Graph, candidates: Candidates<unknown>, costs?: ArrayLike<number>): Offer {
  const isPairs = isList(candidates) && isList(candidates[0]);
  if (!isList(candidates) || (!isPairs && candidates.length % 2 !== 0)) {
    const forms = "a list of pairs, [[u0, v0], …], or a flat list of vertex numbers, [u0, v0, u1, v1, …]";
    throw invalidArgument("candidates", forms, candidates);
  }
  const count = isPairs ? candidates.length : candidates.length / 2;
  if (count > MAX_CANDIDATES) {
    throw new EdgecutError("TOO_LARGE", `there are ${count} candidates, but the limit is ${MAX_CANDIDATES}`);
  }
  const ends = isPairs ? readPairs(graph, candidates) : readNumbers(graph, candidates);
  return { candidates: ends, costs: readCosts(costs, count) };
}

function readPairs(graph: Graph, pairs: ArrayLike<unknown>): Uint32Array {
  const { numberOf } = namingOf(graph);
  const ends = new Uint32Array(2 * pairs.length);
  for (let id = 0; id < pairs.length; id++) {
    const pair = pairs[id];
    if (!isList(pair) || pair.length !== 2) throw invalidArgument(`candidate ${id}`, "a pair [u, v]", pair);
    try {
      ends[2 * id] = numberOf(pair[0]);
      ends[2 * id + 1] = numberOf(pair[1]);
    } catch (error) {
      throw error instanceof EdgecutError ? new EdgecutError(error.code, `candidate ${id}: ${error.message}`) : error;
    }
  }
  return ends;
}

function readNumbers({ vertexCount }: Graph, numbers: ArrayLike<unknown>): Uint32Array {
  const ends = new Uint32Array(numbers.length);
  for (let end = 0; end < ends.length; end++) {
    const vertex = numbers[end];
    if (!isIndex(vertex, vertexCount)) {
      const known = `the graph has ${vertexCount} vertices, numbered from 0`;
      const hint = typeof vertex === "string" ? "; give names in pairs, [[u0, v0], …]" : "";
      const message = `candidate ${end >> 1} has the endpoint ${show(vertex)}, but ${known}${hint}`;
      throw new EdgecutError("UNKNOWN_VERTEX", message);
    }
    ends[end] = vertex;
  }
  return ends;
}

function readCosts(costs: ArrayLike<number> | undefined, count: number): Float64Array {
  const values = new Float64Array(count);
  if (costs === undefined) return values.fill(1);
  if (!isList(costs)) throw invalidArgument("costs", "an array or typed array of numbers", costs);
  if (costs.length > count) throw invalidArgument("the number of costs", `${count}, one a candidate`, costs.length);
  for (let id = 0; id < count; id++) {
    const cost = costs[id];
    if (!Number.isFinite(cost) || cost < 0) {
      throw invalidArgument(`the cost of candidate ${id}`, "a finite number of 0 or more", cost);
    }
    values[id] = cost;
  }
  return values;
}
