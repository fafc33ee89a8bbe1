/**
 * Minimal cuts as rows. A node is on a cut's far side when an odd number of the cut's tree edges lie above it, so in
 * preorder each side is a few runs of nodes.
 */
import { filled, int, Ints, ints, larger, mark, release, smaller } from "platform";
import { countsToStarts, NONE } from "../base/arrays";
import { radixSort } from "../base/radix-sort";
import { addRow, Cover } from "./cover";

/** The nodes in preorder of a DFS forest, in which several may share a place. */
class Runs {
  nodes: Ints;
  /** By place: the run of its subtree, and its root. */
  start: Ints;
  end: Ints;
  root: Ints;
  /** Where the runs of one side begin and end, as keys to sort. */
  private bounds: Ints = ints(16);
  private boundCount: int = 0;

  constructor(place: Ints, parent: Ints) {
    const nodes = ints(place.length);
    const start = filled(parent.length, 0);
    const end = ints(parent.length);
    const root = ints(parent.length);
    for (let node = 0; node < place.length; node++) start[place[node]]++;
    countsToStarts(start);
    for (let v = 0; v < parent.length; v++) {
      end[v] = start[v];
      root[v] = parent[v] === NONE ? v : root[parent[v]];
    }
    for (let node = 0; node < place.length; node++) nodes[end[place[node]]++] = node;
    for (let v = parent.length - 1; v >= 0; v--) {
      if (parent[v] !== NONE) end[parent[v]] = larger(end[parent[v]], end[v]);
    }
    this.nodes = nodes;
    this.start = start;
    this.end = end;
    this.root = root;
  }

  /** Finds the smaller side of the cut whose tree edges, or NONE, are at `3 * cut` of `places`. Returns its size. */
  findSide(places: Ints, cut: int): int {
    this.boundCount = 0;
    let root = NONE;
    let size = 0;
    for (let i = 3 * cut; i < 3 * cut + 3; i++) {
      if (places[i] === NONE) continue;
      root = this.root[places[i]];
      size = this.toggle(places[i]);
    }
    return 2 * size > this.end[root] - this.start[root] ? this.toggle(root) : size;
  }

  copySide(side: Ints): void {
    for (let i = 0, length = 0; i < 2 * this.boundCount; i += 4) {
      for (let at = this.bounds[i]; at < this.bounds[i + 2]; at++) side[length++] = this.nodes[at];
    }
  }

  /** Moves a subtree to the other side, and returns the new size. */
  private toggle(place: int): int {
    const bounds = this.bounds;
    bounds[2 * this.boundCount++] = this.start[place];
    bounds[2 * this.boundCount++] = this.end[place];
    radixSort(bounds, this.boundCount, 31);
    let size = 0;
    for (let i = 0; i < 2 * this.boundCount; i += 4) size += bounds[i + 2] - bounds[i];
    return size;
  }
}

/** A row takes a look at each node of its side, so small sides go first, up to `maxNodes`. Returns how many it took. */
export function addCutRows(cover: Cover, k: int, place: Ints, parent: Ints, cuts: Ints, maxNodes: int): int {
  const scratch = mark();
  const runs = new Runs(place, parent);
  const bySize = ints(cuts.length);
  let count = 0;
  for (let cut = 0; 3 * cut < cuts.length; cut++) {
    bySize[2 * count] = smaller(runs.findSide(cuts, cut), 0xffff);
    bySize[2 * count + 1] = cut;
    // Single nodes have been offered as components.
    if (bySize[2 * count] > 1) count++;
  }
  radixSort(bySize, count, 16);
  const side = ints(place.length);
  let looked = 0;
  for (let i = 0; i < count && looked < maxNodes; i++) {
    const size = runs.findSide(cuts, bySize[2 * i + 1]);
    runs.copySide(side);
    addRow(cover, k, side, 0, size);
    looked += size;
  }
  release(scratch);
  return looked;
}
