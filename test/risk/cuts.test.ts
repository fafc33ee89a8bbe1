import { describe, expect, test } from "vitest";
import { dice } from "../../bench/families";
import { availability, outages } from "../../src/index";
import { RiskModel } from "../../src/risk/estimate";
import { availabilityArguments } from "../../src/risk/jobs";
import { scenario } from "../outages/oracle";
import { check, graphsOfEveryShape } from "../support/graphs";
import { componentsWithout } from "../support/oracle";
import { availabilityByDefinition, everyContingency, range, seeds } from "./oracle";

/** The entries that are off by more than a share of their own size, or than `floor`. */
const misses = (actual, expected, floor) =>
  expected.flatMap((value, i) => (Math.abs(actual[i] - value) <= 1e-11 * value + floor ? [] : [[i, actual[i], value]]));

describe.each([true, false])("with a supply: %s", (hasSupply) => {
  test.each(graphsOfEveryShape(14))(
    "contingencies, availability and gains match every set of edges: %s",
    (_, graphs) => {
      const small = graphs.filter(({ edges }) => edges.length <= 60);
      check(12, small, seeds, (graph, seed) => {
        const roll = dice(seed + 1);
        const draw = [() => 0.01, () => 10 ** -roll(30), () => roll(4) / 3][roll(3)];
        const options = { ...scenario(graph, seed, hasSupply), probabilities: range(graph.edges.length / 2).map(draw) };
        const cuts = everyContingency(graph, options);

        const result = outages(graph, options);
        const inWords = ({ edges, weight }) => `${edges}: ${weight}`;
        for (const size of [1, 2, 3]) {
          const listed = [...result.contingencies(size)];
          const expected = cuts.filter(({ edges }) => edges.length === size).sort((a, b) => b.weight - a.weight);
          expect(listed.map(inWords).sort()).toEqual(expected.map(inWords).sort());
          expect(listed.map(({ weight }) => weight)).toEqual(expected.map(({ weight }) => weight));
        }

        const actual = availability(graph, options);
        const expected = availabilityByDefinition(graph, options, cuts);
        // Only the correction for lighter sides subtracts, and so has an error that is not relative to each value.
        const floor = hasSupply ? 0 : 1e-13 * Math.max(0, ...options.probabilities) ** 2;
        const total = actual.suppliedWeight;
        expect([...actual.order]).toEqual(expected.order);
        expect(misses(actual.unavailability, expected.unavailability, 10 * floor)).toEqual([]);
        expect(
          misses([actual.expectedLoss, ...actual.risk], [expected.expectedLoss, ...expected.risk], 10 * floor * total),
        ).toEqual([]);

        const pairs = range(40).map(() => [roll(graph.vertexCount), roll(graph.vertexCount)]);
        const model = new RiskModel(graph, availabilityArguments(graph, options), options);
        const bounds = model.boundGains(Uint32Array.from(pairs.flat()));
        const riskOf = ({ edges, weight }) =>
          edges.reduce((product, edge) => product * options.probabilities[edge], weight);
        const sumRisk = (some) => some.reduce((sum, cut) => sum + riskOf(cut), 0);
        const rounding = 1e-12 * (hasSupply ? sumRisk(cuts) : total * cuts.length);
        const components = componentsWithout(graph);
        pairs.forEach(([u, v], i) => {
          const counts = hasSupply ? expected.order[u] > 0 && expected.order[v] > 0 : components[u] === components[v];
          if (!counts) return expect(bounds[i]).toBe(0);
          const separating = sumRisk(cuts.filter(({ lost }) => lost.includes(u) !== lost.includes(v)));
          expect(bounds[i]).toBeGreaterThanOrEqual(separating - rounding);
          const slack = 2 * sumRisk(cuts.filter(({ edges }) => edges.length === 3));
          if (hasSupply) expect(bounds[i]).toBeLessThanOrEqual(separating + slack + rounding);
        });
      });
    },
  );
});
