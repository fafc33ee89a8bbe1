import { Ints, ints } from "platform";
import { firstOfEach, NONE } from "../base/arrays";
import { Forest, subtreeSizes } from "../forest/forest";
import { TreeUnion } from "../forest/tree-union";
import { CutList } from "./cut-list";
import { DeepestDnCuts } from "./deepest-down-cut";

/** The paper's tree U, in which a tree edge hangs from the head of its MaxUp1, renumbered in preorder of its own. */
class MaxUpTree {
  /** By vertex of the DFS forest: its preorder number in U, and the size of its subtree there. */
  preorder: Ints;
  sizes: Ints;
  /** By preorder in U. */
  vertex: Ints;
  parent: Ints;

  constructor(forest: Forest) {
    const size = forest.size;
    const maxUp1 = firstOfEach(forest.maxUp);
    this.preorder = ints(size);
    this.sizes = subtreeSizes(maxUp1, size);
    this.vertex = ints(size);
    this.parent = ints(size);
    const nextChild = ints(size);
    let nextRoot = 0;
    for (let v = 0; v < size; v++) {
      const up = maxUp1[v];
      const preorder = up === NONE ? nextRoot : nextChild[up];
      if (up === NONE) nextRoot += this.sizes[v];
      else nextChild[up] += this.sizes[v];
      nextChild[v] = preorder + 1;
      this.preorder[v] = preorder;
      this.vertex[preorder] = v;
      this.parent[preorder] = up === NONE ? NONE : this.preorder[up];
    }
  }
}

/**
 * Two tree edges, upper case (Section 5.3, Algorithm 3). From DeepestDnCutNoMin(e), and again from
 * DeepestDnCutNoMax(e), climb U as far as possible without passing e. Stopping short of e gives a cut.
 */
export function upperCase(forest: Forest, deepest: DeepestDnCuts, cuts: CutList): void {
  const tree = new MaxUpTree(forest);
  const climbed = new TreeUnion(tree.parent, forest.size);
  for (let e = forest.size - 1; e >= 0; e--) {
    if (forest.parent[e] === NONE) continue;
    const end = tree.preorder[e] + tree.sizes[e];
    for (let child = tree.preorder[e] + 1; child < end; child += tree.sizes[tree.vertex[child]]) {
      climbed.linkToParent(child);
    }
    const withMin = tree.vertex[climbed.lowest(tree.preorder[deepest.noMin[e]])];
    if (withMin !== e) cuts.add(e, withMin);
    const withMax = tree.vertex[climbed.lowest(tree.preorder[deepest.noMax[e]])];
    if (withMax !== e) cuts.add(e, withMax);
  }
}
