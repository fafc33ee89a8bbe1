/** Reads the paths and the cut off a finished flow. */
import { copy, filled, Ints } from "platform";
import { NONE } from "../base/arrays";
import { edgeOf, flowAlong, Residual } from "./residual";

/**
 * Writes the edges of one path after another to `edges`, and where each path ends to `pathEnds`. A walk along the flow
 * that comes back to a node drops the cycle, so no path repeats a vertex.
 */
export function listPaths(residual: Residual, edges: Ints, pathEnds: Ints): void {
  const next = residual.arcAt;
  copy(next, residual.start, residual.nodeCount);
  const walk = residual.list;
  const isOnWalk = filled(residual.nodeCount, 0);
  for (let path = 0, written = 0; path < residual.units; path++) {
    let length = 0;
    for (let node = residual.source; node !== residual.target;) {
      while (flowAlong(residual, residual.arcs[next[node]]) <= 0) next[node] += 1;
      walk[length++] = residual.arcs[next[node]];
      next[node] += 1;
      isOnWalk[node] = 1;
      node = residual.tails[walk[length - 1] ^ 1];
      while (isOnWalk[node] === 1) isOnWalk[residual.tails[walk[--length]]] = 0;
    }
    for (let i = 0; i < length; i++) {
      isOnWalk[residual.tails[walk[i]]] = 0;
      if (edgeOf(residual, walk[i]) < residual.edgeCount) edges[written++] = edgeOf(residual, walk[i]);
    }
    pathEnds[path] = written;
  }
}

/**
 * After a search that failed, writes one thing for each path to `cut`: an edge, or ~v for a vertex v. Together they
 * separate the source from the target. Where vertices are split, the only edges are those that join the two directly.
 */
export function listCut(residual: Residual, cut: Ints): void {
  const tails = residual.tails;
  for (let arc = 0, found = 0; found < residual.units; arc += 1 + residual.split) {
    const tail = tails[arc];
    const head = tails[arc ^ 1];
    if (residual.depth[tail] === NONE || residual.depth[head] !== NONE) continue;
    if (residual.split === 0 || (tail === residual.source && head === residual.target)) {
      cut[found++] = edgeOf(residual, arc);
    } else {
      cut[found++] = ~((head === residual.target ? tail : head) >> 1);
    }
  }
}
