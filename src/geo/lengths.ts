/** Straight-line distances from coordinates: along a great circle for longitude and latitude, or else in the plane. */
import { distance } from "geokdbush";
import { show } from "../errors";
import { invalidArgument } from "../graph/validate";
import type { NamedGraph } from "../types";

/** A graph whose vertices may have coordinates, as one from a file does. */
export interface MappedGraph extends Pick<NamedGraph<unknown>, "vertexCount" | "nameOf"> {
  /** x and y of each vertex side by side, NaN where one has none. Longitude is x. */
  readonly coordinates?: Float64Array;
  readonly coordinateSystem?: string;
}

/** "km" for longitude and latitude. Otherwise distances are in the coordinates' own unit, which has no known name. */
export function lengthUnit(graph: MappedGraph): "km" | undefined {
  return graph.coordinateSystem === "geographic" ? "km" : undefined;
}

/** The x and y of a vertex, with a longitude from -180 to 180, or undefined if it has none. */
export function positionOf(graph: MappedGraph, vertex: number): [number, number] | undefined {
  const x = graph.coordinates?.[2 * vertex] ?? NaN;
  const y = graph.coordinates?.[2 * vertex + 1] ?? NaN;
  if (!Number.isFinite(x) || !Number.isFinite(y)) return undefined;
  if (!lengthUnit(graph)) return [x, y];
  if (Math.abs(y) > 90) {
    throw invalidArgument(`the latitude of vertex ${show(graph.nameOf(vertex))}`, "from -90 to 90", y);
  }
  // Some files count longitude from 0 to 360.
  return [x - 360 * Math.round(x / 360), y];
}

/** The length of each link of `ends`, which is laid out like `edges`. It is NaN if an end has no coordinates. */
export function linkLengths(graph: MappedGraph, ends: ArrayLike<number>): Float64Array {
  return new Float64Array(ends.length / 2).map((_, link) => {
    const from = positionOf(graph, ends[2 * link]);
    const to = positionOf(graph, ends[2 * link + 1]);
    if (!from || !to) return NaN;
    return lengthUnit(graph) ? distance(...from, ...to) : Math.hypot(from[0] - to[0], from[1] - to[1]);
  });
}
