import assert from "node:assert/strict";
import { describe, expect, test } from "vitest";
import { dice, generate } from "../../bench/families";
import { createEdgeStream, fromEdges, outages } from "../../src/index";
import { graphsWithSeparationPairs, seeds } from "../spqr/graphs";
import { check, path, ring, theta } from "../support/graphs";
import { lostByDefinition, scenario } from "./oracle";

const range = (length) => Array.from({ length }, (_, i) => i);
const pairsOf = (length) => range(length).flatMap((y) => range(y).map((x) => [x, y]));
const BUDGETS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [0, 2],
  [1, 1],
  [2, 0],
].map(([vertices, edges]) => ({ vertices, edges }));

/** Every failure that has a vertex, or one edge at most. Those of two edges are tested with `worst`. */
function everyFailure(graph, options) {
  const sites = range(graph.vertexCount).map((vertex) => [vertex]);
  const links = [[], ...range(graph.edges.length / 2).map((edge) => [edge])];
  const failures = [
    ...[[], ...sites].flatMap((vertices) => links.map((edges) => ({ vertices, edges }))),
    ...pairsOf(graph.vertexCount).map((vertices) => ({ vertices, edges: [] })),
  ];
  return failures.map((failure) => {
    const { weight, vertices } = lostByDefinition(graph, options, failure);
    return { ...failure, weight, lost: vertices };
  });
}

function checkWorst(graph, options, result, failures) {
  for (const budget of BUDGETS) {
    for (const keepSupply of [false, true]) {
      const isAllowed = ({ vertices, edges }) =>
        vertices.length <= budget.vertices &&
        edges.length <= budget.edges &&
        !(keepSupply && vertices.some((vertex) => options.supply?.includes(vertex)));
      const worst = result.worstFailure({ ...budget, keepSupply });
      const failure = { vertices: [...worst.vertices], edges: worst.edges };
      const most = Math.max(...failures.filter(isAllowed).map(({ weight }) => weight));
      assert.ok(isAllowed(failure) && worst.exact);
      assert.equal(worst.weight, budget.edges === 2 ? result.worst(2).weight : most);
      assert.equal(worst.weight, lostByDefinition(graph, options, failure).weight);
      if (worst.weight === 0) assert.deepEqual(failure, { vertices: [], edges: [] });
    }
  }
}

/** The pairs that cut off a vertex which neither does alone, unless another such pair cuts off all of those as well. */
function outermostPairs({ supply }, failures) {
  const kept = new Set(supply).size <= 2 ? supply : [];
  const ofVertices = failures.filter(({ edges }) => edges.length === 0);
  const lostAlone = ofVertices.filter(({ vertices }) => vertices.length === 1).map(({ lost }) => lost);
  const pairs = ofVertices
    .filter(({ vertices }) => vertices.length === 2 && !vertices.some((vertex) => kept.includes(vertex)))
    .map((pair) => ({
      ...pair,
      between: pair.lost.filter((v) => !pair.vertices.some((x) => lostAlone[x].includes(v))),
    }))
    .filter(({ between }) => between.length > 0);
  const hides = (outer, inner) => outer !== inner && inner.between.every((vertex) => outer.lost.includes(vertex));
  const isWithin = (outer, inner) => inner.vertices.every((x) => [...outer.lost, ...outer.vertices].includes(x));
  return pairs.filter((inner) => !pairs.some((outer) => hides(outer, inner) && isWithin(outer, inner)));
}

describe.each([true, false])("with a supply: %s", (hasSupply) => {
  test.each(graphsWithSeparationPairs(12))("%s: the answers match trying every failure", (_, graphs) => {
    const small = graphs.filter(({ edges }) => edges.length <= 64);
    check(70, small, seeds, (graph, seed) => {
      const options = scenario(graph, seed, hasSupply);
      const result = outages(graph, options);
      const failures = everyFailure(graph, options);
      checkWorst(graph, options, result, failures);

      const listed = result.sitePairs(Infinity).map(({ vertices, weight }) => ({ vertices: [...vertices], weight }));
      listed.forEach(({ vertices, weight }, rank) => {
        assert.equal(weight, lostByDefinition(graph, options, { vertices }).weight);
        assert.ok(rank === 0 || weight <= listed[rank - 1].weight);
      });
      const names = (pairs) => pairs.map(({ vertices }) => String(vertices)).sort();
      if (hasSupply) assert.deepEqual(names(listed), names(outermostPairs(options, failures)));
    });
  });

  test("decimal weights come out as lostWeight gives them, to the last bit", () => {
    check(60, graphsWithSeparationPairs(30)[0][1], seeds, (graph, seed) => {
      const roll = dice(seed);
      const weights = range(graph.vertexCount).map(() => (roll(100) / 10) * 1000 ** roll(roll(8)));
      const result = outages(graph, { ...scenario(graph, seed, hasSupply), weights });
      const answers = [...BUDGETS.map((budget) => result.worstFailure(budget)), ...result.sitePairs(Infinity)];
      for (const answer of answers) assert.equal(answer.weight, result.lostWeight(answer));
    });
  });
});

