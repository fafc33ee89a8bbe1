/**
 * The choice of links as a covering problem. A row is a cut that is too small: it demands so many of the links that
 * cross it. There are far too many cuts to list, so rows are added as plans are found to miss them.
 */
import { fill, filled, float, Floats, floats, int, Ints, ints, leadingZeros, multiply } from "platform";
import { NONE } from "../base/arrays";
import { Network } from "./network";

export class Cover {
  network: Network;
  /** By link. */
  cost: Floats;
  rowCount: int = 0;
  /** Row r has the links from `rowStart[r]` up to `rowStart[r + 1]` of `rowLinks`. */
  rowStart: Ints;
  rowLinks: Ints;
  /** Likewise the nodes on one side of its cut. */
  sideStart: Ints;
  sideNodes: Ints;
  demand: Ints;
  /** By row: what a unit of its demand is taken to be worth. */
  price: Floats;
  /** By link: its cost less the prices of its rows. */
  reduced: Floats;
  /** By link: how far `relaxPrices` favours it, which stands for its share. */
  bonus: Floats;
  /** By link: 1 if the present choice has it. */
  isChosen: Ints;

  /** Each node's arcs, as pairs of the other end and the link, which is NONE for a fixed edge. */
  arcStart: Ints;
  arcs: Ints;
  groupSize: Ints;
  /** Zero between calls. */
  isInside: Ints;
  groupInside: Ints;
  /** Hashes of sides that were offered. To forget one, or mistake one, costs only time or a little quality. */
  seen: Ints;

  constructor(network: Network, rowCapacity: int, entryCapacity: int) {
    this.network = network;
    this.cost = floats(network.linkCount);
    this.rowStart = ints(rowCapacity + 1);
    this.rowLinks = ints(entryCapacity);
    this.sideStart = ints(rowCapacity + 1);
    this.sideNodes = ints(entryCapacity);
    this.bonus = floats(network.linkCount);
    this.demand = ints(rowCapacity);
    this.price = floats(rowCapacity);
    this.reduced = floats(network.linkCount);
    this.isChosen = filled(network.linkCount, 0);
    this.arcStart = filled(network.nodeCount + 1, 0);
    this.arcs = ints(4 * (network.fixedCount + network.linkCount));
    this.groupSize = filled(network.nodeCount, 0);
    this.isInside = filled(network.nodeCount, 0);
    this.groupInside = filled(network.nodeCount, 0);
    this.seen = filled(1 << (32 - leadingZeros(4 * network.nodeCount)), 0);
  }

  /** Keeps the reduced costs in step. No price falls below 0. @inline */
  setPrice(row: int, price: float): void {
    const rise = Math.max(0, price) - this.price[row];
    if (rise === 0) return;
    this.price[row] = Math.max(0, price);
    const reduced = this.reduced;
    const rowLinks = this.rowLinks;
    for (let entry = this.rowStart[row], end = this.rowStart[row + 1]; entry < end; entry++) {
      reduced[rowLinks[entry]] -= rise;
    }
  }
}

export function newCover(network: Network, costs: Floats, rowCapacity: int, entryCapacity: int): Cover {
  const cover = new Cover(network, rowCapacity, entryCapacity);
  cover.rowStart[0] = 0;
  cover.sideStart[0] = 0;
  for (let link = 0; link < network.linkCount; link++) {
    cover.cost[link] = costs[network.ids[link]];
    cover.reduced[link] = cover.cost[link];
    cover.bonus[link] = 0;
  }
  for (let node = 0; node < network.nodeCount; node++) {
    if (network.groupOf[node] !== NONE) cover.groupSize[network.groupOf[node]]++;
  }
  listArcs(network, cover.arcStart, cover.arcs);
  return cover;
}

