import { int, Ints, ints, mark, oneIf, release } from "platform";
import { NONE } from "../base/arrays";
import { Forest } from "../forest/forest";
import { find, labelSets, link, singletons, unionAll } from "../base/union-find";

/**
 * Section 4.4: the cuts of three tree edges are the 3-cuts of the graph with all back edges contracted.
 * That graph is 3-edge-connected again and has at most two thirds of the edges, so the rounds add up to linear time.
 */
export class ContractedGraph {
  vertexCount: int = 0;
  edgeCount: int = 0;
  ends: Ints;
  /** Each edge is a tree edge of the first round's forest. This says which. */
  ids: Ints;

  constructor(capacity: int) {
    this.ends = ints(2 * capacity);
    this.ids = ints(capacity);
  }

  /** Becomes the contraction of `forest`, with each edge named by its lower vertex there. */
  contract(forest: Forest): void {
    const size = forest.size;
    const parent = forest.parent;
    const ends = this.ends;
    const ids = this.ids;
    const scratch = mark();
    const sets = singletons(size);
    unionAll(sets, forest.back, forest.backCount);
    // A tree that is down to one vertex is finished. Merging it away keeps later rounds from paying for it.
    for (let v = 1; v < size; v++)
      if (parent[v - 1] === NONE && parent[v] === NONE) link(sets, find(sets, v - 1), find(sets, v));
    const label = ints(size);
    this.vertexCount = labelSets(sets, size, label);
    let count = 0;
    for (let v = 1; v < size; v++) {
      if (parent[v] === NONE) continue;
      const upper = label[parent[v]];
      ends[2 * count] = upper;
      ends[2 * count + 1] = label[v];
      ids[count] = v;
      count += oneIf(upper !== label[v]);
    }
    this.edgeCount = count;
    release(scratch);
  }
}
