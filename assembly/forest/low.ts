import { filled, Ints, mark, release } from "platform";
import { identity, NONE } from "../base/arrays";
import { Forest } from "./forest";

/** The paper's `low` (Section 2): for each tree edge, the leaping back edge whose head is nearest the root, or NONE. */
export function lowEdges(forest: Forest): Ints {
  const parent = forest.parent;
  const back = forest.back;
  const low = filled(forest.size, NONE);
  const scratch = mark();
  const reach = identity(forest.size);
  for (let edge = 0; edge < forest.backCount; edge++) {
    const tail = back[2 * edge];
    const head = back[2 * edge + 1];
    if (head < reach[tail]) {
      reach[tail] = head;
      low[tail] = edge;
    }
  }
  for (let v = forest.size - 1; v > 0; v--) {
    const up = parent[v];
    if (up !== NONE && reach[v] < reach[up]) {
      reach[up] = reach[v];
      low[up] = low[v];
    }
  }
  release(scratch);
  return low;
}
