/** Checks what callers pass to `outages` and its methods, and puts it in vertex numbers. */
import type { EdgeNumbering } from "../analysis/edge-numbers";
import { EdgecutError, show } from "../errors";
import { requireWholeGraph } from "../graph/certificate";
import { withNetworkDefaults } from "../graph/network-defaults";
import { checkGraph, checkOptions, invalidArgument, isIndex, isIterable, isList, isObject } from "../graph/validate";
import { type Naming, namingOf } from "../graph/vertices";
import type { Graph, NamedGraph } from "../types";
import type { NumberedFailure } from "./failures";
import type { Failure, OutageOptions } from "./types";

/** A few such totals can still be added up. */
const MAX_TOTAL = 1e307;

/** A spot, a worst case, a weak cut or a verdict may be passed as it is. */
const FAILURE_KEYS = [
  ...["edges", "vertices", "weight", "exact", "cutOff", "alternatives", "count"],
  ...["outcome", "lost", "restsOn", "edgeConnectivity", "separates", "tolerance", "diagnostics"],
];

/** The supply and the weights in a form that can be sent to a worker. */
export interface OutageArguments {
  supply?: Uint32Array;
  weights?: Float64Array;
  /** Only with a supply, and if some edge is one-way. */
  oneWay?: Uint8Array;
}

export function outageArguments(graph: Graph, options: OutageOptions<unknown>): OutageArguments {
  checkGraph(graph);
  checkOptions(options);
  const { supply, weights, oneWay } = withNetworkDefaults(graph, options);
  return {
    supply: supply === undefined ? undefined : readSupply(graph, supply),
    weights: weights === undefined ? undefined : readWeights(graph, weights),
    oneWay: supply === undefined || oneWay === undefined ? undefined : readOneWay(graph, oneWay),
  };
}

/** A bare list of edges, or a misspelt key, must not pass for a failure of nothing. */
export function checkFailure(failure: unknown): void {
  if (!isObject(failure) || isIterable(failure)) throw invalidArgument("failure", "{ edges, vertices }", failure);
  const stray = Object.keys(failure).find((key) => !FAILURE_KEYS.includes(key));
  if (stray !== undefined) throw invalidArgument("each key of failure", '"edges" or "vertices"', stray);
}

/** The edges, as `numbering` reads them, and the vertex numbers of a failure. */
export function readFailure<Vertex>(
  failure: Failure<Vertex>,
  numbering: EdgeNumbering,
  naming: Naming<Vertex, unknown>,
): NumberedFailure {
  checkFailure(failure);
  const { edges = [], vertices = [] } = failure;
  return {
    edges: numbering.read("edges", listOf("edges", "edge numbers", edges)),
    vertices: listOf("vertices", "vertices", vertices).map((vertex) => naming.numberOf(vertex)),
  };
}

/** A string is iterable too, but is one name and no list of them. */
export function listOf<Item>(name: string, what: string, items: Iterable<Item> | ArrayLike<Item>): Item[] {
  if (!isIterable(items) && !isList(items)) throw invalidArgument(name, `a list of ${what}`, items);
  return Array.from(items);
}

export function checkLimit(limit: number): void {
  if (limit !== Infinity && !isIndex(limit, Infinity)) {
    throw invalidArgument("limit", "a whole number of 0 or more, or Infinity", limit);
  }
}

function readSupply(graph: Graph, supply: Iterable<unknown>): Uint32Array {
  const naming = namingOf(graph);
  const vertices = Uint32Array.from(listOf("supply", "vertices", supply), (vertex) => naming.numberOf(vertex));
  // Nothing could be lost, which would pass for a safe network.
  if (vertices.length === 0)
    throw new EdgecutError("INVALID_ARGUMENT", "supply is empty: name a vertex, or leave it out");
  return vertices.sort().filter((vertex, i) => i === 0 || vertex !== vertices[i - 1]);
}

function readWeights(graph: Graph, weights: ArrayLike<number>): Float64Array {
  const { vertexCount } = graph;
  if (!isList(weights)) throw invalidArgument("weights", "an array with a number for each vertex", weights);
  if (weights.length !== vertexCount)
    throw invalidArgument("weights.length", `vertexCount, ${vertexCount}`, weights.length);
  const copy = new Float64Array(vertexCount);
  let total = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const weight = weights[vertex];
    if (typeof weight !== "number" || !(weight >= 0 && weight < Infinity)) {
      const name = (graph as Partial<NamedGraph<unknown>>).nameOf?.(vertex);
      const which = `weights[${vertex}]${name === undefined ? "" : `, of the vertex ${show(name)},`}`;
      throw invalidArgument(which, "a finite number of 0 or more", weight);
    }
    total += copy[vertex] = weight;
  }
  if (!(total <= MAX_TOTAL)) throw invalidArgument("the sum of the weights", `${MAX_TOTAL} or less`, total);
  return copy;
}

function readOneWay(graph: Graph, oneWay: ArrayLike<number>): Uint8Array | undefined {
  const edgeCount = graph.edges.length / 2;
  if (!isList(oneWay)) throw invalidArgument("oneWay", "an array with 0 or 1 for each edge", oneWay);
  if (oneWay.length !== edgeCount)
    throw invalidArgument("oneWay.length", `the number of edges, ${edgeCount}`, oneWay.length);
  const marks = new Uint8Array(edgeCount).map((_, edge) => {
    const mark: unknown = oneWay[edge];
    if (typeof mark === "boolean" || mark === 0 || mark === 1) return Number(mark);
    throw invalidArgument(`oneWay[${edge}]`, "0 or 1", mark);
  });
  if (!marks.includes(1)) return undefined;
  requireWholeGraph(graph, "one-way links");
  return marks;
}
