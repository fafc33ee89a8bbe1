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
