/** After the reduction has rewired the forest, its trees lie interleaved. This puts them in preorder again. */
import { copy, filled, int, Ints, ints, larger, mark, oneIf, pick, release } from "platform";
import { lookUp, NONE } from "../base/arrays";
import { countLeaps, Forest } from "./forest";

/**
 * Renumbers the vertices tree by tree, keeping their order within each tree; `root` is from `findRoots`. Trees of one
 * vertex can hold no cut, so they are numbered last and left out of the forest's size.
 *
 * A head that is now in another tree moves to the root of its tail's tree: the path that it stood for leaves the
 * 3-edge-connected component there. That keeps MaxUp valid, so it is not computed again.
 */
export function separateTrees(forest: Forest, root: Ints): void {
  const count = forest.size;
  const scratch = mark();
  const renamed = ints(count);
  forest.size = numberByTree(root, count, renamed);
  moveTreeEdges(forest, root, renamed);
  moveBackEdges(forest, root, renamed);
  lookUp(forest.place, count, renamed);
  release(scratch);
  countLeaps(forest);
}

/** Returns how many vertices are in trees of two or more. */
function numberByTree(root: Ints, count: int, renamed: Ints): int {
  const scratch = mark();
  // At a root: first the size of its tree, and later the next free number in it.
  const tally = filled(count, 0);
  for (let v = 0; v < count; v++) tally[root[v]] += 1;
  let shared = 0;
  let alone = count;
  for (let v = 0; v < count; v++) {
    const size = tally[v];
    if (size === 1) {
      tally[v] = --alone;
    } else if (size > 1) {
      tally[v] = shared;
      shared += size;
    }
    renamed[v] = tally[root[v]];
    tally[root[v]] += 1;
  }
  release(scratch);
  return shared;
}

function moveTreeEdges(forest: Forest, root: Ints, renamed: Ints): void {
  const count = renamed.length;
  const parent = forest.parent;
  const maxUp = forest.maxUp;
  const newParent = forest.leaps; // It is counted again afterwards.
  const newMaxUp = ints(2 * count);
  for (let v = 0; v < count; v++) {
    const top = root[v];
    const isRoot = parent[v] === NONE;
    const to = renamed[v];
    newParent[to] = pick(isRoot, NONE, renamed[larger(parent[v], top)]);
    newMaxUp[2 * to] = pick(isRoot, NONE, renamed[larger(maxUp[2 * v], top)]);
    newMaxUp[2 * to + 1] = pick(isRoot, NONE, renamed[larger(maxUp[2 * v + 1], top)]);
  }
  copy(parent, newParent, count);
  copy(maxUp, newMaxUp, 2 * count);
  if (forest.treeId.length === 0) return;
  const newId = newParent;
  for (let v = 0; v < count; v++) newId[renamed[v]] = forest.treeId[v];
  copy(forest.treeId, newId, count);
}

function moveBackEdges(forest: Forest, root: Ints, renamed: Ints): void {
  const back = forest.back;
  const backId = forest.backId;
  const hasIds = backId.length > 0;
  let kept = 0;
  for (let edge = 0, count = forest.backCount; edge < count; edge++) {
    const tail = back[2 * edge];
    const head = larger(back[2 * edge + 1], root[tail]);
    back[2 * kept] = renamed[tail];
    back[2 * kept + 1] = renamed[head];
    if (hasIds) backId[kept] = backId[edge];
    kept += oneIf(head < tail);
  }
  forest.backCount = kept;
}
