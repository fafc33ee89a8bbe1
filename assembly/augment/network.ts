/** A choice still to be made: fixed edges, links that may be added, and the nodes that must end up k-edge-connected. */
import { copy, filled, int, Ints, ints, mark, release } from "platform";
import { NONE, numberInOrder } from "../base/arrays";

export class Network {
  nodeCount: int;
  /** Nodes of one group must become k-edge-connected. NONE is for a node that only carries paths. */
  groupOf: Ints;
  /** The number of nodes that have a group. At 0 nothing is left to do. */
  waiting: int = 0;
  fixedEnds: Ints;
  fixedCount: int = 0;
  linkEnds: Ints;
  /** The candidate that each link is. */
  ids: Ints;
  linkCount: int = 0;

  constructor(nodeCount: int, fixedCapacity: int, linkCapacity: int) {
    this.nodeCount = nodeCount;
    this.groupOf = ints(nodeCount);
    this.fixedEnds = ints(2 * fixedCapacity);
    this.linkEnds = ints(2 * linkCapacity);
    this.ids = ints(linkCapacity);
  }

  /** @inline */
  addFixed(a: int, b: int): void {
    const at = 2 * this.fixedCount++;
    this.fixedEnds[at] = a;
    this.fixedEnds[at + 1] = b;
  }

  /** @inline */
  addLink(a: int, b: int, id: int): void {
    const link = this.linkCount++;
    this.linkEnds[2 * link] = a;
    this.linkEnds[2 * link + 1] = b;
    this.ids[link] = id;
  }
}

export function newNetwork(nodeCount: int, fixedCapacity: int, linkCapacity: int): Network {
  return new Network(nodeCount, fixedCapacity, linkCapacity);
}

/** A copy in which only the links from `first` up to `end` stay open. Any other is fixed if it is taken, or left out. */
export function narrow(network: Network, first: int, end: int, isTaken: Ints): Network {
  const part = withFixedEdges(network, end - first);
  const ends = network.linkEnds;
  for (let link = 0; link < network.linkCount; link++) {
    const id = network.ids[link];
    if (link >= first && link < end) part.addLink(ends[2 * link], ends[2 * link + 1], id);
    else if (isTaken[id]) part.addFixed(ends[2 * link], ends[2 * link + 1]);
  }
  return part;
}

/** A copy with the links that are taken as its fixed edges, and the others open. */
export function fixTaken(network: Network, isTaken: Ints): Network {
  const rest = withFixedEdges(network, network.linkCount);
  const ends = network.linkEnds;
  for (let link = 0; link < network.linkCount; link++) {
    const id = network.ids[link];
    if (isTaken[id]) rest.addFixed(ends[2 * link], ends[2 * link + 1]);
    else rest.addLink(ends[2 * link], ends[2 * link + 1], id);
  }
  return rest;
}

/** A copy with only the links that are marked. */
export function keepMarked(network: Network, marks: Ints): Network {
  const kept = withFixedEdges(network, network.linkCount);
  const ends = network.linkEnds;
  for (let link = 0; link < network.linkCount; link++) {
    if (marks[network.ids[link]]) kept.addLink(ends[2 * link], ends[2 * link + 1], network.ids[link]);
  }
  return kept;
}

/** A copy without the links, but with room to fix them all. */
function withFixedEdges(network: Network, linkCapacity: int): Network {
  const twin = new Network(network.nodeCount, network.fixedCount + network.linkCount, linkCapacity);
  copy(twin.groupOf, network.groupOf, network.nodeCount);
  copy(twin.fixedEnds, network.fixedEnds, 2 * network.fixedCount);
  twin.waiting = network.waiting;
  twin.fixedCount = network.fixedCount;
  return twin;
}

/** Merges the nodes of each label, in place. Labels are numbered in order of appearance. Loops are dropped. */
export function mergeNodes(network: Network, labels: Ints, labelCount: int): void {
  const fixedCount = network.fixedCount;
  const linkCount = network.linkCount;
  network.fixedCount = 0;
  network.linkCount = 0;
  for (let i = 0; i < 2 * fixedCount; i += 2) {
    const a = labels[network.fixedEnds[i]];
    const b = labels[network.fixedEnds[i + 1]];
    if (a !== b) network.addFixed(a, b);
  }
  for (let link = 0; link < linkCount; link++) {
    const a = labels[network.linkEnds[2 * link]];
    const b = labels[network.linkEnds[2 * link + 1]];
    if (a !== b) network.addLink(a, b, network.ids[link]);
  }
  mergeGroups(network, labels, labelCount);
}

/** A group that has become one node is done with. The others are numbered below the new number of nodes. */
function mergeGroups(network: Network, labels: Ints, labelCount: int): void {
  const scratch = mark();
  const groupOf = network.groupOf;
  const oldCount = network.nodeCount;
  // Shifted by one, to make room for NONE.
  const merged = filled(labelCount, 0);
  for (let node = 0; node < oldCount; node++) if (groupOf[node] !== NONE) merged[labels[node]] = groupOf[node] + 1;
  const size = filled(oldCount + 1, 0);
  for (let node = 0; node < labelCount; node++) size[merged[node]]++;
  network.nodeCount = labelCount;
  network.waiting = 0;
  for (let node = 0; node < labelCount; node++) {
    const isWaiting = merged[node] > 0 && size[merged[node]] > 1;
    groupOf[node] = isWaiting ? 0 : NONE;
    if (isWaiting) network.waiting++;
  }
  numberInOrder(merged, labelCount, oldCount + 1);
  for (let node = 0; node < labelCount; node++) if (groupOf[node] !== NONE) groupOf[node] = merged[node];
  release(scratch);
}

/** Takes and fixes the links of each waiting node that has only k edges and links in all. */
export function fixForcedLinks(network: Network, k: int, isTaken: Ints): void {
  const scratch = mark();
  const ends = network.linkEnds;
  const linkCount = network.linkCount;
  const spare = ints(network.nodeCount);
  for (let node = 0; node < network.nodeCount; node++) spare[node] = network.groupOf[node] === NONE ? 1 : -k;
  for (let i = 0; i < 2 * network.fixedCount; i++) spare[network.fixedEnds[i]]++;
  for (let i = 0; i < 2 * linkCount; i++) spare[ends[i]]++;
  network.linkCount = 0;
  for (let link = 0; link < linkCount; link++) {
    const a = ends[2 * link];
    const b = ends[2 * link + 1];
    if (spare[a] > 0 && spare[b] > 0) {
      network.addLink(a, b, network.ids[link]);
    } else {
      network.addFixed(a, b);
      isTaken[network.ids[link]] = 1;
    }
  }
  release(scratch);
}

export function markLinks(network: Network, marks: Ints, value: int): void {
  for (let link = 0; link < network.linkCount; link++) marks[network.ids[link]] = value;
}
