import { filled, ints, mark, release } from "platform";
import { NONE } from "../base/arrays";
import { Nesting } from "./nesting";
import { clearSide, growSide, offerSide, Side } from "./side";

/** Offers every node and component that fewer than k edges leave as a row, the inner ones first. */
export function addComponentRows(side: Side, sets: Nesting): void {
  const scratch = mark();
  const nodeCount = side.cover.problem.nodeCount;
  const parent = sets.parent;
  const size = filled(sets.count, 0);
  for (let set = 0; set < sets.count; set++) {
    if (set < nodeCount) size[set] = 1;
    if (parent[set] !== NONE) size[parent[set]] += size[set];
  }

  // Lays the nodes out so that each set is one run. Children take their runs from the end of their parent's.
  const start = ints(sets.count);
  const free = ints(sets.count + 1);
  const nodes = ints(nodeCount);
  free[0] = nodeCount;
  for (let set = sets.count - 1; set >= 0; set--) {
    free[set + 1] = free[parent[set] + 1];
    start[set] = free[set + 1] - size[set];
    free[parent[set] + 1] = start[set];
    if (set < nodeCount) nodes[start[set]] = set;
  }

  for (let set = 0; set < sets.count; set++) {
    const isRepeatedAbove = parent[set] !== NONE && size[parent[set]] === size[set];
    if (sets.degree[set] >= side.k || isRepeatedAbove) continue;
    growSide(side, nodes, start[set], start[set] + size[set]);
    offerSide(side);
    clearSide(side);
  }
  release(scratch);
}
