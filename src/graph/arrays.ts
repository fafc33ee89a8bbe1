import { EdgecutError } from "../errors";

type Numbers = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

export function allocate<T extends Numbers>(Type: new (length: number) => T, length: number): T {
  try {
    return new Type(length);
  } catch (cause) {
    throw new EdgecutError("OUT_OF_MEMORY", "There is not enough memory to read this graph", { cause });
  }
}

/** The array itself if it has room for `length` entries, else a copy of at least twice its size. */
export function withRoom<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = allocate(array.constructor as new (length: number) => T, Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

export function joined<T extends Numbers>(Type: new (length: number) => T, parts: ArrayLike<number>[]): T {
  const whole = allocate(
    Type,
    parts.reduce((sum, part) => sum + part.length, 0),
  );
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Replaces each entry by its new number, in place. */
export function renumber(edges: Uint32Array, numbers: Uint32Array): Uint32Array {
  for (let at = 0; at < edges.length; at++) edges[at] = numbers[edges[at]];
  return edges;
}

/** Scatters the bits of a 32-bit integer (the finaliser of MurmurHash3). */
export function mix(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return value ^ (value >>> 16);
}
