// What lies under the pointer.
import type { Curve, Point } from "../../geometry";
import { along, distance, type Frame } from "./frame";

const CURVE_PIECES = 8;

/** The member of a list at the least distance, if that is within reach. */
export function nearest<T>(list: Iterable<T>, distanceOf: (member: T) => number, reach: number): T | undefined {
  let best: T | undefined;
  for (const member of list) {
    const gap = distanceOf(member);
    if (gap < reach) [best, reach] = [member, gap];
  }
  return best;
}

export function nearestVertex(frame: Frame, point: Point, reach: number): number | undefined {
  return nearest(frame.vertices, (vertex) => distance(frame.at(vertex), point), reach);
}

export function nearestEdge(frame: Frame, point: Point, reach: number): number | undefined {
  return nearest(frame.edges, (edge) => distanceToCurve(frame.curveOf(edge), point, reach), reach);
}

function distanceToCurve(curve: Curve, point: Point, reach: number): number {
  const bow = distanceToSegment(curve.from, curve.to, curve.control);
  if (distanceToSegment(curve.from, curve.to, point) > bow + reach) return Infinity;
  const corners = Array.from({ length: CURVE_PIECES + 1 }, (_, i) => along(curve, i / CURVE_PIECES));
  return Math.min(...corners.slice(1).map((corner, i) => distanceToSegment(corners[i], corner, point)));
}

function distanceToSegment(a: Point, b: Point, point: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const t = Math.max(0, Math.min(1, ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1)));
  return distance({ x: a.x + t * dx, y: a.y + t * dy }, point);
}
