// The shapes and views of the map, which the page and its worker share.

export interface Point {
  x: number;
  y: number;
}

/** A quadratic Bézier curve. */
export interface Curve {
  from: Point;
  control: Point;
  to: Point;
}

/** As on a screen, y grows downwards. */
export interface Bounds {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** The box round some or all of the points of `positions`, which holds x and y side by side. */
export function boundsOf(positions: Float64Array, points?: ArrayLike<number>): Bounds {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  const count = points ? points.length : positions.length / 2;
  for (let i = 0; i < count; i++) {
    const at = 2 * (points ? points[i] : i);
    left = Math.min(left, positions[at]);
    right = Math.max(right, positions[at]);
    top = Math.min(top, positions[at + 1]);
    bottom = Math.max(bottom, positions[at + 1]);
  }
  return { left, right, top, bottom };
}

/** The longer side of a box. */
export function extentOf({ left, right, top, bottom }: Bounds): number {
  return Math.max(right - left, bottom - top);
}

/** A unit of the map takes `scale` pixels, and its origin falls on (x, y). */
export interface Projection extends Point {
  scale: number;
}

/** Centres a box in a picture, as large as the margin and `maxScale` allow. */
export function enclose(
  { left, right, top, bottom }: Bounds,
  { width, height }: { width: number; height: number },
  margin: number,
  maxScale: number,
): Projection {
  const room = (length: number): number => Math.max(length / 2, length - 2 * margin);
  const scale = Math.min(room(width) / (right - left), room(height) / (bottom - top), maxScale);
  return { scale, x: (width - scale * (left + right)) / 2, y: (height - scale * (top + bottom)) / 2 };
}
