/** The part of a network that no few failed edges can cut off. */
import type { Partition } from "../types";
import type { Outages } from "./types";

export interface Survivors {
  /** 1 for each of these vertices, by number. */
  marks: Uint8Array;
  count: number;
  weight: number;
}

/** For 0 to 3 failed edges: the vertices that keep a path to the supply, whichever edges those are. */
export function survivorsWithSupply(outages: Outages, vertexCount: number, weights?: Float64Array): Survivors[] {
  const connectivity = new Uint8Array(vertexCount).map((_, vertex) => outages.connectivity(vertex));
  return [0, 1, 2, 3].map((failures) => survivors(vertexCount, (vertex) => connectivity[vertex] > failures, weights));
}

/**
 * Without a supply, the heaviest k-edge-connected component is the most that stays in one piece when any k - 1 edges
 * fail. A vertex by itself is joined to nothing, and so is no such piece.
 */
export function survivorsWithoutSupply({ labels, sizes }: Partition, weights?: Float64Array): Survivors {
  const totals = new Float64Array(sizes.length);
  labels.forEach((component, vertex) => (totals[component] += weights?.[vertex] ?? 1));
  let best = -1;
  sizes.forEach((size, component) => {
    if (size > 1 && (best < 0 || (totals[component] - totals[best] || size - sizes[best]) > 0)) best = component;
  });
  return survivors(labels.length, (vertex) => labels[vertex] === best, weights);
}

function survivors(vertexCount: number, survives: (vertex: number) => boolean, weights?: Float64Array): Survivors {
  const found = { marks: new Uint8Array(vertexCount), count: 0, weight: 0 };
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (!survives(vertex)) continue;
    found.marks[vertex] = 1;
    found.count++;
    found.weight += weights?.[vertex] ?? 1;
  }
  return found;
}