test("a dense graph with a sparse fringe, which is searched by a certificate, has the answers of the definition", () => {
  check(12, graphsWithSeparationPairs(7)[0][1], seeds, (fringe, seed) => {
    const roll = dice(seed);
    const [coreSize, size] = [3 + roll(10), fringe.vertexCount];
    // The two parts share two vertices, and the edges of the dense one come first, so that the others are renumbered.
    const core = range(8 * (size + coreSize)).map(() => size - 2 + roll(coreSize));
    const graph = { vertexCount: size - 2 + coreSize, edges: [...core, ...fringe.edges] };
    const options = scenario(graph, seed, roll(2));
    checkWorst(graph, options, outages(graph, options), everyFailure(graph, options));
  });
});

describe("without a supply, on graphs too large to try every vertex", () => {
  const size = 6000;
  const worstOf = (graph) => {
    const result = outages(graph);
    return [{ vertices: 2 }, { vertices: 1, edges: 1 }].map((budget) => {
      const { weight, exact, ...failure } = result.worstFailure(budget);
      expect(result.lostWeight(failure)).toBe(weight);
      return [weight, exact];
    });
  };

  test("a meshed network is exact, wherever its first vertex lies", () => {
    // A path of 50 vertices, from vertex 0 on, bypasses part of a 3-connected tube.
    const tube = Array.from(generate("tube", size).edges, (vertex) => vertex + 50);
    const graph = { vertexCount: size + 50, edges: [...path(50).edges, 0, 700, 49, 900, ...tube] };
    expect(worstOf(graph)).toEqual([
      [50, true],
      [50, true],
    ]);
    expect(outages(graph).sitePairs()).toEqual([{ vertices: Uint32Array.of(700, 900), weight: 50 }]);
  });

  test("many paths between two vertices are flagged, and their ends are the pair", () => {
    const graph = theta(new Array(size / 2).fill(3));
    expect(worstOf(graph)[0]).toEqual([size - 2, false]);
    expect(outages(graph).sitePairs()).toEqual([{ vertices: Uint32Array.of(0, 1), weight: size - 2 }]);
  });

  test("a ring and a chain are flagged, with a true loss", () => {
    expect(worstOf(ring(size))).toEqual([
      [size / 2 - 1, false],
      [size / 2 - 1, false],
    ]);
    for (const [weight, exact] of worstOf(path(size))) expect([weight > 0.66 * size, exact]).toEqual([true, false]);
  });
});

test("names go in and come out", () => {
  const graph = fromEdges(["sa", "ab", "bc", "cd", "ds", "bx"].map((link) => [...link]));
  const result = outages(graph, { supply: ["s"] });
  expect(result.worstFailure({ vertices: 2 })).toEqual({ vertices: ["s"], edges: [], weight: 5, exact: true });
  expect(result.worstFailure({ vertices: 2, keepSupply: true })).toMatchObject({ vertices: ["a", "d"], weight: 3 });
  expect(result.worstFailure({ vertices: 1, edges: 1, keepSupply: true }).weight).toBe(4);
  expect(result.sitePairs()).toEqual([{ vertices: ["a", "d"], weight: 3 }]);
});

test("a graph without vertices loses nothing", () => {
  const result = outages({ vertexCount: 0, edges: [] });
  expect([result.worstFailure({ vertices: 2 }).weight, result.sitePairs()]).toEqual([0, []]);
});

test.each([
  [2, "budget must be { vertices, edges }"],
  [undefined, "budget must be { vertices, edges }"],
  [[1, 1], "budget must be { vertices, edges }"],
  [{ sites: 2 }, 'each key of budget must be "vertices", "edges" or "keepSupply", but is "sites"'],
  [{ edges: 3 }, "budget.edges must be 0, 1 or 2, but is 3"],
  [{ vertices: [1] }, "budget.vertices must be 0, 1 or 2"],
  [{ vertices: null }, "budget.vertices must be 0, 1 or 2"],
  [{ vertices: 2, edges: 1 }, "budget.vertices + budget.edges must be 2 or less, but is 3"],
  [{ vertices: 2, keepSupply: "no" }, "budget.keepSupply must be true or false"],
])("the budget %j is refused", (budget, message) => {
  expect(() => outages(ring(4)).worstFailure(budget)).toThrow(message);
});

test("a certificate is refused", () => {
  const stream = createEdgeStream(5);
  stream.add(ring(5).edges);
  const result = outages(stream.certificate());
  for (const ask of [() => result.worstFailure({ vertices: 2 }), () => result.sitePairs()]) {
    expect(ask).toThrow(expect.objectContaining({ code: "ONLY_A_CERTIFICATE" }));
  }
});
