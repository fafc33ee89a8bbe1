/** What the kernel needs from its host, in plain TypeScript. `../wasm/platform` is the WebAssembly twin. */

export type int = number;
export type float = number;
export type Ints = Int32Array;
export type Bytes = Uint8Array;
export type Floats = Float64Array;

/** An array whose content is unspecified until it is written. */
export function ints(length: int): Ints {
  return new Int32Array(length);
}

/** Like `ints`, it is not cleared. */
export function floats(length: int): Floats {
  return new Float64Array(length);
}

export function zeroBytes(length: int): Bytes {
  return new Uint8Array(length);
}

export function filled(length: int, value: int): Ints {
  const array = new Int32Array(length);
  return value === 0 ? array : array.fill(value);
}

export function fill(array: Ints, count: int, value: int): void {
  array.fill(value, 0, count);
}

export function copy(target: Ints, source: Ints, count: int): void {
  target.set(source.subarray(0, count));
}

/** Is each of the first `count` values at least 0 and less than `bound`? */
export function allBelow(array: Ints, count: int, bound: int): boolean {
  const last = bound - 1;
  let signs = 0;
  for (let i = 0; i < count; i++) signs |= array[i] | (last - array[i]);
  return signs >= 0;
}

/** `release(mark())` frees what was allocated in between. Here the garbage collector does that. */
export function mark(): int {
  return 0;
}

export const release: (mark: int) => void = () => {};

export function leadingZeros(bits: int): int {
  return Math.clz32(bits);
}

export function trailingZeros(bits: int): int {
  return 31 - Math.clz32(bits & -bits);
}

/** The low 32 bits of a product, for hashing. */
export function multiply(a: int, b: int): int {
  return Math.imul(a, b);
}

export function toFloat(value: int): float {
  return value;
}

/** 1 or 0. Adding it to a count keeps or drops an entry without a branch, which no processor could predict. */
export function oneIf(condition: boolean): int {
  return +condition;
}

/** `condition ? a : b`, without a branch. */
export function pick(condition: boolean, a: int, b: int): int {
  return b ^ ((a ^ b) & -condition);
}

export function smaller(a: int, b: int): int {
  return Math.min(a, b);
}

export function larger(a: int, b: int): int {
  return Math.max(a, b);
}

const sink = new Int32Array(1);

/** Reads an element only to have it in the cache. In a loop with no branches, many such reads overlap. */
export function prefetch(array: Ints, index: int): void {
  sink[0] = array[index];
}

export * from "./text";
