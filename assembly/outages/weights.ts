/**
 * Sums of weights without rounding on the way. What a cut loses is a difference of large sums, where floating point
 * would report a trace for a loss of nothing, or nothing for a small loss. So each weight is split into layers, whose
 * entries are multiples of one power of two that is large enough for all their sums to be exact. Whole numbers take one
 * layer and decimals two. A set of vertices then has the same weight, to the last bit, however it was arrived at.
 */
import { float, Floats, floats, int, Ints, ints, larger } from "platform";
import { subtreeEnds } from "../analysis/sides";

/** A layer's total is at most this many units, 2⁴⁹, which leaves room in 53 bits to add up a few totals. */
const MOST_UNITS: float = 562949953421312.0;
/** Each layer takes over 20 of the 2,098 bits that finite numbers span. */
const MOST_LAYERS: int = 105;

/** A forest in preorder, where every subtree is a range of preorder numbers and can be weighed at once. */
export class WeighedForest {
  /** By preorder: the root of its tree, and the preorder number after its subtree. */
  root: Ints;
  end: Ints;
  /**
   * For each preorder number and for the end, the weight of the preorder numbers before it: `width` layers, the finest
   * first.
   */
  totals: Floats;
  width: int;

  /** It weighs nothing yet. */
  constructor(parent: Ints, width: int) {
    const size = parent.length;
    const root = ints(size);
    const end = subtreeEnds(parent);
    const totals = floats(width * (size + 1));
    for (let top = 0; top < size; top = end[top]) for (let v = top; v < end[top]; v++) root[v] = top;
    for (let i = 0; i < totals.length; i++) totals[i] = 0;
    this.root = root;
    this.end = end;
    this.totals = totals;
    this.width = width;
  }
}

/** The first `vertexCount` vertices weigh 1, and any other 0. */
export function countForest(preorder: Ints, parent: Ints, vertexCount: int): WeighedForest {
  const forest = new WeighedForest(parent, 1);
  const totals = forest.totals;
  for (let vertex = 0; vertex < vertexCount; vertex++) totals[preorder[vertex] + 1] += 1;
  for (let i = 1; i < totals.length; i++) totals[i] += totals[i - 1];
  return forest;
}

/** The first vertices have the `weights`, and any other has 0. */
export function weighForest(preorder: Ints, parent: Ints, weights: Floats): WeighedForest {
  const units = floats(MOST_LAYERS);
  const forest = new WeighedForest(parent, findUnits(weights, units));
  const totals = forest.totals;
  const width = forest.width;
  for (let vertex = 0; vertex < weights.length; vertex++) {
    let rest = weights[vertex];
    const finest = width * (preorder[vertex] + 1);
    for (let layer = 0; layer < width - 1; layer++) {
      const part = roundDown(rest, units[layer]);
      totals[finest + width - 1 - layer] += part;
      rest -= part;
    }
    totals[finest] += rest;
  }
  for (let i = width; i < totals.length; i++) totals[i] += totals[i - width];
  return forest;
}

/** Writes the power of two of each layer, the coarsest first, and returns how many there are. */
function findUnits(weights: Floats, units: Floats): int {
  let rest: float = 0;
  for (let vertex = 0; vertex < weights.length; vertex++) rest += weights[vertex];
  let unit: float = 1;
  while (unit * MOST_UNITS < rest) unit *= 2;
  let count = 0;
  while (rest > 0) {
    while (0.5 * unit * MOST_UNITS >= rest) unit *= 0.5;
    units[count++] = unit;
    rest = 0;
    for (let vertex = 0; vertex < weights.length; vertex++) rest += weights[vertex] - roundDown(weights[vertex], unit);
  }
  return larger(count, 1);
}

/** A quotient too large to hold is of a weight that has no bits as low as the unit. @inline */
function roundDown(weight: float, unit: float): float {
  const multiple = Math.floor(weight / unit) * unit;
  return multiple < weight ? multiple : weight;
}

/** One layer of the weight of the preorder numbers from `from` up to `to`. @inline */
export function layerOf(forest: WeighedForest, layer: int, from: int, to: int): float {
  return forest.totals[forest.width * to + layer] - forest.totals[forest.width * from + layer];
}
