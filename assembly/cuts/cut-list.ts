import { int, Ints, ints } from "platform";
import { NONE } from "../base/arrays";

/** 3-cuts, each as its tree edges from the top down, padded with NONE. The tree edges determine the back edges. */
export class CutList {
  edges: Ints;
  count: int = 0;

  /**
   * The 3-cuts of a 3-edge-connected graph are the edges of a tree. An empty node has four or more, since each edge of
   * the graph is in two of its cuts or none. So there are fewer than n / 2 empty nodes, and fewer than 3n / 2 cuts.
   */
  constructor(vertexCount: int) {
    this.edges = ints(3 * (vertexCount + (vertexCount >> 1)));
  }

  /** @inline */
  add(upper: int, lower: int): void {
    const at = 3 * this.count++;
    this.edges[at] = upper;
    this.edges[at + 1] = lower;
    this.edges[at + 2] = NONE;
  }
}

export function newCutList(vertexCount: int): CutList {
  return new CutList(vertexCount);
}
