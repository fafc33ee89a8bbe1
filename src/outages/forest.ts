/** A spanning forest in preorder, where every subtree is a range of preorder numbers and can be weighed at once. */
export interface ForestData {
  /** By vertex. */
  preorder: Int32Array;
  /** By preorder: its parent, the root of its tree, and the preorder number after its subtree. */
  parent: Int32Array;
  root: Int32Array;
  end: Int32Array;
  /** The running totals of the weights, for `PrefixSums`. */
  totals: Float64Array;
}
