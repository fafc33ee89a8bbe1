import { numbersWhere } from "../../../graph/numbers-where";
import { joined } from "../../../graph/arrays";
import type { GraphFile } from "../../../io/types";
import { boundsOf, extentOf, type Bounds } from "../../geometry";
import type { Placement } from "../../protocol";
import { Adjacency } from "../../../graph/adjacency";
import { computedLayout } from "./computed";
import { onSpiral } from "./crowds";

const SMOOTHING_ROUNDS = 50;
/** Vertices nearer than this part of the picture are on one spot. */
const RESOLUTION = 2 ** 24;

export type Coordinates = Pick<GraphFile, "coordinates" | "coordinateSystem">;

export interface Layout {
  /** x and y of each vertex side by side, y growing downwards. */
  positions: Float64Array;
  placement: Placement;
}

/** Draws at the file's coordinates, unless too few vertices have any or they all have the same. */
export async function layOut(graph: Adjacency, { coordinates, coordinateSystem }: Coordinates): Promise<Layout> {
  const { vertexCount } = graph;
  const positions = coordinates?.slice() ?? new Float64Array();
  const placed = numbersWhere(positions.length / 2, (v) => Number.isFinite(positions[2 * v] + positions[2 * v + 1]));
  const box = boundsOf(positions, placed);
  const extent = extentOf(box);
  if (placed.length < vertexCount / 4 || !(extent > 0 && extent < Infinity)) {
    return { positions: await computedLayout(graph), placement: "computed" };
  }

  const system = coordinateSystem ?? (fitsGlobe(box) ? "geographic" : "plane");
  // Degrees of longitude shrink away from the equator.
  const squeeze = system === "geographic" ? Math.cos(((box.top + box.bottom) / 2) * (Math.PI / 180)) : 1;
  for (const vertex of placed) {
    const y = positions[2 * vertex + 1];
    positions[2 * vertex] = ((positions[2 * vertex] - box.left) * squeeze) / extent;
    positions[2 * vertex + 1] = (system === "screen" ? y - box.top : box.bottom - y) / extent;
  }

  const spacing = Math.min(0.03, 0.2 / Math.sqrt(vertexCount));
  const { distance, order } = graph.search(placed);
  const strays = numbersWhere(vertexCount, (vertex) => distance[vertex] < 0);
  placeNearNeighbours(positions, graph, order.subarray(placed.length), distance);
  await placeBelow(positions, graph, strays, (box.bottom - box.top) / extent + 3 * spacing, 2 * spacing);
  fanOut(positions, joined(Uint32Array, [order, strays]), spacing);
  return { positions, placement: placed.length === vertexCount ? "file" : "partly file" };
}

/** Small drawing units pass too, but they lie near 0, where the squeeze changes little. */
function fitsGlobe({ left, right, top, bottom }: Bounds): boolean {
  return left >= -180 && right <= 360 && top >= -90 && bottom <= 90;
}

/** Moves each vertex to the mean of its neighbours. The first round works outwards from those that have a position. */
function placeNearNeighbours(
  positions: Float64Array,
  { start, far }: Adjacency,
  missing: Uint32Array,
  distance: Int32Array,
): void {
  for (let round = 0; round < SMOOTHING_ROUNDS; round++) {
    for (const vertex of missing) {
      let [x, y, count] = [0, 0, 0];
      for (let slot = start[vertex]; slot < start[vertex + 1]; slot++) {
        if (round === 0 && distance[far[slot]] >= distance[vertex]) continue;
        x += positions[2 * far[slot]];
        y += positions[2 * far[slot] + 1];
        count++;
      }
      positions[2 * vertex] = x / count;
      positions[2 * vertex + 1] = y / count;
    }
  }
}

/** Components without any coordinates go under the map, where they claim no location. */
async function placeBelow(
  positions: Float64Array,
  graph: Adjacency,
  strays: Uint32Array,
  top: number,
  edgeLength: number,
): Promise<void> {
  const local = await computedLayout(new Adjacency(graph.subgraph(strays)));
  const scale = Math.min(edgeLength, 1 / extentOf(boundsOf(local)));
  strays.forEach((vertex, i) => {
    positions[2 * vertex] = local[2 * i] * scale;
    positions[2 * vertex + 1] = top + local[2 * i + 1] * scale;
  });
}

/** The first vertex at a spot keeps it, and the others spiral round it, so that each can be seen and clicked. */
function fanOut(positions: Float64Array, vertices: Uint32Array, spacing: number): void {
  const crowds = new Map<number, number>();
  for (const vertex of vertices) {
    const column = Math.round(positions[2 * vertex] * RESOLUTION);
    const spot = column * 4 * RESOLUTION + Math.round(positions[2 * vertex + 1] * RESOLUTION);
    const earlier = crowds.get(spot) ?? 0;
    crowds.set(spot, earlier + 1);
    if (earlier === 0) continue;
    const { x, y } = onSpiral(earlier);
    positions[2 * vertex] += spacing * x;
    positions[2 * vertex + 1] += spacing * y;
  }
}
