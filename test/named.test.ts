import { forceLink, forceSimulation } from "d3-force";
import fc from "fast-check";
import { MultiGraph } from "graphology";
import { expect, test } from "vitest";
import { analyze, edgeComponents, fromEdges, fromGraphology } from "../src";

test("queries take and give names, and parallel edges keep their own numbers", () => {
  const graph = fromEdges(
    [
      ["a", "b"],
      ["b", "a"],
      ["b", "c", 7.5],
      ["c", "c"],
    ],
    ["alone"],
  );
  const analysis = analyze(graph);
  expect(edgeComponents(graph, 2).groups()).toEqual([["alone"], ["a", "b"], ["c"]]);
  expect(analysis.components(2).componentOf("c")).toBe(2);
  expect(analysis.connectivity("a", "b")).toBe(2);
  expect(analysis.minCut("a", "b").map(graph.endpoints)).toEqual([
    ["a", "b"],
    ["b", "a"],
  ]);
  expect(analysis.smallerSide([2])).toEqual(["c"]);
  expect(analysis.separates(graph.edgesBetween("b", "a"), "a", "c")).toBe(true);
  expect(analysis.separates([0], "a", "c")).toBe(false);
  expect([graph.edgesBetween("c", "c"), graph.edgesBetween("a", "c")]).toEqual([[3], []]);
});

test("numbers are names like any other, and never vertex numbers", () => {
  const analysis = analyze(
    fromEdges([
      [2, 1],
      [2, 1],
      [1, 0],
    ]),
  );
  expect([analysis.connectivity(2, 1), analysis.connectivity(0, 1)]).toEqual([2, 1]);
  expect(analysis.smallerSide([2])).toEqual([0]);
});

test("names of any type stay distinct", () => {
  const names = [7, "7", "07", 7n, "__proto__", "", {}, {}];
  const graph = fromEdges(names.map((name) => [name, name]).values());
  expect(graph.names).toEqual(names);
  expect(names.map(graph.vertexOf)).toEqual([...names.keys()]);
});

test("a graphology graph keeps its keys, its isolated nodes and its edges of both kinds", () => {
  const source = new MultiGraph();
  for (const node of ["x", "y", "z", "alone"]) source.addNode(node);
  source.addDirectedEdgeWithKey("there", "x", "y");
  source.addDirectedEdgeWithKey("back", "y", "x");
  source.addUndirectedEdgeWithKey("spur", "y", "z");
  const graph = fromGraphology(source);
  const analysis = analyze(graph);
  expect(analysis.components(2).groups()).toEqual([["x", "y"], ["z"], ["alone"]]);
  expect(analysis.minCut("x", "y").map((edge) => graph.edgeKeys[edge])).toEqual(["there", "back"]);
  expect(analysis.minCut("x", "z").map((edge) => graph.edgeKeys[edge])).toEqual(["spur"]);
});

const ends = (graph) => Array.from({ length: graph.edges.length / 2 }, (_, edge) => graph.endpoints(edge).join("-"));

test("links are edges, whatever else they hold", () => {
  const links = [{ source: "a", target: "b", length: 12 }, ["b", "c"], { source: "c", target: 0 }];
  expect(ends(fromEdges(links))).toEqual(["a-b", "b-c", "c-0"]);
  expect(fromEdges(links, { vertices: ["alone"] }).names).toEqual(["alone", "a", "b", "c", 0]);
});

test.each([
  ["ids", [{ id: "x" }, { id: "y" }, { id: "z" }], ["z", "x"], ["x", "y", "z"]],
  ["ids that are not their positions", [{ id: 2 }, { id: 1 }, { id: 0 }], [0, 2], [2, 1, 0]],
  ["keys", [{ key: "x" }, { key: "y" }, { key: "z" }], ["z", "x"], ["x", "y", "z"]],
  ["names", [{ name: "x" }, { name: "y" }, { name: "z" }], ["z", "x"], ["x", "y", "z"]],
  ["positions, with ids", [{ id: "x" }, { id: "y" }, { id: "z" }], [2, 0], ["x", "y", "z"]],
  ["positions, with names that repeat", [{ name: "x" }, { name: "x" }, { name: "z" }], [2, 0], [0, 1, 2]],
  ["positions, with names that are numbers", [{ name: "1" }, { name: "2" }, { name: "0" }], [2, 0], ["1", "2", "0"]],
  ["copies of nodes", [{ id: 0 }, { id: 5 }, { id: 7 }], [{ id: 7 }, { id: 0 }], [0, 5, 7]],
  ["plain nodes", ["x", "y", "z"], ["z", "x"], ["x", "y", "z"]],
])("a node-link object may join its nodes by %s", (_, nodes, [source, target], names) => {
  for (const list of ["links", "edges"]) {
    const graph = fromEdges({ nodes, [list]: [{ source, target }] });
    expect([graph.names, [...graph.edges]]).toEqual([names, [2, 0]]);
  }
});

