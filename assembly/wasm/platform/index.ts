/** What the kernel needs from its host, over linear memory. `../../js/platform.ts` is the twin, and documents it. */
import { Ints } from "./ints";
import { allocate, SINK } from "./stack";

export { Ints };
export { mark, release } from "./stack";
export { copyBytes, findCells, hashBytes, moveAscii, sameBytes, shortInteger, ByteView } from "./text";

export type int = i32;
export type float = f64;

export class Bytes {
  [key: i32]: i32;

  @inline @operator("[]") get(index: i32): i32 {
    return load<u8>(changetype<usize>(this) + <usize>index);
  }

  @inline @operator("[]=") set(index: i32, value: i32): void {
    store<u8>(changetype<usize>(this) + <usize>index, value);
  }
}

export function zeroBytes(length: i32): Bytes {
  return changetype<Bytes>(filled((length >> 2) + 1, 0));
}

export class Floats {
  [key: i32]: f64;

  @inline get length(): i32 {
    return load<i32>(changetype<usize>(this) - 4);
  }

  @inline @operator("[]") get(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + ((<usize>index) << 3));
  }

  @inline @operator("[]=") set(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + ((<usize>index) << 3), value);
  }
}

export function floats(length: i32): Floats {
  const start = allocate((<u64>length) << 3);
  store<i32>(start - 4, length);
  return changetype<Floats>(start);
}

export function ints(length: i32): Ints {
  const start = allocate((<u64>length) << 2);
  store<i32>(start - 4, length);
  return changetype<Ints>(start);
}

export function filled(length: i32, value: i32): Ints {
  const array = ints(length);
  fill(array, length, value);
  return array;
}

export function fill(array: Ints, count: i32, value: i32): void {
  // The engine's own fill is faster on long arrays, but costs a call and can only repeat one byte.
  if (count > 1024 && (value === 0 || value === -1)) {
    memory.fill(changetype<usize>(array), <u8>value, (<usize>count) << 2);
    return;
  }
  const four = i32x4.splat(value);
  let i = 0;
  for (; i + 4 <= count; i += 4) v128.store(changetype<usize>(array) + ((<usize>i) << 2), four);
  for (; i < count; i++) array[i] = value;
}

export function copy(target: Ints, source: Ints, count: i32): void {
  memory.copy(changetype<usize>(target), changetype<usize>(source), (<usize>count) << 2);
}

export function allBelow(array: Ints, count: i32, bound: i32): bool {
  if (bound === 0) return count === 0;
  let most = i32x4.splat(0);
  let i = 0;
  for (; i + 16 <= count; i += 16) {
    const at = changetype<usize>(array) + ((<usize>i) << 2);
    const low = i32x4.max_u(v128.load(at), v128.load(at, 16));
    const high = i32x4.max_u(v128.load(at, 32), v128.load(at, 48));
    most = i32x4.max_u(most, i32x4.max_u(low, high));
  }
  for (; i < count; i++) if (<u32>array[i] >= <u32>bound) return false;
  return i32x4.all_true(i32x4.lt_u(most, i32x4.splat(bound)));
}

export function leadingZeros(bits: i32): i32 {
  return clz(bits);
}

export function trailingZeros(bits: i32): i32 {
  return ctz(bits);
}

export function multiply(a: i32, b: i32): i32 {
  return a * b;
}

export function toFloat(value: i32): f64 {
  return <f64>value;
}

/** @inline */
export function oneIf(condition: bool): i32 {
  return <i32>condition;
}

/** @inline */
export function pick(condition: bool, a: i32, b: i32): i32 {
  return select(a, b, condition);
}

export function smaller(a: i32, b: i32): i32 {
  return min(a, b);
}

export function larger(a: i32, b: i32): i32 {
  return max(a, b);
}

/** @inline */
export function prefetch(array: Ints, index: i32): void {
  store<i32>(SINK, array[index]);
}
