import { expect, test } from "vitest";
import { generate } from "../bench/families";
import { analyze } from "../src";
import { Indexes } from "../src/analysis/indexes";
import { weakestCuts } from "../src/analysis/weakest";
import { greatest } from "../src/graph/top-k";
import { computeAnalysis } from "../src/pipeline";
import { check, graphsOfEveryShape } from "./support/graphs";

test.each(graphsOfEveryShape(40))("on %s, no family of cuts beats its bound", (_, graphs) =>
  check(40, graphs, (graph) => {
    for (const size of [1, 2, 3]) {
      const indexes = new Indexes(computeAnalysis(graph));
      const bounds = indexes.measures().bounds[size - 1];
      const before = bounds.slice();
      // Ranking them all lowers each bound to its family's true value.
      weakestCuts(indexes, size, Infinity);
      expect(bounds.filter((cutOff, family) => cutOff > before[family])).toHaveLength(0);
    }
  }),
);

test.each(["road", "tube", "sparse"])("on %s, the first of a ranking are those of the whole", (family) => {
  const graph = generate(family, 3000);
  for (const size of [1, 2, 3]) {
    const whole = analyze(graph).weakestCuts(size, Infinity);
    for (const limit of [3, 50]) expect(analyze(graph).weakestCuts(size, limit)).toEqual(whole.slice(0, limit));
  }
});

test("greatest keeps equals in order, and tightens only the bounds that matter", () => {
  const weights = [5, -1, 9, 5, 1, 8, 5];
  const truths = [5, -1, 2, 5, 1, 8, 5];
  expect(greatest(weights, Infinity)).toEqual([2, 5, 0, 3, 6, 4]);
  const asked = new Set();
  const tighten = (position) => asked.add(position) && (weights[position] = truths[position]);
  expect(greatest(weights, 3, tighten)).toEqual([5, 0, 3]);
  expect(asked).not.toContain(4);
});
