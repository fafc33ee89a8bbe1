import { filled, Ints, mark, pick, release, smaller } from "platform";
import { identity, NONE } from "../base/arrays";
import { Forest, parentOrSelf } from "./forest";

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
    low[tail] = pick(head < reach[tail], edge, low[tail]);
    reach[tail] = smaller(head, reach[tail]);
  }
  for (let v = forest.size - 1; v > 0; v--) {
    const up = parentOrSelf(parent, v);
    low[up] = pick(reach[v] < reach[up], low[v], low[up]);
    reach[up] = smaller(reach[v], reach[up]);
  }
  release(scratch);
  return low;
}