test("d3's data gives the same graph before and after a simulation has taken it over", () => {
  const nodes = [{ id: "a" }, { id: "b" }, { id: "c" }, { id: "alone" }];
  const links = ["ab", "bc", "cb"].map(([source, target]) => ({ source, target }));
  const before = fromEdges({ nodes, links });
  const force = forceLink(links).id((node) => node.id);
  forceSimulation(nodes).force("link", force).stop();
  expect(links[0].source).toBe(nodes[0]);
  const after = fromEdges({ nodes, links });
  expect([after.names, ends(after)]).toEqual([before.names, ends(before)]);
  expect(analyze(fromEdges(links, nodes)).smallerSide([0])).toEqual([nodes[0]]);
});

test("equal arrays are one vertex only with a key, which queries use too", () => {
  const square = JSON.parse("[[[0,0],[0,1]], [[0,1],[1,1]], [[1,1],[1,0]], [[1,0],[0,0]]]");
  expect(fromEdges(square).vertexCount).toBe(8);
  const nodes = square.map(([id]) => ({ id: [...id] }));
  const links = square.map(([source, target]) => ({ source, target }));
  for (const edges of [square, links, { nodes, links }]) {
    const graph = fromEdges(edges, { key: JSON.stringify });
    expect(graph.names).toEqual(square.map(([first]) => first));
    expect(analyze(graph).connectivity([0, 0], [1, 1])).toBe(2);
    expect(graph.edgesBetween([0, 0], [1, 0])).toEqual([3]);
  }
});

test.each([
  ["keep", (forth, back) => forth + back],
  ["pair", Math.max],
  ["merge", (forth, back) => Math.min(1, forth + back)],
])("parallel: %s counts a graphology graph's edges by its rule", (parallel, rule) => {
  const node = fc.constantFrom("a", "b", "c");
  const property = fc.property(fc.array(fc.tuple(node, node), { maxLength: 20 }), (arcs) => {
    const source = new MultiGraph();
    for (const [u, v] of arcs) source.mergeDirectedEdge(u, v);
    const graph = fromGraphology(source, { parallel });
    const listed = (u, v) => arcs.filter((arc) => arc[0] === u && arc[1] === v).length;
    for (const [u, v] of arcs) {
      expect(graph.edgesBetween(u, v)).toHaveLength(rule(listed(u, v), u === v ? 0 : listed(v, u)));
    }
    expect(graph.edgeKeys.map((key) => source.extremities(key).join("-"))).toEqual(ends(graph));
  });
  fc.assert(property, { seed: 1 });
});

test("results have a JSON form, with arrays for typed arrays", () => {
  const analysis = analyze({ vertexCount: 4, edges: [0, 1, 1, 2, 2, 0, 2, 3] });
  const { bridgeForest, cactus, cutTrees } = analysis;
  const viaJson = (value) => JSON.parse(JSON.stringify(value));
  expect(viaJson(analysis)).toEqual({ edgeConnectivity: 1, components: [1, 2, 4, 4], minimalCuts: ["1", "3", "0"] });
  expect(viaJson(analysis.components(2))).toEqual({ count: 2, labels: [0, 0, 0, 1], sizes: [3, 1] });
  expect(viaJson(analysis.weakestCuts(1))).toEqual([{ edges: [3], cutOff: 1, alternatives: [[3]], count: "1" }]);
  for (const structure of [bridgeForest, cactus, cutTrees]) {
    expect(Object.values(viaJson(structure))).toEqual(Object.values(structure).map((array) => [...array]));
  }
  expect(structuredClone(analysis.weakestCuts(2))[0].count).toBe(3n);
});

test("a count past 2⁵³ is exact in JSON", () => {
  // Three long paths between the vertices 0 and 1. One edge of each is a cut.
  const length = 210_001;
  const inner = (path, step) => (step === 0 ? 0 : step === length ? 1 : 1 + path * (length - 1) + step);
  const edges = new Uint32Array(6 * length).map((_, end) => inner((end >> 1) % 3, Math.floor(end / 6) + (end & 1)));
  const [{ count }] = JSON.parse(JSON.stringify(analyze({ vertexCount: 3 * length - 1, edges }).weakestCuts(3)));
  expect(BigInt(count)).toBe(BigInt(length) ** 3n);
});
