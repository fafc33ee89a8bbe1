// The decision of `check --supply`, `--among`, `--sites` and `--tolerate`, against failing every set of edges.
import fc from "fast-check";
import { expect, test } from "vitest";
import { dice } from "../../bench/families";
import { findBreach } from "../../src/cli/check-demand";
import { findConnectivity } from "../../src/cli/check-graph";
import { check } from "../support/graphs";
import { componentsWithout, subsets } from "../support/oracle";
import { sum } from "./oracle";

const range = (length) => Array.from({ length }, (_, i) => i);
const cases = fc.noBias(fc.noShrink(fc.integer())).map((seed) => {
  const roll = dice(seed);
  const vertexCount = 2 + roll(4);
  return { roll, k: 1 + roll(6), graph: { vertexCount, edges: range(2 * (6 + roll(7))).map(() => roll(vertexCount)) } };
});
const failuresBelow = (graph, k) => range(k).flatMap((size) => [...subsets(graph.edges.length / 2, size)]);

function weightCutOff(graph, { supply, weights }, { edges = [], site }) {
  const touching = graph.edges.flatMap((vertex, end) => (vertex === site ? end >> 1 : []));
  const labels = componentsWithout(graph, [...edges, ...touching]);
  const weigh = (isIn) => sum(labels.map((label, vertex) => (vertex !== site && isIn(label) ? weights[vertex] : 0)));
  if (supply) return weigh((label) => !supply.some((vertex) => labels[vertex] === label));
  return weigh(() => true) - Math.max(...labels.map((own) => weigh((label) => label === own)));
}

test("a pass is always right, a breach is real, and only a tolerance leaves the question open", () => {
  const outcomes = new Set();
  check(400, cases, ({ roll, k, graph }) => {
    const demand = {
      k,
      sites: roll(3) === 0,
      supply: roll(2) ? [...new Set([roll(graph.vertexCount), roll(graph.vertexCount)])] : undefined,
      weights: Float64Array.from(range(graph.vertexCount), () => roll(4)),
      tolerance: roll(2) * roll(6),
    };
    const breach = findBreach(graph, demand, {});
    outcomes.add(typeof breach === "string" ? breach : `${breach.edges.length} edges`);
    if (breach === "unknown") {
      expect(k > 4 && demand.tolerance > 0).toBe(true);
    } else if (breach === "none") {
      const failures = [
        ...failuresBelow(graph, k).map((edges) => ({ edges })),
        ...range(demand.sites ? graph.vertexCount : 0).map((site) => ({ site })),
      ];
      expect(Math.max(...failures.map((failure) => weightCutOff(graph, demand, failure)))).toBeLessThanOrEqual(
        demand.tolerance,
      );
    } else {
      expect(breach.edges.length).toBeLessThan(k);
      expect(breach.weight).toBeGreaterThan(demand.tolerance);
      expect(weightCutOff(graph, demand, breach)).toBe(breach.weight);
    }
  });
  expect([...outcomes]).toEqual(expect.arrayContaining(["none", "0 edges", "2 edges", "4 edges"]));
});

test("the whole graph fails with a smallest cut, for any k", () => {
  check(150, cases, ({ k, graph }) => {
    const isCut = (edges) => new Set(componentsWithout(graph, edges)).size > 1;
    const smallest = failuresBelow(graph, k).find(isCut);
    const { edgeConnectivity, witness } = findConnectivity(graph, k, {});
    expect(edgeConnectivity < k).toBe(smallest !== undefined);
    if (smallest)
      expect([edgeConnectivity, witness.cut.length, isCut(witness.cut)]).toEqual([
        smallest.length,
        smallest.length,
        true,
      ]);
  });
});
