/**
 * Lagrangian dual values for the rows. By weak duality, any values of 0 or more give a lower bound: each row's
 * demand times its dual value, plus every reduced cost that is negative. A link of infinite cost is never chosen.
 */
import { float, Floats, floats, int, mark, release, toFloat } from "platform";
import { Cover } from "./cover";

export const EPSILON: float = 2.220446049250313e-16;

/** One more than the largest demand, which is 4. */
const RANKS: int = 5;

/** Works the reduced costs out afresh, and returns the bound, less all that rounding can have added to it. */
export function dualBound(cover: Cover): float {
  const reduced = cover.reduced;
  const rowLinks = cover.rowLinks;
  for (let link = 0; link < reduced.length; link++) reduced[link] = cover.cost[link];
  let bound: float = 0;
  let magnitude: float = 0;
  for (let row = 0; row < cover.rowCount; row++) {
    const dual = cover.dual[row];
    if (dual === 0) continue;
    const end = cover.rowStart[row + 1];
    for (let entry = cover.rowStart[row]; entry < end; entry++) reduced[rowLinks[entry]] -= dual;
    bound += dual * toFloat(cover.demand[row]);
    magnitude += dual * toFloat(end - cover.rowStart[row]);
  }
  for (let link = 0; link < reduced.length; link++) if (reduced[link] < 0) bound += reduced[link];
  return bound - 4 * EPSILON * toFloat(cover.rowCount + reduced.length) * magnitude;
}

/**
 * Gives each row in turn the best dual value for it, given the others: one at which just as many of its links have a
 * negative reduced cost as it demands.
 * The middle of that range leaves room for the other rows. Returns false if a row has too few links.
 */
export function balanceDuals(cover: Cover): boolean {
  const scratch = mark();
  const least = floats(RANKS);
  let row = 0;
  for (; row < cover.rowCount; row++) {
    const demand = cover.demand[row];
    let dual: float = 0;
    if (demand > 0) {
      const bestCost = findLeast(cover, row, least, demand);
      if (least[demand - 1] === Infinity) break;
      const low = least[demand - 1] + cover.dual[row];
      // The next link may be vastly dearer, and a dual value to match would drown the others in rounding.
      const high = Math.min(least[demand] + cover.dual[row], 3 * Math.max(0, low) + 2 * bestCost);
      dual = (low + high) / 2;
    }
    cover.setDual(row, dual);
  }
  release(scratch);
  return row === cover.rowCount;
}

/**
 * Fills `least`, up to and with `last`, with the least reduced costs of a row, in ascending order.
 * Returns the full cost of the link that comes first. @inline
 */
function findLeast(cover: Cover, row: int, least: Floats, last: int): float {
  const reduced = cover.reduced;
  const rowLinks = cover.rowLinks;
  for (let rank = 0; rank <= last; rank++) least[rank] = Infinity;
  let limit: float = Infinity;
  let best = 0;
  for (let entry = cover.rowStart[row], end = cover.rowStart[row + 1]; entry < end; entry++) {
    const value = reduced[rowLinks[entry]];
    if (value >= limit) continue;
    let rank = last;
    for (; rank > 0 && least[rank - 1] > value; rank--) least[rank] = least[rank - 1];
    least[rank] = value;
    limit = least[last];
    if (rank === 0) best = rowLinks[entry];
  }
  return cover.cost[best];
}
