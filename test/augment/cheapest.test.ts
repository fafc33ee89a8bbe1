import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dice, generate } from "../../bench/families";
import { augment, edgeComponents, fromEdges } from "../../src";
import { algorithms, backends, check, graphsOfEveryShape, path } from "../support/graphs";
import { cheapestByBruteForce, countByFlow, expectSound, withLinks } from "./support";

const seeds = fc.noBias(fc.noShrink(fc.integer()));
const costKinds = {
  whole: (roll) => 1 + roll(100),
  equal: () => 1,
  "often zero": (roll) => roll(3),
  fractional: (roll) => roll(1000) / 10 + 0.1,
  extreme: (roll) => [0, Number.MIN_VALUE, 1e-310, 1e-200, 1, 1e100][roll(6)],
  "far apart": (roll) => 10 ** (roll(24) - 12),
};

function offer(vertexCount, count, roll, costOf = costKinds.whole) {
  const candidates = Array.from({ length: 2 * count }, () => roll(vertexCount));
  return { candidates, costs: Array.from({ length: count }, () => costOf(roll)) };
}

describe("augment from candidates", () => {
  it.each(Object.entries(costKinds))("finds the optimum of small cases whose costs are %s", (_, costOf) => {
    check(120, seeds, (seed) => {
      const roll = dice(seed);
      const [vertexCount, k] = [2 + roll(7), 1 + roll(4)];
      const graph = { vertexCount, edges: offer(vertexCount, roll(2 * vertexCount), roll).candidates };
      const options = offer(vertexCount, roll(15), roll, costOf);
      const plan = augment(graph, k, options);
      const optimum = cheapestByBruteForce(graph, k, options);
      expectSound(graph, k, options, plan);
      expect(plan.cost).toBeLessThanOrEqual(optimum * (1 + 1e-9));
      expect(plan.lowerBound).toBeLessThanOrEqual(optimum);
      expect(plan.lowerBound).toBeGreaterThanOrEqual(optimum * (1 - 1e-8));
    });
  });

  it.each(graphsOfEveryShape(24))("joins all that can be joined, with no link to spare, on %s", (_, graphs) => {
    check(12, graphs, seeds, (graph, seed) => {
      const roll = dice(seed);
      const k = 1 + roll(4);
      const options = offer(graph.vertexCount, roll(4 * graph.vertexCount), roll);
      expectSound(graph, k, options, augment(graph, k, options));
    });
  });

  it.each([2, 3, 4])("is sound for k = %i with thousands of candidates, enough or not", (k) => {
    const graph = generate("road", 400);
    const roll = dice(k);
    const count = (whole, level) => edgeComponents(whole, level).count;
    for (const reached of [graph.vertexCount, graph.vertexCount / 2]) {
      const options = offer(Math.floor(reached), 4000, roll);
      const plan = augment(graph, k, options);
      expectSound(graph, k, options, plan, count);
      expect(plan.cost).toBeLessThan(1.1 * plan.lowerBound);
    }
  });

  describe("on a long chain", () => {
    const length = 6000;
    const roll = dice(2);
    const starts = Array.from({ length: 3 * length }, (_, i) => i % (length - 2));
    const hops = { candidates: starts.flatMap((start) => [start, start + 2]), costs: starts.map(() => 10 + roll(10)) };
    const withLongLink = (u, v, cost) => ({ candidates: [...hops.candidates, u, v], costs: [...hops.costs, cost] });

    it("gives a bound near the cost", () => {
      const plan = augment(path(length), 2, hops);
      expect(plan.lowerBound).toBeLessThanOrEqual(plan.cost);
      expect(plan.lowerBound).toBeGreaterThan(0.9 * plan.cost);
    });

    it.each([
      [0, length - 1],
      [500, length - 500],
    ])("finds a dear link from %i to %i that does the work of many cheap ones", (u, v) => {
      const plan = augment(path(length), 2, withLongLink(u, v, 5000));
      expect(plan.chosen).toContain(starts.length);
      expect(plan.lowerBound).toBeLessThanOrEqual(plan.cost);
      expect(plan.lowerBound).toBeGreaterThan(0.9 * plan.cost);
    });

    it.each(backends)("keeps the bound true where one link must serve every cut, on %s", (backend) => {
      for (const vertexCount of [1000, 1500]) {
        const options = { candidates: [0, vertexCount - 1, 0, vertexCount / 2, 1, 3], costs: [10, 7, 1], backend };
        expect(augment(path(vertexCount), 2, options)).toMatchObject({ cost: 10, lowerBound: 10 });
      }
    });

    it("never puts the bound above the optimum, which on a path is a shortest route", () => {
      check(4, seeds, (seed) => {
        const roll = dice(seed);
        const links = Array.from({ length: 5000 }, (_, i) => {
          const [from, span] = [i % 499, 1 + roll(2 ** roll(9))];
          return { from, to: Math.min(499, from + span), cost: (10 + roll(10)) * span ** 0.8 };
        });
        // By vertex: the least cost of covering every edge before it.
        const least = [0];
        for (let v = 1; v < 500; v++) {
          least[v] = Math.min(...links.filter((l) => l.from < v && l.to >= v).map((l) => least[l.from] + l.cost));
        }
        const options = { candidates: links.flatMap((l) => [l.from, l.to]), costs: links.map((l) => l.cost) };
        const plan = augment(path(500), 2, options);
        expect(plan.lowerBound).toBeLessThanOrEqual(least[499]);
        expect(plan.cost).toBeLessThan(1.1 * least[499]);
      });
    });
  });

  it("gives one plan, whatever the back end and the algorithm", () => {
    const graph = generate("road", 100);
    const options = offer(graph.vertexCount, 600, dice(1), costKinds.fractional);
    const [plan, ...others] = algorithms.map((algorithm, i) =>
      augment(graph, 4, { ...options, algorithm, backend: backends[i % 2] }),
    );
    for (const other of others) expect(JSON.stringify(other)).toBe(JSON.stringify(plan));
    expect(countByFlow(withLinks(graph, plan.links), 4)).toBe(countByFlow(withLinks(graph, options.candidates), 4));
  });

  it("counts links when there are no costs, and uses each candidate once", () => {
    const plan = augment(path(2), 4, { candidates: [0, 1, 0, 0, 1, 0] });
    expect(JSON.parse(JSON.stringify(plan))).toEqual({
      links: [],
      chosen: [],
      cost: 0,
      lowerBound: 0,
      complete: false,
    });
    expect(augment(path(2), 3, { candidates: [0, 1, 0, 0, 1, 0] })).toMatchObject({ cost: 2, complete: true });
  });

  it("avoids a candidate of the largest cost there is", () => {
    const options = { candidates: [0, 2, 0, 2, 0, 1, 1, 2], costs: [Number.MAX_VALUE, Number.MAX_VALUE, -0, 2] };
    expect(augment(path(3), 2, options)).toMatchObject({ cost: 2, lowerBound: 2 });
  });

  it.each([
    [
      { candidates: [0, 1], costs: [-1] },
      "INVALID_ARGUMENT",
      "cost of candidate 0 must be a finite number of 0 or more, but is -1",
    ],
    [{ candidates: [0, 1, 1, 2], costs: [1] }, "INVALID_ARGUMENT", "cost of candidate 1"],
    [{ candidates: [0, 1], costs: [NaN] }, "INVALID_ARGUMENT", "NaN"],
    [{ candidates: [0, 1], costs: [Infinity] }, "INVALID_ARGUMENT", "Infinity"],
    [{ candidates: [0, 1], costs: ["3"] }, "INVALID_ARGUMENT", '"3"'],
    [{ candidates: [0, 1], costs: [1, 2] }, "INVALID_ARGUMENT", "number of costs"],
    [{ costs: [1] }, "INVALID_ARGUMENT", "candidates must be given"],
    [{ candidates: [0, 1, 2] }, "INVALID_ARGUMENT", "flat list"],
    [{ candidates: [[0, 1], [1]] }, "INVALID_ARGUMENT", "candidate 1 must be a pair"],
    [{ candidates: [[0, 7]] }, "UNKNOWN_VERTEX", "candidate 0: there is no vertex 7"],
    [{ candidates: [0, 1, 2, 3] }, "UNKNOWN_VERTEX", "candidate 1 has the endpoint 3"],
  ])("refuses %j", (options, code, words) => {
    expect(() => augment(path(3), 2, options)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(words) }),
    );
  });

  it("takes and gives pairs of names, also where the names are numbers", () => {
    const graph = fromEdges([
      [2, 1],
      [1, 0],
      [0, 9],
    ]);
    const plan = augment(graph, 2, {
      candidates: [
        [2, 0],
        [9, 2],
      ],
      costs: [1, 5],
    });
    expect(JSON.parse(JSON.stringify(plan))).toMatchObject({ pairs: [[9, 2]], links: [3, 0], chosen: [1] });
    expect(augment(graph, 2, { candidates: [3, 0] }).pairs).toEqual([[9, 2]]);
  });

  it.each([0, 5, 2.5])("refuses k = %d", (k) => {
    expect(() => augment(path(3), k)).toThrow(`k must be 1, 2, 3 or 4, but is ${k}`);
  });
});
