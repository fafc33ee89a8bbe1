/**
 * The linear relaxation of the covering problem: better dual values than `balanceDuals` finds, which stalls where rows
 * nest, and a fractional value for each link. This is the augmented Lagrangian method, a row at a time: a link's
 * fractional value grows from 0 to 1 over a range of its reduced cost, and that range then moves to where the value is.
 */
import { float, int, toFloat } from "platform";
import { Cover } from "./cover";

/** The length of that range, as a fraction of the link's cost. */
const WIDTH: float = 0.1;

/** Goes over the rows `sweeps` times. Meanwhile, and afterwards, `reduced` has each link's bonus taken off. */
export function solveRelaxation(cover: Cover, sweeps: int): void {
  const reduced = cover.reduced;
  const bonus = cover.bonus;
  for (let link = 0; link < reduced.length; link++) reduced[link] -= bonus[link];
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let row = 0; row < cover.rowCount; row++) cover.setDual(row, cover.dual[row] + newtonStep(cover, row));
    for (let link = 0; link < reduced.length; link++) {
      const earned = Math.min(Math.max(0, -reduced[link]), WIDTH * cover.cost[link]);
      reduced[link] -= earned - bonus[link];
      bonus[link] = earned;
    }
  }
}

/** Is a link's fractional value clearly over a half, after `solveRelaxation`? @inline */
export function isFavoured(cover: Cover, link: int): boolean {
  return -cover.reduced[link] > 0.7 * WIDTH * cover.cost[link];
}

/**
 * The change of dual value that would make the row's fractional values add up to its demand, but not far past the next
 * kink. @inline
 */
function newtonStep(cover: Cover, row: int): float {
  const reduced = cover.reduced;
  const rowLinks = cover.rowLinks;
  let lack = toFloat(cover.demand[row]);
  let slope: float = 0;
  // The nearest link whose fractional value is 0, and the nearest whose value is 1.
  let up: float = Infinity;
  let upLink = 0;
  let down: float = Infinity;
  let downRange: float = 0;
  for (let entry = cover.rowStart[row], end = cover.rowStart[row + 1]; entry < end; entry++) {
    const link = rowLinks[entry];
    const value = reduced[link];
    if (value > 0) {
      if (value >= up) continue;
      up = value;
      upLink = link;
      continue;
    }
    const range = WIDTH * cover.cost[link];
    if (-value < range) {
      lack += value / range;
      slope += 1 / range;
      continue;
    }
    lack -= 1;
    if (-value - range >= down) continue;
    down = -value - range;
    downRange = range;
  }
  if (lack > 0) {
    const step = Math.min(lack / slope, up + Math.min(lack, 1) * WIDTH * cover.cost[upLink]);
    return step < Infinity ? step : 0;
  }
  return lack < 0 ? Math.max(lack / slope, Math.max(lack, -1) * downRange - down) : 0;
}
