import { describe, expect, test } from "vitest";
import { connectivityTree, edgeComponents, edgeSubgraphs } from "../../src";
import { byComponents } from "../../src/connectivity/subgraphs";
import { backends, check } from "../support/graphs";
import { labelsByFlow } from "../support/oracle";
import { subgraphsByFlow, thickGraphs } from "./support";

// The larger graphs have sides that are large enough to be probed.
describe.each([
  [20, 80],
  [200, 6],
])("up to %i vertices", (size, runs) => {
  test.each(thickGraphs(size))("components of %s are those of the flow oracle", (_, cases) => {
    check(runs, cases, ({ graph, roll }) => {
      const tree = connectivityTree(graph);
      for (const k of [1 + roll(4), 5 + roll(6), 5 + roll(40)]) {
        const expected = labelsByFlow(graph, k);
        for (const backend of backends) expect([...edgeComponents(graph, k, { backend }).labels]).toEqual(expected);
        expect([...tree.components(k).labels]).toEqual(expected);
      }
    });
  });

  test.each(thickGraphs(size))("subgraphs of %s are those of the flow oracle", (_, cases) => {
    check(runs, cases, ({ graph, roll }) => {
      for (const k of [1 + roll(4), 5, 6 + roll(5)]) {
        const expected = subgraphsByFlow(graph, k);
        for (const backend of backends) expect([...edgeSubgraphs(graph, k, { backend }).labels]).toEqual(expected);
      }
    });
  });
});

test("rounds of the linear algorithm give the subgraphs or give up, and both happen", () => {
  const outcomes = new Set();
  for (const [, cases] of thickGraphs(60)) {
    check(25, cases, ({ graph, roll }) => {
      const k = 3 + roll(2);
      for (const backend of backends) {
        const found = byComponents(graph, k, { backend });
        outcomes.add(found === undefined);
        if (found) expect([...found.labels]).toEqual(subgraphsByFlow(graph, k));
      }
    });
  }
  expect(outcomes.size).toBe(2);
});
