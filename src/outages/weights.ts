/**
 * Sums of weights without rounding on the way. What a cut loses is a difference of large sums, where floating point
 * would report a trace for a loss of nothing, or nothing for a small loss. So each weight is split into layers, whose
 * entries are multiples of one power of two that is large enough for all their sums to be exact. Whole numbers take one
 * layer and decimals two. A set of vertices then has the same weight, to the last bit, however it was arrived at.
 */

/** Of the 53 bits of a number, this many are filled by a layer's total. The others let a few totals be added. */
const LAYER_BITS = 49;

/** The power of two of each layer, the coarsest first. */
function unitsOf(weights: Float64Array): number[] {
  const units: number[] = [];
  let rest = 0;
  for (let vertex = 0; vertex < weights.length; vertex++) rest += weights[vertex];
  do {
    const unit = Math.max(2 ** (Math.ceil(Math.log2(rest)) - LAYER_BITS), Number.MIN_VALUE);
    units.push(unit);
    rest = 0;
    for (let vertex = 0; vertex < weights.length; vertex++) rest += weights[vertex] - roundDown(weights[vertex], unit);
  } while (rest > 0);
  return units;
}

/** A quotient too large to hold is of a weight that has no bits as low as the unit. */
function roundDown(weight: number, unit: number): number {
  return Math.min(Math.floor(weight / unit) * unit, weight);
}

/**
 * For each place and for the end, the weight of the places before it, with its layers side by side, the finest first.
 * The first `count` vertices have their `weights`, or 1 each, and any other has 0.
 */
export function runningTotals(
  place: Int32Array,
  placeCount: number,
  count: number,
  weights?: Float64Array,
): Float64Array {
  const units = weights ? unitsOf(weights) : [1];
  const width = units.length;
  const totals = new Float64Array(width * (placeCount + 1));
  for (let vertex = 0; vertex < count; vertex++) {
    let rest = weights ? weights[vertex] : 1;
    let at = width * (place[vertex] + 2);
    for (let layer = 0; layer < width - 1; layer++) {
      const part = roundDown(rest, units[layer]);
      totals[--at] += part;
      rest -= part;
    }
    totals[--at] += rest;
  }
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

  /** One range, whatever is on the scales. */
  weigh(from: number, to: number): number {
    const { totals, width } = this;
    let sum = 0;
    for (let depth = 0; depth < width; depth++) sum += totals[width * to + depth] - totals[width * from + depth];
    return sum;
  }
}
