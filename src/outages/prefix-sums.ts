/** Weighs preorder ranges exactly, by the layers of assembly/outages/weights.ts: `add` some, and `take` their sum. */
export class PrefixSums {
  private readonly width: number;
  private readonly accumulator: Float64Array;

  constructor(
    private readonly totals: Float64Array,
    preorderCount: number,
  ) {
    this.width = totals.length / (preorderCount + 1);
    this.accumulator = new Float64Array(this.width);
  }

  /** Adds the preorder numbers from `from` up to `to`, or takes them away if `sign` is -1. */
  add(from: number, to: number, sign = 1): void {
    const { totals, width, accumulator } = this;
    for (let layer = 0; layer < width; layer++) {
      accumulator[layer] += sign * (totals[width * to + layer] - totals[width * from + layer]);
    }
  }

  take(): number {
    const { width, accumulator } = this;
    let sum = 0;
    for (let layer = 0; layer < width; layer++) {
      sum += accumulator[layer];
      accumulator[layer] = 0;
    }
    return sum;
  }

  /** The weight of one range. It leaves the running sum as it is. */
  weigh(from: number, to: number): number {
    const { totals, width } = this;
    let sum = 0;
    for (let layer = 0; layer < width; layer++) sum += totals[width * to + layer] - totals[width * from + layer];
    return sum;
  }
}
