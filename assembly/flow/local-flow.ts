/**
 * A flow from one vertex to the settled nodes around it, in time that follows the part of the graph that it sees.
 *
 * An edge is two arcs, and a unit of flow turns one of them round. A path enters a node as often as it leaves, so the
 * slot by which it left can hold the way back. The residual graph thus needs no memory but a list of what to undo.
 */
import { fill, filled, int, Ints, ints, smaller } from "platform";
import { NONE } from "../base/arrays";
import { degreeOf, Network } from "./network";

export const UNLIMITED: int = 0x7fffffff;

/** Marks a slot whose first content is in the undo list. */
const TURNED: int = 1 << 30;
const NODE: int = TURNED - 1;

/** With fewer units to go, more searches cost less than a blocking flow. */
const MANY_UNITS: int = 16;

/** A search that reaches this many nodes is too costly to be repeated for one vertex after another. */
export const WIDE: int = 128;

export class LocalFlow {
  units: int = 0;
  /** The least strength among the sinks that took a unit. */
  weakest: int = 0;
  /** The nodes that the last search reached fill `queue` up to `reached`, and have `stamp` in `seen`. */
  reached: int = 0;
  stamp: int = 0;
  seen: Ints;
  queue: Ints;
  /** By position in the queue: the position before it on its path, the slot between them, and the path's first step. */
  from: Ints;
  via: Ints;
  branch: Ints;
  /** By the position of a first step: has a unit gone that way in this search? */
  served: Ints;
  /** By node, for the blocking flow. */
  depth: Ints;
  nextSlot: Ints;
  /** Pairs of a slot and what it held. */
  undo: Ints;
  undoLength: int = 0;
  /** A vertex that the widest search passed and that is worth settling next, or NONE. */
  probe: int = NONE;
  /** How many nodes the searches have reached since the caller last cleared this. */
  work: int = 0;

  /** A piece never has more nodes or edges than the graph had. */
  constructor(vertexCount: int, edgeCount: int) {
    this.seen = filled(3 * vertexCount, 0);
    this.queue = ints(vertexCount);
    this.from = ints(vertexCount);
    this.via = ints(vertexCount);
    this.branch = ints(vertexCount);
    this.served = ints(vertexCount);
    this.depth = ints(3 * vertexCount);
    this.nextSlot = ints(3 * vertexCount);
    this.undo = ints(4 * edgeCount);
  }
}

/**
 * The connectivity of `source` and its hub, or `demand` if that is less. In the first case the last search has
 * reached exactly the source's side of a minimum cut. After a wide search it chooses a probe of degree `level` or more.
 *
 * If f units reach sinks of strength f or more, no cut of fewer edges parts the source from the hub. So every settled
 * node starts as a sink, which keeps the paths short, and those that prove too weak are left out of the next attempt.
 */
export function pushToHub(network: Network, flow: LocalFlow, source: int, demand: int, level: int): int {
  let widest = WIDE;
  for (let least = 1; ; least = flow.weakest + 1) {
    flow.units = 0;
    flow.weakest = UNLIMITED;
    while (flow.units < demand && flow.units <= flow.weakest) {
      const before = flow.units;
      search(network, flow, source, demand, least, UNLIMITED);
      flow.work += flow.reached;
      if (flow.reached > widest) {
        widest = flow.reached;
        chooseProbe(network, flow, level);
      }
      const gain = flow.units - before;
      if (gain === 0) break;
      const missing = demand - flow.units;
      if (missing >= MANY_UNITS && missing >> 2 > gain) blockingFlow(network, flow, demand, least);
    }
    undoFlow(network, flow);
    if (flow.units <= flow.weakest) break;
  }
  return flow.units;
}

/**
 * True only if fewer than `demand` edges leave some set of nodes around `source`, which the last search has then
 * reached. Wherever a unit ends, it uses up one of those edges at most, so any node far enough away will do as a sink.
 */
export function isEnclosed(network: Network, flow: LocalFlow, source: int, demand: int, horizon: int): boolean {
  flow.units = 0;
  for (let before = NONE; flow.units > before && flow.units < demand;) {
    before = flow.units;
    search(network, flow, source, demand, 1, horizon);
  }
  undoFlow(network, flow);
  return flow.units < demand;
}

/**
 * One breadth-first search, with a branch for each free edge of the source. A branch stops at its first sink: a node
 * of strength `least` or more, or any new node once `horizon` have been reached.
 */
