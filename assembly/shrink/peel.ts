/**
 * Takes the leaves and the chains out of a graph, in O(n + m). Neither changes how well the other vertices are
 * connected, and most vertices of a real grid or road map are on one.
 *
 * No adjacency lists are needed. The xor of a vertex's neighbours is a leaf's only neighbour, and on a chain it turns
 * the vertex before into the vertex after.
 */
import { fill, filled, int, Ints, ints, mark, oneIf, pick, release, smaller } from "platform";
import { NONE } from "../base/arrays";

/** In place of a new number. A vertex with no edges left has NONE. */
const ON_CHAIN: int = -2;

/** The size of what is left. */
export class Peeled {
  vertexCount: int = 0;
  edgeCount: int = 0;
}

/** Rewrites `ends` in place, and fills in each vertex's new number, which is negative if the vertex is gone. */
export function peel(ends: Ints, edgeCount: int, numberOf: Ints): Peeled {
  const peeled = new Peeled();
  const scratch = mark();
  const degree = numberOf;
  fill(degree, degree.length, 0);
  const neighbours = filled(degree.length, 0);
  for (let i = 0; i < 2 * edgeCount; i += 2) {
    const u = ends[i];
    const v = ends[i + 1];
    degree[u] += 1;
    degree[v] += 1;
    neighbours[u] ^= v;
    neighbours[v] ^= u;
  }
  removeLeaves(degree, neighbours);
  peeled.vertexCount = numberBranches(degree);
  peeled.edgeCount = spliceChains(ends, edgeCount, numberOf, neighbours);
  release(scratch);
  return peeled;
}

function removeLeaves(degree: Ints, neighbours: Ints): void {
  const leaves = ints(degree.length + 1);
  let count = 0;
  for (let v = 0, end = degree.length; v < end; v++) {
    leaves[count] = v;
    count += oneIf(degree[v] === 1);
  }
  for (let i = 0; i < count; i++) {
    const leaf = leaves[i];
    if (degree[leaf] === 0) continue; // The last vertex of a tree.
    const next = neighbours[leaf];
    const left = degree[next] - 1;
    degree[leaf] = 0;
    degree[next] = left;
    neighbours[next] ^= leaf;
    leaves[count] = next;
    count += oneIf(left === 1);
  }
}

/** Numbers the vertices that have three edges or more, marks the others, and returns how many it numbered. */
function numberBranches(degree: Ints): int {
  let count = 0;
  for (let v = 0, end = degree.length; v < end; v++) {
    const edges = degree[v];
    degree[v] = pick(edges > 2, count, pick(edges === 2, ON_CHAIN, NONE));
    count += oneIf(edges > 2);
  }
  return count;
}

/** Keeps the edges between branches, and one for each chain. Returns how many that makes. */
function spliceChains(ends: Ints, edgeCount: int, numberOf: Ints, neighbours: Ints): int {
  let kept = 0;
  for (let i = 0; i < 2 * edgeCount; i += 2) {
    const u = ends[i];
    const v = ends[i + 1];
    let from = numberOf[u];
    let to = numberOf[v];
    // A chain is walked from the first of its two ends to be met, and is then gone.
    if (smaller(from, to) === ON_CHAIN && (from ^ to) < 0) {
      let before = pick(to === ON_CHAIN, u, v);
      let here = u ^ v ^ before;
      from = numberOf[before];
      do {
        const next = neighbours[here] ^ before;
        numberOf[here] = NONE;
        before = here;
        here = next;
        to = numberOf[here];
      } while (to === ON_CHAIN);
    }
    ends[kept] = from;
    ends[kept + 1] = to;
    kept += 2 * oneIf((from | to) >= 0);
  }
  return kept >> 1;
}
