import { boundsOf, extentOf } from "../../geometry";
import type { Chart } from "../../protocol";
import type { Adjacency } from "../../../graph/adjacency";
import type { Layout } from "../layout/given";

/** Enough edges to tell what is typical of them. */
const SAMPLE = 2000;

/** Where the vertices and edges of a graph lie, whatever the view. */
export class Drawing {
  readonly positions: Float64Array;
  readonly chart: Chart;
  /** How far each edge bows out, between -1/2 and 1/2, so that parallel edges can be counted. */
  readonly bends: Float32Array;

  constructor(
    { positions, placement }: Layout,
    readonly ends: Uint32Array,
    readonly adjacency: Adjacency,
  ) {
    const bounds = boundsOf(positions);
    // Where edges are long and tangled, the room that each vertex has is the better measure.
    const room = extentOf(bounds) / Math.sqrt(adjacency.vertexCount);
    this.positions = positions;
    this.chart = { bounds, placement, spacing: Math.min(medianLength(positions, ends) || room, room) || 1 };
    this.bends = bendsOf(adjacency);
  }
}

function medianLength(positions: Float64Array, ends: Uint32Array): number | undefined {
  const lengths: number[] = [];
  for (let end = 0; end < ends.length; end += 2 * Math.ceil(ends.length / 2 / SAMPLE)) {
    const [u, v] = [2 * ends[end], 2 * ends[end + 1]];
    lengths.push(Math.hypot(positions[u] - positions[v], positions[u + 1] - positions[v + 1]));
  }
  return lengths.sort((a, b) => a - b)[lengths.length >> 1];
}

function bendsOf({ vertexCount, start, far, edge }: Adjacency): Float32Array {
  const bends = new Float32Array(far.length / 2);
  // For the vertex in hand, how many edges lead to each neighbour, and how many of them have been bent.
  const bundle = new Uint32Array(vertexCount);
  const done = new Uint32Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let slot = start[vertex]; slot < start[vertex + 1]; slot++) if (far[slot] > vertex) bundle[far[slot]]++;
    for (let slot = start[vertex]; slot < start[vertex + 1]; slot++) {
      const other = far[slot];
      if (other <= vertex) continue;
      bends[edge[slot]] = (done[other] + 0.5) / bundle[other] - 0.5;
      if (++done[other] === bundle[other]) done[other] = bundle[other] = 0;
    }
  }
  return bends;
}
