import Graph from "graphology";
import { describe, expect, test } from "vitest";
import { analyze, createEdgeStream, EdgecutError, edgeComponents, fromEdges, fromGraphology } from "../src";
import { backends, ring } from "./support/graphs";

function expectError(call, code, message) {
  let error;
  try {
    call();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(EdgecutError);
  expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
}

const triangle = ring(3);

describe.each(backends)("on %s", (backend) => {
  const entries = [
    (graph) => edgeComponents(graph, 1, { backend }),
    (graph) => edgeComponents(graph, 4, { backend }),
    (graph) => analyze(graph, { backend }),
    (graph) => createEdgeStream(graph.vertexCount, { backend }).add(graph.edges),
  ];

  test.each([
    [[0, 1, 1, 3], "edge 1 has the endpoint 3, but vertices are the integers 0 to 2"],
    [[0, 1, -1, 2], "edge 1 has the endpoint -1"],
    [[0, 1.5], "edge 0 has the endpoint 1.5"],
    [[0, NaN], "edge 0 has the endpoint NaN"],
    [[0, Infinity], "edge 0 has the endpoint Infinity"],
    [[0, 2 ** 32 + 1], "edge 0 has the endpoint 4294967297"],
    [[0, "1"], 'edge 0 has the endpoint "1"'],
    [[0, null], "edge 0 has the endpoint null"],
    [new Array(2), "edge 0 has the endpoint undefined"],
    [Float64Array.of(0, 1, 2 ** 32, 1), "edge 1 has the endpoint 4294967296"],
    [Float32Array.of(0, 0.5), "edge 0 has the endpoint 0.5"],
    [Uint32Array.of(0, 2 ** 32 - 1), "edge 0 has the endpoint 4294967295"],
    [Int32Array.of(0, 1, 1, 2, 2, -(2 ** 31)), "edge 2 has the endpoint -2147483648"],
    [BigInt64Array.of(0n, 1n), "edge 0 has the endpoint 0n"],
    [[0, 1, 2], "odd length 3: edge 1 has one endpoint"],
    [
      [
        [0, 1],
        [1, 2],
      ],
      "use fromEdges",
    ],
    ["0112", "edges must be an array"],
    [undefined, "edges must be an array"],
  ])("the edges %o are refused, and the next call works", (edges, message) => {
    for (const entry of entries) {
      expectError(() => entry({ vertexCount: 3, edges }), "INVALID_GRAPH", message);
      expect(edgeComponents(triangle, 2, { backend }).count).toBe(1);
    }
  });

  test("a bad endpoint is found at every position of a vector, and late in a dense graph", () => {
    for (const position of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 99_999]) {
      const edges = new Uint32Array(position < 10 ? 10 : 100_000);
      edges[position] = 20;
      for (const entry of entries) {
        expectError(() => entry({ vertexCount: 20, edges }), "INVALID_GRAPH", `edge ${position >> 1} has`);
      }
    }
  });

  test("a transferred array is not taken for a graph without edges", () => {
    const edges = Uint32Array.of(0, 1);
    structuredClone(edges, { transfer: [edges.buffer] });
    for (const entry of entries) expectError(() => entry({ vertexCount: 2, edges }), "INVALID_GRAPH", "detached");
  });

  test("an edge needs vertices", () => {
    for (const entry of entries) {
      expectError(() => entry({ vertexCount: 0, edges: [0, 0] }), "INVALID_GRAPH", "vertexCount is 0");
    }
  });

  test.each([-1, 1.5, NaN, "3", null])("the vertex count %o is refused", (vertexCount) => {
    for (const entry of entries) expectError(() => entry({ vertexCount, edges: [] }), "INVALID_GRAPH", "vertexCount");
  });

  test("a graph past the limits is refused before anything is allocated", () => {
    for (const entry of entries) {
      expectError(() => entry({ vertexCount: 2 ** 27 + 1, edges: [] }), "TOO_LARGE", "limit is 134217728");
      expectError(() => entry({ vertexCount: 2, edges: { length: 2 ** 32 } }), "TOO_LARGE", "limit is 2147483647");
    }
  });

  test("edges whose getter calls back in are read correctly", () => {
    const edges = Object.defineProperty([0, 1, 1, 2, 2, 0, 2, 3], 7, {
      get: () => edgeComponents(ring(50), 4, { backend }).count - 47,
    });
    expect([...edgeComponents({ vertexCount: 4, edges }, 2, { backend }).labels]).toEqual([0, 0, 0, 1]);
  });
});

test.each([0, 5, 2.5, "4", undefined])("k = %o is refused", (k) => {
  if (k !== 5)
    expectError(() => edgeComponents(triangle, k), "INVALID_ARGUMENT", "k must be a whole number of 1 or more");
  expectError(() => analyze(triangle).components(k), "INVALID_ARGUMENT", "k must be 1, 2, 3 or 4");
});

const link = (source, target) => ({ source, target });
const analysis = analyze({ vertexCount: 4, edges: [0, 1, 1, 2, 2, 0, 2, 3] });

