/**
 * The connectivity of one vertex and its piece's representative, in time that follows the part of the graph that it
 * sees.
 *
 * The flow need not go all the way. A *settled* node is one with a known number of edge-disjoint paths, its *strength*,
 * to the representative. Suppose that f units reach settled nodes of strength f or more. A cut of fewer than f edges
 * leaves all those nodes on the representative's side, so the f units would have to cross it: there is no such cut.
 * Settled nodes therefore serve as sinks, and once many are settled, one is nearly always a few edges away.
 *
 * The residual graph is kept in place. An edge is two arcs, and a unit of flow reverses one of them. A path enters a
 * node as often as it leaves, so the slot by which it left can hold the way back. Only a list of what to undo is
 * needed.
 */
import { fill, filled, int, Ints, ints, smaller } from "platform";
import { NONE } from "../base/arrays";
import { degreeOf, SplitGraph } from "./split-graph";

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
 * The connectivity of `source` and its representative, or `demand` if that is less. In the first case the last search
 * has reached exactly the source's side of a minimum cut. After a wide search it chooses a probe of degree `level` or
 * more.
 *
 * Every settled node starts as a sink, which keeps the paths short. If more units arrive than the weakest sink that
 * took one has strength, the argument above fails, and the flow is repeated without the sinks that are that weak.
 */
export function pushToRepresentative(graph: SplitGraph, flow: LocalFlow, source: int, demand: int, level: int): int {
  let widest = WIDE;
  for (let least = 1; ; least = flow.weakest + 1) {
    flow.units = 0;
    flow.weakest = UNLIMITED;
    while (flow.units < demand && flow.units <= flow.weakest) {
      const before = flow.units;
      search(graph, flow, source, demand, least, UNLIMITED);
      flow.work += flow.reached;
      if (flow.reached > widest) {
        widest = flow.reached;
        chooseProbe(graph, flow, level);
      }
      const gain = flow.units - before;
      if (gain === 0) break;
      const missing = demand - flow.units;
      if (missing >= MANY_UNITS && missing >> 2 > gain) blockingFlow(graph, flow, demand, least);
    }
    undoFlow(graph, flow);
    if (flow.units <= flow.weakest) break;
  }
  return flow.units;
}

/**
 * True only if fewer than `demand` edges leave some set of nodes around `source`, which the last search has then
 * reached. Wherever a unit ends, it uses up one of those edges at most, so any node far enough away will do as a sink.
 */
export function isEnclosed(graph: SplitGraph, flow: LocalFlow, source: int, demand: int, horizon: int): boolean {
  flow.units = 0;
  for (let before = NONE; flow.units > before && flow.units < demand;) {
    before = flow.units;
    search(graph, flow, source, demand, 1, horizon);
  }
  undoFlow(graph, flow);
  return flow.units < demand;
}

/**
 * One breadth-first search, with a branch for each free edge of the source. A branch stops at its first sink: a node
 * of strength `least` or more, or any new node once `horizon` have been reached.
 */
function search(graph: SplitGraph, flow: LocalFlow, source: int, demand: int, least: int, horizon: int): void {
  const heads = graph.heads;
  const strength = graph.strength;
  const near = graph.near;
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
  // A branch that the others have shut out could wander far, so the search ends soon after a unit has arrived.
  let patience = UNLIMITED;
  for (let at = 0; at < reached && at < patience && flow.units < demand; at++) {
    const ownBranch = branch[at];
    if (served[ownBranch] !== 0) continue;
    for (let slot = graph.start[queue[at]], end = graph.end[queue[at]]; slot < end; slot++) {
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
        lastSlot = slotToSink(graph, node, least);
        if (lastSlot === NONE) continue;
      }
      sendUnit(graph, flow, last, lastSlot);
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
function blockingFlow(graph: SplitGraph, flow: LocalFlow, demand: int, least: int): void {
  const path = flow.queue;
  const depth = flow.depth;
  const nextSlot = flow.nextSlot;
  for (let at = 0; at < flow.reached; at++) {
    depth[path[at]] = at === 0 ? 0 : depth[path[flow.from[at]]] + 1;
    nextSlot[path[at]] = graph.start[path[at]];
  }
  for (let last = 0; last >= 0 && flow.units < demand;) {
    const slot = nextSlot[path[last]];
    if (slot === graph.end[path[last]]) {
      // A dead end is never entered again.
      depth[path[last--]] = 0;
      continue;
    }
    const node = graph.heads[slot] & NODE;
    if (graph.strength[node] >= least) {
      sendUnit(graph, flow, last, slot);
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
function slotToSink(graph: SplitGraph, node: int, least: int): int {
  for (let slot = graph.start[node], end = graph.end[node]; slot < end; slot++) {
    if (graph.strength[graph.heads[slot] & NODE] >= least) return slot;
  }
  return NONE;
}

/** Sends a unit along the path to position `last` of the queue, and from there by `lastSlot` to a sink. */
function sendUnit(graph: SplitGraph, flow: LocalFlow, last: int, lastSlot: int): void {
  const heads = graph.heads;
  const undo = flow.undo;
  let length = flow.undoLength;
  flow.units++;
  flow.weakest = smaller(flow.weakest, graph.strength[heads[lastSlot] & NODE]);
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
export function chooseProbe(graph: SplitGraph, flow: LocalFlow, degree: int): void {
  const middle = flow.reached >> 1;
  for (let i = 0; i < flow.reached - 2; i++) {
    const node = flow.queue[(i & 1) === 0 ? middle + (i >> 1) : middle - 1 - (i >> 1)];
    if (graph.strength[node] > 0 || degreeOf(graph, node) < degree) continue;
    flow.probe = node;
    return;
  }
}

function undoFlow(graph: SplitGraph, flow: LocalFlow): void {
  for (let i = 0; i < flow.undoLength; i += 2) graph.heads[flow.undo[i]] = flow.undo[i + 1];
  flow.undoLength = 0;
}

function nextStamp(flow: LocalFlow): int {
  if (flow.stamp === UNLIMITED) {
    fill(flow.seen, flow.seen.length, 0);
    flow.stamp = 0;
  }
  return ++flow.stamp;
}
