import { describe, expect, it } from "vitest";
import { dice } from "../../bench/families";
import { nearLinks } from "../../src/geo/near";

const placed = (points, coordinateSystem) => ({
  vertexCount: points.length,
  coordinates: Float64Array.from(points.flat()),
  coordinateSystem,
  nameOf: String,
});

function onGlobe([longitude, latitude]) {
  const [a, b] = [longitude, latitude].map((degrees) => (degrees * Math.PI) / 180);
  return [Math.cos(a) * Math.cos(b), Math.sin(a) * Math.cos(b), Math.sin(b)];
}
const straight = (p, q) => Math.hypot(...p.map((value, axis) => value - q[axis]));
const greatCircle = (p, q) => 2 * 6371 * Math.asin(straight(onGlobe(p), onGlobe(q)) / 2);

describe("nearLinks", () => {
  it.each([
    ["plane", straight, (roll) => [roll(1e6) / 7, roll(1e3) ** 2]],
    ["screen", straight, (roll) => [roll(5), roll(5)]],
    ["geographic", greatCircle, (roll) => [roll(3600) / 10, roll(1800) / 10 - 90]],
  ])("finds the nearest others in %s coordinates, and each pair once", (system, away, draw) => {
    const roll = dice(5);
    const points = Array.from({ length: 200 }, () => draw(roll));
    for (const count of [1, 3, 12]) {
      const { candidates, costs, inKilometres } = nearLinks(placed(points, system), count);
      const pairs = Array.from(costs, (_, link) => [candidates[2 * link], candidates[2 * link + 1]].sort());
      expect(inKilometres).toBe(system === "geographic");
      expect(new Set(pairs.map(String)).size).toBe(pairs.length);
      expect(pairs.length).toBeLessThanOrEqual(count * points.length);
      pairs.forEach(([u, v], link) => expect(costs[link]).toBeCloseTo(away(points[u], points[v]), 5));
      points.forEach((point, vertex) => {
        const all = Float64Array.from(points.toSpliced(vertex, 1), (other) => away(point, other)).sort();
        const offered = costs.filter((_, link) => pairs[link].includes(vertex)).sort();
        for (let rank = 0; rank < count; rank++) expect(offered[rank]).toBeCloseTo(all[rank], 5);
      });
    }
  });

  it("passes over vertices without coordinates", () => {
    const near = nearLinks(
      placed([
        [0, 0],
        [NaN, NaN],
        [3, 4],
      ]),
      5,
    );
    expect(near).toEqual({
      candidates: Uint32Array.of(0, 2),
      costs: Float64Array.of(5),
      inKilometres: false,
      unplaced: 1,
    });
    expect(nearLinks({ vertexCount: 2, nameOf: String }, 1)).toMatchObject({ unplaced: 2, costs: new Float64Array() });
  });

  it("refuses a latitude beyond the poles", () => {
    expect(() =>
      nearLinks(
        placed(
          [
            [0, 0],
            [10, 120],
          ],
          "geographic",
        ),
        1,
      ),
    ).toThrow('latitude of vertex "1"');
  });
});
