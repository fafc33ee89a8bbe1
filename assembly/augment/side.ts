/**
 * Makes rows of sets of nodes. Along a chain each side holds the one before, and to look at each anew would take
 * quadratic time. So a side grows, and only its new nodes are looked at and noted.
 */
import { filled, int, Ints, ints, larger, leadingZeros, multiply, oneIf } from "platform";
import { NONE } from "../base/arrays";
import { Cover } from "./cover";

export class Side {
  cover: Cover;
  k: int;
  /** Arcs and nodes looked at so far. */
  work: int = 0;
  /** Its `size` nodes. The arcs of the first `scanned` have been looked at, and the first `noted` are in a row. */
  nodes: Ints;
  size: int = 0;
  scanned: int = 0;
  noted: int = 0;
  isInside: Ints;
  /** The arcs that leave it. */
  leaving: Ints;
  leavingCount: int = 0;
  /** What its nodes lack, each by itself, less the links that they have. */
  lack: int = 0;
  /** By group: its nodes, and how many of them are inside. */
  groupSize: Ints;
  groupInside: Ints;
  splitGroups: int = 0;
  hash: int = 0;
  /** Hashes of sides that were offered. To forget one, or mistake one, costs only time or a little quality. */
  seen: Ints;

  constructor(cover: Cover, k: int) {
    const nodeCount = cover.problem.nodeCount;
    this.cover = cover;
    this.k = k;
    this.nodes = ints(nodeCount);
    this.isInside = filled(nodeCount, 0);
    this.leaving = ints(cover.arcs.length >> 1);
    this.groupSize = filled(nodeCount, 0);
    this.groupInside = filled(nodeCount, 0);
    this.seen = filled(1 << (32 - leadingZeros(2 * nodeCount)), 0);
  }
}

export function newSide(cover: Cover, k: int): Side {
  const side = new Side(cover, k);
  const groupOf = cover.problem.groupOf;
  for (let node = 0; node < cover.problem.nodeCount; node++)
    if (groupOf[node] !== NONE) side.groupSize[groupOf[node]]++;
  return side;
}

/** Adds the nodes from `first` up to `end` of `nodes`, none of which may be inside. */
export function growSide(side: Side, nodes: Ints, first: int, end: int): void {
  for (let i = first; i < end; i++) {
    const node = nodes[i];
    side.nodes[side.size++] = node;
    side.isInside[node] = 1;
    const mixed = multiply(node + 1, 0x2c1b3c6d);
    side.hash = (side.hash + multiply(mixed ^ (mixed >>> 15), 0x297a2d39)) | 0;
    const group = side.cover.problem.groupOf[node];
    if (group === NONE) continue;
    const inside = ++side.groupInside[group];
    side.splitGroups += oneIf(inside === 1) - oneIf(inside === side.groupSize[group]);
  }
  side.work += end - first;
}

export function clearSide(side: Side): void {
  const cover = side.cover;
  noteMoves(side, 0, side.noted);
  for (let i = 0; i < side.size; i++) {
    const node = side.nodes[i];
    side.isInside[node] = 0;
    if (cover.problem.groupOf[node] !== NONE) side.groupInside[cover.problem.groupOf[node]] = 0;
  }
  side.size = side.scanned = side.noted = side.leavingCount = side.lack = side.splitGroups = side.hash = 0;
}

/** Adds the cut round the side as a row, if it splits a group, says something new, and there is room. */
export function offerSide(side: Side): void {
  const cover = side.cover;
  const row = cover.rowCount;
  if (side.splitGroups === 0 || row === cover.demand.length || (side.size > 1 && isRepeat(side))) return;
  findLeaving(side);
  const start = cover.rowStart[row];
  if (start + side.leavingCount > cover.rowLinks.length) return;
  if (cover.moveStart[row + 1] + 2 * side.size > cover.moves.length) return;
  let end = start;
  for (let i = 0; i < side.leavingCount; i++) {
    const link = cover.arcs[side.leaving[i] + 1];
    cover.rowLinks[end] = link;
    end += oneIf(link !== NONE);
  }
  const demand = side.k - (side.leavingCount - (end - start));
  // The rows of the single nodes force so many links to leave, even if all those inside are taken.
  if (side.size > 1 && side.lack + end - start >= demand) return;
  noteMoves(side, side.noted, side.size);
  side.noted = side.size;
  cover.demand[row] = demand;
  cover.dual[row] = 0;
  cover.rowStart[row + 1] = end;
  cover.moveStart[row + 2] = cover.moveStart[row + 1];
  cover.rowCount++;
}

function isRepeat(side: Side): boolean {
  const slot = (side.hash ^ (side.hash >>> 15)) & (side.seen.length - 1);
  if (side.seen[slot] === side.hash) return true;
  side.seen[slot] = side.hash;
  return false;
}

function findLeaving(side: Side): void {
  const cover = side.cover;
  const arcs = cover.arcs;
  const isInside = side.isInside;
  const leaving = side.leaving;
  let count = 0;
  for (let i = 0; i < side.leavingCount; i++) if (!isInside[arcs[leaving[i]]]) leaving[count++] = leaving[i];
  for (; side.scanned < side.size; side.scanned++) {
    const node = side.nodes[side.scanned];
    const degree = (cover.arcStart[node + 1] - cover.arcStart[node]) >> 1;
    let fixed = 0;
    for (let arc = cover.arcStart[node], end = cover.arcStart[node + 1]; arc < end; arc += 2) {
      leaving[count] = arc;
      count += 1 - isInside[arcs[arc]];
      fixed += oneIf(arcs[arc + 1] === NONE);
    }
    side.lack += (cover.problem.groupOf[node] === NONE ? 0 : larger(0, side.k - fixed)) - (degree - fixed);
    side.work += degree;
  }
  side.work += side.leavingCount;
  side.leavingCount = count;
}

/** Notes that these nodes enter or leave before the next row. */
function noteMoves(side: Side, first: int, end: int): void {
  const cover = side.cover;
  let at = cover.moveStart[cover.rowCount + 1];
  for (let i = first; i < end; i++) cover.moves[at++] = side.nodes[i];
  cover.moveStart[cover.rowCount + 1] = at;
}
