/** Which vertices and links of two graphs are the same. */
import { NONE } from "../backend/kernel";
import { sortedBy } from "../graph/buckets";
import { numbersWhere } from "../graph/numbers-where";
import type { Network } from "../network/types";

/** For each vertex or edge of one graph, its number in the other, or NONE. */
export interface Matching {
  toAfter: Int32Array;
  toBefore: Int32Array;
}

export function matchVertices(before: Network<unknown>, after: Network<unknown>): Matching {
  const toAfter = new Int32Array(before.vertexCount).map((_, vertex) => after.vertexOf(before.nameOf(vertex)));
  return { toAfter, toBefore: inverse(toAfter, after.vertexCount) };
}

/** Links match if they have the same ends, and the same direction if any. Among parallel ones, equal ids go first. */
export function matchEdges(before: Network<unknown>, after: Network<unknown>, vertices: Matching): Matching {
  const oldCount = before.edges.length / 2;
  const toAfter = new Int32Array(oldCount).fill(NONE);
  const isMatched = new Uint8Array(after.edges.length / 2);
  // One list of both networks' links, the old ones first, with their ends as `before` numbers them.
  const ends = new Int32Array(before.edges.length + after.edges.length);
  ends.set(before.edges);
  for (let end = 0; end < after.edges.length; end++) ends[2 * oldCount + end] = vertices.toBefore[after.edges[end]];
  const low = (link: number): number => Math.min(ends[2 * link], ends[2 * link + 1]);
  const high = (link: number): number => Math.max(ends[2 * link], ends[2 * link + 1]);
  const tail = (link: number): number =>
    (link < oldCount ? before.oneWay?.[link] : after.oneWay?.[link - oldCount]) ? ends[2 * link] : NONE;
  const id = (link: number): unknown => (link < oldCount ? before.edgeId(link) : after.edgeId(link - oldCount));

  const pairOff = (parallels: Uint32Array, keyOf: (link: number) => unknown): void => {
    const waiting = new Map<unknown, number[]>();
    for (const link of [...parallels].reverse()) {
      const [edge, key] = [link - oldCount, keyOf(link)];
      if (edge >= 0 && !isMatched[edge] && !waiting.get(key)?.push(edge)) waiting.set(key, [edge]);
    }
    for (const link of parallels.filter((link) => link < oldCount && toAfter[link] === NONE)) {
      toAfter[link] = waiting.get(keyOf(link))?.pop() ?? NONE;
      if (toAfter[link] !== NONE) isMatched[toAfter[link]] = 1;
    }
  };

  const shared = numbersWhere(ends.length / 2, (link) => low(link) !== NONE);
  const order = sortedBy(sortedBy(shared, high, before.vertexCount), low, before.vertexCount);
  for (let start = 0, end = 0; start < order.length; start = end) {
    const first = order[start];
    while (end < order.length && low(order[end]) === low(first) && high(order[end]) === high(first)) end++;
    const last = order[end - 1];
    if (first >= oldCount || last < oldCount) continue;
    if (end - start === 2 && tail(first) === tail(last)) toAfter[first] = last - oldCount;
    else
      for (const keyOf of [(link: number) => `${tail(link)} ${id(link)}`, tail])
        pairOff(order.subarray(start, end), keyOf);
  }
  return { toAfter, toBefore: inverse(toAfter, isMatched.length) };
}

function inverse(map: Int32Array, count: number): Int32Array {
  const back = new Int32Array(count).fill(NONE);
  for (let from = 0; from < map.length; from++) if (map[from] !== NONE) back[map[from]] = from;
  return back;
}
