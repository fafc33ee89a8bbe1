import { firstWhere } from "../../../graph/buckets";
import type { NestedComponents } from "../../protocol";

/** A stretch of one row of the nesting: a component, or a run of components too small to tell apart. */
export interface Block {
  /** k - 1. */
  level: number;
  from: number;
  to: number;
  components: number;
  /** Of the first component. */
  rank: number;
}

/** How many values of an ascending list are below this one. */
export function countBelow(ascending: ArrayLike<number>, value: number): number {
  return firstWhere(0, ascending.length, (at) => ascending[at] >= value);
}

/** The blocks that meet the positions from `left` to `right`. The time follows the blocks, not the graph. */
export function visibleBlocks(
  { starts, ranks, order }: NestedComponents,
  left: number,
  right: number,
  minSize: number,
): Block[] {
  const blocks: Block[] = [];
  const add = (level: number, from: number, to: number): void => {
    const first = countBelow(starts[level], from);
    blocks.push({ level, from, to, components: countBelow(starts[level], to) - first, rank: ranks[level][first] });
  };
  const split = (level: number, from: number, to: number): void => {
    const row = starts[level];
    for (let i = countBelow(row, Math.floor(Math.max(from, left)) + 1) - 1; row[i] < Math.min(to, right); i++) {
      if (row[i + 1] - row[i] < minSize) {
        // Siblings come largest first, so the rest are as small, and so is all inside them.
        for (let below = level; below < starts.length; below++) add(below, row[i], to);
        return;
      }
      add(level, row[i], row[i + 1]);
      if (level + 1 < starts.length) split(level + 1, row[i], row[i + 1]);
    }
  };
  split(0, 0, order.length);
  return blocks;
}
