/** From the two graphs and the options of `compare` to questions in vertex numbers. */
import { NONE } from "../backend/kernel";
import { doubtsOf } from "../check/doubts";
import type { Reliance } from "../check/types";
import { EdgecutError, show } from "../errors";
import { requireWholeGraph } from "../graph/certificate";
import { checkEndpoints, checkGraph, checkOptions } from "../graph/validate";
import { askedNetwork, toNetwork } from "../network/network";
import type { Network } from "../network/types";
import { listOf, outageArguments } from "../outages/arguments";
import type { Graph } from "../types";
import type { CompareArguments, MatchedPair } from "./compute";
import { matchEdges, matchVertices } from "./match";
import type { BeforeAndAfter, CompareOptions } from "./types";

type Networks = BeforeAndAfter<Network<unknown>>;

export function compareArguments(before: Graph, after: Graph, options: CompareOptions<unknown>): CompareArguments {
  checkOptions(options);
  const networks = withWeights(withSupply(overlapping(networkOf(before), networkOf(after)), options), options);
  const asRead = matched(networks, options);
  const [old, now] = [networks.before, networks.after].map(shownDoubts);
  if (old.length + now.length === 0) return { asRead };
  const weaker = { before: without(networks.before, old), after: without(networks.after, now) };
  const { vertexCount, edges } = weaker.before;
  return {
    asRead,
    strict: options.strict,
    asFeared: {
      ...matched(weaker, options),
      before: { vertexCount, edges: edges.slice() },
      doubts: (now.length > 0 ? now : old).map(({ diagnostic }) => diagnostic),
    },
  };
}

function refusal(cause: string): EdgecutError {
  return new EdgecutError("INVALID_ARGUMENT", cause);
}

function networkOf(graph: Graph): Network<unknown> {
  checkGraph(graph);
  checkEndpoints(graph);
  requireWholeGraph(graph, "a comparison");
  return askedNetwork(graph);
}

/** Two networks that share nothing are more likely a slip, such as names from another column, than a change. */
function overlapping(before: Network<unknown>, after: Network<unknown>): Networks {
  let vertex = 0;
  while (vertex < before.vertexCount && after.vertexOf(before.nameOf(vertex)) < 0) vertex++;
  if (vertex === 0 || vertex < before.vertexCount) return { before, after };
  throw refusal(`the two networks share no vertex, not even ${show(before.nameOf(0))}`);
}

/** A supply vertex may come or go. One that neither network has is an error. */
function withSupply({ before, after }: Networks, { supply }: CompareOptions<unknown>): Networks {
  const given = supply === undefined ? undefined : listOf("supply", "vertices", supply);
  const fed = (network: Network<unknown>, other: Network<unknown>): Network<unknown> => {
    const isOwn = (name: unknown): boolean => network.vertexOf(name) >= 0 || other.vertexOf(name) < 0;
    const names = (given ?? network.supply ?? other.supply)?.filter(isOwn);
    if (names?.length !== 0) return toNetwork(network, { supply: names });
    throw refusal(`the network ${network === before ? "before" : "after"} the change has none of the supply`);
  };
  return { before: fed(before, after), after: fed(after, before) };
}

function withWeights({ before, after }: Networks, { weights }: CompareOptions<unknown>): Networks {
  if (weights === undefined) {
    if (!before.weights === !after.weights) return { before, after };
    throw refusal("only one of the networks has weights, so their losses cannot be compared");
  }
  const weighed = toNetwork(before, { weights });
  const weightOf = (name: unknown): number => {
    if (before.vertexOf(name) >= 0) return weighed.weights![before.vertexOf(name)];
    throw refusal(`weights go by the vertices of before, which lacks ${show(name)}; give each its own with toNetwork`);
  };
  const byName = new Float64Array(after.vertexCount).map((_, vertex) => weightOf(after.nameOf(vertex)));
  return { before: weighed, after: toNetwork(after, { weights: byName }) };
}

function matched({ before, after }: Networks, { allowRemoved }: CompareOptions<unknown>): MatchedPair {
  const vertices = matchVertices(before, after);
  const takenOutOf = after.lineage?.original;
  const isExcused = (vertex: number): boolean =>
    allowRemoved === true || (takenOutOf !== undefined && takenOutOf.vertexOf(before.nameOf(vertex)) >= 0);
  return {
    questions: { before: outageArguments(before, {}), after: outageArguments(after, {}) },
    after: { vertexCount: after.vertexCount, edges: after.edges.slice() },
    vertices,
    edges: matchEdges(before, after, vertices),
    isExcused: Uint8Array.from(vertices.toAfter, (now, vertex) => Number(now === NONE && isExcused(vertex))),
  };
}

function shownDoubts(network: Network<unknown>): Reliance[] {
  return doubtsOf(network).filter(({ edges, vertices }) => edges.length + vertices.length > 0);
}

function without(network: Network<unknown>, doubts: Reliance[]): Network<unknown> {
  const supply = new Set(network.supply);
  const names = doubts.flatMap(({ vertices }) => Array.from(vertices, (vertex) => network.nameOf(vertex)));
  return network.without({
    edges: doubts.flatMap(({ edges }) => edges),
    vertices: names.filter((name) => !supply.has(name)),
  });
}
