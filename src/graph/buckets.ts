import { fillBuckets } from "../../assembly/base/buckets";

/**
 * The numbers from 0, grouped by key: those with key x fill `items` from `start[x]` up to `start[x + 1]`, ascending.
 */
export interface Buckets {
  start: Uint32Array;
  items: Uint32Array;
}

/** A counting sort of the positions of `keys`, all of which are below `keyCount`. */
export function bucketsOf(keys: ArrayLike<number>, keyCount: number): Buckets {
  const start = new Uint32Array(keyCount + 1);
  const items = new Uint32Array(keys.length);
  // The kernel's own loop, which only indexes its arrays.
  fillBuckets(keys as Int32Array, keys.length, start as never, items as never);
  return { start, items };
}

/** A stable sort of numbers by a key below `keyCount`, in linear time. */
export function sortedBy(numbers: Uint32Array, keyOf: (number: number) => number, keyCount: number): Uint32Array {
  return bucketsOf(numbers.map(keyOf), keyCount).items.map((position) => numbers[position]);
}

/** The first position from `from` up to `to` at which `holds` is true, or `to`. Once true, it must stay true. */
export function firstWhere(from: number, to: number, holds: (position: number) => boolean): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
