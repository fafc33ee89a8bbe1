/**
 * Minimal cuts as rows. A node is on a cut's far side when an odd number of the cut's tree edges lie above it, so in
 * preorder each side is a few runs of nodes.
 */
import { filled, int, Ints, ints, larger, leadingZeros, mark, release } from "platform";
import { countsToStarts, NONE } from "../base/arrays";
import { radixSort } from "../base/radix-sort";
import { clearSide, growSide, offerSide, Side } from "./side";

/** The nodes in preorder of a DFS forest, in which several may share a preorder number. */
class Runs {
  nodes: Ints;
  /** By preorder: the run of its subtree, and its root. */
  start: Ints;
  end: Ints;
  root: Ints;

  constructor(preorder: Ints, parent: Ints) {
    const nodes = ints(preorder.length);
    const start = filled(parent.length, 0);
    const end = ints(parent.length);
    const root = ints(parent.length);
    for (let node = 0; node < preorder.length; node++) start[preorder[node]]++;
    countsToStarts(start);
    for (let v = 0; v < parent.length; v++) {
      end[v] = start[v];
      root[v] = parent[v] === NONE ? v : root[parent[v]];
    }
    for (let node = 0; node < preorder.length; node++) nodes[end[preorder[node]]++] = node;
    for (let v = parent.length - 1; v >= 0; v--) {
      if (parent[v] !== NONE) end[parent[v]] = larger(end[parent[v]], end[v]);
    }
    this.nodes = nodes;
    this.start = start;
    this.end = end;
    this.root = root;
  }
}

/** A set of nodes, as the ascending bounds of its runs. */
class Bounds {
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

  /** Becomes the smaller side of the cut whose tree edges, or NONE, are at `3 * cut` of `preorders`. */
  setToSide(runs: Runs, preorders: Ints, cut: int): void {
    this.count = 0;
    let root = NONE;
    for (let i = 3 * cut; i < 3 * cut + 3; i++) {
      if (preorders[i] === NONE) continue;
      root = runs.root[preorders[i]];
      this.toggle(runs.start[preorders[i]], runs.end[preorders[i]]);
    }
    if (2 * this.size() > runs.end[root] - runs.start[root]) this.toggle(runs.start[root], runs.end[root]);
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
  const runs = new Runs(preorder, parent);
  const order = ints(cuts.length);
  const count = sortCuts(runs, cuts, order);
  let last = new Bounds();
  let next = new Bounds();
  for (let i = 0; i < count && side.work < maxWork; i++) {
    next.setToSide(runs, cuts, order[2 * i + 1]);
    for (let j = 0; j < next.count; j += 2) last.toggle(next.at[j], next.at[j + 1]);
    const holdsLast = side.size + last.size() === next.size();
    if (!holdsLast) clearSide(side);
    const added = holdsLast ? last : next;
    for (let j = 0; j < added.count; j += 2) growSide(side, runs.nodes, added.at[j], added.at[j + 1]);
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
function sortCuts(runs: Runs, cuts: Ints, order: Ints): int {
  const bounds = new Bounds();
  const region = ints(cuts.length);
  let count = 0;
  for (let cut = 0; 3 * cut < cuts.length; cut++) {
    bounds.setToSide(runs, cuts, cut);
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
