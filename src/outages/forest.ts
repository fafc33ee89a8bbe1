/** A spanning forest in preorder, where every subtree is a range of places and can be weighed at once. */
import { NONE } from "../backend/kernel";
import { Scales } from "./scales";

export interface ForestData {
  /** By vertex. */
  place: Int32Array;
  /** By place: its parent, the root of its tree, and the place after its subtree. */
  parent: Int32Array;
  root: Int32Array;
  end: Int32Array;
  /** The running totals of the weights, for `Scales`. */
  totals: Float64Array;
}

export class WeighedForest {
  readonly scales: Scales;
  readonly parent: Int32Array;
  readonly root: Int32Array;
  readonly end: Int32Array;

  constructor({ parent, root, end, totals }: ForestData) {
    this.scales = new Scales(totals, parent.length);
    this.parent = parent;
    this.root = root;
    this.end = end;
  }

  /** Is `place` in the subtree of `top`? Nothing is in that of NONE. */
  holds(top: number, place: number): boolean {
    return top !== NONE && top <= place && place < this.end[top];
  }

  /** Puts a subtree on the scales. */
  addSubtree(top: number, sign = 1): void {
    if (top !== NONE) this.scales.add(top, this.end[top], sign);
  }

  below(top: number): number {
    return top === NONE ? 0 : this.scales.weigh(top, this.end[top]);
  }

  /** The weight of a place's connected component. */
  total(place: number): number {
    return this.below(this.root[place]);
  }
}
