/** Which side of a cut stays without a supply. As in `outages` it is the heavier, then the larger, then the first vertex's. */
import { NONE } from "../backend/kernel";
import { lazy } from "../graph/lazy";
import type { Arm, CutFamilies } from "../outages/families";

/** Sides whose weights differ by less than this share of the total are weighed again, without rounding. */
const ROUNDING = 1e-12;

export class SideJudge {
  private readonly census = lazy(() => this.takeCensus());

  constructor(private readonly families: CutFamilies) {}

  /**
   * Does the far side stay, of the cut at these positions of three arms in the tree of `root`? Two edges of a cycle in
   * the wrong order have a far side of less than nothing, which never does.
   */
  isFarSideKept(arms: Arm[], positions: number[], root: number): boolean {
    const total = this.families.sides.below(root);
    const excess =
      2 * (arms[0].weight(positions[0]) + arms[1].weight(positions[1]) + arms[2].weight(positions[2])) - total;
    return Math.abs(excess) > ROUNDING * total ? excess > 0 : this.breaksTie(arms, positions, root);
  }

  private breaksTie(arms: Arm[], positions: number[], root: number): boolean {
    const { sides } = this.families;
    const { before, firstVertex } = this.census();
    const tops = arms.map((arm, i) => sides.preorderOf(arm.edge(positions[i])));
    const ofFarSide = (measure: (top: number) => number): number =>
      tops.reduce((sum, top, i) => (top === NONE ? sum : sum + arms[i].sign * measure(top)), 0);
    const weigh = (sign: number): number => {
      if (sign < 0) sides.addSubtree(root);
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
