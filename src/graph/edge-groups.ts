/** Brings the edges between the same two vertices together, in linear time. */
import { allocate } from "./arrays";

/** The edges grouped by their lower end, in file order within a group. */
export interface Groups {
  /** The group of vertex v ends at `ends[v]`, and starts where the one before ends. */
  ends: Uint32Array;
  /** Twice the higher end, plus 1 if the edge is listed from there. */
  entries: Uint32Array;
}

/** The lower of two vertices, without a branch that would be mispredicted half of the time. */
export function lower(u: number, v: number): number {
  return v + ((u - v) & ((u - v) >> 31));
}

/** Sorts into a few hundred blocks of vertices and then within each, as one scatter would miss the cache every time. */
export function group(edges: Uint32Array, declared: number): Groups {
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
