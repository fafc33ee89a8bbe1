import { int, Ints, ints } from "platform";
import { NONE } from "../base/arrays";

/** 3-cuts, each as its tree edges from the top down, padded with NONE. The tree edges determine the back edges. */
export class CutList {
  edges: Ints;
  count: int = 0;

  /** The 3-cuts of a 3-edge-connected graph do not cross, so there are fewer than 2n. */
  constructor(vertexCount: int) {
    this.edges = ints(3 * 2 * vertexCount);
  }

  /** @inline */
  add(upper: int, lower: int): void {
    const at = 3 * this.count++;
    this.edges[at] = upper;
    this.edges[at + 1] = lower;
    this.edges[at + 2] = NONE;
  }
}
