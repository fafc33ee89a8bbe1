/**
 * Successive shortest paths, as in Suurballe's algorithm. A new path may take back edges of the earlier ones, and is
 * credited their length, so the total stays the least possible. Potentials keep the costs from being negative.
 */
import { fill, float, Floats, floats, int, Ints, mark, release } from "platform";
import { NONE } from "../base/arrays";
import { edgeOf, flowAlong, hasRoom, Residual, send } from "./residual";

/** In `depth`, for a node whose distance is final. One that still waits has its position in the heap there. */
const FINAL: int = 0x7fffffff;

/** Sends one more unit the cheapest way, by Dijkstra's algorithm. Returns 1, or 0 if there is no way. */
export function sendAlongLeastLength(residual: Residual, lengths: Floats, potential: Floats): int {
  const scratch = mark();
  const position = residual.depth;
  const distance = floats(residual.nodeCount);
  const via = residual.arcAt;
  const heap = residual.list;
  const target = residual.target;
  fill(position, residual.nodeCount, NONE);
  distance[residual.source] = 0;
  heap[0] = residual.source;
  for (let size = 1; size > 0 && position[target] !== FINAL;) {
    const node = heap[0];
    siftDown(heap, --size, position, distance);
    position[node] = FINAL;
    for (let i = residual.start[node], end = residual.start[node + 1]; i < end; i++) {
      const arc = residual.arcs[i];
      const head = residual.tails[arc ^ 1];
      if (position[head] === FINAL || !hasRoom(residual, arc)) continue;
      const through = distance[node] + (costOf(residual, lengths, arc) + potential[node] - potential[head]);
      if (position[head] !== NONE && through >= distance[head]) continue;
      distance[head] = through;
      via[head] = arc;
      siftUp(heap, position[head] === NONE ? size++ : position[head], head, position, distance);
    }
  }
  const sent = position[target] === FINAL ? 1 : 0;
  if (sent === 1) {
    for (let node = target; node !== residual.source; node = residual.tails[via[node]]) send(residual, via[node]);
    for (let node = 0; node < residual.nodeCount; node++) {
      potential[node] += distance[position[node] === FINAL ? node : target];
    }
  }
  residual.units += sent;
  release(scratch);
  return sent;
}

/** @inline */
function costOf(residual: Residual, lengths: Floats, arc: int): float {
  const edge = edgeOf(residual, arc);
  if (edge >= residual.edgeCount) return 0;
  return flowAlong(residual, arc) < 0 ? -lengths[edge] : lengths[edge];
}

function siftUp(heap: Ints, from: int, node: int, position: Ints, distance: Floats): void {
  let at = from;
  for (; at > 0 && distance[heap[(at - 1) >> 1]] > distance[node]; at = (at - 1) >> 1) {
    heap[at] = heap[(at - 1) >> 1];
    position[heap[at]] = at;
  }
  heap[at] = node;
  position[node] = at;
}

/** Fills the top of the heap, which has shrunk to `size`, with the node that was last. */
function siftDown(heap: Ints, size: int, position: Ints, distance: Floats): void {
  const node = heap[size];
  let at = 0;
  for (let child = 1; child < size; child = 2 * at + 1) {
    if (child + 1 < size && distance[heap[child + 1]] < distance[heap[child]]) child++;
    if (distance[heap[child]] >= distance[node]) break;
    heap[at] = heap[child];
    position[heap[at]] = at;
    at = child;
  }
  heap[at] = node;
  position[node] = at;
}
