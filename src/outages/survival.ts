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
 * The same without a supply, from the k-edge-connected components for k = 1 to 4. The heaviest connected component
 * counts as the network, and its heaviest k-edge-connected component is the most that stays in one piece when any
 * k - 1 edges fail.
 */
export function survivorsWithoutSupply(partitions: Partition[], weights?: Float64Array): Survivors[] {
  const connected = heaviestGroup(partitions[0], weights);
  return [connected, ...partitions.slice(1).map((partition) => heaviestGroup(partition, weights, connected.marks))];
}

/** Of the components that lie `within` some vertices. A vertex by itself is joined to nothing, and does not count. */
function heaviestGroup({ labels, sizes }: Partition, weights?: Float64Array, within?: Uint8Array): Survivors {
  const totals = new Float64Array(sizes.length);
  labels.forEach((component, vertex) => (totals[component] += weights?.[vertex] ?? 1));
  let best = -1;
  labels.forEach((component, vertex) => {
    if (sizes[component] < 2 || within?.[vertex] === 0) return;
    if (best < 0 || (totals[component] - totals[best] || sizes[component] - sizes[best]) > 0) best = component;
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
