/**
 * Links between vertices that lie near each other, as candidates for `augment`. The command and the explorer share it.
 */
import { around } from "geokdbush";
import KDBush from "kdbush";
import { EdgecutError } from "../errors";
import { invalidArgument, isIndex } from "../graph/validate";
import { lengthUnit, linkLengths, type MappedGraph, positionOf } from "./lengths";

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

/** Finds the `count` points nearest to one, without itself. */
type NearestSearch = (point: number, count: number) => number[];

/** The links from each vertex to its `count` nearest others. */
export function nearLinks(graph: MappedGraph, count: number): NearLinks {
  if (!isIndex(count, Infinity) || count === 0) throw invalidArgument("count", "a whole number of 1 or more", count);
  const inKilometres = lengthUnit(graph) === "km";
  const { vertices, xs, ys } = placedVertices(graph);
  const each = Math.max(0, Math.min(count, vertices.length - 1));
  if (each * vertices.length > MAX_LINKS) {
    throw new EdgecutError("TOO_LARGE", `${each} links at each of ${vertices.length} vertices are over ${MAX_LINKS}`);
  }
  const index = new KDBush(vertices.length, POINTS_PER_LEAF);
  xs.forEach((x, point) => index.add(x, ys[point]));
  const search = (inKilometres ? onSphere : inPlane)(index.finish(), xs, ys);

  const nearest = new Uint32Array(each * vertices.length);
  // In the index's own order, one search finds in the cache what the last one brought there.
  for (const point of each > 0 ? index.ids : []) nearest.set(search(point, each), each * point);

  const candidates = distinctPairs(nearest, each).map((point) => vertices[point]);
  const unplaced = graph.vertexCount - vertices.length;
  return { candidates, costs: linkLengths(graph, candidates), inKilometres, unplaced };
}

/**
 * Each pair of a point and one in its row of `nearest`, once. A row is `each` long, and may be padded with its own
 * point.
 */
export function distinctPairs(nearest: Uint32Array, each: number): Uint32Array {
  const ends = new Uint32Array(2 * nearest.length);
  let length = 0;
  nearest.forEach((other, entry) => {
    const point = Math.floor(entry / each);
    if (other <= point && nearest.subarray(each * other, each * (other + 1)).includes(point)) return;
    ends[length++] = point;
    ends[length++] = other;
  });
  return ends.slice(0, length);
}

function placedVertices(graph: MappedGraph): { vertices: number[]; xs: number[]; ys: number[] } {
  const placed = { vertices: [] as number[], xs: [] as number[], ys: [] as number[] };
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    const position = positionOf(graph, vertex);
    if (!position) continue;
    placed.vertices.push(vertex);
    placed.xs.push(position[0]);
    placed.ys.push(position[1]);
  }
  return placed;
}

function onSphere(index: KDBush, xs: number[], ys: number[]): NearestSearch {
  return (point, count) => around(index, xs[point], ys[point], count, Infinity, (other) => other !== point);
}

/** The index finds the points within a radius. Those beside a point in its order give one that is wide enough. */
function inPlane(index: KDBush, xs: number[], ys: number[]): NearestSearch {
  const between = (a: number, b: number): number => Math.hypot(xs[a] - xs[b], ys[a] - ys[b]);
  const position = new Uint32Array(xs.length);
  index.ids.forEach((point, at) => (position[point] = at));

  function best(point: number, others: Iterable<number>, count: number): number[] {
    const ranked = [];
    for (const other of others) if (other !== point) ranked.push({ other, away: between(point, other) });
    ranked.sort((a, b) => a.away - b.away || a.other - b.other);
    return ranked.slice(0, count).map(({ other }) => other);
  }

  return (point, count) => {
    const at = position[point];
    const beside = best(point, index.ids.subarray(Math.max(0, at - count - 2), at + count + 3), count);
    const radius = between(point, beside[count - 1]);
    // The margin is for rounding, since the index compares squares.
    return radius === 0 ? beside : best(point, index.within(xs[point], ys[point], radius * (1 + 1e-9)), count);
  };
}
