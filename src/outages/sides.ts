/**
 * The sides of minimal cuts by weight. Which side a vertex is on, and each subtree's sign, come from
 * assembly/analysis/sides.ts, as for counts. Only the adding up differs, since weights need exact sums in layers.
 */
import type { CutSides } from "../analysis/weakest";
import { holds, NONE, preorderOfMark, sideOf, signOf } from "../backend/kernel";
import type { ForestData } from "./forest";
import { PrefixSums } from "./prefix-sums";

export class WeighedSides implements CutSides {
  readonly sums: PrefixSums;
  readonly root: Int32Array;
  readonly end: Int32Array;

  /** See `Cuts` in assembly/outages/cuts.ts. */
  constructor(
    { root, end, totals }: Pick<ForestData, "root" | "end" | "totals">,
    private readonly marks: Int32Array,
    private readonly ringPreorder: Int32Array,
    private readonly cycleOfSlot: Int32Array,
  ) {
    this.sums = new PrefixSums(totals, end.length);
    this.root = root;
    this.end = end;
  }

  /** Is `preorder` in the subtree of `top`? Nothing is in that of NONE. */
  holds(top: number, preorder: number): boolean {
    return holds(this.end, top, preorder) === 1;
  }

  /** Adds a subtree to the running sum of `sums`. */
  addSubtree(top: number, sign = 1): void {
    if (top !== NONE) this.sums.add(top, this.end[top], sign);
  }

  below(top: number): number {
    return top === NONE ? 0 : this.sums.weigh(top, this.end[top]);
  }

  /** The weight of a vertex's connected component. */
  total(preorder: number): number {
    return this.below(this.root[preorder]);
  }

  preorderOf(edge: number): number {
    return edge === NONE ? NONE : preorderOfMark(this.marks[edge], this.ringPreorder);
  }

  /** NONE for an edge that is on no cycle. */
  cycleOf(edge: number): number {
    return this.marks[edge] < 0 ? this.cycleOfSlot[~this.marks[edge]] : NONE;
  }

  isFar(preorder: number, e: number, f: number, g: number): boolean {
    return sideOf(this.end, preorder, e, f, g) === 1;
  }

  farSize(e: number, f: number, g: number): number {
    return this.weighSide(true, e, f, g);
  }

  weighSide(isFar: boolean, e: number, f: number, g: number): number {
    this.addSide(isFar, e, f, g);
    return this.sums.take();
  }

  /** Adds the far side or the near one to the running sum of `sums`. */
  addSide(isFar: boolean, e: number, f: number, g: number): void {
    const sign = isFar ? 1 : -1;
    if (!isFar) this.addSubtree(this.root[Math.max(e, f, g)]);
    this.addSubtree(e, sign * signOf(this.end, e, f, g));
    this.addSubtree(f, sign * signOf(this.end, f, e, g));
    this.addSubtree(g, sign * signOf(this.end, g, e, f));
  }
}
