import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dice } from "../../bench/families";
import { outages, toNetwork } from "../../src";
import { oneWayCuts } from "../../src/outages/directed/cuts";
import { OneWayGraph } from "../../src/outages/directed/graph";
import { backends, check } from "../support/graphs";
import { subsets } from "../support/oracle";

const networks = fc.noBias(fc.noShrink(fc.integer())).map((seed) => {
  const roll = dice(seed);
  const vertexCount = 2 + roll(7);
  const edges = Array.from({ length: 2 * (1 + roll(2 * vertexCount)) }, () => roll(vertexCount));
  return {
    vertexCount,
    edges,
    oneWay: Array.from({ length: edges.length / 2 }, (_, edge) => Number(edge === 0 || roll(3) === 0)),
    supply: [...new Set([roll(vertexCount), roll(2)])],
    weights: Array.from({ length: vertexCount }, () => roll(5)),
  };
});

/** Spreads the supply until nothing changes. */
function reached({ edges, oneWay, supply }, failedEdges, failedVertices) {
  const seen = new Set(supply.filter((vertex) => !failedVertices.includes(vertex)));
  for (let size = 0; size < seen.size;) {
    size = seen.size;
    edges.forEach((from, end) => {
      const isOpen = !failedEdges.includes(end >> 1) && !(end & 1 && oneWay[end >> 1]);
      if (isOpen && seen.has(from) && !failedVertices.includes(edges[end ^ 1])) seen.add(edges[end ^ 1]);
    });
  }
  return seen;
}

function lostBy(network, edges, vertices = []) {
  const left = reached(network, edges, vertices);
  return [...reached(network, [], [])].filter((v) => !left.has(v) && !vertices.includes(v)).sort((a, b) => a - b);
}

const weightOf = ({ weights }, vertices) => vertices.reduce((sum, vertex) => sum + weights[vertex], 0);
const setsOf = (count, most) => [0, 1, 2, 3, 4].slice(0, most + 1).flatMap((size) => [...subsets(count, size)]);
const answer = ({ vertexCount, edges, ...options }, backend) =>
  outages({ vertexCount, edges }, { ...options, backend });

describe.each(backends)("with one-way edges, on %s", (backend) => {
  test("single failures are exact", () =>
    check(150, networks, (network) => {
      const result = answer(network, backend);
      const weighed = (lost) => ({ lost, weight: weightOf(network, lost) });
      const byEdge = network.oneWay.map((_, edge) => ({ edges: [edge], ...weighed(lostBy(network, [edge])) }));
      const byVertex = network.weights.map((_, vertex) => ({ vertex, ...weighed(lostBy(network, [], [vertex])) }));
      const ranked = (rows) =>
        rows
          .filter(({ lost }) => lost.length > 0)
          .sort((a, b) => b.weight - a.weight)
          .map((row) => ({ ...row, lost: undefined }));
      const isInner = ({ lost }) =>
        byEdge.some((other) => other.lost.length > lost.length && other.lost.includes(lost[0]));
      expect([...result.contingencies(1)]).toEqual(ranked(byEdge));
      expect(result.spots(1, Infinity)).toEqual(ranked(byEdge.filter((row) => !isInner(row))));
      expect(result.sites(Infinity)).toEqual(ranked(byVertex));
      expect(result.worst(1)).toMatchObject({ weight: Math.max(...byEdge.map(({ weight }) => weight)), exact: true });
      expect(result.suppliedWeight).toBe(weightOf(network, [...reached(network, [], [])]));
      expect(result.unsupplied.length).toBe(network.vertexCount - reached(network, [], []).size);
    }));
});

test("any failure loses what the definition says", () =>
  check(100, networks, (network) => {
    const result = answer(network);
    for (const edges of setsOf(network.oneWay.length, 2)) {
      const vertices = [edges.length, edges[0] ?? 0].filter((vertex) => vertex > 0 && vertex < network.vertexCount);
      expect(
        [edges, [...result.lost({ edges }).vertices], [...result.lost({ edges, vertices }).vertices]].join(" "),
      ).toBe([edges, lostBy(network, edges), lostBy(network, edges, vertices)].join(" "));
    }
  }));

