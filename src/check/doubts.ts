/** A file may leave doubts about its rows. A pass is asked for again on the weaker network that each of them fears. */
import { edgeComponents } from "../connectivity";
import type { FlowOptions } from "../connectivity/types";
import { Adjacency } from "../graph/adjacency";
import { edgesNow, repeatsNow, verticesNow } from "../network/change";
import { isDoubt } from "../network/diagnostic";
import { toNetwork } from "../network/network";
import { ascending } from "../network/select";
import type { Network } from "../network/types";
import type { Graph } from "../types";
import { decide } from "./decide";
import { withoutLinks } from "./trial";
import type { Attempt, Demand, Reliance } from "./types";
import { withoutThroughRoutes } from "./zones";

/** Those that the file does not show the rows of have empty lists. */
export function doubtsOf(network: Network<unknown>): Reliance[] {
  return network.diagnostics.filter(isDoubt).flatMap(({ weaker, ...diagnostic }) => {
    if (!weaker) return { diagnostic, edges: [], vertices: new Uint32Array() };
    const reading = weaker();
    const edges = (reading.repeats ? repeatsNow : edgesNow)(network, reading.edges);
    // The vertices of a question are zones. No route may pass through one, but it may start there.
    const starts = new Set(diagnostic.severity === "question" ? network.supply?.map(network.vertexOf) : []);
    const vertices = Uint32Array.from(verticesNow(network, reading.vertices)).filter((vertex) => !starts.has(vertex));
    // What has been taken out already is in doubt no more.
    return edges.length + vertices.length > 0 ? { diagnostic, edges, vertices } : [];
  });
}

const isQuestion = ({ diagnostic }: Reliance): boolean => diagnostic.severity === "question";
const isMereDoubt = (doubt: Reliance): boolean => !isQuestion(doubt);

/**
 * The doubts that a pass on `graph` rests on, and whether it still stands. It does not if it rests on open questions
 * alone, since no pass may.
 */
export function weighDoubts(
  graph: Graph,
  demand: Demand,
  doubts: Reliance[],
  options: FlowOptions,
): { restsOn: Reliance[]; stands: boolean } {
  const needed = (group: Reliance[]): Reliance[] => {
    const verticesOf = (some: Reliance[]): number[] => some.flatMap(({ vertices }) => [...vertices]);
    const [zones, absent] = [verticesOf(group.filter(isQuestion)), verticesOf(group.filter(isMereDoubt))];
    for (const { edges, vertices } of withoutThroughRoutes(graph, zones, demand)) {
      const gone = { edges: [...group.flatMap((doubt) => doubt.edges), ...edges], vertices: [...absent, ...vertices] };
      const breach = breachWithout(graph, demand, gone, options);
      if (breach) return withNeededFirst(graph, group, breach, options);
    }
    return [];
  };
  const isShown = ({ edges, vertices }: Reliance): boolean => edges.length + vertices.length > 0;
  const neededOf = (group: Reliance[]): Reliance[] => {
    const alone = group.flatMap((doubt) => needed([doubt]));
    return alone.length === 0 && group.length > 1 ? needed(group) : alone;
  };
  const [shown, unshown] = [doubts.filter(isShown), doubts.filter((doubt) => !isShown(doubt))];
  const questions = [...neededOf(shown.filter(isQuestion)), ...unshown.filter(isQuestion)];
  if (questions.length > 0) return { restsOn: questions, stands: false };
  const others = shown.filter(isMereDoubt);
  const own = neededOf(others);
  // Doubts that do no harm among themselves may still do so together with the questions.
  const together = own.length === 0 && others.length > 0 && others.length < shown.length ? needed(shown) : [];
  return { restsOn: [...own, ...together, ...unshown], stands: true };
}

/** Unless the demand is proved without what is `gone`: all that is then out, in the numbers of `graph`. */
function breachWithout(graph: Graph, demand: Demand, gone: Attempt, options: FlowOptions): Attempt | undefined {
  const { supply, among, weights, oneWay } = demand;
  const { vertices } = gone;
  if (supply?.every((vertex) => vertices.includes(vertex))) return gone;
  // A certificate is taken as a graph of its own here: it is a part of the whole, so it errs on the weak side.
  const { vertexCount, edges } = graph;
  const whole = toNetwork({ vertexCount, edges, oneWay } as Graph, { weights });
  const weaker = whole.without({ edges: gone.edges, vertices });
  const remaining = (numbers: Iterable<number>): Uint32Array => Uint32Array.from(verticesNow(weaker, numbers));
  const decision = decide(
    { vertexCount: weaker.vertexCount, edges: weaker.edges },
    {
      ...demand,
      supply: supply && remaining(supply),
      among: among && remaining(withNeighbours(graph, among, vertices)),
      weights: weaker.weights,
      oneWay: weaker.oneWay,
    },
    options,
  );
  if (decision.outcome === "pass") return undefined;
  return {
    edges: [...gone.edges, ...decision.edges.map(weaker.edgeNumber)],
    vertices: [...vertices, ...Array.from(decision.vertices, weaker.nameOf)],
  };
}

/** A chosen vertex that routes may not pass through is reached by way of its neighbours, which must then be safe. */
function withNeighbours(graph: Graph, among: Uint32Array, gone: number[]): number[] {
  const isGone = new Set(gone);
  const chosen = [...among].filter((vertex) => isGone.has(vertex));
  if (chosen.length === 0) return [...among];
  const adjacency = new Adjacency(graph);
  return ascending([...among, ...chosen.flatMap((vertex) => [...adjacency.neighbours(vertex)])]);
}

/** Puts first the doubted links that would join what `breach` parts. */
function withNeededFirst(graph: Graph, doubts: Reliance[], breach: Attempt, options: FlowOptions): Reliance[] {
  const adjacency = new Adjacency(graph);
  const out = [...breach.edges, ...breach.vertices.flatMap((vertex) => [...adjacency.edgesAt(vertex)])];
  const { labels } = edgeComponents(withoutLinks(graph, out), 1, options);
  const joins = (edge: number): number => Number(labels[graph.edges[2 * edge]] !== labels[graph.edges[2 * edge + 1]]);
  return doubts.map((doubt) => ({ ...doubt, edges: [...doubt.edges].sort((a, b) => joins(b) - joins(a)) }));
}
