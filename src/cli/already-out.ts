// `--edge` and `--vertex`: the graph that is left when some links and vertices are already out.
import { firstWhere } from "../graph/buckets";
import { requireWholeGraph } from "../graph/certificate";
import { numbersWhere } from "../graph/numbers-where";
import { tally } from "../io/rules/repeats";
import { repeated } from "../io/rules/selection";
import { findFailed, type OutFlags } from "./find";
import type { InputGraph } from "./input";
import { showNotices } from "./messages";
import { abridged, edgeText, vertexText } from "./text";

export function withoutFailed(graph: InputGraph, flags: OutFlags): InputGraph {
  if (!flags.edge && !flags.vertex) return graph;
  // With one link out, a cut of three stands for one of four, which a certificate does not keep.
  requireWholeGraph(graph, flags.edge ? "--edge" : "--vertex");
  const { edges, vertices } = findFailed(graph, flags);
  const texts = [...edges.map((edge) => edgeText(graph, edge)), ...vertices.map((vertex) => vertexText(graph, vertex))];
  const notice = `${abridged("Already out: ", [...texts.keys()], (at) => texts[at]).trimEnd()}.`;
  showNotices([notice]);
  return { ...remainder(graph, edges, vertices), notices: [...graph.notices, notice] };
}

/** The place of a number in an ascending list, or -1. */
function placeIn(list: Uint32Array, number: number): number {
  const place = firstWhere(0, list.length, (at) => list[at] >= number);
  return list[place] === number ? place : -1;
}

function remainder(graph: InputGraph, failedEdges: number[], failedVertices: number[]): InputGraph {
  const isUp = new Uint8Array(graph.vertexCount).fill(1);
  for (const vertex of failedVertices) isUp[vertex] = 0;
  const oldVertex = numbersWhere(graph.vertexCount, (vertex) => isUp[vertex] === 1);
  const newVertex = new Int32Array(graph.vertexCount).fill(-1);
  oldVertex.forEach((old, vertex) => (newVertex[old] = vertex));

  const stays = new Uint8Array(graph.edges.length / 2).map(
    (_, edge) => isUp[graph.edges[2 * edge]] & isUp[graph.edges[2 * edge + 1]],
  );
  for (const edge of failedEdges) stays[edge] = 0;
  const left = repeated(graph, stays);
  const oldEdge = left.rows ?? Uint32Array.from(stays.keys());
  const edges = left.edges.map((vertex) => newVertex[vertex]);
  const renumbered = (old: Iterable<number>): number[] =>
    Array.from(old, (edge) => placeIn(oldEdge, edge)).filter((edge) => edge >= 0);

  const vertexOf = (name: string): number => newVertex[graph.vertexOf(name)] ?? -1;
  const { coordinates, weights, ifPaired } = graph;
  return {
    ...graph,
    whole: graph,
    vertexCount: oldVertex.length,
    edges,
    parallelEdges: tally(edges, oldVertex.length).parallel,
    nameOf: (vertex) => graph.nameOf(oldVertex[vertex]),
    vertexOf,
    labelOf: (vertex) => graph.labelOf(oldVertex[vertex]),
    coordinates: coordinates?.filter((_, at) => isUp[at >>> 1]),
    weights: weights?.filter((_, vertex) => isUp[vertex]),
    supply: graph.supply?.filter((name) => vertexOf(name) >= 0),
    nodeAttribute: (name) => graph.nodeAttribute(name).filter((_, vertex) => isUp[vertex]),
    linkAttribute: (name) => graph.linkAttribute(name).filter((_, edge) => stays[edge]),
    linkValues: (name) =>
      graph.linkValues(name).flatMap(([edge, value]) => (stays[edge] ? [[placeIn(oldEdge, edge), value]] : [])),
    endpoints: (edge) => graph.endpoints(oldEdge[edge]),
    edgeId: (edge) => graph.edgeId(oldEdge[edge]),
    edgeOrigin: (edge) => graph.edgeOrigin(oldEdge[edge]),
    edgeNumber: (edge) => oldEdge[edge],
    edgesBetween: (u, v) => renumbered(graph.edgesBetween(u, v)),
    edgesWithId: (id) => renumbered(graph.edgesWithId(id)),
    ifPaired: ifPaired && (() => Uint32Array.from(renumbered(pairedWithout(graph, ifPaired(), failedEdges)))),
  };
}

/** If two directions are one link, the failure of the direction that pairing drops takes out the other. */
function pairedWithout(graph: InputGraph, paired: Uint32Array, failed: number[]): Uint32Array {
  const gone = new Set(failed);
  for (const edge of failed.filter((edge) => placeIn(paired, edge) < 0)) {
    const others = graph.edgesBetween(...graph.endpoints(edge));
    gone.add(others.find((other) => !gone.has(other) && placeIn(paired, other) >= 0) ?? edge);
  }
  return paired.filter((edge) => !gone.has(edge));
}
