/** The search carries no edge ids, because labels need none. These passes put them back where cuts are wanted. */
import { filled, int, Ints, ints, larger, mark, oneIf, pick, release, smaller } from "platform";
import { NONE } from "../base/arrays";
import { Forest, parentOrSelf } from "./forest";
import { lowEdges } from "./low";

/**
 * Matches the searched graph's edges with the forest's. The back edges are listed anew, in the graph's order. If `ids`
 * is empty, each edge's id is its position.
 */
export function identifyEdges(forest: Forest, ends: Ints, ids: Ints, edgeCount: int): void {
  const preorder = forest.preorder;
  const parent = forest.parent;
  const back = forest.back;
  const treeId = filled(forest.size, NONE);
  const backId = ints(edgeCount);
  const hasIds = ids.length > 0;
  let backCount = 0;
  for (let edge = 0; edge < edgeCount; edge++) {
    const tail = larger(preorder[ends[2 * edge]], preorder[ends[2 * edge + 1]]);
    const head = smaller(preorder[ends[2 * edge]], preorder[ends[2 * edge + 1]]);
    const id = hasIds ? ids[edge] : edge;
    // Of parallel edges the first is the tree edge. No branch decides this, since none could be predicted.
    const isTree = oneIf(parent[tail] === head) & oneIf(treeId[tail] === NONE);
    treeId[tail] = pick(isTree === 1, id, treeId[tail]);
    back[2 * backCount] = tail;
    back[2 * backCount + 1] = head;
    backId[backCount] = id;
    backCount += oneIf(tail !== head) - isTree;
  }
  forest.treeId = treeId;
  forest.backId = backId;
}

/** The xor of the ids of the back edges over each tree edge. */
function xorOfLeaping(forest: Forest): Ints {
  const parent = forest.parent;
  const back = forest.back;
  const backId = forest.backId;
  const xor = filled(forest.size, 0);
  for (let edge = 0, count = forest.backCount; edge < count; edge++) {
    const id = backId[edge];
    xor[back[2 * edge]] ^= id;
    xor[back[2 * edge + 1]] ^= id;
  }
  for (let v = forest.size - 1; v > 0; v--) xor[parentOrSelf(parent, v)] ^= xor[v];
  return xor;
}

/**
 * Rewrites the cuts from `first` up to `end`, given by their tree edges and padded with NONE, as three edge ids each.
 * The xor over a cut's tree edges cancels every back edge but the cut's own.
 */
export function identifyCuts(forest: Forest, cuts: Ints, first: int, end: int): void {
  if (first === end) return;
  const scratch = mark();
  const treeId = forest.treeId;
  const xor = xorOfLeaping(forest);
  const low = lowEdges(forest);
  for (let i = 3 * first; i < 3 * end; i += 3) {
    const e = cuts[i];
    const f = cuts[i + 1];
    const g = cuts[i + 2];
    cuts[i] = treeId[e];
    if (f === NONE) {
      cuts[i + 1] = forest.backId[low[e]];
      cuts[i + 2] = xor[e] ^ cuts[i + 1];
    } else {
      cuts[i + 1] = treeId[f];
      cuts[i + 2] = g === NONE ? xor[e] ^ xor[f] : treeId[g];
    }
  }
  release(scratch);
}
