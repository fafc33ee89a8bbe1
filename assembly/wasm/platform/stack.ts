/**
 * The kernel's whole memory manager: a stack. Nothing is collected, and memory never grows, so the wrapper's views
 * stay valid for a whole call.
 */

/** Imported from the wrapper, where it throws. */
declare function outOfMemory(): void;

/** The parts of the kernel are separate modules on one memory, so what they share lies at fixed addresses. */
const HEIGHT: usize = 1024;
export const SINK: usize = 1028;
const BASE: u64 = 1040;

/** A block of `bytes`, aligned to 16, with room for a header before it. */
export function allocate(bytes: u64): usize {
  const start = (BASE + <u64>load<u32>(HEIGHT) + 31) & ~15;
  if (start + bytes >= (<u64>memory.size()) << 16) outOfMemory();
  store<u32>(HEIGHT, <u32>(start + bytes - BASE));
  return <usize>start;
}

export function mark(): i32 {
  return load<i32>(HEIGHT);
}

export function release(mark: i32): void {
  store<i32>(HEIGHT, mark);
}
