/**
 * Passes over a list of edges that drop those which no k-edge-connected subgraph can hold. Both return what is left.
 */
import { filled, int, Ints, mark, oneIf, release } from "platform";

/** Each pass may leave more vertices short of edges, but a long chain of those is better followed by `peel`. */
const MAX_PASSES: int = 8;

export function dropWeakVertices(ends: Ints, edgeCount: int, vertexCount: int, k: int): int {
  const scratch = mark();
  const degree = filled(vertexCount, 0);
  for (let i = 0; i < 2 * edgeCount; i++) degree[ends[i]] += 1;
  let length = 2 * edgeCount;
  for (let pass = 0, hasChanged = true; hasChanged && pass < MAX_PASSES; pass++) {
    const end = length;
    hasChanged = false;
    length = 0;
    for (let i = 0; i < end; i += 2) {
      const u = ends[i];
      const v = ends[i + 1];
      if (degree[u] >= k && degree[v] >= k) {
        ends[length] = u;
        ends[length + 1] = v;
        length += 2;
      } else {
        degree[u] -= 1;
        degree[v] -= 1;
        if (degree[u] === k - 1 || degree[v] === k - 1) hasChanged = true;
      }
    }
  }
  release(scratch);
  return length >> 1;
}

export function dropEdgesBetween(ends: Ints, edgeCount: int, labels: Ints): int {
  let length = 0;
  for (let i = 0; i < 2 * edgeCount; i += 2) {
    const u = ends[i];
    const v = ends[i + 1];
    ends[length] = u;
    ends[length + 1] = v;
    length += 2 * oneIf(labels[u] === labels[v]);
  }
  return length >> 1;
}
