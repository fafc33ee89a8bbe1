/**
 * Without a supply, a vertex is cut off when it is parted from the main body of its component. Both networks must be
 * measured from the same vertex, or a mere shift of their centre would look like harm.
 */
import { NONE } from "../backend/kernel";
import { sortedBy } from "../graph/buckets";
import { numbersWhere } from "../graph/numbers-where";
import type { Analysis } from "../types";

/**
 * By vertex of `before`: the landmark of its connected component, or NONE if all of that is gone. From k = 1 to 4 the
 * choice narrows to the heaviest set that is k-edge-connected in both networks, so harm is blamed on the lighter part.
 */
export function landmarks(before: Analysis, after: Analysis, toAfter: Int32Array, weights?: Float64Array): Int32Array {
  const { count, labels: componentOf } = before.components(1);
  const chosen = new Int32Array(count).fill(NONE);
  let contenders = numbersWhere(toAfter.length, (vertex) => toAfter[vertex] !== NONE);
  for (const k of [1, 2, 3, 4]) {
    const [old, now] = [before.components(k), after.components(k)];
    // The sets that lie in one component of each network are runs of this order, with their first vertex first.
    const newLabel = (vertex: number): number => now.labels[toAfter[vertex]];
    const order = sortedBy(sortedBy(contenders, newLabel, now.count), (vertex) => old.labels[vertex], old.count);
    const isWith = (u: number, v: number): boolean => old.labels[u] === old.labels[v] && newLabel(u) === newLabel(v);
    const heaviest = new Float64Array(count).fill(-1);
    for (let start = 0, end = 0; start < order.length; start = end) {
      let weight = 0;
      for (; end < order.length && isWith(order[start], order[end]); end++) weight += weights?.[order[end]] ?? 1;
      const component = componentOf[order[start]];
      if (weight > heaviest[component]) [heaviest[component], chosen[component]] = [weight, order[start]];
    }
    contenders = contenders.filter((vertex) => isWith(vertex, chosen[componentOf[vertex]]));
  }
  return toAfter.map((_, vertex) => chosen[componentOf[vertex]]);
}
