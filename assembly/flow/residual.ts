import { filled, int, Ints, ints } from "platform";
import { fillBuckets } from "../base/buckets";

/**
 * A flow of unit paths from one vertex to another. Arc a leads from `tails[a]` to `tails[a ^ 1]`.
 *
 * For paths that share no edge, the nodes are the vertices, and edge e is the arcs 2e and 2e + 1. For paths that share
 * no vertex, v is entered at node 2v and left at node 2v + 1. Edge e is then the one-way arcs 4e and 4e + 2, and one
 * more arc leads through each vertex. An odd arc only takes back what its partner carries.
 */
export class Residual {
  /** 1 if the vertices are split in two, or else 0. */
  split: int;
  edgeCount: int;
  nodeCount: int;
  source: int;
  target: int;
  units: int = 0;
  tails: Ints;
  /** The arcs that leave node x fill `arcs` from `start[x]` up to `start[x + 1]`. */
  start: Ints;
  arcs: Ints;
  /** What each even arc carries: 1, 0, or -1 if a unit goes against it. */
  carried: Ints;
  /** By node: not negative if the last search reached it. */
  depth: Ints;
  /** Room for each search: a queue, heap or path, and an arc or its position for each node. */
  list: Ints;
  arcAt: Ints;

  constructor(vertexCount: int, ends: Ints, split: int, u: int, v: int) {
    const nodeCount = vertexCount << split;
    const tails = split === 0 ? ends : splitVertices(vertexCount, ends);
    const start = filled(nodeCount + 1, 0);
    const arcs = ints(tails.length);
    fillBuckets(tails, tails.length, start, arcs);

    this.split = split;
    this.edgeCount = ends.length >> 1;
    this.nodeCount = nodeCount;
    this.source = (u << split) + split;
    this.target = v << split;
    this.tails = tails;
    this.start = start;
    this.arcs = arcs;
    this.carried = filled(tails.length >> 1, 0);
    this.depth = ints(nodeCount);
    this.list = ints(nodeCount);
    this.arcAt = ints(nodeCount);
  }
}

export function newResidual(vertexCount: int, ends: Ints, split: int, u: int, v: int): Residual {
  return new Residual(vertexCount, ends, split, u, v);
}

function splitVertices(vertexCount: int, ends: Ints): Ints {
  const tails = ints(2 * ends.length + 2 * vertexCount);
  for (let i = 0; i < ends.length; i++) {
    tails[2 * i] = 2 * ends[i] + 1;
    tails[2 * i + 1] = 2 * ends[i ^ 1];
  }
  for (let node = 0; node < 2 * vertexCount; node++) tails[2 * ends.length + node] = node;
  return tails;
}

/** 1 for an even arc, and -1 for an odd one. @inline */
function directionOf(arc: int): int {
  return 1 - 2 * (arc & 1);
}

/** @inline */
export function flowAlong(residual: Residual, arc: int): int {
  return directionOf(arc) * residual.carried[arc >> 1];
}

/** @inline */
export function hasRoom(residual: Residual, arc: int): boolean {
  return flowAlong(residual, arc) < 1 - (arc & residual.split);
}

/** @inline */
export function send(residual: Residual, arc: int): void {
  residual.carried[arc >> 1] += directionOf(arc);
}

/** The arc's edge. For an arc through a vertex, it is `edgeCount` or more. @inline */
export function edgeOf(residual: Residual, arc: int): int {
  return arc >> (1 + residual.split);
}
