/**
 * A network with vertices and links taken out, or links added. It looks names, ids and attributes up in the original,
 * through its `Lineage`, so a change copies no text and a long series of changes makes no look-up slower.
 */
import { joined } from "../graph/arrays";
import { firstWhere } from "../graph/buckets";
import { numbersWhere } from "../graph/numbers-where";
import type { Certificate, Graph, NamedGraph } from "../types";
import { checkedIndex, edgeLookups } from "./describe";
import { merged } from "./members";
import type { Changeable, Lineage } from "./types";

type Changed = Pick<Changeable<unknown>, "lineage">;

/** The position of a number in an ascending list, or -1. */
function positionIn(list: Uint32Array, number: number): number {
  const position = firstWhere(0, list.length, (at) => list[at] >= number);
  return list[position] === number ? position : -1;
}

/** The number to report for an edge: the one that it had before any change. */
export function numberOf(graph: Graph & { edgeNumber?(edge: number): number }, edge: number): number {
  return graph.edgeNumber?.(edge) ?? edge;
}

/** What is left of some vertices of the original, by their numbers now. */
export function verticesNow({ lineage }: Changed, original: Iterable<number>): number[] {
  return remaining(lineage?.vertices, original);
}

/** What is left of some edges of the original, by their numbers now. */
export function edgesNow({ lineage }: Changed, original: Iterable<number>): number[] {
  return remaining(lineage?.edges, original);
}

/**
 * The same for edges that may only repeat others between the same vertices. If such a repeat has been taken out, then
 * so has the link that it repeats, whose edge is listed in its place.
 */
export function repeatsNow({ lineage }: Changed, repeats: Uint32Array): number[] {
  if (!lineage) return [...repeats];
  const { original, edges } = lineage;
  const isKept = (edge: number): boolean => positionIn(edges, edge) >= 0;
  const listed = new Set(repeats);
  for (const gone of repeats.filter((edge) => !isKept(edge))) {
    const twins = original.edgesBetween(...original.endpoints(gone));
    listed.add(twins.find((edge) => !listed.has(edge) && isKept(edge)) ?? gone);
  }
  return remaining(edges, listed).sort((a, b) => a - b);
}

function remaining(kept: Uint32Array | undefined, numbers: Iterable<number>): number[] {
  if (!kept) return [...numbers];
  return Array.from(numbers, (number) => positionIn(kept, number)).filter((position) => position >= 0);
}

function lineageOf<Name>(graph: Changeable<Name>): Lineage<Name> {
  return graph.lineage ?? { original: graph, edges: numbersWhere(graph.edges.length / 2, () => true), addedCount: 0 };
}

export function removing<Name>(graph: Changeable<Name>, goneEdges: number[], goneVertices: number[]): Changeable<Name> {
  const { vertexCount, edges: ends, weights } = graph;
  const before = lineageOf(graph);
  const newNumber = new Int32Array(vertexCount);
  for (const vertex of goneVertices) newNumber[vertex] = -1;
  const vertices = numbersWhere(vertexCount, (vertex) => newNumber[vertex] === 0);
  vertices.forEach((old, vertex) => (newNumber[old] = vertex));

  const isGone = new Uint8Array(ends.length / 2);
  for (const edge of goneEdges) isGone[edge] = 1;
  const hasEnds = (edge: number): boolean => newNumber[ends[2 * edge]] >= 0 && newNumber[ends[2 * edge + 1]] >= 0;
  const kept = numbersWhere(isGone.length, (edge) => !isGone[edge] && hasEnds(edge));
  const edges = new Uint32Array(2 * kept.length).map((_, end) => newNumber[ends[2 * kept[end >>> 1] + (end & 1)]]);

  const lineage = {
    ...before,
    vertices: goneVertices.length > 0 ? vertices.map((old) => before.vertices?.[old] ?? old) : before.vertices,
    edges: kept.map((old) => before.edges[old]),
  };
  return merged(graph, lookedUp(lineage, edges), {
    supply: graph.supply?.filter((name) => newNumber[graph.vertexOf(name)] >= 0),
    weights: weights && picked(weights, vertices),
  });
}

