/** Drops edges that repeat others, by merging them or by pairing their directions, in linear time. */
import { allocate } from "./arrays";
import { isBalanced } from "./balance";
import { group, type Groups, lower } from "./edge-groups";

const DROPPED = 0xffffffff;

/** Some of a list's edges, and the positions that they have in it. */
export interface Kept {
  edges: Uint32Array;
  positions: Uint32Array;
}

/** The edges whose entries are not dropped, in file order. It uses up the groups. */
function survivors(edges: Uint32Array, { ends, entries }: Groups, dropped: number): Kept {
  const kept = allocate(Uint32Array, edges.length - 2 * dropped);
  const positions = allocate(Uint32Array, kept.length / 2);
  for (let at = edges.length - 2, to = kept.length; at >= 0; at -= 2) {
    if (entries[--ends[lower(edges[at], edges[at + 1])]] === DROPPED) continue;
    kept[--to] = edges[at + 1];
    kept[--to] = edges[at];
    positions[to >>> 1] = at >>> 1;
  }
  return { edges: kept, positions };
}

/** Drops all but the first edge between any two vertices, and returns how many that was. */
function dropRepeats({ ends, entries }: Groups): number {
  const seenFrom = allocate(Uint32Array, ends.length);
  let dropped = 0;
  for (let low = 0, at = 0; low < ends.length; low++) {
    for (const end = ends[low]; at < end; at++) {
      const high = entries[at] >>> 1;
      if (seenFrom[high] === low + 1) {
        entries[at] = DROPPED;
        dropped++;
      }
      seenFrom[high] = low + 1;
    }
  }
  return dropped;
}

export function mergeRepeats(edges: Uint32Array, vertexCount: number): Kept {
  const groups = group(edges, vertexCount);
  return survivors(edges, groups, dropRepeats(groups));
}

/** The edges that do not run from a higher vertex to a lower one. In a balanced list, that is one for each link. */
export function ascending(edges: Uint32Array): Kept {
  let count = 0;
  for (let at = 0; at < edges.length; at += 2) count += Number(edges[at] <= edges[at + 1]);
  const kept = allocate(Uint32Array, 2 * count);
  const positions = allocate(Uint32Array, count);
  for (let at = 0, to = 0; to < count; at += 2) {
    kept[2 * to] = edges[at];
    kept[2 * to + 1] = edges[at + 1];
    positions[to] = at >>> 1;
    to += Number(edges[at] <= edges[at + 1]);
  }
  return { edges: kept, positions };
}

export interface Paired extends Kept {
  /** An edge that is listed more often in this direction than in the other, if there is one. */
  unmatched?: [from: number, to: number];
}

/** Keeps the direction in which each link is listed more often, or on a tie the ascending one. Loops all stay. */
export function pairDirections(edges: Uint32Array, vertexCount: number): Paired {
  if (isBalanced(edges)) return ascending(edges);
  const groups = group(edges, vertexCount);
  const { ends, entries } = groups;
  const surplusUp = allocate(Int32Array, ends.length);
  const countedFrom = allocate(Uint32Array, ends.length);
  let unmatched: Paired["unmatched"];
  let dropped = 0;
  for (let low = 0, start = 0; low < ends.length; start = ends[low++]) {
    for (let at = start; at < ends[low]; at++) {
      const high = entries[at] >>> 1;
      if (countedFrom[high] !== low + 1) surplusUp[high] = 0;
      countedFrom[high] = low + 1;
      surplusUp[high] += 1 - 2 * (entries[at] & 1);
    }
    for (let at = start; at < ends[low]; at++) {
      const high = entries[at] >>> 1;
      const surplus = surplusUp[high];
      if (surplus !== 0 && high !== low) unmatched ??= surplus > 0 ? [low, high] : [high, low];
      if ((entries[at] & 1) === (surplus < 0 ? 1 : 0)) continue;
      entries[at] = DROPPED;
      dropped++;
    }
  }
  return { ...survivors(edges, groups, dropped), unmatched };
}
