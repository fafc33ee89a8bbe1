import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dice, generate } from "../../bench/families";
import { blocks, createEdgeStream, fromEdges, outages } from "../../src/index";
import { backends, check, graphsOfEveryShape, path, ring, theta } from "../support/graphs";
import { componentsWithout, subsets } from "../support/oracle";
import { lostByDefinition, scenario } from "./oracle";

const seeds = fc.noBias(fc.noShrink(fc.integer()));
const range = (length) => Array.from({ length }, (_, i) => i);
const failsWith = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

describe.each(backends)("sums of weights, on %s", (backend) => {
  test.each([[[0.1, 0.7, 0, 0.2]], [[1e300, 1e150, 0, 1e-300]], [[3e306, 1, 0, Number.MIN_VALUE]]])("%j", (weights) => {
    const star = outages({ vertexCount: 4, edges: [0, 1, 0, 2, 0, 3] }, { supply: [0], weights, backend });
    expect([0, 1, 2].map((edge) => star.lost({ edges: [edge] }).weight)).toEqual(weights.slice(1));
    expect(star.spots(1).map(({ weight }) => weight)).toEqual([weights[1], weights[3], 0]);
    // From the far end, the loss is what is left of the whole.
    const line = outages(path(4), { supply: [0], weights: weights.toReversed(), backend });
    expect(outages(path(4), { supply: [3], weights: weights.toReversed(), backend }).lostWeight({ edges: [1] })).toBe(
      weights[3],
    );
    expect(line.sites(Infinity).at(-1)).toEqual({ vertex: 2, weight: weights[0] });
  });

  test("every method gives one set of vertices the same weight, to the last bit", () => {
    const graph = generate("road", 900);
    const roll = dice(1);
    const weights = range(graph.vertexCount).map(() => (roll(2) * roll(1e5)) / 100);
    for (const supply of [undefined, [465, 20]]) {
      const result = outages(graph, { supply, weights, backend });
      for (const size of [1, 2, 3]) {
        for (const spot of [result.worst(size), ...result.spots(size, Infinity)])
          expect(result.lost(spot).weight).toBe(spot.weight);
      }
      for (const { vertex, weight } of result.sites(Infinity))
        expect(result.lostWeight({ vertices: [vertex] })).toBe(weight);
    }
  });
});

describe("without a supply, on graphs too large to try every set", () => {
  test.each([
    ["ring", ring(1000), [0, 500, 666]],
    ["path", path(1000), [500, 666, 750]],
    ["theta graph", theta([300, 300, 300]), [0, 299, 449]],
  ])("a %s falls into even pieces", (_, graph, weights) => {
    const result = outages(graph);
    expect([1, 2, 3].map((size) => result.worst(size).weight)).toEqual(weights);
  });

  test("a worst case is a true loss, and the greatest if it is called exact", () => {
    const flags = new Set();
    check(4, seeds, (seed) => {
      const roll = dice(seed);
      const edges = range(87).flatMap((v) => [v + 1, Math.max(0, v - roll(4))]);
      const weights = range(88).map(() => 1 + roll(9));
      const { edges: found, weight, exact } = outages({ vertexCount: 88, edges }, { weights }).worst(3);
      const loss = (failed) => {
        const pieces = [...weights];
        for (let v = 87; v > 0; v--) if (!failed.includes(v - 1)) pieces[edges[2 * v - 1]] += pieces[v];
        const kept = [pieces[0], ...failed.map((edge) => pieces[edge + 1])];
        return kept.reduce((a, b) => a + b) - Math.max(...kept);
      };
      let most = 0;
      for (const set of subsets(87, 3)) most = Math.max(most, loss(set));
      expect(loss(found)).toBe(weight);
      expect(weight).toBeGreaterThanOrEqual(exact ? most : 0.9 * most);
      flags.add(exact);
    });
    expect(flags).toContain(false);
  });
});

