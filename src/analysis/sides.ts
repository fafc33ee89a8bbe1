/**
 * The two sides of a minimal cut, read off the DFS forest. A vertex is on the far side, away from the root, when an
 * odd number of the cut's tree edges lie above it (Lemma 6.3). Subtrees are ranges of preorder, so this is O(1).
 */
import { NONE } from "../backend/kernel";
import { bucketsOf } from "../graph/buckets";
import type { AnalysisData } from "../pipeline";

export class Sides {
  /** The vertices in preorder, and where those of each preorder number start. */
  private readonly vertices: Uint32Array;
  private readonly start: Uint32Array;
  /** By preorder: the preorder number after its subtree. */
  private readonly end: Int32Array;
  /** By edge: one more than its preorder number, or 0 for a back edge. */
  private readonly preorderPlusOne: Int32Array;

  constructor(
    { preorder, parent, treeEdge, edgeCount }: AnalysisData,
    private readonly root: Int32Array,
  ) {
    ({ items: this.vertices, start: this.start } = bucketsOf(preorder, parent.length));
    this.end = new Int32Array(parent.length);
    this.preorderPlusOne = new Int32Array(edgeCount);
    for (let v = parent.length - 1; v >= 0; v--) {
      this.end[v] ||= v + 1;
      if (parent[v] === NONE) continue;
      this.end[parent[v]] ||= this.end[v];
      this.preorderPlusOne[treeEdge[v]] = v + 1;
    }
  }

  /** NONE for a back edge, and for NONE. */
  preorderOf(edge: number): number {
    return edge === NONE ? NONE : this.preorderPlusOne[edge] - 1;
  }

  /** The number of vertices in a vertex's subtree; 0 for NONE. */
  below(preorder: number): number {
    return preorder === NONE ? 0 : this.start[this.end[preorder]] - this.start[preorder];
  }

  /** The number of vertices in a vertex's connected component. */
  total(preorder: number): number {
    return this.below(this.root[preorder]);
  }

  /** Is `preorder` on the far side of the cut with the tree edges e, f and g? Any of them may be NONE. */
  isFar(preorder: number, e: number, f: number, g: number): boolean {
    return (this.isAbove(e, preorder) !== this.isAbove(f, preorder)) !== this.isAbove(g, preorder);
  }

  /** The number of vertices on the far side. */
  farSize(e: number, f: number, g: number): number {
    return this.signedBelow(e, f, g) + this.signedBelow(f, e, g) + this.signedBelow(g, e, f);
  }

  /** Ascending. Of equal sides it is the far one, since each tree's root holds its component's first vertex. */
  smallerSide(cut: number[]): Uint32Array {
    const preorders = cut.map((edge) => this.preorderOf(edge)).filter((preorder) => preorder !== NONE);
    const [e, f = NONE, g = NONE] = preorders;
    const far = this.farSize(e, f, g);
    const near = this.total(e) - far;
    if (near < far) preorders.push(this.root[e]);
    const bounds = preorders
      .flatMap((preorder) => [this.start[preorder], this.start[this.end[preorder]]])
      .sort((a, b) => a - b);
    const side = new Uint32Array(Math.min(near, far));
    for (let i = 0, length = 0; i < bounds.length; i += 2) {
      side.set(this.vertices.subarray(bounds[i], bounds[i + 1]), length);
      length += bounds[i + 1] - bounds[i];
    }
    return side.sort();
  }

  private isAbove(edge: number, preorder: number): boolean {
    return edge !== NONE && edge <= preorder && preorder < this.end[edge];
  }

  private signedBelow(e: number, f: number, g: number): number {
    return this.isAbove(f, e) === this.isAbove(g, e) ? this.below(e) : 0 - this.below(e);
  }
}
