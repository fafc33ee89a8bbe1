import { describe, expect, test } from "vitest";
import { dice } from "../bench/families";
import { analyze } from "../src";
import { check, everyMethod, graphsOfEveryShape, ring, theta } from "./support/graphs";
import { componentsWithout, labelsFromCuts, minimalCuts, subsets } from "./support/oracle";

const sizes = [1, 2, 3];
const keyOf = (edges) => [...edges].sort((a, b) => a - b).join();
const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

/** Every property is tried on the same graphs, and brute force is slow. */
const knownCuts = new Map();

/** Checks a property of every method's analysis against the cuts found by brute force. */
function checkAgainstBruteForce(runs, graphs, property) {
  check(runs, graphs, (graph) => {
    const key = JSON.stringify(graph);
    const cuts = knownCuts.get(key) ?? sizes.map((size) => minimalCuts(graph, size));
    knownCuts.set(key, cuts);
    const truth = { graph, cuts, levels: labelsFromCuts(graph, cuts) };
    for (const options of everyMethod) property(analyze(graph, options), truth);
  });
}

function listsAndCounts(analysis, { cuts, levels }) {
  for (const size of sizes) {
    const expected = cuts[size - 1];
    expect([...analysis.cuts(size)].map(String).sort()).toEqual(expected.map(({ edges }) => `${edges}`).sort());
    expect(analysis.countCuts(size)).toBe(BigInt(expected.length));
    expect(expected.map(({ edges }) => `${analysis.smallerSide(edges)}`)).toEqual(
      expected.map(({ side }) => `${side}`),
    );
  }
  expect([1, 2, 3, 4].map((k) => [...analysis.components(k).labels])).toEqual(levels);
  expect([1, 2, 3, 4].map((k) => [analysis.countComponents(k), analysis.largestComponent(k)])).toEqual(
    levels.map((labels) => [
      new Set(labels).size,
      Math.max(0, ...labels.map((a) => labels.filter((b) => a === b).length)),
    ]),
  );
}

function pairQueries(analysis, { graph, levels }) {
  let least = graph.vertexCount < 2 ? 0 : 4;
  for (const [u, v] of subsets(graph.vertexCount, 2)) {
    const expected = levels.filter((labels) => labels[u] === labels[v]).length;
    least = Math.min(least, expected);
    const cut = analysis.minCut(u, v);
    const labels = componentsWithout(graph, cut ?? []);
    expect(`${analysis.connectivity(v, u)} ${cut?.length ?? 4} ${labels[u] === labels[v]}`).toBe(
      `${expected} ${expected} ${expected === 4}`,
    );
  }
  expect(analysis.edgeConnectivity).toBe(least);
}

function failures(analysis, { graph, cuts }) {
  const roll = dice(1);
  const all = cuts.flat();
  const minimal = new Set(all.map(({ edges }) => keyOf(edges)));
  for (let trial = 0; trial < 30 && graph.edges.length > 0; trial++) {
    // Mostly a real cut or a near miss: random edges seldom separate anything.
    const failed = (all[roll(all.length)]?.edges ?? []).filter(() => roll(6) > 0);
    while (failed.length < 3 && roll(3) > 0) failed.unshift(roll(graph.edges.length / 2));
    const labels = componentsWithout(graph, failed);
    const u = roll(graph.vertexCount);
    expect(labels.map((_, v) => analysis.separates(failed, u, v))).toEqual(labels.map((label) => label !== labels[u]));
    if (!minimal.has(keyOf(failed))) expect(() => analysis.smallerSide(failed)).toThrow(/minimal cut|1, 2 or 3 edges/);
  }
}

function ranking(analysis, { cuts }) {
  for (const size of sizes) {
    const cutOff = new Map(cuts[size - 1].map(({ edges, side }) => [keyOf(edges), side.length]));
    const ranked = analysis.weakestCuts(size, Infinity);
    const covered = ranked.flatMap((entry) => {
      const distinct = product(entry.alternatives).filter((edges) => new Set(edges).size === size);
      const family = [...new Set(distinct.map(keyOf))];
      expect(entry.count).toBe(BigInt(family.length));
      expect(entry.edges.every((edge, i) => entry.alternatives[i].includes(edge))).toBe(true);
      expect(entry.cutOff).toBe(cutOff.get(keyOf(entry.edges)));
      expect(entry.cutOff).toBe(Math.max(...family.map((key) => cutOff.get(key))));
      return family;
    });
    expect(covered.sort()).toEqual([...cutOff.keys()].sort());
    expect(ranked).toEqual(ranked.toSorted((a, b) => b.cutOff - a.cutOff));
    for (const limit of [0, 1, 2]) expect(analysis.weakestCuts(size, limit)).toEqual(ranked.slice(0, limit));
  }
}

