import { numbersWhere } from "../../graph/numbers-where";
import type { Partition } from "../../types";
import { ALONE, type NestedComponents } from "../protocol";

/** The rank of each component by size, largest first, or `ALONE`. */
export function rankBySize({ sizes }: Partition): Int32Array {
  const ranks = new Int32Array(sizes.length).fill(ALONE);
  const groups: number[] = [];
  sizes.forEach((size, component) => size > 1 && groups.push(component));
  groups.sort((a, b) => sizes[b] - sizes[a]).forEach((component, rank) => (ranks[component] = rank));
  return ranks;
}

/** Each partition refines the one before it. `ranks` holds `rankBySize` of each. */
export function nest(partitions: Partition[], ranks: Int32Array[]): NestedComponents {
  const vertexCount = partitions[0].labels.length;
  const nesting: NestedComponents = { order: new Uint32Array(vertexCount), starts: [], ranks: [] };
  let parentOf: Uint32Array = new Uint32Array(vertexCount);
  let nextFree: Uint32Array = new Uint32Array(1);

  partitions.forEach(({ count, labels, sizes }, level) => {
    const parent = new Uint32Array(count);
    labels.forEach((component, vertex) => (parent[component] = parentOf[vertex]));
    const start = new Uint32Array(count);
    for (const component of largestFirst(ranks[level])) {
      start[component] = nextFree[parent[component]];
      nextFree[parent[component]] += sizes[component];
    }

    const rankAt = new Int32Array(vertexCount);
    start.forEach((position, component) => (rankAt[position] = ranks[level][component]));
    const starts = new Uint32Array(count + 1).fill(vertexCount);
    starts.set(start);
    nesting.starts.push(starts.sort());
    nesting.ranks.push(new Int32Array(count).map((_, i) => rankAt[starts[i]]));
    [parentOf, nextFree] = [labels, start];
  });

  parentOf.forEach((component, vertex) => (nesting.order[nextFree[component]++] = vertex));
  return nesting;
}

/** Where some vertices stand in the nesting, ascending. */
export function positionsOf({ order }: NestedComponents, vertices: Iterable<number>): Uint32Array {
  const isMember = new Uint8Array(order.length);
  for (const vertex of vertices) isMember[vertex] = 1;
  // A copy, or the whole buffer behind the list would be sent to the page.
  return numbersWhere(order.length, (position) => isMember[order[position]] === 1).slice();
}

function largestFirst(ranks: Int32Array): Uint32Array {
  const order = new Uint32Array(ranks.length);
  let last = ranks.length;
  ranks.forEach((rank, component) => (order[rank === ALONE ? --last : rank] = component));
  return order;
}
