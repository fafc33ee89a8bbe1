import { describe, expect, test } from "vitest";
import { generateThick } from "../../bench/thick-families";
import { connectivityTree, createEdgeStream, disjointPaths, edgeComponents, edgeSubgraphs, fromEdges } from "../../src";
import { backends, path, ring } from "../support/graphs";
import { dominoes } from "./support";

const triangle = { vertexCount: 3, edges: [0, 1, 1, 2, 2, 0] };
const questions = Object.entries({
  components: (graph, options) => edgeComponents(graph, 6, options),
  subgraphs: (graph, options) => edgeSubgraphs(graph, 3, options),
  tree: (graph, options) => connectivityTree(graph, options),
  paths: (graph, options) => disjointPaths(graph, 1, graph.vertexCount - 1, options),
});
const failure = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

test("a named graph takes and gives names", () => {
  const graph = fromEdges(
    "ab ab ab ab ab bc ca cd".split(" ").map((pair) => [...pair]),
    ["e"],
  );
  expect(edgeComponents(graph, 6).groups()).toEqual([["e"], ["a", "b"], ["c"], ["d"]]);
  expect(edgeSubgraphs(graph, 6).count).toBe(5);
  const tree = connectivityTree(graph);
  expect(["a", "b", "c", "d", "e"].map((name) => tree.connectivity("a", name))).toEqual([Infinity, 6, 2, 1, 0]);
  expect([tree.minCut("a", "c"), tree.minCut("a", "e")]).toEqual([[5, 6], []]);
  expect(tree.components(2).members(1)).toEqual(["a", "b", "c"]);
  expect(disjointPaths(graph, "d", "a")).toEqual([[7, 6]]);
  expect(() => disjointPaths(graph, "a", "z")).toThrow(failure("UNKNOWN_VERTEX", '"z"'));
  expect(() => tree.connectivity(0, 1)).toThrow(failure("UNKNOWN_VERTEX", "0"));
});

test("the tree outlives the caller's edges, and has a JSON form", () => {
  const edges = [0, 1, 0, 1];
  const tree = connectivityTree({ vertexCount: 2, edges });
  edges.fill(0);
  expect(tree.minCut(1, 0)).toEqual([0, 1]);
  expect(JSON.parse(JSON.stringify(tree))).toEqual({
    parent: [...tree.parent],
    weight: [...tree.weight],
    edgeConnectivity: 2,
  });
});

describe.each(backends)("on %s", (backend) => {
  test.each([0, 1, 3])("%i vertices with nothing but loops stand alone", (vertexCount) => {
    const graph = { vertexCount, edges: vertexCount ? Array(12).fill(0) : [] };
    for (const k of [3, 5, 2 ** 40]) {
      expect([edgeComponents, edgeSubgraphs].map((partition) => partition(graph, k, { backend }).count)).toEqual([
        vertexCount,
        vertexCount,
      ]);
    }
    const tree = connectivityTree(graph, { backend });
    expect([[...tree.parent], tree.edgeConnectivity, tree.components(1).count]).toEqual([
      Array(vertexCount).fill(-1),
      0,
      vertexCount,
    ]);
  });

  test("long paths and rings need no deep stack", () => {
    const line = connectivityTree(path(100_000), { backend });
    expect([line.connectivity(0, 99_999), line.minCut(500, 501)]).toEqual([1, [500]]);
    expect(connectivityTree(ring(100_000), { backend }).edgeConnectivity).toBe(2);
    const paths = disjointPaths(ring(100_000), 0, 40_000, { backend, disjoint: "vertices" });
    expect(paths.map(({ length }) => length)).toEqual([40_000, 60_000]);
  });

  // Progress is reported after a fixed amount of work, so the number of reports measures it on any machine.
  const reportsOf = (run) => {
    const fractions = [];
    run({ backend, onProgress: (fraction) => fractions.push(fraction) });
    return fractions;
  };

  test("cuts that open one another do not take a round each", () => {
    const graph = dominoes(2000);
    expect(reportsOf((options) => expect(edgeSubgraphs(graph, 5, options).count).toBe(2000)).length).toBeLessThan(15);
  });

  test.each(["necklace", "graded"])("the work on %s grows little faster than the graph", (name) => {
    const [small, large] = [10_000, 40_000].map((size) =>
      reportsOf((options) => connectivityTree(generateThick(name, size), options)),
    );
    expect(large.length).toBeLessThan(7 * (small.length + 1));
  });

  test.each(questions)("progress on %s rises, and an error from it stops the run", (_, ask) => {
    const graph = generateThick("graded", 20_000);
    const fractions = reportsOf((options) => ask(graph, options));
    expect(fractions).not.toEqual([]);
    expect([0, ...fractions, 1]).toEqual([0, ...fractions, 1].sort((a, b) => a - b));
    const onProgress = () => {
      throw new Error("enough");
    };
    expect(() => ask(graph, { backend, onProgress })).toThrow("enough");
    expect(ask(triangle, { backend })).toEqual(ask(triangle, { backend: "js" }));
  });
});

test.each(questions)("%s refuses a certificate, a bad graph and bad options", (_, ask) => {
  const stream = createEdgeStream(3);
  stream.add(triangle.edges);
  for (const certificate of [stream.certificate(), { ...triangle, isCertificate: true }]) {
    expect(() => ask(certificate)).toThrow(failure("ONLY_A_CERTIFICATE", "whole graph"));
    expect(edgeComponents(certificate, 4).count).toBe(3);
  }
  expect(() => ask({ vertexCount: 3, edges: [0, 1, 1, 3] })).toThrow(failure("INVALID_GRAPH", "edge 1"));
  expect(() => ask(triangle, { onProgress: true })).toThrow(failure("INVALID_ARGUMENT", "onProgress"));
  expect(() => ask(triangle, null)).toThrow(failure("INVALID_ARGUMENT", "options"));
});

test.each([0, -1, 2.5, NaN, Infinity, "5", undefined])("k = %s is refused", (k) => {
  const tree = connectivityTree(triangle);
  for (const ask of [() => edgeComponents(triangle, k), () => edgeSubgraphs(triangle, k), () => tree.components(k)]) {
    expect(ask).toThrow(failure("INVALID_ARGUMENT", "k must be a whole number of 1 or more"));
  }
});

test.each([
  [{ disjoint: "nodes" }, "disjoint"],
  [{ limit: 1.5 }, "limit"],
  [{ lengths: 3 }, "lengths must be an array"],
  [{ lengths: [1, 1] }, "the number of edges, 3"],
  [{ lengths: [1, -1, 1] }, "lengths[1]"],
  [{ lengths: [1, 1, NaN] }, "lengths[2]"],
  [{ lengths: ["1", 1, 1] }, "lengths[0]"],
  [{ lengths: [1e308, 1e308, 1] }, "add up"],
])("paths refuse %o", (options, text) => {
  expect(() => disjointPaths(triangle, 0, 1, options)).toThrow(failure("INVALID_ARGUMENT", text));
});

test("paths and cuts need two different vertices", () => {
  expect(() => disjointPaths(triangle, 1, 1)).toThrow(failure("INVALID_ARGUMENT", "the same"));
  expect(() => connectivityTree(triangle).minCut(1, 1)).toThrow(failure("INVALID_ARGUMENT", "the same"));
});
