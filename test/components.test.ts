import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dice, familyNames, generate } from "../bench/families";
import { analyze, edgeComponents } from "../src";
import { backends, check, everyMethod, graphsOfEveryShape, path, ring, shuffled } from "./support/graphs";
import { labelsByFlow, labelsFromCuts, minimalCuts, subsets } from "./support/oracle";

function expectLabels(graph, methods = everyMethod) {
  const [found, expected] = [[], []];
  for (const k of [1, 2, 3, 4]) {
    const truth = labelsByFlow(graph, k);
    for (const options of k === 4 ? methods : backends.map((backend) => ({ backend }))) {
      const { count, labels } = edgeComponents(graph, k, options);
      found.push(`k = ${k}, ${count}: ${labels}`);
      expected.push(`k = ${k}, ${new Set(truth).size}: ${truth}`);
    }
  }
  expect(found.join("\n")).toBe(expected.join("\n"));
}

test("the two oracles agree", () => {
  check(100, fc.oneof(...graphsOfEveryShape(8).map(([, graphs]) => graphs)), (graph) => {
    const cuts = [1, 2, 3].map((size) => minimalCuts(graph, size));
    expect(labelsFromCuts(graph, cuts)).toEqual([1, 2, 3, 4].map((k) => labelsByFlow(graph, k)));
  });
});

test.each([0, 1, 2, 3, 4, 5, 6])("every simple graph of %i vertices", (vertexCount) => {
  const pairs = [...subsets(vertexCount, 2)];
  for (let chosen = 0; chosen < 2 ** pairs.length; chosen++) {
    // The 32,768 graphs of six vertices take the methods in turn, each shape under many numberings.
    const methods = vertexCount < 6 ? everyMethod : [everyMethod[chosen % everyMethod.length]];
    expectLabels({ vertexCount, edges: pairs.filter((_, i) => chosen & (1 << i)).flat() }, methods);
  }
});

test.each(graphsOfEveryShape(16))("small %s", (_, graphs) => check(200, graphs, expectLabels));

test.each(graphsOfEveryShape(200))("%s that span many blocks", (_, graphs) => check(25, graphs, expectLabels));

test("a dense core with a sparse fringe", () => {
  check(60, fc.integer(), (seed) => {
    const roll = dice(seed);
    const [coreSize, vertexCount] = [5 + roll(40), 45 + roll(40)];
    const edges = Array.from({ length: 2 * vertexCount * (3 + roll(8)) }, () => roll(coreSize));
    for (let links = roll(4 * vertexCount); links > 0; links--) edges.push(roll(vertexCount), roll(vertexCount));
    expectLabels(shuffled({ vertexCount, edges }, roll));
  });
});

test.each(familyNames)("the benchmark family %s, in order and shuffled", (name) => {
  const graph = generate(name, 600);
  expectLabels(graph);
  expectLabels(shuffled(graph, dice(1)));
});

test.each(familyNames)("all methods agree on a large graph of the family %s", (name) => {
  const graph = generate(name, 40_000);
  const expected = edgeComponents(graph, 4).labels.join();
  for (const options of everyMethod) expect(analyze(graph, options).components(4).labels.join()).toBe(expected);
});

describe.each(backends)("a million vertices on %s", (backend) => {
  const counts = (graph) => [1, 2, 3, 4].map((k) => edgeComponents(graph, k, { backend }).count);
  test("in a path", () => expect(counts(path(1e6))).toEqual([1, 1e6, 1e6, 1e6]));
  test("in a cycle", () => expect(counts(ring(1e6))).toEqual([1, 1, 1e6, 1e6]));
  test("with no edges", () => expect(counts({ vertexCount: 1e6, edges: [] })).toEqual([1e6, 1e6, 1e6, 1e6]));
});

test("a partition gives sizes and members", () => {
  const partition = edgeComponents({ vertexCount: 5, edges: [0, 2, 2, 0, 2, 1, 1, 4, 4, 1] }, 2);
  expect([...partition.sizes]).toEqual([2, 2, 1]);
  expect(partition.members(1)).toEqual(Uint32Array.of(1, 4));
  expect(partition.groups().map((group) => [...group])).toEqual([[0, 2], [1, 4], [3]]);
  expect(partition.componentOf(4)).toBe(1);
});

test.each(backends)("input is left alone and results outlive later calls on %s", (backend) => {
  const graph = generate("road", 900);
  const before = graph.edges.slice();
  const { labels } = edgeComponents(graph, 4, { backend });
  const analysis = analyze(graph, { backend });
  analyze(generate("sparse", 900), { backend });
  expect(graph.edges).toEqual(before);
  graph.edges.fill(0);
  const expected = labelsByFlow({ ...graph, edges: before }, 4);
  expect([...labels]).toEqual(expected);
  expect([...analysis.components(4).labels]).toEqual(expected);
  expect(labels.buffer.byteLength).toBe(4 * graph.vertexCount);
});