function structures(analysis, { graph, cuts, levels }) {
  const { bridgeForest, cactus, cutTrees } = structuredClone({
    bridgeForest: analysis.bridgeForest,
    cactus: analysis.cactus,
    cutTrees: analysis.cutTrees,
  });
  const endsIn = (labels, edge) => keyOf([labels[graph.edges[2 * edge]], labels[graph.edges[2 * edge + 1]]]);
  const expectCuts = (found, size) =>
    expect(found.map(keyOf).sort()).toEqual(cuts[size - 1].map((cut) => keyOf(cut.edges)).sort());

  const children = [...bridgeForest.parent.keys()].filter((node) => bridgeForest.parent[node] !== -1);
  expect(bridgeForest.parent.length).toBe(new Set(levels[1]).size);
  expectCuts(
    children.map((node) => [bridgeForest.bridge[node]]),
    1,
  );
  for (const node of children)
    expect(endsIn(levels[1], bridgeForest.bridge[node])).toBe(keyOf([node, bridgeForest.parent[node]]));

  const cycles = Array.from(cactus.cycleStart.subarray(1), (end, cycle) => {
    const nodes = cactus.nodes.subarray(cactus.cycleStart[cycle], end);
    const edges = [...cactus.edges.subarray(cactus.cycleStart[cycle], end)];
    edges.forEach((edge, i) => expect(endsIn(levels[2], edge)).toBe(keyOf([nodes[i], nodes[(i + 1) % nodes.length]])));
    return edges;
  });
  expectCuts(
    cycles.flatMap((edges) => [...subsets(edges.length, 2)].map((pair) => pair.map((i) => edges[i]))),
    2,
  );

  const { parent, component, nodeOfVertex, cutEdges, cutCycles } = cutTrees;
  const isUnder = (node, top) => node === top || (node > top && isUnder(parent[node], top));
  expect(Array.from(nodeOfVertex, (node) => component[node])).toEqual(levels[2]);
  expect(parent.filter((above) => above === -1).length).toBe(new Set(levels[2]).size);
  const expanded = [...parent.keys()].flatMap((node) => {
    if (parent[node] === -1) return [];
    const at = [0, 1, 2].map((i) => 3 * node + i);
    // The tree edge splits the component's vertices as its cut does.
    const labels = componentsWithout(
      graph,
      at.map((i) => cutEdges[i]),
    );
    const members = [...nodeOfVertex.keys()].filter((vertex) => levels[2][vertex] === component[node]);
    const inside = members.filter((vertex) => isUnder(nodeOfVertex[vertex], node));
    expect(inside).toEqual(members.filter((vertex) => labels[vertex] === labels[inside[0]]));
    expect(component[parent[node]]).toBe(component[node]);
    return product(at.map((i) => cycles[cutCycles[i]] ?? [cutEdges[i]]));
  });
  expectCuts(expanded, 3);
}

describe.each(graphsOfEveryShape(12))("on %s", (_, graphs) => {
  test.each([listsAndCounts, pairQueries, failures, ranking, structures].map((property) => [property.name, property]))(
    "%s",
    (_name, property) => checkAgainstBruteForce(20, graphs, property),
  );
});

test.each([
  [0, 0],
  [1, 0],
])("a graph of %i vertices has edge connectivity %i", (vertexCount, expected) => {
  const analysis = analyze({ vertexCount, edges: vertexCount ? [0, 0] : [] });
  expect(analysis.edgeConnectivity).toBe(expected);
  expect(sizes.map((size) => [analysis.countCuts(size), [...analysis.cuts(size)], analysis.weakestCuts(size)])).toEqual(
    sizes.map(() => [0n, [], []]),
  );
  expect(analysis.cutTrees.parent.length).toBe(vertexCount);
});

test("two cliques without bridges are disconnected", () => {
  const clique = [...subsets(5, 2)].flat();
  expect(analyze({ vertexCount: 10, edges: [...clique, ...clique.map((v) => v + 5)] }).edgeConnectivity).toBe(0);
});

test("a ring of a million vertices gives its count, its first cut and one ranked entry", () => {
  const analysis = analyze(ring(1e6));
  expect(analysis.countCuts(2)).toBe(499_999_500_000n);
  const [first] = analysis.cuts(2);
  expect(analysis.smallerSide(first).length).toBe(first[1] - first[0]);
  expect(analysis.weakestCuts(2).map(({ cutOff, count }) => [cutOff, count])).toEqual([[500_000, 499_999_500_000n]]);
});

test("counts stay exact past 2⁵³", () => {
  const analysis = analyze(theta([300_001, 300_003, 300_007]));
  expect(analysis.countCuts(3)).toBe(300_001n * 300_003n * 300_007n);
  expect(analysis.weakestCuts(3).map(({ cutOff }) => cutOff)).toEqual([450_005]);
});

test("the worst cut of three long cycles is found when no even split exists", () => {
  // A leaf on every vertex makes all sides even, while half of the total is odd.
  const { vertexCount, edges } = theta([3001, 3001, 3002]);
  for (let vertex = 0; vertex < vertexCount; vertex++) edges.push(vertex, vertexCount + vertex);
  const analysis = analyze({ vertexCount: 2 * vertexCount, edges });
  const [worst] = analysis.weakestCuts(3);
  expect([vertexCount, worst.cutOff, analysis.smallerSide(worst.edges).length]).toEqual([9003, 9002, 9002]);
});
