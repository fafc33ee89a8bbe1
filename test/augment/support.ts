// Checks on plans that share nothing with the product.
import { expect } from "vitest";
import { labelsByFlow } from "../support/oracle";

export const withLinks = ({ vertexCount, edges }, links) => ({ vertexCount, edges: [...edges, ...links] });
export const linksOf = (candidates, ids) =>
  Array.from(ids).flatMap((id) => [candidates[2 * id], candidates[2 * id + 1]]);
export const countByFlow = (graph, k) => new Set(labelsByFlow(graph, k)).size;

/** The plan is what it says, joins all that the candidates can, and has no link to spare. */
export function expectSound(graph, k, { candidates, costs }, plan, count = countByFlow) {
  const chosen = Array.from(plan.chosen);
  const target = count(withLinks(graph, candidates), k);
  expect(chosen).toEqual([...new Set(chosen)].sort((a, b) => a - b));
  expect(Array.from(plan.links)).toEqual(linksOf(candidates, chosen));
  expect(plan.cost).toBe(chosen.reduce((sum, id) => sum + (costs?.[id] ?? 1), 0));
  expect(plan.lowerBound).toBeLessThanOrEqual(plan.cost);
  expect(plan.complete).toBe(target <= 1);
  expect(count(withLinks(graph, plan.links), k)).toBe(target);
  const isSpare = (id) =>
    count(
      withLinks(
        graph,
        linksOf(
          candidates,
          chosen.filter((other) => other !== id),
        ),
      ),
      k,
    ) === target;
  expect(chosen.filter(isSpare)).toEqual([]);
}

/** The least cost of a set of candidates that joins as much as all of them do, by trying every set that could. */
export function cheapestByBruteForce(graph, k, { candidates, costs }) {
  const target = countByFlow(withLinks(graph, candidates), k);
  let best = Infinity;
  (function tryDropping(kept, from, cost) {
    if (cost >= best) return;
    if (from === kept.length) return void (best = cost);
    const fewer = kept.toSpliced(from, 1);
    if (countByFlow(withLinks(graph, linksOf(candidates, fewer)), k) === target) tryDropping(fewer, from, cost);
    tryDropping(kept, from + 1, cost + costs[kept[from]]);
  })([...costs.keys()], 0, 0);
  return best;
}
