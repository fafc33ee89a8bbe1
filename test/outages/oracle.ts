// What a failure loses, straight from the definition.
import { dice } from "../../bench/families";
import { componentsWithout, subsets } from "../support/oracle";

export const sum = (values) => values.reduce((a, b) => a + b, 0);

/** The pieces that a failure leaves, and for each the component that it came from. */
function piecesAfter(graph, { edges = [], vertices = [] }) {
  const touching = [];
  graph.edges.forEach((vertex, end) => vertices.includes(vertex) && touching.push(end >> 1));
  const before = componentsWithout(graph);
  const pieces = [];
  componentsWithout(graph, [...edges, ...touching]).forEach((label, vertex) => {
    if (!vertices.includes(vertex)) (pieces[label] ??= { from: before[vertex], members: [] }).members.push(vertex);
  });
  return { before, pieces: pieces.filter(Boolean) };
}

/** Without a supply, `vertices` is one of the right answers where pieces weigh the same. */
export function lostByDefinition(graph, { supply, weights }, failure) {
  const weigh = (vertices) => sum(vertices.map((vertex) => weights?.[vertex] ?? 1));
  const { before, pieces } = piecesAfter(graph, failure);
  const isLost = ({ from, members }) =>
    supply
      ? supply.some((vertex) => before[vertex] === from) && !supply.some((vertex) => members.includes(vertex))
      : members !==
        pieces.filter((piece) => piece.from === from).sort((a, b) => weigh(b.members) - weigh(a.members))[0].members;
  const vertices = pieces.filter(isLost).flatMap(({ members }) => members);
  return { weight: weigh(vertices), vertices: vertices.sort((a, b) => a - b) };
}

/** Every set of up to three edges with what it loses. */
export function everyOutage(graph, options) {
  const sets = [0, 1, 2, 3].flatMap((size) => [...subsets(graph.edges.length / 2, size)]);
  return sets.map((edges) => ({ edges, ...lostByDefinition(graph, options, { edges }) }));
}

/** Weights that are absent, often 0, or far apart. All their sums are exact. */
export function scenario({ vertexCount }, seed, hasSupply) {
  const roll = dice(seed);
  const weightOf = [undefined, () => roll(3) * roll(2), () => roll(1000) / 8, () => 4 ** roll(8)][roll(4)];
  return {
    supply: hasSupply ? Array.from({ length: 1 + roll(2) * roll(3) }, () => roll(vertexCount)) : undefined,
    weights: weightOf && Array.from({ length: vertexCount }, weightOf),
    backend: roll(2) ? "wasm" : "js",
  };
}
