import { filled, int, Ints, ints, mark, release } from "platform";
import { NONE } from "../base/arrays";
import { TreeUnion } from "./tree-union";

/**
 * Lowest common ancestors, offline, in O(n + q). Query i is two vertices of one tree, `left[i] ≤ right[i]`, and is
 * skipped if `left[i]` is NONE. The answers replace `left`.
 *
 * With every vertex after a in preorder linked to its parent, `lowest(b)` is b's nearest ancestor that is not after a,
 * and that is an ancestor of a as well.
 */
export function lowestCommonAncestors(parent: Ints, size: int, left: Ints, right: Ints): void {
  const scratch = mark();
  const firstQuery = filled(size, NONE);
  const nextQuery = ints(left.length);
  for (let query = 0; query < left.length; query++) {
    if (left[query] === NONE) continue;
    nextQuery[query] = firstQuery[left[query]];
    firstQuery[left[query]] = query;
  }
  const linked = new TreeUnion(parent, size);
  for (let a = size - 1; a >= 0; a--) {
    for (let query = firstQuery[a]; query !== NONE; query = nextQuery[query]) left[query] = linked.lowest(right[query]);
    if (parent[a] !== NONE) linked.linkToParent(a);
  }
  release(scratch);
}
