/** Edges that join the same two vertices: counting, merging and pairing them, each in linear time. */
import { allocate, mix } from "./arrays";
import { bucketsOf } from "./buckets";
import { numbersWhere } from "./numbers-where";

/** The edges grouped by their lower end, in file order within a group. */
interface Groups {
  /** The group of vertex v ends at `ends[v]`, and starts where the one before ends. */
  ends: Uint32Array;
  /** Twice the higher end, plus 1 if the edge is listed from there. */
  entries: Uint32Array;
}

const DROPPED = 0xffffffff;

/** The lower of two vertices, without a branch that would be mispredicted half of the time. */
function lower(u: number, v: number): number {
  return v + ((u - v) & ((u - v) >> 31));
}

/** Sorts into a few hundred blocks of vertices and then within each, as one scatter would miss the cache every time. */
function group(edges: Uint32Array, declared: number): Groups {
  // A file may declare millions of vertices past the last that has an edge. Those get no group.
  const vertexCount = declared > edges.length ? edges.reduce((count, end) => Math.max(count, end + 1), 0) : declared;
  const shift = Math.min(16, Math.max(0, 24 - Math.clz32(vertexCount)));
  const blockEnds = new Uint32Array((vertexCount >> shift) + 2);
  const entries = allocate(Uint32Array, edges.length / 2);
  const vertexInBlock = allocate(Uint16Array, entries.length);
  for (let at = 0; at < edges.length; at += 2) blockEnds[(lower(edges[at], edges[at + 1]) >> shift) + 1]++;
  for (let block = 1; block < blockEnds.length; block++) blockEnds[block] += blockEnds[block - 1];
  for (let at = 0; at < edges.length; at += 2) {
    const u = edges[at];
    const v = edges[at + 1];
    const low = lower(u, v);
    const to = blockEnds[low >> shift]++;
    entries[to] = 2 * (u + v - low) + ((v - u) >>> 31);
    vertexInBlock[to] = low & ((1 << shift) - 1);
  }

  const ends = allocate(Uint32Array, vertexCount);
  for (let block = 0, start = 0; block << shift < vertexCount; start = blockEnds[block++]) {
    const vertices = vertexInBlock.subarray(start, blockEnds[block]);
    sortBlock(entries, start, vertices, ends.subarray(block << shift, (block + 1) << shift));
  }
  return { ends, entries };
}

/**
 * A counting sort of the entries from `start` on by their lower `vertices`. It fills in the `ends` of the block's
 * groups.
 */
function sortBlock(entries: Uint32Array, start: number, vertices: Uint16Array, ends: Uint32Array): void {
  const unsorted = entries.slice(start, start + vertices.length);
  for (let at = 0; at < vertices.length; at++) ends[vertices[at]]++;
  for (let vertex = 0, next = start; vertex < ends.length; vertex++) {
    const size = ends[vertex];
    ends[vertex] = next;
    next += size;
  }
  for (let at = 0; at < vertices.length; at++) entries[ends[vertices[at]]++] = unsorted[at];
}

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

/**
 * Whether every link is listed equally often in both directions. Nearly every other list fails the first, quick test.
 */
export function isBalanced(edges: Uint32Array): boolean {
  let drift = 0;
  for (let at = 0; at < edges.length; at += 2) drift = (drift + edges[at] - edges[at + 1]) | 0;
  return drift === 0 && new Balance().add(edges).even;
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
  const surplusUp = allocate(Int32Array, vertexCount);
  const countedFrom = allocate(Uint32Array, vertexCount);
  let unmatched: Paired["unmatched"];
  let dropped = 0;
  for (let low = 0, start = 0; low < vertexCount; start = ends[low++]) {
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

/**
 * Tells in constant memory whether every link came equally often in both directions.
 * Each edge adds a hash that its reverse takes away. "No" is certain; "yes" is wrong about once in 2^60 times.
 */
export class Balance {
  private first = 0;
  private second = 0;
  /** The edges that are not loops. */
  links = 0;

  add(edges: Uint32Array): this {
    let { first, second, links } = this;
    for (let at = 0; at < edges.length; at += 2) {
      const u = mix(edges[at] + 1);
      const v = mix(edges[at + 1] + 1);
      const forward = mix((u + Math.imul(v, 0x9e3779b1)) | 0);
      const backward = mix((v + Math.imul(u, 0x9e3779b1)) | 0);
      first = (first + forward - backward) | 0;
      second = (second + Math.imul(forward, u | 1) - Math.imul(backward, v | 1)) | 0;
      if (u !== v) links++;
    }
    return Object.assign(this, { first, second, links });
  }

  get even(): boolean {
    return this.first === 0 && this.second === 0;
  }

  /** Loops alone are not a symmetric listing. */
  get symmetric(): boolean {
    return this.even && this.links > 0;
  }
}
