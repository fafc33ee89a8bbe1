// A cut and as many disjoint paths prove each other, so these tests need no oracle for the number.
import { describe, expect, test } from "vitest";
import { connectivityTree, disjointPaths } from "../../src";
import { computeMinCut, computePaths, pathsOf } from "../../src/connectivity/jobs";
import { backends, check } from "../support/graphs";
import { componentsWithout } from "../support/oracle";
import { keepEdges, randomPair, thickGraphs, verticesAlong } from "./support";

const isDistinct = (items) => new Set(items).size === items.length;
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

function areDisjoint(graph, u, paths, disjoint) {
  const inner = () => paths.flatMap((path) => verticesAlong(graph, u, path).slice(1, -1));
  return isDistinct(paths.flat()) && (disjoint === "edges" || isDistinct(inner()));
}

function expectPaths(graph, u, v, paths, disjoint) {
  const visits = paths.map((path) => verticesAlong(graph, u, path));
  expect(visits.filter((vertices) => vertices.at(-1) !== v || !isDistinct(vertices))).toEqual([]);
  expect(areDisjoint(graph, u, paths, disjoint)).toBe(true);
}

function expectCut(graph, u, v, edges, vertices = []) {
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  expect(vertices.filter((vertex) => vertex === u || vertex === v)).toEqual([]);
  const rest = keepEdges(
    graph,
    (a, b, edge) => !edges.includes(edge) && !vertices.includes(a) && !vertices.includes(b),
  );
  const labels = componentsWithout(rest);
  expect(labels[u]).not.toBe(labels[v]);
}

describe.each(backends)("on %s", (backend) => {
  test.each(thickGraphs(40))("each pair of %s has a cut and as many paths", (_, cases) => {
    check(60, cases, ({ graph, roll }) => {
      const [u, v] = randomPair(graph, roll);
      // Lengths of 0 let the flow run in cycles.
      const someLengths = Array.from({ length: graph.edges.length / 2 }, () => roll(3) / 10);
      for (const disjoint of ["edges", "vertices"]) {
        for (const lengths of [undefined, someLengths]) {
          const data = computePaths(graph, u, v, { backend, disjoint, lengths });
          const count = data.cut.edges.length + data.cut.vertices.length;
          expect(pathsOf(data)).toHaveLength(count);
          expectPaths(graph, u, v, pathsOf(data), disjoint);
          expectCut(graph, u, v, data.cut.edges, data.cut.vertices);

          const limit = roll(count + 2);
          const limited = computePaths(graph, u, v, { backend, disjoint, lengths, limit });
          expect(pathsOf(limited)).toHaveLength(Math.min(limit, count));
          expectPaths(graph, u, v, pathsOf(limited), disjoint);
          expect(limited.cut === undefined).toBe(limit < count);
        }
      }
    });
  });

  test.each([...thickGraphs(25), ...thickGraphs(200)])(
    "the tree of %s holds a minimum cut for each pair",
    (_, cases) => {
      check(12, cases, ({ graph, roll }) => {
        const tree = connectivityTree(graph, { backend });
        const treeEdges = [...tree.parent.entries()].filter(([, parent]) => parent >= 0);
        expect(graph.vertexCount - treeEdges.length).toBe(new Set(componentsWithout(graph)).size);
        for (const [v, parent] of treeEdges) {
          expect([tree.minCut(v, parent).length, computeMinCut(graph, v, parent).length]).toEqual([
            tree.weight[v],
            tree.weight[v],
          ]);
        }
        for (let i = 0; i < 5; i++) {
          const [u, v] = randomPair(graph, roll);
          const count = disjointPaths(graph, u, v).length;
          expect([tree.connectivity(u, v), tree.minCut(u, v).length]).toEqual([count, count]);
          expectCut(graph, u, v, tree.minCut(u, v));
        }
        const fromFirst = Array.from(
          { length: graph.vertexCount - 1 },
          (_, v) => computeMinCut(graph, 0, v + 1).length,
        );
        expect(tree.edgeConnectivity).toBe(Math.min(...fromFirst));
      });
    },
  );

  test("the total length is the least of any two or three disjoint paths", () => {
    check(400, thickGraphs(1)[0][1], ({ roll }) => {
      const graph = { vertexCount: 6, edges: Array.from({ length: 2 * (8 + roll(7)) }, () => roll(6)) };
      const lengths = Array.from({ length: graph.edges.length / 2 }, () => roll(4) ** 3 / 7);
      const lengthOf = (paths) => sum(paths.flat().map((edge) => lengths[edge]));
      const all = [...simplePaths(graph, [0], [], 1)];
      for (const disjoint of ["edges", "vertices"]) {
        let sets = [[]];
        for (const limit of [1, 2, 3]) {
          sets = sets
            .flatMap((set) => all.slice(all.indexOf(set.at(-1)) + 1).map((path) => [...set, path]))
            .filter((set) => areDisjoint(graph, 0, set, disjoint));
          const paths = disjointPaths(graph, 0, 1, { backend, disjoint, limit, lengths });
          expect(paths.length === limit).toBe(sets.length > 0);
          if (sets.length > 0) expect(lengthOf(paths)).toBeCloseTo(Math.min(...sets.map(lengthOf)), 9);
        }
      }
    });
  });

  test("the shortest path is given up where it would block a second one", () => {
    const trap = { vertexCount: 4, edges: [0, 1, 1, 2, 2, 3, 0, 2, 1, 3] };
    const lengths = [1, 1, 1, 5, 5];
    expect(disjointPaths(trap, 0, 3, { backend, lengths, limit: 1 })).toEqual([[0, 1, 2]]);
    expect(disjointPaths(trap, 0, 3, { backend, lengths })).toEqual([
      [0, 4],
      [3, 2],
    ]);
  });
});

function* simplePaths(graph, vertices, path, target) {
  if (vertices.at(-1) === target) return yield path;
  for (const [end, vertex] of graph.edges.entries()) {
    const next = graph.edges[end ^ 1];
    if (vertex !== vertices.at(-1) || vertices.includes(next)) continue;
    yield* simplePaths(graph, [...vertices, next], [...path, end >> 1], target);
  }
}
