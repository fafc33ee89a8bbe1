/** Weighs preorder ranges exactly, by the layers of assembly/outages/weights.ts: `add` some, and `take` their sum. */
export class Scales {
  private readonly width: number;
  private readonly pan: Float64Array;

  constructor(
    private readonly totals: Float64Array,
    preorderCount: number,
  ) {
    this.width = totals.length / (preorderCount + 1);
    this.pan = new Float64Array(this.width);
  }

  /** Adds the preorder numbers from `from` up to `to`, or takes them away if `sign` is -1. */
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
