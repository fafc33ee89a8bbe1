/**
 * Without a supply, a cut loses its lighter side. The kernel's sums take every cut to lose its far side, away from the
 * centre, which is wrong only for the few families that reach across half of the weight, such as the pairs of a ring.
 *
 * A cut of probability P whose far side is the heavier, with W of the total T, is corrected here. Its edges' risks
 * change by P × (T − 2W). Its whole tree gains a hazard of P, and its far side loses 2P. As the far side is a signed sum
 * of subtrees, that is a change at the root and at each of the cut's tree edges, which one pass hands down.
 */
import { type Kernel, NONE, type Opaque } from "../backend/kernel";
import type { riskPart } from "../backend/parts/risk.generated";
import { firstWhere } from "../graph/buckets";
import { type Arm, copyFamilies, CutFamilies, NO_ARM } from "../outages/families";
import { type ForestInKernel, weighKnown } from "../outages/kernel";
import type { AnalysisData } from "../pipeline";

/**
 * To find where each cut of three long arms tips over would take quadratic time. So the two shorter arms are divided
 * into this many runs, each of which tips as one. That misjudges only cuts whose sides weigh nearly the same.
 */
const MOST_RUNS = 256;

export type SumsInKernel = Opaque<ReturnType<typeof riskPart.source.sumCuts>>;

export interface Totals {
  /** By preorder. */
  hazard: Float64Array;
  orders: Int32Array;
  /** By edge. */
  risk: Float64Array;
}

/** Edges of an arm, with their Σp and Σp × weight, and the same two sums over the rest of their heavy cuts. */
interface ArmRun {
  from: number;
  to: number;
  probability: number;
  moment: number;
  restProbability: number;
  restMoment: number;
}

export function loseLighterSides(
  kernel: Kernel,
  sums: SumsInKernel,
  forest: ForestInKernel["handle"],
  analysis: AnalysisData,
  tieFreeWeights: Float64Array,
  totals: Totals,
): void {
  const data = copyFamilies(kernel, { analysis, supplied: sums.supplied }, sums.cuts, sums.families);
  const { preorder, parent } = analysis;
  const tieFreeForest = weighKnown(kernel, { vertexCount: preorder.length, weights: tieFreeWeights }, analysis).handle;
  const [families, tieFree] = [forest, tieFreeForest].map(({ root, end, totals }) => {
    const views = { root: kernel.view(root), end: kernel.view(end), totals: kernel.viewFloats(totals) };
    return new CutFamilies(data, { preorder, parent, ...views });
  });
  const [probabilities, ofArm] = [sums.probabilities, sums.ofArm].map(kernel.viewFloats);
  const correction = new Correction(families, probabilities, ofArm, totals);
  const { sides } = tieFree;

  for (let cycle = 0; cycle + 1 < analysis.cycleStart.length; cycle++) {
    const top = analysis.ringPreorder[analysis.cycleStart[cycle]];
    if (2 * sides.below(top) <= sides.total(top)) continue;
    const [first, last] = families.slotsOf(cycle);
    if (2 * sides.farSize(top, analysis.ringPreorder[last], NONE) <= sides.total(top)) continue;
    // Two edges in the wrong order have a far side of less than nothing, so they are never taken for heavy.
    const armsIn = (view: CutFamilies): Arm[] => [NO_ARM, view.armFrom(last, 1), view.armFrom(first, -1)];
    correction.add(armsIn(families), armsIn(tieFree), sides.root[top], sides.total(top));
  }
  data.roots.forEach((root, family) => {
    if (2 * data.most[family] < families.sides.below(root)) return;
    const armsIn = (view: CutFamilies): Arm[] => view.armsOf(family).sort((a, b) => a.length - b.length);
    correction.add(armsIn(families), armsIn(tieFree), root, sides.below(root));
  });
  correction.finish();
}

class Correction {
  /** By preorder: the change of hazard for the whole subtree, and at a root the fewest edges of a heavy cut. */
  private readonly change: Float64Array;
  private readonly order: Uint8Array;
  /** Laid out like `ofArm`: `restProbability` and `restMoment` for all edges of each arm. */
  private readonly restOfArm: Float64Array;
  private readonly changedCycles = new Set<number>();

  constructor(
    private readonly families: CutFamilies,
    private readonly probabilities: Float64Array,
    /** See `CutSums` in assembly/risk/cut-sums.ts. */
    private readonly ofArm: Float64Array,
    private readonly totals: Totals,
  ) {
    this.change = new Float64Array(totals.hazard.length);
    this.order = new Uint8Array(totals.hazard.length);
    this.restOfArm = new Float64Array(ofArm.length);
  }

