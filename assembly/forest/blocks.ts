/**
 * Biconnected blocks from a DFS forest, in O(n + m) (Hopcroft and Tarjan). `preorder` and `parent` are the forest's,
 * and `ends` has the edges in the graph's own vertex numbers.
 */
import { filled, int, Ints, ints, larger, mark, release, smaller } from "platform";
import { identity, NONE } from "../base/arrays";

/**
 * By preorder: the highest tree edge of the block that its own tree edge is in, or NONE for a root. A tree edge starts
 * a block when no edge from its subtree reaches above its upper end, whose failure therefore cuts that subtree off.
 */
export function findBlockTops(preorder: Ints, parent: Ints, ends: Ints, edgeCount: int): Ints {
  const size = preorder.length;
  const reach = identity(size);
  for (let i = 0; i < 2 * edgeCount; i += 2) {
    const u = preorder[ends[i]];
    const v = preorder[ends[i + 1]];
    const tail = larger(u, v);
    reach[tail] = smaller(reach[tail], smaller(u, v));
  }
  for (let v = size - 1; v > 0; v--) {
    const up = parent[v];
    if (up !== NONE) reach[up] = smaller(reach[up], reach[v]);
  }
  // Each entry is read for the last time just before it is written.
  const top = reach;
  for (let v = 0; v < size; v++) {
    const up = parent[v];
    top[v] = up === NONE ? NONE : reach[v] >= up ? v : top[up];
  }
  return top;
}

/**
 * Labels each edge with its block, in the order of the blocks' first edges, and a loop with NONE. Returns their number.
 */
export function labelBlocks(preorder: Ints, top: Ints, ends: Ints, labels: Ints): int {
  const scratch = mark();
  const numberOf = filled(top.length, NONE);
  let count = 0;
  for (let edge = 0; edge < labels.length; edge++) {
    const u = preorder[ends[2 * edge]];
    const v = preorder[ends[2 * edge + 1]];
    if (u === v) {
      labels[edge] = NONE;
      continue;
    }
    // An edge is on a cycle with the tree edge above its lower end.
    const block = top[larger(u, v)];
    if (numberOf[block] === NONE) numberOf[block] = count++;
    labels[edge] = numberOf[block];
  }
  release(scratch);
  return count;
}

/**
 * By preorder: the number of blocks that it is in, which is the number of pieces that its failure leaves of its tree.
 */
export function countBlocksAt(parent: Ints, top: Ints): Ints {
  const count = ints(top.length);
  for (let v = 0; v < top.length; v++) {
    count[v] = parent[v] === NONE ? 0 : 1;
    if (top[v] === v) count[parent[v]] += 1;
  }
  return count;
}