test.each(["dense", "social"])("a %s graph with stubs has the sites and losses of the definition", (family) => {
  check(3, seeds, fc.boolean(), (seed, hasSupply) => {
    const core = generate(family, 80, seed);
    const roll = dice(seed);
    const stubs = range(20).flatMap((i) => range(1 + roll(2)).flatMap(() => [80 + i, 70 + roll(10 + i)]));
    const graph = { vertexCount: 102, edges: Uint32Array.from([...core.edges, ...stubs, 100, 101]) };
    const options = scenario(graph, seed, hasSupply);
    const result = outages(graph, options);
    const sites = new Map(result.sites(Infinity).map(({ vertex, weight }) => [vertex, weight]));
    const { cutVertices } = blocks(graph, options);
    for (const vertex of range(100)) {
      const { weight } = lostByDefinition(graph, options, { vertices: [vertex] });
      expect([sites.get(vertex) ?? 0, result.lostWeight({ vertices: [vertex] })]).toEqual([weight, weight]);
      const failure = { edges: range(6).map(() => graph.edges.length / 2 - 1 - roll(50)), vertices: [vertex] };
      expect(result.lostWeight(failure)).toBe(lostByDefinition(graph, options, failure).weight);
      expect(cutVertices.includes(vertex)).toBe(
        lostByDefinition(graph, {}, { vertices: [vertex] }).vertices.length > 0,
      );
    }
  });
});

test("many failures in a row, which an index answers, lose what the definition says", () => {
  check(4, fc.constantFrom("road", "sparse", "tube"), seeds, (family, seed) => {
    const graph = generate(family, 900, seed);
    const roll = dice(seed);
    const options = { supply: [roll(900), roll(900), 465] };
    const result = outages(graph, options);
    for (let round = 0; round < 30; round++) {
      const first = roll(graph.edges.length / 2 - 12);
      const failure = { edges: range(6).map(() => first + roll(12)), vertices: range(roll(2)).map(() => roll(900)) };
      expect([...result.lost(failure).vertices]).toEqual(lostByDefinition(graph, options, failure).vertices);
    }
  });
});

test.each(graphsOfEveryShape(12))("alternatives in %s are the edges that make a 2-cut with one", (_, graphs) => {
  check(4, graphs, (graph) => {
    const result = outages(graph);
    const pieces = (removed) => new Set(componentsWithout(graph, removed)).size;
    const all = range(graph.edges.length / 2);
    const sound = all.filter((edge) => pieces([edge]) === pieces([]));
    for (const edge of all.slice(0, 12)) {
      const isPair = (other) => sound.includes(edge) && sound.includes(other) && pieces([edge, other]) > pieces([]);
      expect(result.alternatives(edge)).toEqual(all.filter((other) => other === edge || isPair(other)));
    }
  });
});

describe("a certificate", () => {
  const graph = { vertexCount: 4, edges: [...range(9).flatMap(() => [0, 1]), 1, 2, 2, 0, 2, 3] };
  const stream = createEdgeStream(4);
  stream.add(graph.edges);
  const certificate = stream.certificate();

  test("answers for up to three edges, in the stream's numbers", () => {
    const result = outages(certificate, { supply: [0] });
    expect(result.worst(2)).toEqual({ edges: [9, 10], weight: 2, exact: true });
    expect([...result.lost({ edges: [8, 9, 10] }).vertices]).toEqual([2, 3]);
    expect([result.alternatives(8), result.alternatives(9)]).toEqual([[8], [9, 10]]);
  });

  test.each([certificate, { ...graph, isCertificate: true }])("refuses what needs more", (marked) => {
    const result = outages(marked);
    expect(() => result.sites()).toThrow(failsWith("ONLY_A_CERTIFICATE", "vertex"));
    expect(() => result.lost({ vertices: [1] })).toThrow(failsWith("ONLY_A_CERTIFICATE", "vertex"));
    expect(() => result.lost({ edges: [5, 6, 7, 8] })).toThrow(failsWith("ONLY_A_CERTIFICATE", "more than three"));
    expect(() => blocks(marked)).toThrow(failsWith("ONLY_A_CERTIFICATE", "blocks"));
  });
});

