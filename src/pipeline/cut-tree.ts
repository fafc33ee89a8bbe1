/**
 * The tree of 3-cuts (Section 6), for all 3-edge-connected components at once, in O(n).
 *
 * P(c), the side of cut c away from the root, lies in the subtree of c's highest tree edge, and these sides nest.
 * A walk in preorder follows each tree edge through the cut tree: up across the cuts whose side it leaves, and then
 * down across those whose side it enters, largest first.
 */
import { type CutsHandle, type ForestHandle, type IntsHandle, type Kernel, NONE } from "../backend/kernel";

/** The roots are the first nodes. After them, one node lies just below each cut, in order: that is the paper's φ. */
export interface CutTree {
  rootCount: number;
  /** ψ, by preorder. */
  nodeOf: IntsHandle;
  /** By node, with NONE for a root. A view of the kernel's memory. */
  parent: Int32Array;
}

/** Reorders `cuts` so that every cut comes before those inside it. `rootCount` is the number of trees in the forest. */
export function buildCutTree(kernel: Kernel, forest: ForestHandle, rootCount: number, cuts: CutsHandle): CutTree {
  const treeParent = kernel.view(forest.parent);
  const edges = kernel.view(cuts.edges);
  const cutCount = cuts.count;
  const spans = kernel.subtreeSpans(forest);
  kernel.orderCuts(cuts, spans);
  const parent = kernel.view(kernel.filled(rootCount + cutCount, NONE));

  // The walk reads a vertex's crossing just before it writes its node, so the two share an array.
  const nodeOf = kernel.filled(treeParent.length, 0);
  const nodes = kernel.view(nodeOf);
  markCrossings(edges, cutCount, kernel.view(spans), nodes);
  walk(treeParent, edges, nodes, parent, rootCount);
  return { rootCount, nodeOf, parent };
}

/**
 * Notes for each tree edge how many sides it leaves. If it enters sides for a second time, which takes three tree edges
 * on one path, that settles where it ends, so the note is ~c for the innermost such cut.
 */
function markCrossings(edges: Int32Array, cutCount: number, spans: Int32Array, crossing: Int32Array): void {
  for (let cut = 0; cut < cutCount; cut++) {
    const f = edges[3 * cut + 1];
    const g = edges[3 * cut + 2];
    if (f === NONE) continue;
    if (crossing[f] >= 0) crossing[f]++;
    if (g === NONE) continue;
    if (g < f + spans[f]) crossing[g] = ~cut;
    else if (crossing[g] >= 0) crossing[g]++;
  }
}

/** Fills in `nodeOf`, and for each node but a root the node above it. */
function walk(parent: Int32Array, edges: Int32Array, nodeOf: Int32Array, above: Int32Array, rootCount: number): void {
  let root = 0;
  let next = rootCount;
  let nextTop = next < above.length ? edges[0] : NONE;
  for (let v = 0; v < parent.length; v++) {
    const crossing = nodeOf[v];
    let node = parent[v] < 0 ? root++ : nodeOf[parent[v]];
    if (crossing < 0) node = rootCount + ~crossing;
    else if (crossing > 0) for (let step = crossing; step > 0; step--) node = above[node];
    if (v === nextTop) {
      do {
        above[next] = node;
        node = next++;
        nextTop = next < above.length ? edges[3 * (next - rootCount)] : NONE;
      } while (v === nextTop);
    }
    nodeOf[v] = node;
  }
}
