/** The positions of the `limit` greatest weights, the greatest first and equals in their order. O(n log limit). */
export function greatest(weights: Float64Array, limit: number): number[] {
  let ranked: number[] = [];
  let toBeat = -1;
  const trim = (): number[] => ranked.sort((a, b) => weights[b] - weights[a]).slice(0, limit);
  for (let position = 0; position < weights.length && limit > 0; position++) {
    if (weights[position] <= toBeat || ranked.push(position) < 2 * limit) continue;
    ranked = trim();
    toBeat = weights[ranked[limit - 1]];
  }
  return trim();
}
