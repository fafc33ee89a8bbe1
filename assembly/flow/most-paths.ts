/** Dinic's algorithm. With unit capacities, a phase takes linear time, and O(√m) phases are enough. */
import { copy, fill, int } from "platform";
import { NONE } from "../base/arrays";
import { hasRoom, Residual, send } from "./residual";

/** One phase: sends units along shortest paths until those are blocked or `limit` is reached. Returns how many. */
export function sendAlongFewestEdges(residual: Residual, limit: int): int {
  const before = residual.units;
  if (findDepths(residual)) blockingFlow(residual, limit);
  return residual.units - before;
}

/** Searches from the source until it finds the target. Returns whether it did. */
export function findDepths(residual: Residual): boolean {
  const queue = residual.list;
  const depth = residual.depth;
  const arcs = residual.arcs;
  const tails = residual.tails;
  fill(depth, residual.nodeCount, NONE);
  depth[residual.source] = 0;
  queue[0] = residual.source;
  for (let at = 0, reached = 1; at < reached; at++) {
    const node = queue[at];
    for (let i = residual.start[node], end = residual.start[node + 1]; i < end; i++) {
      const head = tails[arcs[i] ^ 1];
      if (depth[head] !== NONE || !hasRoom(residual, arcs[i])) continue;
      depth[head] = depth[node] + 1;
      if (head === residual.target) return true;
      queue[reached++] = head;
    }
  }
  return false;
}

/** It walks back from the target, since every node that was reached has a way to the source. */
function blockingFlow(residual: Residual, limit: int): void {
  const path = residual.list;
  const depth = residual.depth;
  const next = residual.arcAt;
  copy(next, residual.start, residual.nodeCount);
  let node = residual.target;
  let length = 0;
  while (residual.units < limit) {
    if (node === residual.source) {
      while (length > 0) send(residual, path[--length]);
      residual.units++;
      node = residual.target;
    } else if (next[node] < residual.start[node + 1]) {
      const arc = residual.arcs[next[node]] ^ 1;
      next[node] += 1;
      if (depth[residual.tails[arc]] !== depth[node] - 1 || !hasRoom(residual, arc)) continue;
      path[length++] = arc;
      node = residual.tails[arc];
    } else if (length > 0) {
      node = residual.tails[path[--length] ^ 1];
    } else {
      break;
    }
  }
}