test.each([
  [() => analyze(null), "INVALID_GRAPH", "graph must be { vertexCount, edges }"],
  [() => analyze([[0, 1]]), "INVALID_GRAPH", "fromEdges"],
  [() => analyze(triangle, "js"), "INVALID_ARGUMENT", "options must be an object"],
  [() => analyze(triangle, { backend: "gpu" }), "INVALID_ARGUMENT", 'but is "gpu"'],
  [() => analyze(triangle, { algorithm: "fast" }), "INVALID_ARGUMENT", "algorithm must be"],
  [() => analyze(triangle, { seed: 0.5 }), "INVALID_ARGUMENT", "seed must be a safe integer"],
  [() => analysis.connectivity(0, 4), "UNKNOWN_VERTEX", "no vertex 4"],
  [() => analysis.minCut("0", 1), "UNKNOWN_VERTEX", 'no vertex "0"'],
  [() => analysis.countCuts(4), "INVALID_ARGUMENT", "size must be 1, 2 or 3"],
  [() => analysis.cuts(0), "INVALID_ARGUMENT", "size must be 1, 2 or 3"],
  [() => analysis.weakestCuts(1, -1), "INVALID_ARGUMENT", "limit must be"],
  [() => analysis.separates([0, 1, 2, 3], 0, 1), "INVALID_ARGUMENT", "3 or less"],
  [() => analysis.separates([0, 4], 0, 1), "INVALID_ARGUMENT", "failedEdges[1] must be an edge number below 4"],
  [() => analysis.separates(3, 0, 1), "INVALID_ARGUMENT", "failedEdges must be an array"],
  [() => analysis.smallerSide([0, 3]), "NOT_A_MINIMAL_CUT", "[0, 3] are not a minimal cut"],
  [() => analysis.smallerSide([3, 3]), "NOT_A_MINIMAL_CUT", "[3, 3] are not a minimal cut"],
  [() => analysis.smallerSide([]), "NOT_A_MINIMAL_CUT", "this one has 0"],
  [() => analysis.components(2).members(2), "INVALID_ARGUMENT", "component must be"],
  [() => fromEdges("ab"), "INVALID_ARGUMENT", "pairs must be"],
  [() => fromEdges([["a", "b"], "cd"]), "INVALID_GRAPH", 'edge 1 must be a pair [u, v], but is "cd"'],
  [() => fromEdges([["a"]]), "INVALID_GRAPH", "edge 0 must be a pair"],
  [() => fromEdges([["a", undefined]]), "INVALID_GRAPH", "edge 0 has the endpoint undefined"],
  [() => fromEdges([[NaN, 1]]), "INVALID_GRAPH", "edge 0 has the endpoint NaN"],
  [() => fromGraphology({}), "INVALID_ARGUMENT", "a graphology graph"],
  [() => analyze(fromEdges([["a", "b"]])).connectivity("a", 0), "UNKNOWN_VERTEX", "no vertex named 0"],
  [() => analyze(new Graph()), "INVALID_GRAPH", "a graphology graph; fromGraphology(graph) makes one"],
  [() => analyze({ nodes: [], links: [] }), "INVALID_GRAPH", "fromEdges({ nodes, links })"],
  [() => analyze(Promise.resolve(triangle)), "INVALID_GRAPH", "await it"],
  [() => analyze("grid.csv"), "INVALID_GRAPH", "readGraph"],
  [() => analyze({ edges: [] }), "INVALID_GRAPH", "vertexCount must be"],
  [() => analyze({ vertexCount: 2, edges: [link(0, 1)] }), "INVALID_GRAPH", "use fromEdges"],
  [() => analyze(fromEdges([["7519", 1]])).minCut(7519, 1), "UNKNOWN_VERTEX", 'one named by the string "7519"'],
  [() => analyze(fromEdges([["7519", 1]])).minCut("7519", "1"), "UNKNOWN_VERTEX", "one named by the number 1"],
  [() => fromEdges([[[0], [1]]]).edgesBetween([0], [1]), "UNKNOWN_VERTEX", "unless fromEdges is given a key"],
  [() => fromEdges([["a", "b"]], { key: (name) => name.trim() }).edgesBetween("7", "a"), "UNKNOWN_VERTEX", '"7"'],
  [() => fromEdges([["a", "b"]], { key: (name) => name.id }), "INVALID_ARGUMENT", 'the key of "a" must be a name'],
  [() => fromEdges([], { key: "id" }), "INVALID_ARGUMENT", "key must be a function"],
  [() => fromEdges([], "ab"), "INVALID_ARGUMENT", "vertices must be"],
  [() => fromEdges([link("a", "b"), { source: "a" }]), "INVALID_GRAPH", "edge 1 has the endpoint undefined"],
  [() => fromEdges([{ from: "a", to: "b" }]), "INVALID_GRAPH", "{ source, target } will do"],
  [() => fromEdges([link("a", "b")], [{ id: "a" }, { id: "b" }]), "INVALID_GRAPH", "pass { nodes, links }"],
  [() => fromEdges({ nodes: [{ id: "a" }], links: [link("a", "b")] }), "INVALID_GRAPH", '"b", which is no node'],
  [() => fromEdges({ nodes: [{ id: "1" }, { id: "0" }], links: [link(0, 1)] }), "INVALID_GRAPH", "0, which is no node"],
  [() => fromEdges({ nodes: [{ id: [0] }], links: [link([0], [0])] }), "INVALID_GRAPH", "key: JSON.stringify"],
  [() => fromEdges({ nodes: [{ id: "a" }, { id: "a" }], links: [] }), "INVALID_GRAPH", "node 1 needs an id of its own"],
  [() => fromEdges({ nodes: [{ id: "a" }, {}], links: [] }), "INVALID_GRAPH", "node 1 needs an id of its own"],
  [() => fromEdges({ nodes: ["a"], links: ["aa"] }), "INVALID_GRAPH", "edge 0 must be a pair"],
  [() => fromEdges(new Graph()), "INVALID_ARGUMENT", "pairs must be"],
  [() => fromGraphology(new Graph(), { parallel: "both" }), "INVALID_ARGUMENT", "parallel must be"],
  [() => fromGraphology(new Graph(), "pair"), "INVALID_ARGUMENT", "options must be an object"],
])("%s fails clearly", expectError);
