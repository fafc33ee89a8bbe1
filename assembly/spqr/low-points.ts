/** Step 1 of Gutwenger and Mutzel, by preorder. The search itself is the main kernel's. */
import { int, Ints, ints, larger, pick, smaller } from "platform";
import { NONE } from "../base/arrays";
import { Forest } from "../forest/forest";

/** At 2v and 2v + 1, lowpt1(v) and lowpt2(v): the two least of v and the heads of the fronds from its subtree. */
export function lowPoints(forest: Forest): Ints {
  const parent = forest.parent;
  const fronds = forest.back;
  const low = ints(2 * forest.size);
  for (let i = 0, end = low.length; i < end; i++) low[i] = i >> 1;
  for (let i = 0, end = 2 * forest.backCount; i < end; i += 2) reach(low, fronds[i], fronds[i + 1]);
  for (let v = forest.size - 1; v > 0; v--) {
    if (parent[v] === NONE) continue;
    reach(low, parent[v], low[2 * v]);
    reach(low, parent[v], low[2 * v + 1]);
  }
  return low;
}

/** @inline */
function reach(low: Ints, v: int, head: int): void {
  const first = low[2 * v];
  const second = low[2 * v + 1];
  low[2 * v] = smaller(first, head);
  low[2 * v + 1] = pick(head === first, second, smaller(second, larger(first, head)));
}
