import fc from "fast-check";
import { expect, test } from "vitest";
import { Adjacency } from "../../src/graph/adjacency";
import { Drawing } from "../../src/explorer/worker/map/drawing";
import { Frame } from "../../src/explorer/worker/map/frame";
import { LabelPlacer } from "../../src/explorer/worker/map/labels";

/** A canvas that draws nothing, and counts the tags. */
function blindContext() {
  const own = { tags: 0, measureText: (text) => ({ width: 6 * text.length }), roundRect: () => own.tags++ };
  return new Proxy(own, { get: (target, key) => target[key] ?? (() => {}) });
}

const gap = ({ x, y, width, height }, [px, py]) =>
  Math.hypot(Math.max(x - px, 0, px - x - width), Math.max(y - py, 0, py - y - height));

test("a name lies nearer its own vertex than any other, or else is tied to it by a line", () => {
  const seen = { beside: 0, tied: 0, left: 0 };
  const dots = fc.array(fc.tuple(fc.nat(300), fc.nat(200)), { minLength: 2, maxLength: 60, size: "max" });
  const property = fc.property(dots, (points) => {
    const edges = Uint32Array.from(points.slice(1).flatMap((_, vertex) => [vertex, vertex + 1]));
    const layout = { positions: Float64Array.from(points.flat()), placement: "file" };
    const drawing = new Drawing(layout, edges, new Adjacency({ vertexCount: points.length, edges }));
    const context = blindContext();
    const frame = new Frame(drawing, { x: 0, y: 0, scale: 1, width: 300, height: 200, pixelRatio: 1, scheme: "light" });
    const labels = new LabelPlacer(context, frame, (vertex) => "w".repeat(1 + (vertex % 12)));
    points.forEach((own, vertex) => {
      const tags = context.tags;
      const box = labels.write(vertex, vertex < 3);
      const outcome = !box ? "left" : context.tags > tags ? "tied" : "beside";
      seen[outcome]++;
      if (outcome !== "beside") return;
      expect(Math.min(...points.filter((other) => other !== own).map((other) => gap(box, other)))).toBeGreaterThan(
        gap(box, own),
      );
    });
  });
  fc.assert(property, { seed: 1 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});
