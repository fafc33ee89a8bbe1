/** Counts and lists the edges that join the same two vertices, in linear time. */
import { allocate } from "./arrays";
import { bucketsOf } from "./buckets";
import { group, lower } from "./edge-groups";
import { numbersWhere } from "./numbers-where";

/** How often a list repeats itself. A link here is a pair of different vertices that some edge joins. */
export interface Tally {
  links: number;
  /** The links that have more than one edge. */
  repeated: number;
  /** Those that have edges in both directions. */
  bothWays: number;
  /** Those that have equally many in both. */
  even: number;
  /** The edges that repeat an earlier one, loops included. */
  parallel: number;
  /** By vertex: 1 if a link that has more than one edge ends there. */
  hasRepeat: Uint8Array;
}

/** Above this many edges a vertex, nearly every vertex would be a suspect. */
const FILTERED_EDGES_PER_VERTEX = 4;

/**
 * The edges that may be repeats or be repeated, and the number of the others that are no loops. Each vertex has a Bloom
 * filter of 32 bits for its higher neighbours. That clears nearly all of a sparse graph, far sooner than sorting it
 * would.
 */
function suspectEdges(edges: Uint32Array, vertexCount: number): { suspects: Uint32Array; otherLinks: number } {
  if (edges.length > 2 * FILTERED_EDGES_PER_VERTEX * vertexCount) return { suspects: edges, otherLinks: 0 };
  const isSuspect = suspectVertices(edges, vertexCount);
  // The pages that stay empty cost nothing.
  const suspects = allocate(Uint32Array, edges.length);
  let [length, loops] = [0, 0];
  for (let at = 0; at < edges.length; at += 2) {
    const low = lower(edges[at], edges[at + 1]);
    if ((isSuspect[low >> 5] >>> low) & 1) {
      suspects[length++] = edges[at];
      suspects[length++] = edges[at + 1];
    } else if (edges[at] === edges[at + 1]) loops++;
  }
  return { suspects: suspects.subarray(0, length), otherLinks: (edges.length - length) / 2 - loops };
}

/** A bit for each vertex whose filter has met a neighbour that it seemed to know. */
function suspectVertices(edges: Uint32Array, vertexCount: number): Int32Array {
  const filters = allocate(Int32Array, vertexCount);
  const isSuspect = allocate(Int32Array, (vertexCount >> 5) + 1);
  for (let at = 0; at < edges.length; at += 2) {
    const low = lower(edges[at], edges[at + 1]);
    const hash = Math.imul(edges[at] ^ edges[at + 1] ^ low, 0x9e3779b1);
    const bits = (1 << (hash >>> 27)) | (1 << (hash >>> 22)) | (1 << (hash >>> 17));
    if ((filters[low] & bits) === bits) isSuspect[low >> 5] |= 1 << low;
    filters[low] |= bits;
  }
  return isSuspect;
}

export function tally(edges: Uint32Array, vertexCount: number): Tally {
  const { suspects, otherLinks } = suspectEdges(edges, vertexCount);
  const { ends, entries } = group(suspects, vertexCount);
  const result = {
    links: otherLinks,
    repeated: 0,
    bothWays: 0,
    even: 0,
    parallel: 0,
    hasRepeat: allocate(Uint8Array, vertexCount),
  };
  // A bit for each vertex stays in the cache, and most groups need no more than that.
  const seen = allocate(Int32Array, (ends.length >> 5) + 1);
  const counts = allocate(Uint32Array, 2 * ends.length);
  for (let low = 0, start = 0; low < ends.length; start = ends[low++]) {
    const end = ends[low];
    if (end === start) continue;
    let repeats = 0;
    for (let at = start; at < end; at++) {
      const high = entries[at] >>> 1;
      repeats |= seen[high >> 5] & (1 << high);
      seen[high >> 5] |= 1 << high;
    }
    if (repeats === 0) result.links += end - start - ((seen[low >> 5] >>> low) & 1);
    else tallyGroup(entries, start, end, low, counts, result);
    for (let at = start; at < end; at++) seen[entries[at] >>> 6] = 0;
  }
  return result;
}

/** `counts` is all zeros before and after. */
function tallyGroup(
  entries: Uint32Array,
  start: number,
  end: number,
  low: number,
  counts: Uint32Array,
  result: Tally,
): void {
  for (let at = start; at < end; at++) counts[entries[at]]++;
  for (let at = start; at < end; at++) {
    const high = entries[at] >>> 1;
    const up = counts[2 * high];
    const down = counts[2 * high + 1];
    if (up + down === 0) continue;
    counts[2 * high] = counts[2 * high + 1] = 0;
    result.parallel += up + down - 1;
    if (high === low) continue;
    result.links++;
    if (up + down === 1) continue;
    result.repeated++;
    result.hasRepeat[low] = result.hasRepeat[high] = 1;
    if (up > 0 && down > 0) result.bothWays++;
    if (up === down) result.even++;
  }
}

/** The sets of two or more edges from the same vertex to the same other one. `hasRepeat` is their tally's. */
export function* parallelGroups(edges: Uint32Array, hasRepeat: Uint8Array): Generator<number[]> {
  const suspects = numbersWhere(
    edges.length / 2,
    (edge) => (hasRepeat[edges[2 * edge]] & hasRepeat[edges[2 * edge + 1]]) > 0,
  );
  const { start, items } = bucketsOf(
    suspects.map((edge) => edges[2 * edge]),
    hasRepeat.length,
  );
  for (let from = 0; from < hasRepeat.length; from++) {
    if (start[from + 1] - start[from] < 2) continue;
    const groups = new Map<number, number[]>();
    for (const suspect of items.subarray(start[from], start[from + 1])) {
      const to = edges[2 * suspects[suspect] + 1];
      if (!groups.has(to)) groups.set(to, []);
      groups.get(to)!.push(suspects[suspect]);
    }
    for (const [to, group] of groups) if (group.length > 1 && to !== from) yield group;
  }
}