describe("a named graph", () => {
  const graph = fromEdges([
    ["plant", "a"],
    ["a", "b"],
    ["x", "y"],
  ]);
  const result = outages(graph, { supply: new Set(["plant"]), weights: [0, 2, 3, 4, 5] });

  test("takes and gives names", () => {
    expect([result.unsupplied, result.unsuppliedWeight, result.suppliedWeight]).toEqual([["x", "y"], 9, 5]);
    expect(result.lost({ vertices: ["a", "x"] })).toEqual({ weight: 3, vertices: ["b"] });
    expect(result.sites()).toEqual([
      { vertex: "plant", weight: 5 },
      { vertex: "a", weight: 3 },
    ]);
    expect(["plant", "b", "y"].map((name) => result.connectivity(name))).toEqual([4, 1, 0]);
    expect(blocks(graph).cutVertices).toEqual(["a"]);
  });

  test.each([
    [() => outages(graph, { supply: ["mill"] }), "UNKNOWN_VERTEX", '"mill"'],
    [() => outages(graph, { supply: "plant" }), "INVALID_ARGUMENT", "supply must be a list"],
    [() => outages(graph, { supply: [] }), "INVALID_ARGUMENT", "supply is empty"],
    [() => outages(graph, { weights: [1, 1] }), "INVALID_ARGUMENT", "weights.length"],
    ...[-1, NaN, Infinity, "3", null].map((bad) => [
      () => outages(graph, { weights: [1, 1, bad, 1, 1] }),
      "INVALID_ARGUMENT",
      'weights[2], of the vertex "b"',
    ]),
    [() => outages(graph, { weights: [1e308, 1e308, 0, 0, 0] }), "INVALID_ARGUMENT", "sum of the weights"],
    [() => outages({ vertexCount: 2, edges: Uint32Array.of(0, 2) }, { supply: [0] }), "INVALID_GRAPH", "0 to 1"],
    [() => outages({ vertexCount: 2, edges: [0, 0.5] }), "INVALID_GRAPH", "0.5"],
    [() => result.lost([0]), "INVALID_ARGUMENT", "{ edges, vertices }"],
    [() => result.lost({ nodes: ["a"] }), "INVALID_ARGUMENT", '"nodes"'],
    [() => result.lost({ edges: [3] }), "INVALID_ARGUMENT", "below 3"],
    [() => result.worst(4), "INVALID_ARGUMENT", "size"],
    [() => result.spots(1, -1), "INVALID_ARGUMENT", "limit"],
    [() => outages(graph).connectivity("a"), "INVALID_ARGUMENT", "needs a supply"],
  ])("bad input is a typed error: %s", (call, code, text) => {
    expect(call).toThrow(failsWith(code, text));
  });
});

test("a result outlives changes to the graph, and has a JSON form", () => {
  const graph = path(3);
  const result = outages(graph, { supply: [0] });
  graph.edges.fill(0);
  expect(JSON.parse(JSON.stringify(result.lost({ edges: [0] })))).toEqual({ weight: 2, vertices: [1, 2] });
  expect(JSON.parse(JSON.stringify(result)).worst[0]).toEqual({ edges: [0], weight: 2, exact: true });
  expect(outages({ vertexCount: 0, edges: [] }).worst(3)).toEqual({ edges: [], weight: 0, exact: true });
});

test.each([[[4000]], [undefined]])("listed failures, which share one pass, lose what each does alone: %j", (supply) => {
  const graph = generate("road", 8000);
  const result = outages(graph, { supply });
  const cuts = [1, 2, 3].flatMap((size) => [result.worst(size), ...result.spots(size, 2)]);
  const sites = result.sites(2).map(({ vertex, weight }) => ({ vertices: [vertex], weight }));
  for (const failure of [...cuts, ...sites]) expect(result.lostWeight(failure)).toBe(failure.weight);
  // The same ranges serve a failure that was not listed.
  const mixed = { edges: [...cuts[3].edges, cuts[6].edges[0]], vertices: sites[0].vertices };
  expect([...result.lost(mixed).vertices]).toEqual(lostByDefinition(graph, { supply }, mixed).vertices);
});
