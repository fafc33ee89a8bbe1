import { fill, filled, int, Ints, ints, larger, pick } from "platform";
import { NONE } from "../base/arrays";
import { pathMinima } from "./path-minima";

/**
 * A DFS forest with its back edges. Vertices are named by preorder, and a tree edge by its lower vertex. So ancestors
 * come before descendants, a bottom-up pass is a reverse loop, and a back edge from below v leaps over v exactly when
 * its head is less than v.
 */
export class Forest {
  size: int;
  /** The preorder of each vertex of the graph that was searched. */
  preorder: Ints;
  /** NONE for a root. */
  parent: Ints;
  /** Back edge i leads from its tail `back[2i]` up to its head `back[2i + 1]`. */
  back: Ints;
  backCount: int = 0;
  /** How many back edges leap over each tree edge. */
  leaps: Ints;
  /** At 2v and 2v + 1, the heads of the paper's MaxUp1(v) and MaxUp2(v): the two deepest over v, or NONE. */
  maxUp: Ints;
  /** The ids of the tree edges and of the back edges. Both are empty until `identifyEdges` has run. */
  treeId: Ints;
  backId: Ints;

  constructor(size: int, back: Ints) {
    const unset = ints(0);
    this.size = size;
    this.preorder = ints(size);
    this.parent = ints(size);
    this.back = back;
    this.leaps = ints(size);
    this.maxUp = unset;
    this.treeId = unset;
    this.backId = unset;
  }
}

export function newForest(size: int, back: Ints): Forest {
  return new Forest(size, back);
}

/** The reduction leaves roots all over the preorder, where a test for them would often be mispredicted. @inline */
export function parentOrSelf(parent: Ints, v: int): int {
  return pick(parent[v] === NONE, v, parent[v]);
}

/** Adds each vertex's value to those of all its ancestors. */
function sumSubtrees(parent: Ints, size: int, values: Ints): void {
  for (let v = size - 1; v > 0; v--) {
    const up = parent[v];
    if (up !== NONE) values[up] += values[v];
  }
}

export function subtreeSizes(parent: Ints, size: int): Ints {
  const sizes = filled(size, 1);
  sumSubtrees(parent, size, sizes);
  return sizes;
}

/**
 * How far each subtree reaches in the preorder. That is its size, unless the reduction has left other trees within it.
 */
export function subtreeSpans(forest: Forest): Ints {
  const parent = forest.parent;
  const spans = filled(forest.size, 1);
  for (let v = forest.size - 1; v > 0; v--) {
    const up = parentOrSelf(parent, v);
    spans[up] = larger(spans[up], v - up + spans[v]);
  }
  return spans;
}

/** A back edge leaps over v when v's subtree holds its tail but not its head. */
export function countLeaps(forest: Forest): void {
  const back = forest.back;
  const leaps = forest.leaps;
  fill(leaps, forest.size, 0);
  for (let i = 0, end = 2 * forest.backCount; i < end; i += 2) {
    leaps[back[i]] += 1;
    leaps[back[i + 1]] -= 1;
  }
  sumSubtrees(forest.parent, forest.size, leaps);
}

/** The back edges must still be in the order that `depthFirstForest` left them in. */
export function findMaxUp(forest: Forest): void {
  forest.maxUp = pathMinima(forest.parent, forest.size, forest.back, forest.backCount, ints(0));
}

/** The root of each vertex's tree. */
export function findRoots(forest: Forest): Ints {
  const parent = forest.parent;
  const root = ints(forest.size);
  for (let v = 0, size = forest.size; v < size; v++) {
    root[v] = v;
    root[v] = root[parentOrSelf(parent, v)];
  }
  return root;
}