function listArcs(network: Network, start: Ints, arcs: Ints): void {
  const fixedEnds = network.fixedEnds;
  const linkEnds = network.linkEnds;
  for (let i = 0; i < 2 * network.fixedCount; i++) start[fixedEnds[i]] += 2;
  for (let i = 0; i < 2 * network.linkCount; i++) start[linkEnds[i]] += 2;
  for (let node = 0; node < network.nodeCount; node++) start[node + 1] += start[node];
  for (let i = 2 * network.linkCount - 1; i >= 0; i--) putArc(start, arcs, linkEnds[i], linkEnds[i ^ 1], i >> 1);
  for (let i = 0; i < 2 * network.fixedCount; i++) putArc(start, arcs, fixedEnds[i], fixedEnds[i ^ 1], NONE);
}

/** @inline */
function putArc(start: Ints, arcs: Ints, from: int, to: int, link: int): void {
  const at = start[from] - 2;
  start[from] = at;
  arcs[at] = to;
  arcs[at + 1] = link;
}

export function forgetSides(cover: Cover): void {
  fill(cover.seen, cover.seen.length, 0);
}

/** Adds the cut round the nodes from `first` up to `end` of `nodes`, if it splits a group and there is room. */
export function addRow(cover: Cover, k: int, nodes: Ints, first: int, end: int): void {
  const row = cover.rowCount;
  const sideStart = cover.sideStart[row];
  if (row === cover.demand.length || sideStart + end - first > cover.sideNodes.length) return;
  if (isRepeat(cover.seen, nodes, first, end) || !splitsGroup(cover, nodes, first, end)) return;
  const arcs = cover.arcs;
  const isInside = cover.isInside;
  const rowLinks = cover.rowLinks;
  let demand = k;
  let entry = cover.rowStart[row];
  for (let i = first; i < end; i++) isInside[nodes[i]] = 1;
  for (let i = first; i < end; i++) {
    for (let arc = cover.arcStart[nodes[i]], last = cover.arcStart[nodes[i] + 1]; arc < last; arc += 2) {
      if (isInside[arcs[arc]]) continue;
      if (arcs[arc + 1] === NONE) demand--;
      else if (entry < rowLinks.length) rowLinks[entry++] = arcs[arc + 1];
    }
  }
  for (let i = first; i < end; i++) isInside[nodes[i]] = 0;
  if (entry === rowLinks.length) return;
  for (let i = first; i < end; i++) cover.sideNodes[sideStart + i - first] = nodes[i];
  cover.sideStart[row + 1] = sideStart + end - first;
  cover.demand[row] = demand;
  cover.price[row] = 0;
  cover.rowStart[++cover.rowCount] = entry;
}

function isRepeat(seen: Ints, nodes: Ints, first: int, end: int): boolean {
  let hash = 0;
  for (let i = first; i < end; i++) {
    const mixed = multiply(nodes[i] + 1, 0x2c1b3c6d);
    hash = (hash + multiply(mixed ^ (mixed >>> 15), 0x297a2d39)) | 0;
  }
  const slot = (hash ^ (hash >>> 15)) & (seen.length - 1);
  if (seen[slot] === hash) return true;
  seen[slot] = hash;
  return false;
}

function splitsGroup(cover: Cover, nodes: Ints, first: int, end: int): boolean {
  const groupOf = cover.network.groupOf;
  const inside = cover.groupInside;
  for (let i = first; i < end; i++) if (groupOf[nodes[i]] !== NONE) inside[groupOf[nodes[i]]]++;
  let splits = false;
  for (let i = first; i < end; i++) {
    const group = groupOf[nodes[i]];
    if (group === NONE || inside[group] === 0) continue;
    if (inside[group] < cover.groupSize[group]) splits = true;
    inside[group] = 0;
  }
  return splits;
}

/** Copies the present choice to `isTaken`, which is by candidate. */
export function markChoice(cover: Cover, isTaken: Ints): void {
  const ids = cover.network.ids;
  for (let link = 0; link < cover.isChosen.length; link++) isTaken[ids[link]] = cover.isChosen[link];
}
