import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dice } from "../../bench/families";
import { blocks, outages } from "../../src/index";
import { backends, check, graphsOfEveryShape } from "../support/graphs";
import { componentsWithout, minimalCuts, numberByFirst } from "../support/oracle";
import { everyOutage, lostByDefinition, scenario, sum } from "./oracle";

const seeds = fc.noBias(fc.noShrink(fc.integer()));
const range = (length) => Array.from({ length }, (_, i) => i);
const isFalling = (items) => items.every(({ weight }, i) => i === 0 || weight <= items[i - 1].weight);
const most = (items) => items.reduce((best, { weight }) => Math.max(best, weight), 0);

describe.each([true, false])("with a supply: %s", (hasSupply) => {
  describe.each(graphsOfEveryShape(10))("%s", (_, graphs) => {
    test("worst cases, spots and connectivity match failing every set of edges", () => {
      const small = graphs.filter(({ edges }) => edges.length <= 56);
      check(20, small, seeds, (graph, seed) => {
        const options = scenario(graph, seed, hasSupply);
        const result = outages(graph, options);
        const every = everyOutage(graph, options);
        for (const size of [1, 2, 3]) {
          const { edges, weight, exact } = result.worst(size);
          expect({ weight, exact }).toEqual({
            weight: most(every.filter((set) => set.edges.length <= size)),
            exact: true,
          });
          expect(edges.length).toBeLessThanOrEqual(size);
          expect(lostByDefinition(graph, options, { edges }).weight).toBe(weight);

          const spots = result.spots(size, Infinity);
          expect(isFalling(spots)).toBe(true);
          expect(result.spots(size, 2)).toEqual(spots.slice(0, 2));
          for (const spot of spots) expect(lostByDefinition(graph, options, spot).weight).toBe(spot.weight);
          if (hasSupply) expect(spots.map((spot) => String(spot.edges)).sort()).toEqual(outermost(every, size));
          else
            expect(minimalCuts(graph, size).map((cut) => cut.edges)).toEqual(
              expect.arrayContaining(spots.map((spot) => spot.edges)),
            );
        }
        if (!hasSupply) return;
        const before = componentsWithout(graph);
        const unsupplied = range(graph.vertexCount).filter((v) => !options.supply.some((s) => before[s] === before[v]));
        expect([...result.unsupplied]).toEqual(unsupplied);
        expect(result.unsuppliedWeight).toBe(sum(unsupplied.map((vertex) => options.weights?.[vertex] ?? 1)));
        for (const vertex of range(graph.vertexCount)) {
          const fewest = every.find(({ vertices }) => vertices.includes(vertex))?.edges.length ?? 4;
          expect(result.connectivity(vertex)).toBe(unsupplied.includes(vertex) ? 0 : fewest);
        }
      });
    });
  });

  describe.each(graphsOfEveryShape(60))("larger %s", (_, graphs) => {
    test("sites match failing each vertex", () => {
      check(15, graphs, seeds, (graph, seed) => {
        const options = scenario(graph, seed, hasSupply);
        const expected = range(graph.vertexCount)
          .map((vertex) => ({ vertex, ...lostByDefinition(graph, options, { vertices: [vertex] }) }))
          .filter(({ vertices }) => vertices.length > 0)
          .map(({ vertex, weight }) => ({ vertex, weight }));
        expect(outages(graph, options).sites(Infinity)).toEqual(expected.sort((a, b) => b.weight - a.weight));
      });
    });

    test("any failure loses what the definition says", () => {
      check(15, graphs, seeds, (graph, seed) => {
        const options = scenario(graph, seed, hasSupply);
        const result = outages(graph, options);
        const roll = dice(seed);
        for (let round = 0; round < 25; round++) {
          const edges = graph.edges.length > 0 ? range(roll(2 + roll(12))).map(() => roll(graph.edges.length / 2)) : [];
          const failure = { edges, vertices: range(roll(2) * roll(4)).map(() => roll(graph.vertexCount)) };
          const expected = lostByDefinition(graph, options, failure);
          const { weight, vertices } = result.lost(failure);
          expect([weight, result.lostWeight(failure)]).toEqual([expected.weight, expected.weight]);
          expect(sum([...vertices].map((vertex) => options.weights?.[vertex] ?? 1))).toBe(weight);
          if (hasSupply) expect([...vertices]).toEqual(expected.vertices);
        }
      });
    });
  });
});

/**
 * The cuts whose every edge is needed, that reach vertices which fewer edges cannot cut off, and whose loss is no part
 * of another's of that size.
 */
function outermost(every, size) {
  const within = (inner, outer) => inner.vertices.every((vertex) => outer.vertices.includes(vertex));
  const smaller = new Set(every.filter(({ edges }) => edges.length < size).flatMap(({ vertices }) => vertices));
  const lossOf = new Map(every.map(({ edges, vertices }) => [String(edges), vertices]));
  const cuts = every.filter(({ edges, vertices }) => edges.length === size && vertices.some((v) => !smaller.has(v)));
  const minimal = cuts.filter(({ edges }) =>
    edges.every((edge) => lossOf.get(String(edges.filter((e) => e !== edge))).length === 0),
  );
  return minimal
    .filter((cut) => !minimal.some((other) => other.vertices.length > cut.vertices.length && within(cut, other)))
    .map(({ edges }) => String(edges))
    .sort();
}

test.each(graphsOfEveryShape(30))("blocks of %s are the edges that no one vertex parts", (_, graphs) => {
  check(20, graphs, fc.constantFrom(...backends), (graph, backend) => {
    const { vertexCount, edges } = graph;
    const real = range(edges.length / 2).filter((edge) => edges[2 * edge] !== edges[2 * edge + 1]);
    const sides = range(vertexCount).map((failed) => {
      const touching = real.filter((edge) => edges[2 * edge] === failed || edges[2 * edge + 1] === failed);
      const labels = componentsWithout(graph, touching);
      return real.map((edge) => labels[edges[2 * edge + Number(edges[2 * edge] === failed)]]);
    });
    const keys = real.map((_, i) => sides.map((side) => side[i]).join());
    const numbers = numberByFirst(keys.map((key) => keys.indexOf(key)));
    const result = blocks(graph, { backend });
    expect([...result.labels]).toEqual(range(edges.length / 2).map((edge) => numbers[real.indexOf(edge)] ?? -1));
    expect(result.count).toBe(new Set(numbers).size);
    const isCut = (vertex) => lostByDefinition(graph, {}, { vertices: [vertex] }).vertices.length > 0;
    expect([...result.cutVertices]).toEqual(range(vertexCount).filter(isCut));
  });
});
