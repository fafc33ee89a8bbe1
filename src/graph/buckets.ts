/** The numbers from 0, grouped by key: those with key x fill `items` from `start[x]` up to `start[x + 1]`, ascending. */
export interface Buckets {
  start: Uint32Array;
  items: Uint32Array;
}

/** A counting sort of the positions of `keys`, all of which are below `keyCount`. */
export function bucketsOf(keys: ArrayLike<number>, keyCount: number): Buckets {
  const start = new Uint32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) start[keys[i]]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const items = new Uint32Array(keys.length);
  for (let i = keys.length - 1; i >= 0; i--) items[--start[keys[i]]] = i;
  return { start, items };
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
