import assert from "node:assert/strict";
import { describe, expect, test } from "vitest";
import { generate } from "../../bench/families";
import { blocks, createEdgeStream, fromEdges, spqrTree } from "../../src/index";
import { backends, check, path, ring, theta } from "../support/graphs";
import { graphsWithSeparationPairs } from "./graphs";

const range = (length) => Array.from({ length }, (_, i) => i);
const tally = ({ kinds }) => kinds.reduce((counts, kind) => ({ ...counts, [kind]: (counts[kind] ?? 0) + 1 }), {});

function isConnected(vertices, links) {
  const leader = new Map(vertices.map((v) => [v, v]));
  const find = (v) => (leader.get(v) === v ? v : find(leader.get(v)));
  for (const [u, v] of links) if (leader.has(u) && leader.has(v)) leader.set(find(u), find(v));
  return new Set(vertices.map(find)).size === 1;
}

/** By failing every set of up to two vertices. */
function connectivityOf(vertices, links) {
  const breaks = (...failed) => {
    const left = vertices.filter((v) => !failed.includes(v));
    return left.length < 2 || !isConnected(left, links);
  };
  if (breaks()) return 0;
  if (vertices.some((u) => breaks(u))) return 1;
  return vertices.some((u) => vertices.some((v) => u < v && breaks(u, v))) ? 2 : 3;
}

/** The decomposition with these properties is unique, so they are all that there is to check. */
function verify(graph, tree) {
  const { kinds, parent, nodeOfEdge } = tree;
  const links = range(graph.edges.length / 2).map((edge) => [graph.edges[2 * edge], graph.edges[2 * edge + 1]]);
  const skeletons = kinds.map((_, node) => links.filter((_, edge) => nodeOfEdge[edge] === node));
  const rootOf = [];
  kinds.forEach((kind, node) => {
    rootOf[node] = rootOf[parent[node]] ?? node;
    if (parent[node] === -1) return assert.equal(tree.poles(node), null);
    assert.ok(parent[node] < node);
    assert.ok(kind === "rigid" || kind !== kinds[parent[node]], "adjacent nodes should have been merged");
    skeletons[node].push(tree.poles(node));
    skeletons[parent[node]].push(tree.poles(node));
  });

  const verticesOf = skeletons.map((skeleton) => [...new Set(skeleton.flat())]);
  skeletons.forEach((skeleton, node) => {
    const vertices = verticesOf[node];
    if (kinds[node] === "parallel") {
      assert.equal(vertices.length, 2);
      assert.ok(skeleton.length >= (rootOf.filter((root) => root === rootOf[node]).length > 1 ? 3 : 2));
    } else if (kinds[node] === "series") {
      assert.ok(vertices.length >= 3 && isConnected(vertices, skeleton));
      assert.ok(vertices.every((v) => skeleton.flat().filter((end) => end === v).length === 2));
    } else {
      assert.equal(connectivityOf(vertices, skeleton), 3);
      assert.equal(new Set(skeleton.map((link) => String(link.toSorted()))).size, skeleton.length);
    }
  });

  // Gluing joins two nodes' copies of a vertex only at the poles, and must leave one copy in each tree.
  const copies = verticesOf.flatMap((vertices, node) =>
    vertices.filter((v) => !tree.poles(node)?.includes(v)).map((v) => `${v} in ${rootOf[node]}`),
  );
  assert.equal(new Set(copies).size, copies.length);

  const { labels } = blocks(graph);
  const isAlone = (edge) => labels[edge] === -1 || labels.indexOf(labels[edge]) === labels.lastIndexOf(labels[edge]);
  const trees = links.map((_, edge) => rootOf[nodeOfEdge[edge]]);
  links.forEach((_, edge) => {
    assert.equal(nodeOfEdge[edge] === -1, isAlone(edge));
    if (!isAlone(edge)) assert.equal(trees.indexOf(trees[edge]), labels.indexOf(labels[edge]));
  });
  assert.equal(tree.vertexConnectivity, connectivityOf(range(graph.vertexCount), links));
}

describe.each([10, 24])("graphs of up to %i vertices", (size) => {
  test.each(graphsWithSeparationPairs(size))("%s: the nodes are what they say, and glue back together", (_, graphs) => {
    check(size === 10 ? 400 : 120, graphs, (graph) => {
      const [tree, twin] = backends.map((backend) => spqrTree(graph, { backend }));
      verify(graph, tree);
      assert.equal(JSON.stringify(twin), JSON.stringify(tree));
    });
  });
});

test.each(backends)("deep graphs need no recursion: %s", (backend) => {
  const size = 60_000;
  const ladder = range(size).flatMap((v) => [...(v % 2 ? [v - 1, v] : []), ...(v > 1 ? [v - 2, v] : [])]);
  const of = (graph) => tally(spqrTree(graph, { backend }));
  expect(of({ vertexCount: size, edges: ladder })).toEqual({ series: size / 2 - 1, parallel: size / 2 - 2 });
  expect(of(generate("tube", size))).toEqual({ rigid: 1 });
  expect(of(ring(size))).toEqual({ series: 1 });
  expect(of(path(size))).toEqual({});
  expect(of(theta(new Array(size).fill(2)))).toEqual({ parallel: 1, series: size });
});

test.each([
  ["no vertex", 0, [], [], 0],
  ["a loop", 1, [0, 0], [], 0],
  ["an edge", 2, [0, 1], [], 1],
  ["two parallel edges", 2, [0, 1, 1, 0], ["parallel"], 1],
  ["a triangle", 3, [0, 1, 1, 2, 2, 0], ["series"], 2],
  ["a triangle and a lone vertex", 4, [0, 1, 1, 2, 2, 0], ["series"], 0],
  ["K4 with a double edge", 4, [0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3, 3, 2], ["rigid", "parallel"], 3],
])("%s", (_, vertexCount, edges, kinds, vertexConnectivity) => {
  for (const backend of backends) {
    expect(spqrTree({ vertexCount, edges }, { backend })).toMatchObject({ kinds, vertexConnectivity });
  }
});

test("poles are names on a named graph", () => {
  const tree = spqrTree(fromEdges(["ab", "bc", "cd", "da", "ca"].map((link) => [...link])));
  expect(tree.kinds).toEqual(["series", "parallel", "series"]);
  expect(range(3).map(tree.poles)).toEqual([null, ["a", "c"], ["a", "c"]]);
  expect(() => tree.poles(3)).toThrow("node must be a whole number below 3, but is 3");
});

test("a certificate and a bad endpoint are refused", () => {
  const stream = createEdgeStream(5);
  stream.add(ring(5).edges);
  expect(() => spqrTree(stream.certificate())).toThrow(expect.objectContaining({ code: "ONLY_A_CERTIFICATE" }));
  expect(() => spqrTree({ vertexCount: 2, edges: [0, 2] })).toThrow("edge 0 has the endpoint 2");
});
