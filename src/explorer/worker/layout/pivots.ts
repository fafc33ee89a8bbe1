import type { Adjacency } from "../../../graph/adjacency";
import { giveWay } from "./turns";

export interface Pivot {
  vertex: number;
  /** In edges, to each vertex. */
  distance: Int32Array;
}

/** Landmarks of a connected graph, each the vertex farthest from those before it. */
export async function choosePivots(graph: Adjacency, most: number): Promise<Pivot[]> {
  const pivots: Pivot[] = [];
  const gap = new Int32Array(graph.vertexCount).fill(graph.vertexCount);
  for (let vertex = 0; pivots.length < Math.min(most, graph.vertexCount);) {
    const { distance } = graph.search([vertex]);
    pivots.push({ vertex, distance });
    vertex = narrowGaps(gap, distance);
    await giveWay();
  }
  return pivots;
}

/** Returns the vertex with the widest gap left. */
function narrowGaps(gap: Int32Array, distance: Int32Array): number {
  let widest = 0;
  for (let vertex = 0; vertex < gap.length; vertex++) {
    gap[vertex] = Math.min(gap[vertex], distance[vertex]);
    if (gap[vertex] > gap[widest]) widest = vertex;
  }
  return widest;
}

/** The minimal standard generator, so that one graph always gets the same picture. */
export function seededRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
