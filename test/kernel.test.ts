// The kernel's building blocks on their own, against naive versions.
import fc from "fast-check";
import { expect, test } from "vitest";
import { identity } from "../assembly/base/arrays";
import { CutList } from "../assembly/cuts/cut-list";
import { Algorithm, listCuts, upToTwoTreeEdges } from "../assembly/cuts/search";
import { depthFirstForest } from "../assembly/forest/dfs";
import { findMaxUp, subtreeSizes } from "../assembly/forest/forest";
import { lowestCommonAncestors } from "../assembly/forest/lca";
import { lowEdges } from "../assembly/forest/low";
import { pathMinima } from "../assembly/forest/path-minima";
import { uniteInOrder } from "../assembly/base/ordered-union";
import { Random } from "../assembly/base/random";
import { radixSort } from "../assembly/base/radix-sort";
import { TreeUnion } from "../assembly/forest/tree-union";
import { labelSets, singletons, unionAll } from "../assembly/base/union-find";
import { dice, generate } from "../bench/families";
import { check, graphsOfEveryShape, shuffled } from "./support/graphs";
import { componentsWithout, minimalCuts } from "./support/oracle";

/** Forests in preorder of up to 25 blocks, from bushy to nearly a path. */
const forests = fc.noBias(fc.integer()).map((seed) => {
  const roll = dice(seed);
  const [size, climbs] = [1 + roll(800), 1 + roll(60)];
  const parent = new Int32Array(size).fill(-1);
  for (let v = 1; v < size; v++) {
    parent[v] = v - 1;
    while (parent[v] > 0 && roll(100) < climbs) parent[v] = parent[parent[v]];
    if (roll(500) === 0) parent[v] = -1;
  }
  return { parent, size, seed };
});

const firstTwo = ([first = -1, second = -1]) => [first, second];

function rootPath(parent, vertex) {
  const path = [];
  for (let v = vertex; v !== -1; v = parent[v]) path.push(v);
  return path;
}

function search({ vertexCount, edges }) {
  const ends = Int32Array.from(edges);
  const forest = depthFirstForest(vertexCount, ends, edges.length / 2, ends);
  findMaxUp(forest);
  return forest;
}

test("the tree union-find follows links in any order", () => {
  check(100, forests, ({ parent, size, seed }) => {
    const roll = dice(seed + 1);
    const sets = new TreeUnion(parent, size);
    const linked = new Set();
    const [found, expected] = [[], []];
    for (let step = 0; step < 6 * size; step++) {
      const v = roll(size);
      if (parent[v] !== -1) sets.linkToParent(v);
      if (parent[v] !== -1) linked.add(v);
      const asked = roll(size);
      found.push(sets.lowest(asked));
      expected.push(rootPath(parent, asked).find((ancestor) => !linked.has(ancestor)));
    }
    expect(found).toEqual(expected);
  });
});

test("path minima are the first two paths over each edge", () => {
  check(100, forests, ({ parent, size, seed }) => {
    const roll = dice(seed + 1);
    const over = Array.from(parent, () => []);
    const paths = Array.from({ length: roll(size) }, (_, index) => {
      const path = rootPath(parent, roll(size));
      const length = roll(1 + roll(path.length));
      for (const v of path.slice(0, length)) over[v].push(index);
      return [path[0], path[length]];
    });
    const minima = pathMinima(parent, size, Int32Array.from(paths.flat()), paths.length, identity(paths.length));
    expect([...minima]).toEqual(over.flatMap(firstTwo));
  });
});

test("lowest common ancestors are where root paths meet", () => {
  check(100, forests, ({ parent, size, seed }) => {
    const roll = dice(seed + 1);
    const queries = Array.from({ length: 200 }, () => {
      const [a, b] = [roll(size), roll(size)].sort((x, y) => x - y);
      const aboveB = new Set(rootPath(parent, b));
      return [a, b, rootPath(parent, a).find((v) => aboveB.has(v))];
    }).filter(([, , meeting]) => meeting !== undefined);
    const [left, right, expected] = [0, 1, 2].map((i) => Int32Array.from(queries, (query) => query[i]));
    lowestCommonAncestors(parent, size, left, right);
    expect(left).toEqual(expected);
  });
});