test("larger sets have their true loss, and are not called exact", () =>
  check(100, networks, (network) => {
    const result = answer(network);
    const [one, two, three] = [1, 2, 3].map((size) => result.worst(size));
    for (const { edges, weight } of [two, three, ...result.spots(2), ...result.spots(3)]) {
      expect(weight).toBe(weightOf(network, lostBy(network, edges)));
    }
    expect([two.exact, three.exact, one.weight <= two.weight, two.weight <= three.weight]).toEqual([
      false,
      false,
      true,
      true,
    ]);
    // So few edges are all tried as the first of a pair.
    const pairs = setsOf(network.oneWay.length, 2).map((edges) => weightOf(network, lostBy(network, edges)));
    expect(two.weight).toBe(Math.max(...pairs));
  }));

test("failed sites have their true loss, and on a small network the worst is found", () =>
  check(60, networks, (network) => {
    const result = answer(network);
    const lossOf = (edges, vertices) => weightOf(network, lostBy(network, edges, [...vertices]));
    for (const keepSupply of [false, true]) {
      const mayFail = (set) => !keepSupply || !set.some((vertex) => network.supply.includes(vertex));
      for (const edges of [0, 1]) {
        const worst = result.worstFailure({ vertices: 2 - edges, edges, keepSupply });
        const losses = setsOf(network.vertexCount, 2 - edges)
          .filter(mayFail)
          .flatMap((sites) => setsOf(network.oneWay.length, edges).map((links) => lossOf(links, sites)));
        expect(worst).toMatchObject({ weight: Math.max(...losses), exact: false });
        expect([lossOf(worst.edges, worst.vertices), mayFail([...worst.vertices])]).toEqual([worst.weight, true]);
      }
    }
    for (const { vertices, weight } of result.sitePairs(Infinity)) {
      const alone = [...vertices].flatMap((vertex) => lostBy(network, [], [vertex]));
      expect(lostBy(network, [], [...vertices]).filter((vertex) => !alone.includes(vertex))).not.toEqual([]);
      expect(weight).toBe(lossOf([], vertices));
    }
  }));

test("a pair of sites is not listed if a direction lets one of them cut off as much", () => {
  const square = { vertexCount: 4, edges: [0, 1, 1, 2, 2, 3, 3, 0] };
  expect(outages(square, { supply: [0] }).sitePairs()).toHaveLength(1);
  expect(outages(square, { supply: [0], oneWay: [0, 0, 1, 0] }).sitePairs()).toEqual([]);
});

test("connectivity and cuts of any size are exact", () =>
  check(100, networks, (network) => {
    const paths = network.weights.map((_, vertex) => (reached(network, [], []).has(vertex) ? 5 : 0));
    for (const edges of setsOf(network.oneWay.length, 4)) {
      for (const vertex of lostBy(network, edges)) paths[vertex] = Math.min(paths[vertex], edges.length);
    }
    const result = answer(network);
    expect(paths.map((_, vertex) => result.connectivity(vertex))).toEqual(paths.map((count) => Math.min(count, 4)));

    const cuts = [...oneWayCuts(new OneWayGraph(network, network.supply, network.oneWay), 5, () => true)];
    for (const { edges, vertices } of cuts) {
      expect(edges.length).toBeLessThan(5);
      expect(lostBy(network, edges)).toEqual(expect.arrayContaining(vertices));
    }
    const named = new Set(cuts.flatMap(({ vertices }) => vertices));
    expect(paths.map((_, vertex) => named.has(vertex))).toEqual(paths.map((count) => count > 0 && count < 5));
  }));

test("a network's own directions count, and a long chain needs no recursion", () => {
  const length = 100_000;
  const edges = Uint32Array.from({ length: 2 * length }, (_, end) => ((end + 1) >> 1) % length);
  const oneWay = new Uint8Array(length).fill(1, length - 1);
  const ring = { vertexCount: length, edges, oneWay };
  expect(outages(ring, { supply: [0] }).worst(1).weight).toBe(0);
  expect(outages(toNetwork(ring, { supply: [0] })).worst(1)).toEqual({ edges: [0], weight: length - 1, exact: true });
});

test.each([
  [[1], "oneWay.length must be the number of edges, 2"],
  [[1, 2], "oneWay[1] must be 0 or 1, but is 2"],
])("refuses the directions %j", (oneWay, message) => {
  expect(() => outages({ vertexCount: 3, edges: [0, 1, 1, 2] }, { supply: [0], oneWay })).toThrow(message);
});
