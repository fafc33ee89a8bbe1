import { expect, test } from "vitest";
import { neighbourLinks } from "../../src/geo/neighbours";
import { range } from "../risk/oracle";

const path = { vertexCount: 20, edges: range(19).flatMap((v) => [v, v + 1]), nameOf: String };
const pairsIn = ({ candidates }) =>
  range(candidates.length / 2).map((link) => [...candidates.slice(2 * link, 2 * link + 2)].sort((a, b) => a - b));

test("without coordinates, every pair within three hops is offered once", () => {
  const offer = neighbourLinks(path);
  const expected = range(20).flatMap((u) => [1, 2, 3].filter((hops) => u + hops < 20).map((hops) => [u, u + hops]));
  expect([offer.by, pairsIn(offer).sort()]).toEqual(["hops", expected.sort()]);
});

test("every leaf of a large star gets a few links, not one to every other", () => {
  const star = { vertexCount: 1000, edges: range(999).flatMap((v) => [0, v + 1]), nameOf: String };
  const { candidates } = neighbourLinks(star);
  expect(new Set(candidates).size).toBe(1000);
  expect(candidates.length / 2).toBeLessThanOrEqual(12 * 1000);
});

test("on a map, the ends of a hairpin are neighbours, and a vertex that is not on it goes by hops", () => {
  const coordinates = Float64Array.from(range(20).flatMap((v) => (v < 10 ? [v, 0] : [19 - v, 1])));
  const offer = neighbourLinks({ ...path, coordinates: coordinates.fill(NaN, 10, 12) });
  expect(offer.by).toBe("coordinates");
  expect(pairsIn(offer)).toContainEqual([0, 19]);
  expect(pairsIn(offer).filter((pair) => pair.includes(5))).toHaveLength(6);
});
