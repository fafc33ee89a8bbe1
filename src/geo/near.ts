/** Links between vertices that lie near each other, as candidates for `augment`. The command and the explorer share it. */
import { around, distance } from "geokdbush";
import KDBush from "kdbush";
import { EdgecutError, show } from "../errors";
import { invalidArgument, isIndex } from "../graph/validate";
import type { GraphFile } from "../io/types";

const POINTS_PER_LEAF = 8;
const MAX_LINKS = 2 ** 27;

export interface NearLinks {
  /** Laid out like `edges`. Each pair is there once, even if an edge joins it already. */
  candidates: Uint32Array;
  /** The distances. */
  costs: Float64Array;
  /** True for longitude and latitude. Otherwise distances are in the coordinates' own unit. */
  inKilometres: boolean;
  /** The number of vertices without coordinates, which get no links. */
  unplaced: number;
}

type Places = Pick<GraphFile, "vertexCount" | "nameOf" | "coordinates" | "coordinateSystem">;

/** Distances, and the `count` points nearest to one, without itself. */
interface Geometry {
  between(a: number, b: number): number;
  nearest(point: number, count: number): number[];
}

/** The links from each vertex to its `count` nearest others. */
export function nearLinks(graph: Places, count: number): NearLinks {
  if (!isIndex(count, Infinity) || count === 0) throw invalidArgument("count", "a whole number of 1 or more", count);
  const inKilometres = graph.coordinateSystem === "geographic";
  const { vertices, xs, ys } = placedVertices(graph, inKilometres);
  const each = Math.max(0, Math.min(count, vertices.length - 1));
  if (each * vertices.length > MAX_LINKS) {
    throw new EdgecutError("TOO_LARGE", `${each} links at each of ${vertices.length} vertices are over ${MAX_LINKS}`);
  }
  const index = new KDBush(vertices.length, POINTS_PER_LEAF);
  xs.forEach((x, point) => index.add(x, ys[point]));
  const geometry = (inKilometres ? sphere : plane)(index.finish(), xs, ys);

  const nearest = new Uint32Array(each * vertices.length);
  const rowOf = (point: number): Uint32Array => nearest.subarray(each * point, each * (point + 1));
  // In the index's own order, one search finds in the cache what the last one brought there.
  for (const point of each > 0 ? index.ids : []) nearest.set(geometry.nearest(point, each), each * point);

  const candidates = new Uint32Array(2 * nearest.length);
  const costs = new Float64Array(nearest.length);
  let links = 0;
  nearest.forEach((other, entry) => {
    const point = Math.floor(entry / each);
    if (other < point && rowOf(other).includes(point)) return;
    candidates[2 * links] = vertices[point];
    candidates[2 * links + 1] = vertices[other];
    costs[links++] = geometry.between(point, other);
  });
  const unplaced = graph.vertexCount - vertices.length;
  return { candidates: candidates.slice(0, 2 * links), costs: costs.slice(0, links), inKilometres, unplaced };
}

function placedVertices(graph: Places, isGeographic: boolean): { vertices: number[]; xs: number[]; ys: number[] } {
  const { coordinates = [] } = graph;
  const placed = { vertices: [] as number[], xs: [] as number[], ys: [] as number[] };
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    const [x, y] = [coordinates[2 * vertex], coordinates[2 * vertex + 1]];
    if (!Number.isFinite(x) || !Number.isFinite(y)) continue;
    if (isGeographic && Math.abs(y) > 90) {
      throw invalidArgument(`the latitude of vertex ${show(graph.nameOf(vertex))}`, "from -90 to 90", y);
    }
    placed.vertices.push(vertex);
    // Some files count longitude from 0 to 360.
    placed.xs.push(isGeographic ? x - 360 * Math.round(x / 360) : x);
    placed.ys.push(y);
  }
  return placed;
}

function sphere(index: KDBush, xs: number[], ys: number[]): Geometry {
  return {
    between: (a, b) => distance(xs[a], ys[a], xs[b], ys[b]),
    nearest: (point, count) => around(index, xs[point], ys[point], count, Infinity, (other) => other !== point),
  };
}

/** The index finds the points within a radius. Those beside a point in its order give one that is wide enough. */
function plane(index: KDBush, xs: number[], ys: number[]): Geometry {
  const between = (a: number, b: number): number => Math.hypot(xs[a] - xs[b], ys[a] - ys[b]);
  const position = new Uint32Array(xs.length);
  index.ids.forEach((point, at) => (position[point] = at));

  function best(point: number, others: Iterable<number>, count: number): number[] {
    const ranked = [];
    for (const other of others) if (other !== point) ranked.push({ other, away: between(point, other) });
    ranked.sort((a, b) => a.away - b.away || a.other - b.other);
    return ranked.slice(0, count).map(({ other }) => other);
  }

  return {
    between,
    nearest(point, count) {
      const at = position[point];
      const beside = best(point, index.ids.subarray(Math.max(0, at - count - 2), at + count + 3), count);
      const radius = between(point, beside[count - 1]);
      // The margin is for rounding, since the index compares squares.
      return radius === 0 ? beside : best(point, index.within(xs[point], ys[point], radius * (1 + 1e-9)), count);
    },
  };
}
