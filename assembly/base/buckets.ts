import { int, Ints } from "platform";

/**
 * Groups the positions of `keys` by key, in a counting sort: those with key x fill `items` from `start[x]` up to
 * `start[x + 1]`, ascending. `start` must be all zero. With the ends of edges as keys, these are adjacency lists.
 */
export function fillBuckets(keys: Ints, count: int, start: Ints, items: Ints): void {
  for (let i = 0; i < count; i++) start[keys[i]] += 1;
  for (let key = 1; key < start.length; key++) start[key] += start[key - 1];
  for (let i = count - 1; i >= 0; i--) {
    const slot = start[keys[i]] - 1;
    start[keys[i]] = slot;
    items[slot] = i;
  }
}
