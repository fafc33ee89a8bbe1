/**
 * Minimal cuts as rows. A node is on a cut's far side when an odd number of the cut's tree edges lie above it, so in
 * preorder each side is a few runs of nodes.
 */
import { int, Ints, ints, leadingZeros, mark, release } from "platform";
import { countBelow, CountedForest } from "../analysis/counted";
import { NONE } from "../base/arrays";
import { radixSort } from "../base/radix-sort";
import { clearSide, growSide, offerSide, Side } from "./side";

/** A set of nodes, as the ascending bounds of its runs. */
class NodeRuns {
  at: Ints = ints(16);
  count: int = 0;

  /** Moves the nodes of a run in or out. */
  toggle(start: int, end: int): void {
    this.insert(start);
    this.insert(end);
  }

  size(): int {
    let size = 0;
    for (let i = 0; i < this.count; i += 2) size += this.at[i + 1] - this.at[i];
    return size;
  }

  /** Becomes the smaller side of the cut whose tree edges, or NONE, are at `3 * cut` of `treeEdges`. */
  setToSide(forest: CountedForest, treeEdges: Ints, cut: int): void {
    this.count = 0;
    let root = NONE;
    for (let i = 3 * cut; i < 3 * cut + 3; i++) {
      if (treeEdges[i] === NONE) continue;
      root = forest.root[treeEdges[i]];
      this.toggleSubtree(forest, treeEdges[i]);
    }
    if (2 * this.size() > countBelow(forest.before, forest.end, root)) this.toggleSubtree(forest, root);
  }

  private toggleSubtree(forest: CountedForest, top: int): void {
    this.toggle(forest.before[top], forest.before[forest.end[top]]);
  }

  private insert(bound: int): void {
    let i = this.count++;
    for (; i > 0 && this.at[i - 1] > bound; i--) this.at[i] = this.at[i - 1];
    this.at[i] = bound;
  }
}

/** Offers the sides of the cuts, the small ones first, until the side's work reaches `maxWork`. */
export function addCutRows(side: Side, preorder: Ints, parent: Ints, cuts: Ints, maxWork: int): void {
  const scratch = mark();
  const forest = new CountedForest(preorder, parent);
  const order = ints(cuts.length);
  const count = sortCuts(forest, cuts, order);
  let last = new NodeRuns();
  let next = new NodeRuns();
  for (let i = 0; i < count && side.work < maxWork; i++) {
    next.setToSide(forest, cuts, order[2 * i + 1]);
    for (let j = 0; j < next.count; j += 2) last.toggle(next.at[j], next.at[j + 1]);
    const holdsLast = side.size + last.size() === next.size();
    if (!holdsLast) clearSide(side);
    const added = holdsLast ? last : next;
    for (let j = 0; j < added.count; j += 2) growSide(side, forest.vertices, added.at[j], added.at[j + 1]);
    offerSide(side);
    const spare = last;
    last = next;
    next = spare;
  }
  clearSide(side);
  release(scratch);
}

/**
 * Lists the cuts as the items of `order`, and returns their number. Sides of about one size that start at about one
 * preorder number mostly hold each other, so they follow each other, by size. Single nodes have been offered as
 * components.
 */
function sortCuts(forest: CountedForest, cuts: Ints, order: Ints): int {
  const bounds = new NodeRuns();
  const region = ints(cuts.length);
  let count = 0;
  for (let cut = 0; 3 * cut < cuts.length; cut++) {
    bounds.setToSide(forest, cuts, cut);
    const size = bounds.size();
    if (size < 2) continue;
    const scale = 31 - leadingZeros(size);
    region[cut] = (scale << 26) | ((bounds.at[0] >> scale) & ((1 << 26) - 1));
    order[2 * count] = size;
    order[2 * count++ + 1] = cut;
  }
  radixSort(order, count, 31);
  for (let i = 0; i < 2 * count; i += 2) order[i] = region[order[i + 1]];
  radixSort(order, count, 31);
  return count;
}
