/** A DFS forest in which the vertices of any subtree can be counted at once. */
import { filled, int, Ints, ints, larger, pick } from "platform";
import { NONE } from "../base/arrays";
import { fillBuckets } from "../base/buckets";
import { endOf, signOf, subtreeEnds } from "./sides";

export class CountedForest {
  /** By preorder: its parent, the root of its tree, and the preorder number after its subtree. */
  parent: Ints;
  root: Ints;
  end: Ints;
  /** The graph's vertices in preorder. */
  vertices: Ints;
  /** For each preorder number and for the end: how many of those have a smaller one. */
  before: Ints;

  constructor(preorder: Ints, parent: Ints) {
    const root = ints(parent.length);
    const before = filled(parent.length + 1, 0);
    const vertices = ints(preorder.length);
    fillBuckets(preorder, preorder.length, before, vertices);
    for (let v = 0; v < parent.length; v++) root[v] = pick(parent[v] === NONE, v, root[larger(parent[v], 0)]);
    this.vertices = vertices;
    this.parent = parent;
    this.root = root;
    this.end = subtreeEnds(parent);
    this.before = before;
  }
}

/** `preorder` goes by vertex of the graph. Vertices that were merged before the search share a number. */
export function countForest(preorder: Ints, parent: Ints): CountedForest {
  return new CountedForest(preorder, parent);
}

/** The number of vertices in a subtree; 0 for NONE. @inline */
export function countBelow(before: Ints, end: Ints, top: int): int {
  return before[endOf(end, top)] - before[larger(top, 0)];
}

/** The number of vertices on the far side of the cut with these tree edges. @inline */
export function countFarSide(before: Ints, end: Ints, e: int, f: int, g: int): int {
  return (
    signOf(end, e, f, g) * countBelow(before, end, e) +
    signOf(end, f, e, g) * countBelow(before, end, f) +
    signOf(end, g, e, f) * countBelow(before, end, g)
  );
}
