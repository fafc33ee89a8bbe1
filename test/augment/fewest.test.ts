import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { augment, createEdgeStream, fromEdges } from "../../src";
import { backends, check, graphsOfEveryShape, path, ring } from "../support/graphs";
import { countByFlow, withLinks } from "./support";

/** Can so many links, of any kind, make the graph k-edge-connected? Some link must cross the first cut that is short. */
function suffice({ vertexCount, edges }, k, count) {
  for (let side = 1; side < 2 ** (vertexCount - 1); side++) {
    const isIn = (vertex) => (side >> vertex) & 1;
    const crossing = edges.filter((vertex, end) => isIn(vertex) && !isIn(edges[end ^ 1])).length;
    if (crossing >= k) continue;
    if (k - crossing > count) return false;
    const vertices = [...Array(vertexCount).keys()];
    const pairs = vertices.filter(isIn).flatMap((u) => vertices.filter((v) => !isIn(v)).map((v) => [u, v]));
    return pairs.some((pair) => suffice(withLinks({ vertexCount, edges }, pair), k, count - 1));
  }
  return true;
}

describe("augment with any link allowed", () => {
  it.each(graphsOfEveryShape(40))("meets its bound on %s", (_, graphs) => {
    check(60, graphs, (graph) => {
      for (const k of [1, 2, 3, 4]) {
        const [plan, twin] = backends.map((backend) => augment(graph, k, { backend }));
        expect(countByFlow(withLinks(graph, plan.links), k)).toBe(1);
        expect(plan).toMatchObject({ cost: plan.links.length / 2, lowerBound: plan.cost, complete: true });
        expect(twin.links).toEqual(plan.links);
      }
    });
  });

  it("adds no more than brute force", () => {
    const edges = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 5, maxLength: 12 });
    check(150, fc.integer({ min: 2, max: 5 }), edges, fc.integer({ min: 1, max: 4 }), (vertexCount, pairs, k) => {
      const graph = { vertexCount, edges: pairs.flat().map((vertex) => vertex % vertexCount) };
      const { cost, links } = augment(graph, k);
      expect(countByFlow(withLinks(graph, links), k)).toBe(1);
      expect(cost > 0 && suffice(graph, k, cost - 1)).toBe(false);
    });
  });

  it.each([0, 1])("adds nothing to %i vertices", (vertexCount) => {
    for (const k of [1, 2, 3, 4]) {
      const plan = JSON.parse(JSON.stringify(augment({ vertexCount, edges: [] }, k)));
      expect(plan).toEqual({ links: [], cost: 0, lowerBound: 0, complete: true });
    }
  });

  it("runs new links beside an old one where it must, and gives vertex numbers on a named graph", () => {
    expect(Array.from(augment(fromEdges([["a", "b"]]), 4).links).sort()).toEqual([0, 0, 0, 1, 1, 1]);
  });

  it("knows the counts for long paths, rings and lone vertices", () => {
    const n = 100_001;
    const costs = (graph) => [1, 2, 3, 4].map((k) => augment(graph, k).cost);
    expect(costs(path(n))).toEqual([0, 1, (n + 3) / 2, n + 1]);
    expect(costs(ring(n))).toEqual([0, 0, (n + 1) / 2, n]);
    expect(costs({ vertexCount: n, edges: [] })).toEqual([n - 1, n, (3 * n + 1) / 2, 2 * n]);
  });

  it("plans for the whole graph from its certificate", () => {
    check(40, graphsOfEveryShape(30).at(-1)[1], (graph) => {
      const stream = createEdgeStream(graph.vertexCount);
      stream.add(graph.edges);
      const { links, cost } = augment(stream.certificate(), 4);
      expect(cost).toBe(augment(graph, 4).cost);
      expect(countByFlow(withLinks(graph, links), 4)).toBe(1);
    });
  });
});