/** `links` are laid out like `edges`. */
export function adding<Name>(graph: Changeable<Name>, links: Uint32Array): Changeable<Name> {
  const before = lineageOf(graph);
  const first = before.original.edges.length / 2 + before.addedCount;
  const numbers = new Uint32Array(links.length / 2).map((_, link) => first + link);
  const lineage = {
    ...before,
    edges: joined(Uint32Array, [before.edges, numbers]),
    addedCount: before.addedCount + numbers.length,
  };
  // The results on a stream's certificate speak in the numbers of the stream, which the new links continue.
  const { edgeNumbers, streamedEdges = 0 } = graph as Partial<Certificate>;
  const stream = edgeNumbers && {
    edgeNumbers: joined(Float64Array, [edgeNumbers, Array.from(numbers, (_, link) => streamedEdges + link)]),
    streamedEdges: streamedEdges + numbers.length,
  };
  return merged(graph, lookedUp(lineage, joined(Uint32Array, [graph.edges, links])), stream ?? {});
}

/** The entries of these rows, each `width` long. */
function picked(values: Float64Array, rows: Uint32Array | undefined, width = 1): Float64Array {
  if (!rows) return values;
  return new Float64Array(width * rows.length).map(
    (_, at) => values[width * rows[Math.floor(at / width)] + (at % width)],
  );
}

/**
 * Every member that goes by vertex or by edge, but for the supply and the weights, which need not be the original's.
 */
function lookedUp<Name>(lineage: Lineage<Name>, edges: Uint32Array): object {
  const graph = merged<NamedGraph<Name> & { edges: Uint32Array }>(vertexMembers(lineage), { lineage, edges });
  return merged(graph, edgeMembers(lineage), edgeLookups(graph));
}

function vertexMembers<Name>({ original, vertices }: Lineage<Name>): object {
  const { vertexCount, nameOf, vertexOf } = original;
  if (!vertices) return { vertexCount, nameOf, vertexOf };
  const byVertex = <Value>(values: readonly Value[]): Value[] => Array.from(vertices, (old) => values[old]);
  const { names } = original as { names?: readonly Name[] };
  return {
    ...(names && { names: byVertex(names) }),
    vertexCount: vertices.length,
    nameOf: (vertex: number) => nameOf(vertices[checkedIndex("vertex", vertex, vertices.length)]),
    vertexOf: (name: Name) => positionIn(vertices, vertexOf(name)),
    labelOf: (vertex: number) => original.labelOf(vertices[vertex]),
    nodeAttribute: (column: string) => byVertex(original.nodeAttribute(column)),
    get coordinates() {
      return original.coordinates && picked(original.coordinates, vertices, 2);
    },
    get generation() {
      return original.generation && picked(original.generation, vertices);
    },
  };
}

function edgeMembers<Name>(lineage: Lineage<Name>): object {
  const { original, edges } = lineage;
  const firstAdded = original.edges.length / 2;
  const oldNumber = (edge: number): number => edges[checkedIndex("edge", edge, edges.length)];
  const addedId = (old: number): string | undefined => (old < firstAdded ? undefined : `new ${old - firstAdded + 1}`);
  const { edgeKeys } = original as { edgeKeys?: readonly string[] };
  return {
    edgeNumber(edge: number) {
      const old = oldNumber(edge);
      const last = Math.min(old, firstAdded - 1);
      return last < 0 ? old : numberOf(original, last) + old - last;
    },
    ...(edgeKeys && { edgeKeys: Array.from(edges, (old) => addedId(old) ?? edgeKeys[old]) }),
    edgeId: (edge: number) => addedId(oldNumber(edge)) ?? original.edgeId(edges[edge]),
    edgeOrigin(edge: number) {
      const id = addedId(oldNumber(edge));
      return id ? { id, line: 0 } : original.edgeOrigin(edges[edge]);
    },
    edgesWithId(id: string) {
      const added = /^new ([1-9]\d*)$/.exec(id);
      return remaining(edges, [...original.edgesWithId(id), ...(added ? [firstAdded + Number(added[1]) - 1] : [])]);
    },
    linkAttribute(column: string) {
      const values = original.linkAttribute(column);
      return Array.from(edges, (old) => values[old]);
    },
    linkValues: (column: string) =>
      original.linkValues(column).flatMap(([old, value]) => remaining(edges, [old]).map((edge) => [edge, value])),
    get oneWay() {
      const { oneWay } = original;
      return oneWay && Uint8Array.from(edges, (old) => oneWay[old] ?? 0);
    },
    get ifPaired() {
      const { ifPaired } = original;
      return ifPaired && (() => pairedAfter(lineage, ifPaired()));
    },
  };
}

function pairedAfter(lineage: Lineage<unknown>, paired: Uint32Array): Uint32Array {
  const unpaired = numbersWhere(lineage.original.edges.length / 2, (edge) => positionIn(paired, edge) < 0);
  const dropped = new Set(repeatsNow({ lineage }, unpaired));
  return numbersWhere(lineage.edges.length, (edge) => !dropped.has(edge));
}
