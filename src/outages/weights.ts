/**
 * Sums of weights without rounding on the way. What a cut loses is a difference of large sums, where floating point
 * would report a trace for a loss of nothing, or nothing for a small loss. So each weight is split into layers, whose
 * entries are multiples of one power of two that is large enough for all their sums to be exact. Whole numbers take one
 * layer and decimals two. A set of vertices then has the same weight, to the last bit, however it was arrived at.
 */

/** Of the 53 bits of a number, this many are filled by a layer's total. The others let a few totals be added. */
const LAYER_BITS = 49;

/** Arrays that add up to `weights`, the finest first. */
export function layersOf(weights: Float64Array): Float64Array[] {
  const layers: Float64Array[] = [];
  const rest = weights.slice();
  let total = 0;
  for (let vertex = 0; vertex < rest.length; vertex++) total += rest[vertex];
  do {
    const unit = Math.max(2 ** (Math.ceil(Math.log2(total)) - LAYER_BITS), Number.MIN_VALUE);
    const layer = new Float64Array(rest.length);
    total = 0;
    for (let vertex = 0; vertex < rest.length; vertex++) {
      layer[vertex] = Math.floor(rest[vertex] / unit) * unit;
      total += rest[vertex] -= layer[vertex];
    }
    layers.unshift(layer);
  } while (total > 0);
  return layers;
}

/** For each place and for the end, the weight of the places before it, with its layers side by side. */
export function runningTotals(layers: Float64Array[], place: Int32Array, placeCount: number): Float64Array {
  const width = layers.length;
  const totals = new Float64Array(width * (placeCount + 1));
  layers.forEach((layer, depth) => {
    for (let vertex = 0; vertex < layer.length; vertex++) totals[width * (place[vertex] + 1) + depth] += layer[vertex];
  });
  for (let i = width; i < totals.length; i++) totals[i] += totals[i - width];
  return totals;
}

/** Weighs ranges of places: `add` some, and `take` their sum. */
export class Scales {
  private readonly width: number;
  private readonly pan: Float64Array;

  constructor(
    private readonly totals: Float64Array,
    placeCount: number,
  ) {
    this.width = totals.length / (placeCount + 1);
    this.pan = new Float64Array(this.width);
  }

  /** Adds the places from `from` up to `to`, or takes them away if `sign` is -1. */
  add(from: number, to: number, sign = 1): void {
    const { totals, width, pan } = this;
    for (let depth = 0; depth < width; depth++) {
      pan[depth] += sign * (totals[width * to + depth] - totals[width * from + depth]);
    }
  }

  take(): number {
    const { width, pan } = this;
    let sum = 0;
    for (let depth = 0; depth < width; depth++) {
      sum += pan[depth];
      pan[depth] = 0;
    }
    return sum;
  }

  weigh(from: number, to: number): number {
    this.add(from, to);
    return this.take();
  }
}
