/**
 * Which side of a cut stays without a supply. As in `outages` it is the heavier, then the larger, then the first
 * vertex's.
 */
import { NONE } from "../backend/kernel";
import { lazy } from "../graph/lazy";
import type { Arm, CutFamilies } from "../outages/families";

/** Sides whose weights differ by less than this share of the total are weighed again, without rounding. */
const ROUNDING = 1e-12;

/** The cuts of three arms in the tree of `root`. Their far side is the sum of the arms, and if `isTurned` the tree. */
export interface ArmedCuts {
  arms: Arm[];
  root: number;
  isTurned: boolean;
}

export class SideJudge {
  private readonly census = lazy(() => this.takeCensus());

  constructor(private readonly families: CutFamilies) {}

  /**
   * Does the far side stay, of the cut at these positions? Two edges of a cycle in
   * the wrong order have a far side of less than nothing, which never does.
   */
  isFarSideKept(cuts: ArmedCuts, positions: number[]): boolean {
    const total = this.families.sides.below(cuts.root);
    const far = cuts.arms.reduce((sum, arm, i) => sum + arm.weight(positions[i]), cuts.isTurned ? total : 0);
    return Math.abs(2 * far - total) > ROUNDING * total ? 2 * far > total : this.breaksTie(cuts, positions);
  }

  private breaksTie({ arms, root, isTurned }: ArmedCuts, positions: number[]): boolean {
    const { sides } = this.families;
    const { before, firstVertex } = this.census();
    const tops = arms.map((arm, i) => sides.preorderOf(arm.edge(positions[i])));
    const ofFarSide = (measure: (top: number) => number): number =>
      tops.reduce(
        (sum, top, i) => (top === NONE ? sum : sum + arms[i].sign * measure(top)),
        isTurned ? measure(root) : 0,
      );
    const weigh = (sign: number): number => {
      const hasRoot = isTurned ? sign > 0 : sign < 0;
      if (hasRoot) sides.addSubtree(root);
      tops.forEach((top, i) => sides.addSubtree(top, sign * arms[i].sign));
      return sides.sums.take();
    };
    const count = (top: number): number => before[sides.end[top]] - before[top];
    const hasFirst = (top: number): number => Number(sides.holds(top, firstVertex[root]));
    return (weigh(1) - weigh(-1) || 2 * ofFarSide(count) - count(root) || ofFarSide(hasFirst)) > 0;
  }

  /** By preorder: how many vertices have a lower preorder number, and at a root that of its tree's first vertex. */
  private takeCensus(): Record<"before" | "firstVertex", Int32Array> {
    const { preorder } = this.families.analysis;
    const { root } = this.families.sides;
    const before = new Int32Array(root.length + 1);
    const firstVertex = new Int32Array(root.length);
    for (let vertex = preorder.length - 1; vertex >= 0; vertex--) {
      before[preorder[vertex] + 1]++;
      firstVertex[root[preorder[vertex]]] = preorder[vertex];
    }
    for (let v = 0; v < root.length; v++) before[v + 1] += before[v];
    return { before, firstVertex };
  }
}
