/** 1 for each number below `count` that is a member. */
export function flagsOf(members: ArrayLike<number>, count: number): Uint8Array {
  const flags = new Uint8Array(count);
  for (let i = 0; i < members.length; i++) flags[members[i]] = 1;
  return flags;
}
