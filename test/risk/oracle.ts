// Contingencies and availability by their definitions: every set of edges is tried.
import fc from "fast-check";
import { componentsWithout, subsets } from "../support/oracle";

export const seeds = fc.noBias(fc.noShrink(fc.integer()));
export const range = (length) => Array.from({ length }, (_, i) => i);
const weigh = ({ weights }, vertices) => vertices.reduce((sum, vertex) => sum + (weights?.[vertex] ?? 1), 0);

/** A function from failed edges to the lost vertices. Without a supply the heaviest, largest and first piece stays. */
export function lostVertices({ vertexCount, edges }, options) {
  const ties = (options.supply ?? []).flatMap((vertex) => [options.supply[0], vertex]);
  const graph = { vertexCount, edges: [...edges, ...ties] };
  const before = componentsWithout(graph);
  const all = range(vertexCount);
  return (failed) => {
    const after = componentsWithout(graph, failed);
    if (options.supply) {
      const [source] = options.supply;
      return all.filter((v) => before[v] === before[source] && after[v] !== after[source]);
    }
    const pieces = [];
    for (const v of all) (pieces[after[v]] ??= []).push(v);
    const ranked = pieces
      .filter(Boolean)
      .sort((a, b) => weigh(options, b) - weigh(options, a) || b.length - a.length || a[0] - b[0]);
    const lost = ranked.filter((piece) => piece !== ranked.find(([v]) => before[v] === before[piece[0]]));
    return lost.flat().sort((a, b) => a - b);
  };
}

/** The minimal cuts of 1, 2 and 3 edges, as { edges, lost, weight }: sets that lose something, as no part of them does. */
export function everyContingency(graph, options) {
  const lostBy = lostVertices(graph, options);
  const found = [];
  for (const size of [1, 2, 3]) {
    const smaller = [...found];
    for (const edges of subsets(graph.edges.length / 2, size)) {
      if (smaller.some((cut) => cut.edges.every((edge) => edges.includes(edge)))) continue;
      const lost = lostBy(edges);
      if (lost.length > 0) found.push({ edges, lost, weight: weigh(options, lost) });
    }
  }
  return found;
}

export function availabilityByDefinition(graph, options, cuts = everyContingency(graph, options)) {
  const { supply, probabilities } = options;
  const components = componentsWithout(graph);
  const all = range(graph.vertexCount);
  const order = all.map((v) => (!supply || supply.some((source) => components[source] === components[v]) ? 4 : 0));
  const hazard = all.map(() => 0);
  const risk = probabilities.map(() => 0);
  for (const { edges, lost, weight } of cuts) {
    const chance = edges.reduce((product, edge) => product * probabilities[edge], 1);
    for (const v of lost) hazard[v] += edges.length === 1 ? -Math.log1p(-chance) : chance;
    for (const v of lost) order[v] = Math.min(order[v], edges.length);
    for (const edge of edges) risk[edge] += chance * weight;
  }
  const unavailability = all.map((v) => (order[v] === 0 ? 1 : -Math.expm1(-hazard[v])));
  const expectedLoss = all.reduce((sum, v) => sum + (order[v] && unavailability[v] * weigh(options, [v])), 0);
  return { unavailability, expectedLoss, risk, order };
}

/** The true expected loss, over all 2^m states. */
export function exactExpectedLoss(graph, options) {
  const lostBy = lostVertices(graph, options);
  const edges = range(graph.edges.length / 2);
  return range(2 ** edges.length).reduce((sum, state) => {
    const isDown = (edge) => (state >> edge) & 1;
    const chance = options.probabilities.reduce((product, p, edge) => product * (isDown(edge) ? p : 1 - p), 1);
    return sum + chance * weigh(options, lostBy(edges.filter(isDown)));
  }, 0);
}
