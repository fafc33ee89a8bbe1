/** The numbers below `count` that pass a test, ascending. */
export function numbersWhere(count: number, passes: (number: number) => boolean): Uint32Array {
  const found = new Uint32Array(count);
  let length = 0;
  for (let number = 0; number < count; number++) if (passes(number)) found[length++] = number;
  return found.subarray(0, length);
}
