/**
 * The two sides of a minimal cut, read off the DFS forest. A vertex is on the far side, away from the root, when an
 * odd number of the cut's tree edges lie above it (Lemma 6.3). Subtrees are ranges of preorder, so this is O(1).
 */
import { NONE } from "../backend/kernel";
import { bucketsOf } from "../graph/buckets";
import type { AnalysisData } from "../pipeline";

export class Sides {
  /** The vertices in order of place, and where each place's start. */
  private readonly vertices: Uint32Array;
  private readonly start: Uint32Array;
  /** By place: the place after its subtree. */
  private readonly end: Int32Array;
  /** By edge: one more than its place, or 0 for a back edge. */
  private readonly placePlusOne: Int32Array;

  constructor(
    { place, parent, treeEdge, edgeCount }: AnalysisData,
    private readonly root: Int32Array,
  ) {
    ({ items: this.vertices, start: this.start } = bucketsOf(place, parent.length));
    this.end = new Int32Array(parent.length);
    this.placePlusOne = new Int32Array(edgeCount);
    for (let v = parent.length - 1; v >= 0; v--) {
      this.end[v] ||= v + 1;
      if (parent[v] === NONE) continue;
      this.end[parent[v]] ||= this.end[v];
      this.placePlusOne[treeEdge[v]] = v + 1;
    }
  }

  /** NONE for a back edge, and for NONE. */
  placeOf(edge: number): number {
    return edge === NONE ? NONE : this.placePlusOne[edge] - 1;
  }

  /** The number of vertices in a place's subtree; 0 for NONE. */
  below(place: number): number {
    return place === NONE ? 0 : this.start[this.end[place]] - this.start[place];
  }

  /** The number of vertices in a place's connected component. */
  total(place: number): number {
    return this.below(this.root[place]);
  }

  /** Is `place` on the far side of the cut with the tree edges e, f and g? Any of them may be NONE. */
  isFar(place: number, e: number, f: number, g: number): boolean {
    return (this.isAbove(e, place) !== this.isAbove(f, place)) !== this.isAbove(g, place);
  }

  /** The number of vertices on the far side. */
  farSize(e: number, f: number, g: number): number {
    return this.signedBelow(e, f, g) + this.signedBelow(f, e, g) + this.signedBelow(g, e, f);
  }

  /** Ascending. Of equal sides it is the far one, since each tree's root holds its component's first vertex. */
  smallerSide(cut: number[]): Uint32Array {
    const places = cut.map((edge) => this.placeOf(edge)).filter((place) => place !== NONE);
    const [e, f = NONE, g = NONE] = places;
    const far = this.farSize(e, f, g);
    const near = this.total(e) - far;
    if (near < far) places.push(this.root[e]);
    const bounds = places.flatMap((place) => [this.start[place], this.start[this.end[place]]]).sort((a, b) => a - b);
    const side = new Uint32Array(Math.min(near, far));
    for (let i = 0, length = 0; i < bounds.length; i += 2) {
      side.set(this.vertices.subarray(bounds[i], bounds[i + 1]), length);
      length += bounds[i + 1] - bounds[i];
    }
    return side.sort();
  }

  private isAbove(edge: number, place: number): boolean {
    return edge !== NONE && edge <= place && place < this.end[edge];
  }

  private signedBelow(e: number, f: number, g: number): number {
    return this.isAbove(f, e) === this.isAbove(g, e) ? this.below(e) : 0 - this.below(e);
  }
}