  /** Corrects the heavy cuts of three arms, the longest last. `judges` are the same with weights that leave no ties. */
  add([a, b, c]: Arm[], judges: Arm[], root: number, judgedTotal: number): void {
    const isHeavy = (i: number, j: number, k: number): boolean =>
      2 * (judges[0].weight(i) + judges[1].weight(j) + judges[2].weight(k)) > judgedTotal;
    if (!isHeavy(a.length - 1, b.length - 1, c.length - 1)) return;
    this.order[root] ||= a === NO_ARM ? 2 : 3;

    const runsOfA = this.runsOf(a, MOST_RUNS);
    const runsOfB = this.runsOf(b, Math.max(MOST_RUNS ** 2, b.length) / runsOfA.length);
    const [onlyOfC] = c.length === 1 ? this.runsOf(c, 1) : [];
    for (const x of runsOfA) {
      for (const y of runsOfB) {
        const k = firstWhere(0, c.length, (at) => isHeavy((x.from + x.to) >> 1, (y.from + y.to) >> 1, at));
        if (k === c.length) continue;
        const z = onlyOfC ?? this.tailOf(c, k);
        addRest(x, y, z);
        addRest(y, x, z);
        addRest(z, x, y);
        this.change[root] += x.probability * y.probability * z.probability;
        if (!onlyOfC) this.noteTail(c, z);
      }
    }
    if (a !== NO_ARM) for (const run of runsOfA) this.correctRun(a, run, root);
    for (const run of runsOfB) this.correctRun(b, run, root);
    if (onlyOfC) this.correctRun(c, onlyOfC, root);
  }

  finish(): void {
    const { families, change, order, restOfArm } = this;
    const { hazard, orders, risk } = this.totals;
    const { parent, ringPreorder } = families.data.analysis;
    for (const cycle of this.changedCycles) {
      const [first, last] = families.slotsOf(cycle);
      for (const arm of [families.armFrom(last, 1), families.armFrom(first, -1)]) {
        const run = emptyRun(0, 0);
        for (; run.to++ < arm.length; run.from++) {
          run.restProbability += restOfArm[pairOf(arm, run.from)];
          run.restMoment += restOfArm[pairOf(arm, run.from) + 1];
          this.correctRun(arm, run, families.sides.root[ringPreorder[first]]);
        }
      }
    }
    const { end } = families.sides;
    for (let root = 0; root < parent.length; root = end[root]) {
      for (let v = root; order[root] > 0 && v < end[root]; v++) {
        if (v > root) change[v] += change[parent[v]];
        hazard[v] += change[v];
        orders[v] = Math.min(orders[v], order[root]);
      }
    }
    // A risk of nothing may have been rounded to less.
    for (let edge = 0; edge < risk.length; edge++) if (risk[edge] < 0) risk[edge] = 0;
  }

  private runsOf(arm: Arm, most: number): ArmRun[] {
    const stride = Math.ceil(arm.length / most);
    return Array.from({ length: Math.ceil(arm.length / stride) }, (_, i) => {
      const run = emptyRun(i * stride, Math.min((i + 1) * stride, arm.length));
      for (let at = run.from; at < run.to; at++) {
        const probability = arm === NO_ARM ? 1 : this.probabilities[arm.edge(at)];
        run.probability += probability;
        run.moment += probability * arm.weight(at);
      }
      return run;
    });
  }

  /** The edges from one position to the end, in O(1): many families may share a long cycle. */
  private tailOf(arm: Arm, from: number): ArmRun {
    const run = emptyRun(from, arm.length);
    run.probability = this.ofArm[pairOf(arm, from)];
    run.moment = this.ofArm[pairOf(arm, from) + 1] + run.probability * arm.weight(from);
    return run;
  }

  private noteTail(arm: Arm, { from, restProbability, restMoment }: ArmRun): void {
    this.restOfArm[pairOf(arm, from)] += restProbability;
    this.restOfArm[pairOf(arm, from) + 1] += restMoment;
    this.changedCycles.add(this.families.data.cycleOfSlot[arm.index(from)]);
  }

  private correctRun(arm: Arm, { from, to, restProbability, restMoment }: ArmRun, root: number): void {
    const { sides } = this.families;
    for (let at = from; at < to; at++) {
      const edge = arm.edge(at);
      const probability = this.probabilities[edge];
      const moment = restMoment + restProbability * arm.weight(at);
      this.totals.risk[edge] += probability * (restProbability * sides.below(root) - 2 * moment);
      const top = sides.preorderOf(edge);
      if (top !== NONE) this.change[top] -= 2 * arm.sign * probability * restProbability;
    }
  }
}

function emptyRun(from: number, to: number): ArmRun {
  return { from, to, probability: 0, moment: 0, restProbability: 0, restMoment: 0 };
}

function addRest(run: ArmRun, one: ArmRun, other: ArmRun): void {
  run.restProbability += one.probability * other.probability;
  run.restMoment += one.moment * other.probability + one.probability * other.moment;
}

/** Where the kernel keeps the two sums of the arm that starts at this position of a cycle's arm. */
function pairOf(arm: Arm, position: number): number {
  return 4 * arm.index(position) + (arm.sign > 0 ? 0 : 2);
}
