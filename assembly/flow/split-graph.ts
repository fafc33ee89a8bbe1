import { fill, int, Ints, ints, toFloat } from "platform";

/**
 * A graph that is split in place into pieces, each with one vertex as its representative. Its nodes are the
 * vertices and, after them, contracted nodes, each of which stands for everything beyond one cut (Gomory and Hu).
 */
export class SplitGraph {
  vertexCount: int;
  nodeCount: int;
  slotCount: int = 0;
  /** The neighbours of node x fill the slots of `heads` from `start[x]` up to `end[x]`, one for each edge. */
  start: Ints;
  end: Ints;
  heads: Ints;
  /** The representative of the piece that each node is in. */
  representative: Ints;
  /**
   * How many paths that share no edge are known to lead from a node to its representative. A node with any is settled.
   */
  strength: Ints;
  /** At most the number of a node's edges that end at an anchor: a settled vertex that is strong enough for good. */
  near: Ints;

  /** No cut will have more than `cap` edges. */
  constructor(vertexCount: int, edgeCount: int, cap: int) {
    this.vertexCount = vertexCount;
    this.nodeCount = vertexCount;
    // A vertex causes one split at most. That adds two contracted nodes, each with fewer edges than the vertex has.
    const nodes = 3 * vertexCount;
    const cutEdges = toFloat(cap) * toFloat(vertexCount) < toFloat(2 * edgeCount) ? cap * vertexCount : 2 * edgeCount;
    this.start = ints(nodes);
    this.end = ints(nodes);
    this.heads = ints(2 * edgeCount + 2 * cutEdges);
    this.representative = ints(nodes);
    this.strength = ints(nodes);
    this.near = ints(nodes);
  }
}

/** Fills in the neighbours of the vertices. Loops are left out. */
export function addEdges(graph: SplitGraph, ends: Ints, edgeCount: int): void {
  const start = graph.start;
  const end = graph.end;
  const heads = graph.heads;
  fill(end, graph.vertexCount, 0);
  for (let i = 0; i < 2 * edgeCount; i++) end[ends[i]] += 1;
  for (let v = 0, next = 0; v < graph.vertexCount; v++) {
    start[v] = next;
    next += end[v];
    end[v] = start[v];
    graph.representative[v] = v;
  }
  for (let i = 0; i < 2 * edgeCount; i += 2) {
    const u = ends[i];
    const v = ends[i + 1];
    if (u === v) continue;
    const ofU = end[u];
    const ofV = end[v];
    heads[ofU] = v;
    heads[ofV] = u;
    end[u] = ofU + 1;
    end[v] = ofV + 1;
  }
  graph.slotCount = 2 * edgeCount;
}

/** @inline */
export function degreeOf(graph: SplitGraph, node: int): int {
  return graph.end[node] - graph.start[node];
}