function search(network: Network, flow: LocalFlow, source: int, demand: int, least: int, horizon: int): void {
  const heads = network.heads;
  const strength = network.strength;
  const near = network.near;
  const seen = flow.seen;
  const queue = flow.queue;
  const from = flow.from;
  const via = flow.via;
  const branch = flow.branch;
  const served = flow.served;
  const stamp = nextStamp(flow);
  seen[source] = stamp;
  queue[0] = source;
  branch[0] = 0;
  served[0] = 0;
  let reached = 1;
  // A branch that the others have shut out could wander far, where a new search would find a sink close by.
  let patience = UNLIMITED;
  for (let at = 0; at < reached && at < patience && flow.units < demand; at++) {
    const ownBranch = branch[at];
    if (served[ownBranch] !== 0) continue;
    for (let slot = network.start[queue[at]], end = network.end[queue[at]]; slot < end; slot++) {
      const node = heads[slot] & NODE;
      if (seen[node] === stamp) continue;
      let last = at;
      let lastSlot = slot;
      if (strength[node] < least && reached < horizon) {
        seen[node] = stamp;
        last = reached++;
        queue[last] = node;
        from[last] = at;
        via[last] = slot;
        branch[last] = at === 0 ? last : ownBranch;
        served[last] = 0;
        if (near[node] === 0) continue;
        lastSlot = slotToSink(network, node, least);
        if (lastSlot === NONE) continue;
      }
      sendUnit(network, flow, last, lastSlot);
      served[branch[last]] = 1;
      patience = 2 * reached + 16;
      if (at > 0 || flow.units === demand) break;
    }
  }
  flow.reached = reached;
}

/**
 * Dinic's step, among the nodes that the last search reached. A search sends one unit through a node at most, which
 * would take too many searches where edges come in thick bundles.
 */
function blockingFlow(network: Network, flow: LocalFlow, demand: int, least: int): void {
  const path = flow.queue;
  const depth = flow.depth;
  const nextSlot = flow.nextSlot;
  for (let at = 0; at < flow.reached; at++) {
    depth[path[at]] = at === 0 ? 0 : depth[path[flow.from[at]]] + 1;
    nextSlot[path[at]] = network.start[path[at]];
  }
  for (let last = 0; last >= 0 && flow.units < demand;) {
    const slot = nextSlot[path[last]];
    if (slot === network.end[path[last]]) {
      // A dead end is never entered again.
      depth[path[last--]] = 0;
      continue;
    }
    const node = network.heads[slot] & NODE;
    if (network.strength[node] >= least) {
      sendUnit(network, flow, last, slot);
      last = 0;
    } else if (flow.seen[node] === flow.stamp && depth[node] === last + 1) {
      path[++last] = node;
      flow.from[last] = last - 1;
      flow.via[last] = slot;
    } else {
      nextSlot[path[last]] = slot + 1;
    }
  }
}

/** @inline */
function slotToSink(network: Network, node: int, least: int): int {
  for (let slot = network.start[node], end = network.end[node]; slot < end; slot++) {
    if (network.strength[network.heads[slot] & NODE] >= least) return slot;
  }
  return NONE;
}

/** Sends a unit along the path to position `last` of the queue, and from there by `lastSlot` to a sink. */
function sendUnit(network: Network, flow: LocalFlow, last: int, lastSlot: int): void {
  const heads = network.heads;
  const undo = flow.undo;
  let length = flow.undoLength;
  flow.units++;
  flow.weakest = smaller(flow.weakest, network.strength[heads[lastSlot] & NODE]);
  for (let at = last, slot = lastSlot; ; slot = flow.via[at], at = flow.from[at]) {
    if (heads[slot] < TURNED) {
      undo[length++] = slot;
      undo[length++] = heads[slot];
    }
    // The source has no way back, so its slot becomes a loop.
    heads[slot] = flow.queue[at === 0 ? 0 : flow.from[at]] | TURNED;
    if (at === 0) break;
  }
  flow.undoLength = length;
}

/**
 * Looks from the middle of the last search outwards for an unsettled vertex of at least this degree. Settling that
 * halves the way for those that follow. The choice bears on which minimum cuts are found, but on no value.
 */
export function chooseProbe(network: Network, flow: LocalFlow, degree: int): void {
  const middle = flow.reached >> 1;
  for (let i = 0; i < flow.reached - 2; i++) {
    const node = flow.queue[(i & 1) === 0 ? middle + (i >> 1) : middle - 1 - (i >> 1)];
    if (network.strength[node] > 0 || degreeOf(network, node) < degree) continue;
    flow.probe = node;
    return;
  }
}

function undoFlow(network: Network, flow: LocalFlow): void {
  for (let i = 0; i < flow.undoLength; i += 2) network.heads[flow.undo[i]] = flow.undo[i + 1];
  flow.undoLength = 0;
}

function nextStamp(flow: LocalFlow): int {
  if (flow.stamp === UNLIMITED) {
    fill(flow.seen, flow.seen.length, 0);
    flow.stamp = 0;
  }
  return ++flow.stamp;
}
