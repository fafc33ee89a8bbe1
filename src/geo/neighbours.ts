/** The links that a planner might build, where nobody has listed any. */
import { Adjacency } from "../graph/adjacency";
import { joined } from "../graph/arrays";
import { numbersWhere } from "../graph/numbers-where";
import type { Graph } from "../types";
import { type MappedGraph, positionOf } from "./lengths";
import { distinctPairs, nearLinks } from "./near";

export const NEAREST_ON_MAP = 5;
const NEAREST_BY_HOPS = 12;
export const MOST_HOPS = 3;
/** A search looks at no more of a vertex's edges than this, so that thousands of parallel ones cannot slow it. */
const MOST_SLOTS = 64;

export interface NeighbourLinks {
  /** Laid out like `edges`. Each pair is there once, even if an edge joins it already. */
  candidates: Uint32Array;
  by: "coordinates" | "hops";
}

/**
 * Links between near neighbours: on the map if most vertices have coordinates, and by hops for those that have none.
 */
export function neighbourLinks(graph: Graph & MappedGraph): NeighbourLinks {
  const { vertexCount } = graph;
  const unplaced = numbersWhere(vertexCount, (vertex) => !positionOf(graph, vertex));
  if (2 * unplaced.length >= vertexCount) return { candidates: hopLinks(graph, () => true), by: "hops" };
  const byHops = unplaced.length > 0 ? hopLinks(graph, (vertex) => !positionOf(graph, vertex)) : [];
  return { candidates: joined(Uint32Array, [nearLinks(graph, NEAREST_ON_MAP).candidates, byHops]), by: "coordinates" };
}

/** From each chosen vertex to the first others that a breadth-first search finds. */
function hopLinks(graph: Graph, isChosen: (vertex: number) => boolean): Uint32Array {
  const { start, far } = new Adjacency(graph);
  const nearest = new Uint32Array(NEAREST_BY_HOPS * graph.vertexCount);
  const foundFrom = new Int32Array(graph.vertexCount).fill(-1);
  for (let source = 0; source < graph.vertexCount; source++) {
    const row = nearest.subarray(NEAREST_BY_HOPS * source, NEAREST_BY_HOPS * (source + 1)).fill(source);
    if (!isChosen(source)) continue;
    let length = 0;
    const searchFrom = (vertex: number): void => {
      const end = Math.min(start[vertex + 1], start[vertex] + MOST_SLOTS);
      for (let slot = start[vertex]; slot < end && length < row.length; slot++) {
        if (foundFrom[far[slot]] !== source) row[length++] = far[slot];
        foundFrom[far[slot]] = source;
      }
    };
    foundFrom[source] = source;
    searchFrom(source);
    for (let hops = 2, next = 0; hops <= MOST_HOPS; hops++) {
      for (const endOfLevel = length; next < endOfLevel; next++) searchFrom(row[next]);
    }
  }
  return distinctPairs(nearest, NEAREST_BY_HOPS);
}
