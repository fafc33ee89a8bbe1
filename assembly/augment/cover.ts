/**
 * The choice of links as a covering problem. A row is a cut that is too small: it demands so many of the links that
 * cross it. There are far too many cuts to list, so rows are added as plans are found to miss them.
 */
import { filled, float, Floats, floats, int, Ints, ints } from "platform";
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
  /** Likewise the nodes that enter or leave the side of the cut, from the row before to this one. */
  moveStart: Ints;
  moves: Ints;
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

  constructor(network: Network, rowCapacity: int, entryCapacity: int) {
    this.network = network;
    this.cost = floats(network.linkCount);
    this.rowStart = ints(rowCapacity + 1);
    this.rowLinks = ints(entryCapacity);
    this.moveStart = ints(rowCapacity + 2);
    this.moves = ints(entryCapacity);
    this.bonus = floats(network.linkCount);
    this.demand = ints(rowCapacity);
    this.price = floats(rowCapacity);
    this.reduced = floats(network.linkCount);
    this.isChosen = filled(network.linkCount, 0);
    this.arcStart = filled(network.nodeCount + 1, 0);
    this.arcs = ints(4 * (network.fixedCount + network.linkCount));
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
  cover.moveStart[0] = 0;
  cover.moveStart[1] = 0;
  for (let link = 0; link < network.linkCount; link++) {
    cover.cost[link] = costs[network.ids[link]];
    cover.reduced[link] = cover.cost[link];
    cover.bonus[link] = 0;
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

/** Copies the present choice to `isTaken`, which is by candidate. */
export function markChoice(cover: Cover, isTaken: Ints): void {
  const ids = cover.network.ids;
  for (let link = 0; link < cover.isChosen.length; link++) isTaken[ids[link]] = cover.isChosen[link];
}
