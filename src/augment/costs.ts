/** Costs in the kernel's memory, and sums and bounds that rounding cannot make wrong. */
import type { FloatsHandle, IntsHandle, Kernel } from "../backend/kernel";

/** The search takes any dearer link to cost this, so that its sums stay finite. A bound then holds all the more. */
const MAX_COST = 1e150;

export interface Costs {
  count: number;
  /** By candidate. */
  values: FloatsHandle;
  /** The same, as two 32-bit halves each. */
  words: IntsHandle;
  /** 1 if every cost is a whole number, or else 0. */
  unit: number;
}

export function loadCosts(kernel: Kernel, given: Float64Array): Costs {
  const count = given.length;
  const values = kernel.floats(count);
  const view = kernel.viewFloats(values);
  let unit = 1;
  for (let id = 0; id < count; id++) {
    const cost = given[id];
    // Adding 0 turns -0, whose bits would sort last, into 0.
    view[id] = cost < MAX_COST ? cost + 0 : MAX_COST;
    if (cost !== Math.floor(cost)) unit = 0;
  }
  const words = kernel.ints(2 * count);
  kernel.view(words).set(new Int32Array(view.buffer, view.byteOffset, 2 * count));
  return { count, values, words, unit };
}

export function sumOf(chosen: Uint32Array, costs: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < chosen.length; i++) sum += costs[chosen[i]];
  return sum;
}

/** Takes off what rounding can have added to a sum of costs, and then goes up to a cost that a plan can have. */
export function safeBound(bound: number, { count, unit }: Costs): number {
  const safe = Math.max(0, bound * (1 - (count + 4) * Number.EPSILON));
  return unit > 0 ? Math.ceil(safe) : safe;
}
