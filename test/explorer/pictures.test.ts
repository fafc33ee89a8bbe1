import fc from "fast-check";
import { expect, test } from "vitest";
import { visibleBlocks } from "../../src/explorer/page/pictures/nesting-blocks";
import { Adjacency } from "../../src/graph/adjacency";
import { computedLayout } from "../../src/explorer/worker/layout/computed";
import { layOut } from "../../src/explorer/worker/layout/given";
import { scaledLayout } from "../../src/explorer/worker/layout/scaling";
import { nest, rankBySize } from "../../src/explorer/worker/nesting";
import { edgeComponents } from "../../src/index";

const multigraphs = fc
  .integer({ min: 1, max: 25 })
  .chain((vertexCount) =>
    fc
      .array(fc.tuple(fc.nat(vertexCount - 1), fc.nat(vertexCount - 1)), { maxLength: 50, size: "max" })
      .map((pairs) => ({ vertexCount, edges: pairs.flat() })),
  );

const distance = (positions, u, v) =>
  Math.hypot(positions[2 * u] - positions[2 * v], positions[2 * u + 1] - positions[2 * v + 1]);

test.each([
  [8, "stress", computedLayout],
  [24, "stress", computedLayout],
  [60, "scaling", (graph) => scaledLayout(graph, 10)],
])("a grid of side %i is laid out as a grid by %s", async (side, _, layoutOf) => {
  const edges = [];
  for (let v = 0; v < side * side; v++) {
    if ((v + 1) % side) edges.push(v, v + 1);
    if (v + side < side * side) edges.push(v, v + side);
  }
  const positions = await layoutOf(new Adjacency({ vertexCount: side * side, edges }));
  // Without a fold or a twist, every cell turns the same way.
  const turns = new Set();
  for (let v = 0; v + side < side * side; v++) {
    if ((v + 1) % side === 0) continue;
    const [a, b] = [v + 1, v + side].map((w) =>
      [0, 1].map((axis) => positions[2 * w + axis] - positions[2 * v + axis]),
    );
    turns.add(Math.sign(a[0] * b[1] - a[1] * b[0]));
  }
  expect(turns.size).toBe(1);
  expect(distance(positions, 0, side * side - 1)).toBeGreaterThan(1.3 * (side - 1));
});

test.each([
  ["leaves", (v) => [0, v]],
  ["twins", (v) => [0, v, 1, v]],
  ["tails", (v) => [v % 2 ? v - 1 : 0, v]],
  ["triangles", (v) => (v % 2 ? [0, v, v - 1, v] : [0, v])],
])("a hub's many %s fill a disc evenly, clear of the rest", async (_, edgesOf) => {
  const crowd = Array.from({ length: 600 }, (_, i) => i + 4);
  const edges = [0, 2, 2, 3, 3, 1, ...crowd.flatMap(edgesOf)];
  const positions = await computedLayout(new Adjacency({ vertexCount: 604, edges }));
  const gaps = crowd.map((u) => Math.min(...[...Array(u).keys()].map((v) => distance(positions, u, v))));
  const width = Math.max(...crowd.map((v) => distance(positions, 603, v)));
  expect(Math.min(...gaps)).toBeGreaterThan(width / 60);
  expect(Math.min(...crowd.map((v) => distance(positions, 3, v)))).toBeGreaterThan(width / 4);
});

test("every vertex gets a spot of its own, whichever of them have coordinates", async () => {
  const spots = fc.array(fc.constantFrom([NaN, NaN], [0, 0], [5, 50], [-3, 48], [1e300, 7]), { minLength: 25 });
  const property = fc.asyncProperty(multigraphs, spots, async (graph, spots) => {
    const coordinates = Float64Array.from(spots.slice(0, graph.vertexCount).flat());
    const { positions } = await layOut(new Adjacency(graph), { coordinates });
    expect(positions.every(Number.isFinite)).toBe(true);
    for (let u = 0; u < graph.vertexCount; u++) {
      for (let v = 0; v < u; v++) expect(distance(positions, u, v)).toBeGreaterThan(0);
    }
  });
  await fc.assert(property, { seed: 1 });
});

test("scaling gives every vertex of any connected graph a spot of its own", async () => {
  const property = fc.asyncProperty(multigraphs, async (graph) => {
    const whole = new Adjacency(graph);
    for (const members of [...whole.islands()].filter(({ length }) => length > 1)) {
      const positions = await scaledLayout(new Adjacency(whole.subgraph(members)), 3);
      for (const u of members.keys()) for (let v = 0; v < u; v++) expect(distance(positions, u, v)).toBeGreaterThan(0);
    }
  });
  await fc.assert(property, { seed: 1 });
});

test.each([
  ["geographic", -1],
  ["plane", -1],
  ["screen", 1],
  [undefined, -1],
])("in %s coordinates, a larger y goes the right way", async (coordinateSystem, way) => {
  const pair = new Adjacency({ vertexCount: 2, edges: [0, 1] });
  const { positions } = await layOut(pair, { coordinates: Float64Array.of(0, 10, 0, 20), coordinateSystem });
  expect(Math.sign(positions[3] - positions[1])).toBe(way);
});

test("vertices without coordinates lie between their neighbours", async () => {
  const path = { vertexCount: 4, edges: [0, 1, 1, 2, 2, 3] };
  const { positions, placement } = await layOut(new Adjacency(path), {
    coordinates: Float64Array.of(10, 50, NaN, NaN, NaN, NaN, 16, 53),
  });
  expect(placement).toBe("partly file");
  for (const v of [0, 1, 2]) expect(distance(positions, v, v + 1)).toBeCloseTo(distance(positions, 0, 3) / 3);
});

test("the blocks of each row of the nesting are that k's components, with small ones run together", () => {
  const property = fc.property(multigraphs, fc.integer({ min: 1, max: 4 }), (graph, minSize) => {
    const partitions = [1, 2, 3, 4].map((k) => edgeComponents(graph, k));
    const nesting = nest(partitions, partitions.map(rankBySize));
    const blocks = visibleBlocks(nesting, 0, graph.vertexCount, minSize);
    partitions.forEach(({ labels, sizes }, level) => {
      const row = blocks.filter((block) => block.level === level);
      expect(row.flatMap(({ from, to }) => [...nesting.order.slice(from, to)]).sort()).toEqual(
        [...labels.keys()].sort(),
      );
      for (const { from, to, components } of row) {
        const inside = [...new Set(nesting.order.slice(from, to).map((vertex) => labels[vertex]))];
        expect(inside).toHaveLength(components);
        expect(inside.reduce((sum, component) => sum + sizes[component], 0)).toBe(to - from);
        if (components > 1) for (const component of inside) expect(sizes[component]).toBeLessThan(minSize);
      }
    });
  });
  fc.assert(property, { seed: 1 });
});
