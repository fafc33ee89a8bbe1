/** The numbers below `count` that pass a test, ascending. */
export function numbersWhere(count: number, passes: (number: number) => boolean): Uint32Array {
  const found = new Uint32Array(count);
  let length = 0;
  for (let number = 0; number < count; number++) if (passes(number)) found[length++] = number;
  return found.subarray(0, length);
}

/** 1 for each number below `count` that is a member. */
export function flagsOf(members: ArrayLike<number>, count: number): Uint8Array {
  const flags = new Uint8Array(count);
  for (let i = 0; i < members.length; i++) flags[members[i]] = 1;
  return flags;
}

export function joined(...lists: ArrayLike<number>[]): Uint32Array {
  const all = new Uint32Array(lists.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const list of lists) {
    all.set(list, filled);
    filled += list.length;
  }
  return all;
}