test("both union-finds give the connected components", () => {
  check(50, fc.integer(), (seed) => {
    const { vertexCount, edges } = generate("sparse", 300, seed);
    const graph = { vertexCount, edges: edges.subarray(0, 400) };
    const sets = singletons(vertexCount);
    unionAll(sets, graph.edges, graph.edges.length / 2);
    const labels = identity(vertexCount);
    labelSets(sets, vertexCount, labels);
    expect([...labels]).toEqual(componentsWithout(graph));

    const above = identity(vertexCount);
    uniteInOrder(above, graph.edges, graph.edges.length / 2);
    const greatest = (x) => (above[x] > x ? greatest(above[x]) : x);
    expect(above.map((_, x) => greatest(x))).toEqual(labels.map((label) => labels.lastIndexOf(label)));
  });
});

test("the radix sort is a stable sort", () => {
  check(50, fc.array(fc.nat(2 ** 10 - 1), { size: "large" }), (keys) => {
    const pairs = keys.map((key, item) => [key, item]);
    const sorted = Int32Array.from(pairs.flat());
    radixSort(sorted, keys.length, 10);
    expect([...sorted]).toEqual(pairs.sort((a, b) => a[0] - b[0]).flat());
  });
});

test.each(graphsOfEveryShape(150))("leaps, low and MaxUp match their definitions on %s", (_, graphs) => {
  check(20, graphs, (graph) => {
    const forest = search(graph);
    const heads = Array.from(forest.parent, () => []);
    for (let edge = 0; edge < forest.backCount; edge++) {
      const path = rootPath(forest.parent, forest.back[2 * edge]);
      const head = forest.back[2 * edge + 1];
      expect(path).toContain(head);
      for (const v of path.slice(0, path.indexOf(head))) heads[v].push(head);
    }
    for (const list of heads) list.sort((a, b) => b - a);
    const low = Array.from(lowEdges(forest), (edge) => (edge === -1 ? -1 : forest.back[2 * edge + 1]));
    expect([...forest.leaps]).toEqual(heads.map((list) => list.length));
    expect([...forest.maxUp]).toEqual(heads.flatMap(firstTwo));
    expect(low).toEqual(heads.map((list) => list.at(-1) ?? -1));
  });
});

test.each(["Deterministic", "Paper", "Randomized"])("nested triangles meet every kind of cut: %s", (algorithm) => {
  const kinds = new Set();
  for (let seed = 0; seed < 20; seed++) {
    const graph = shuffled(generate("nested", 14, seed), dice(seed));
    const forest = search(graph);
    const sizes = subtreeSizes(forest.parent, forest.size);
    const leaps = forest.leaps.slice();
    const cuts = new CutList(forest.size);
    upToTwoTreeEdges(forest, Algorithm[algorithm], new Random(seed, 0), cuts);
    listCuts(forest, forest.backCount, cuts, Algorithm[algorithm], seed, 0);
    expect(cuts.count).toBe(minimalCuts(graph, 3).length);
    for (let cut = 0; cut < cuts.count; cut++) {
      const [e, f, g] = cuts.edges.subarray(3 * cut);
      if (f === -1) kinds.add("one tree edge");
      else if (g === -1) kinds.add(leaps[f] > leaps[e] ? "two, lower case" : "two, upper case");
      else kinds.add(g < f + sizes[f] ? "three on a path" : "three in a fork");
    }
  }
  expect(kinds).toEqual(
    new Set(["one tree edge", "two, lower case", "two, upper case", "three on a path", "three in a fork"]),
  );
});
