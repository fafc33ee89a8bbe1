import { numbersWhere } from "../../../graph/numbers-where";
import { joined } from "../../../graph/arrays";
import type { Curve, Point } from "../../geometry";
import type { Viewport } from "../../protocol";
import { PALETTES, type Palette } from "../../palette";
import type { Drawing } from "./drawing";

/** Up to this many vertices or edges in view are drawn one by one. More are shaded in, pixel by pixel. */
const MAX_SHAPES = 20_000;
/** However many and however long, the edges of a bundle stay in a band of this many pixels. */
const MAX_BAND = 44;
/** A vertex this far outside the view may still reach into it. */
const RIM = 8;

/** A drawing as one view shows it, in pixels. */
export class Frame {
  /** x and y of each vertex, side by side. */
  readonly points: Float32Array;
  readonly vertices: Uint32Array;
  /** Those that may be in view. In a tangle, those that only pass through it are left out. */
  readonly edges: Uint32Array;
  readonly isThinned: boolean;
  /** Of a vertex. */
  readonly radius: number;
  readonly colours: Palette;

  constructor(
    readonly drawing: Drawing,
    readonly view: Viewport,
  ) {
    const { ends, positions, chart } = drawing;
    this.colours = PALETTES[view.scheme];
    this.points = project(positions, view);
    const sides = sidesOf(this.points, view);
    this.vertices = numbersWhere(sides.length, (vertex) => sides[vertex] === 0);
    const { anchored, passing } = edgesInView(ends, sides);
    this.isThinned = passing.length > Math.max(anchored.length, MAX_SHAPES / 10);
    this.edges = this.isThinned ? anchored : joined(Uint32Array, [anchored, passing]);
    this.radius = Math.min(5.5, Math.max(1.3, 0.75 * Math.sqrt(chart.spacing * view.scale)));
  }

  get isCrowded(): boolean {
    return Math.max(this.vertices.length, this.edges.length) > MAX_SHAPES;
  }

  at(vertex: number): Point {
    return { x: this.points[2 * vertex], y: this.points[2 * vertex + 1] };
  }

  shows({ x, y }: Point): boolean {
    return x >= 0 && y >= 0 && x <= this.view.width && y <= this.view.height;
  }

  curveOf(edge: number): Curve {
    const { ends, bends } = this.drawing;
    return this.curveBetween(ends[2 * edge], ends[2 * edge + 1], bends[edge]);
  }

  curveBetween(u: number, v: number, bend: number): Curve {
    const [from, to] = [this.at(Math.min(u, v)), this.at(Math.max(u, v))];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const bow = bend && bend * Math.min(0.7, MAX_BAND / Math.hypot(dx, dy));
    return { from, to, control: { x: from.x + dx / 2 + bow * dy, y: from.y + dy / 2 - bow * dx } };
  }
}

/** The point at the share `t` of the way along a curve. */
export function along({ from, control, to }: Curve, t: number): Point {
  const [a, b, c] = [(1 - t) ** 2, 2 * t * (1 - t), t ** 2];
  return { x: a * from.x + b * control.x + c * to.x, y: a * from.y + b * control.y + c * to.y };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

function project(positions: Float64Array, { scale, x, y }: Viewport): Float32Array {
  const points = new Float32Array(positions.length);
  for (let i = 0; i < points.length; i += 2) {
    points[i] = x + scale * positions[i];
    points[i + 1] = y + scale * positions[i + 1];
  }
  return points;
}

/** For each point, a bit for each side of the view that it lies beyond. */
function sidesOf(points: Float32Array, { width, height }: Viewport): Uint8Array {
  const sides = new Uint8Array(points.length / 2);
  for (let i = 0; i < sides.length; i++) {
    const x = points[2 * i];
    const y = points[2 * i + 1];
    sides[i] = (x < -RIM ? 1 : x > width + RIM ? 2 : 0) | (y < -RIM ? 4 : y > height + RIM ? 8 : 0);
  }
  return sides;
}

/** The edges with an end in view, and those whose ends lie outside it but not beyond the same side. */
function edgesInView(ends: Uint32Array, sides: Uint8Array): { anchored: Uint32Array; passing: Uint32Array } {
  const found = new Uint32Array(ends.length / 2);
  let front = 0;
  let back = found.length;
  for (let edge = 0; edge < found.length; edge++) {
    const from = sides[ends[2 * edge]];
    const to = sides[ends[2 * edge + 1]];
    if (from === 0 || to === 0) found[front++] = edge;
    else if ((from & to) === 0) found[--back] = edge;
  }
  return { anchored: found.subarray(0, front), passing: found.subarray(back) };
}
