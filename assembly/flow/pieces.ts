/**
 * Finds every cut of fewer than `cap` edges that Gomory and Hu's method needs, by one local flow for each vertex.
 *
 * Vertices are settled by falling degree. Each pushes as many units as it has edges, up to `cap`, towards its
 * representative. If they arrive it stays in the piece, and is a sink for all that follow. If not, it becomes the
 * representative of its side of the cut. A probe is a vertex that is settled out of turn, to put a sink where the
 * searches have been long.
 */
import { int, Ints, ints, larger, leadingZeros, mark, release, smaller } from "platform";
import { NONE } from "../base/arrays";
import { radixSort } from "../base/radix-sort";
import { chooseProbe, LocalFlow, pushToRepresentative, UNLIMITED, WIDE } from "./local-flow";
import { degreeOf, SplitGraph } from "./split-graph";
import { hasShortPaths, makeAnchor } from "./short-paths";
import { splitOff } from "./split";

export class FlowPieces {
  graph: SplitGraph;
  flow: LocalFlow;
  cap: int;
  /** The `count` vertices to settle, of which `done` have had their turn. */
  order: Ints;
  count: int = 0;
  done: int = 0;

  constructor(vertexCount: int, edgeCount: int, cap: int) {
    this.graph = new SplitGraph(vertexCount, edgeCount, cap);
    this.flow = new LocalFlow(vertexCount, edgeCount);
    this.cap = cap;
    this.order = ints(vertexCount);
  }
}

export function newPieces(vertexCount: int, edgeCount: int, cap: int): FlowPieces {
  return new FlowPieces(vertexCount, edgeCount, cap);
}

/** Lists the vertices with at least `degree` edges as those to settle. */
export function selectVertices(pieces: FlowPieces, degree: int): void {
  const graph = pieces.graph;
  pieces.count = 0;
  for (let v = 0; v < graph.vertexCount; v++) {
    graph.strength[v] = 0;
    graph.near[v] = 0;
    if (degreeOf(graph, v) >= degree) pieces.order[pieces.count++] = v;
  }
}

/** Puts the vertices to settle in order, and all in one piece. */
export function beginSettling(pieces: FlowPieces): void {
  const graph = pieces.graph;
  const order = pieces.order;
  pieces.done = 0;
  pieces.flow.probe = NONE;
  if (pieces.count === 0) return;
  sortVertices(graph, order, pieces.count);
  for (let i = 0; i < pieces.count; i++) {
    graph.representative[order[i]] = order[0];
    graph.strength[order[i]] = 0;
    graph.near[order[i]] = 0;
  }
  graph.strength[order[0]] = UNLIMITED;
  makeAnchor(graph, order[0]);
}

/** Goes on until all vertices are settled, or about `budget` nodes have been visited. */
export function settleSome(pieces: FlowPieces, budget: int): void {
  const graph = pieces.graph;
  const flow = pieces.flow;
  for (flow.work = 0; pieces.done < pieces.count && flow.work < budget; flow.work++) {
    const next = pieces.order[pieces.done];
    if (graph.strength[next] > 0) pieces.done++;
    else settle(pieces, flow.probe === NONE ? next : flow.probe, smaller(degreeOf(graph, next), pieces.cap));
  }
}

/** No vertex that is still to be settled has a demand above `level`. */
function settle(pieces: FlowPieces, v: int, level: int): void {
  const graph = pieces.graph;
  const flow = pieces.flow;
  const demand = smaller(degreeOf(graph, v), level);
  flow.probe = NONE;
  flow.work += demand;
  if (
    hasShortPaths(graph, v, demand, flow.undo, flow.queue) ||
    pushToRepresentative(graph, flow, v, demand, level) === demand
  ) {
    graph.strength[v] = demand;
  } else {
    splitOff(graph, flow, level);
    graph.strength[v] = UNLIMITED;
    // Where degrees fall along a chain, each cut would take only a link off it. One in the middle halves it.
    if (flow.reached > WIDE) chooseProbe(graph, flow, 0);
  }
  if (graph.strength[v] >= level) makeAnchor(graph, v);
}

/** Once all are settled, leaves in `representative` one vertex of each vertex's component, for k = `cap`. */
export function isolateWeakVertices(pieces: FlowPieces): void {
  const graph = pieces.graph;
  for (let v = 0; v < graph.vertexCount; v++) if (graph.strength[v] < pieces.cap) graph.representative[v] = v;
}

/** By falling degree. Ties keep their order, in which neighbours are often close, so that sinks tend to be near. */
function sortVertices(graph: SplitGraph, vertices: Ints, count: int): void {
  const scratch = mark();
  const pairs = ints(2 * count);
  let greatest = 0;
  for (let i = 0; i < count; i++) greatest = larger(greatest, degreeOf(graph, vertices[i]));
  for (let i = 0; i < count; i++) {
    pairs[2 * i] = greatest - degreeOf(graph, vertices[i]);
    pairs[2 * i + 1] = vertices[i];
  }
  radixSort(pairs, count, 32 - leadingZeros(greatest));
  for (let i = 0; i < count; i++) vertices[i] = pairs[2 * i + 1];
  release(scratch);
}
