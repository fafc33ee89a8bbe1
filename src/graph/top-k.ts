/** Contenders are sorted once there are twice the limit of them, and at least this many. */
const FEWEST_SORTED = 64;

/**
 * The positions of the `limit` greatest weights, the greatest first and equals in their order, in O(n log limit).
 * Negative weights are left out.
 *
 * With `tighten`, the weights are only upper bounds. It is called to lower one to its true value, in place, but only
 * where the bound could be among the greatest.
 */
export function greatest(weights: ArrayLike<number>, limit: number, tighten?: (position: number) => void): number[] {
  if (limit === 0) return [];
  // Any `limit` true values show what a contender must reach, and those with the greatest bounds are the best guess.
  const guess = tighten && limit < weights.length ? greatest(weights, limit) : [];
  for (const position of guess) tighten?.(position);
  const toReach = guess.length < limit ? 0 : guess.reduce((least, at) => Math.min(least, weights[at]), Infinity);

  let ranked: number[] = [];
  let toBeat = -1;
  const trim = (): number[] => ranked.sort((a, b) => weights[b] - weights[a]).slice(0, limit);
  for (let position = 0; position < weights.length; position++) {
    if (weights[position] <= toBeat || weights[position] < toReach) continue;
    tighten?.(position);
    if (ranked.push(position) < Math.max(2 * limit, FEWEST_SORTED)) continue;
    ranked = trim();
    toBeat = weights[ranked[limit - 1]];
  }
  return trim();
}
