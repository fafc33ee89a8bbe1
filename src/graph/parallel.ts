import type { Parallel } from "../types";

/** Returns a test that is asked of each edge in turn: does it count, or does an earlier edge stand for it? */
export function edgeCounter(parallel: Parallel): (source: string, target: string) => boolean {
  // How many counted edges lead from one vertex to another, less those that have met their reverse.
  const unmatched = new Map<string, number>();
  return (source, target) => {
    if (parallel === "keep" || (parallel === "pair" && source === target)) return true;
    const [forth, back] = [JSON.stringify([source, target]), JSON.stringify([target, source])];
    const [same, opposite] = [unmatched.get(forth) ?? 0, unmatched.get(back) ?? 0];
    if (opposite > 0 && parallel === "pair") unmatched.set(back, opposite - 1);
    if (opposite > 0 || (same > 0 && parallel === "merge")) return false;
    unmatched.set(forth, same + 1);
    return true;
  };
}
