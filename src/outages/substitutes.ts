import { analyze } from "../analysis/index";
import { numbersWhere } from "../graph/numbers-where";
import type { Graph } from "../types";

/**
 * The edges that, failing in place of one of a cut's, cut off a part of the vertices that it loses. Once the rest of
 * the cut has failed, they are the bridges among those vertices. Unlike `Outages.alternatives`, this covers a chain
 * of bridges, and the branches off it.
 */
export function substitutes({ vertexCount, edges: ends }: Graph, cut: number[], lost: Uint32Array): number[] {
  // All that is not lost is contracted to the vertex 0.
  const contracted = new Uint32Array(vertexCount);
  lost.forEach((vertex, i) => (contracted[vertex] = i + 1));
  const endOf = (edge: number, side: number): number => contracted[ends[2 * edge + side]];
  const touched = numbersWhere(ends.length / 2, (edge) => endOf(edge, 0) + endOf(edge, 1) > 0);
  const bridgesWithout = (failed: number[]): Uint32Array => {
    const left = touched.filter((edge) => !failed.includes(edge));
    const edges = new Uint32Array(2 * left.length).map((_, end) => endOf(left[end >> 1], end % 2));
    const { labels } = analyze({ vertexCount: lost.length + 1, edges }).components(2);
    return left.filter((_, i) => labels[edges[2 * i]] !== labels[edges[2 * i + 1]]);
  };
  const found = new Set(cut.flatMap((spared) => [...bridgesWithout(cut.filter((edge) => edge !== spared))]));
  // An edge that cuts something off by itself is no substitute within a larger cut.
  for (const edge of [...cut, ...(cut.length > 1 ? bridgesWithout([]) : [])]) found.delete(edge);
  return [...found];
}
