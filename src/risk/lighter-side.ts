/**
 * Without a supply, a cut loses its lighter side. The kernel's sums take every cut to lose its far side, away from the
 * centre, which is wrong only for the few families that reach across half of the weight, such as the pairs of a ring.
 *
 * A cut of probability P whose far side is the heavier, with W of the total T, is corrected here. Its edges' risks
 * change by P × (T − 2W). Its whole tree gains a hazard of P, and its far side loses 2P. As the far side is a signed
 * sum of subtrees, that is a change at the root and at each of the cut's tree edges, which one pass hands down.
 */
import { type Kernel, NONE, type Opaque } from "../backend/kernel";
import { riskPart } from "../backend/parts/risk.generated";
import { firstWhere } from "../graph/buckets";
import { type Arm, CutFamilies, NO_ARM } from "../outages/families";
import { WeighedSides } from "../outages/sides";
import type { AnalysisData } from "../pipeline";
import { type ArmedCuts, SideJudge } from "./side-judge";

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

export function loseLighterSides(kernel: Kernel, sums: SumsInKernel, analysis: AnalysisData, totals: Totals): void {
  const heavy = kernel.load(riskPart).findHeavyCuts(sums);
  const { forest, marks, cycleOfSlot } = sums.cuts;
  const sides = new WeighedSides(
    { root: kernel.view(forest.root), end: kernel.view(forest.end), totals: kernel.viewFloats(forest.totals) },
    kernel.view(marks),
    analysis.ringPreorder,
    kernel.view(cycleOfSlot),
  );
  const families = new CutFamilies(analysis, sides, kernel.view(sums.families.arms));
  const [probabilities, ofArm] = [sums.probabilities, sums.ofArm].map(kernel.viewFloats);
  const correction = new Correction(families, probabilities, ofArm, totals);
  for (const cycle of kernel.view(heavy.cycles).subarray(0, heavy.cycleCount)) {
    const [first, last] = families.slotsOf(cycle);
    const arms = [NO_ARM, families.armFrom(last, 1), families.armFrom(first, -1)];
    correction.add({ arms, root: sides.root[analysis.ringPreorder[first]], isTurned: false });
  }
  const [roots, turned] = [sums.families.roots, sums.families.isTurned].map(kernel.view);
  for (const family of kernel.view(heavy.families).subarray(0, heavy.familyCount)) {
    const isTurned = turned[family] === 1;
    const arms = families.armsOf(family, isTurned).sort((a, b) => a.length - b.length);
    correction.add({ arms, root: roots[family], isTurned });
  }
  correction.finish();
}

class Correction {
  /** By preorder: the change of hazard for the whole subtree, and at a root the fewest edges of a heavy cut. */
  private readonly change: Float64Array;
  private readonly order: Uint8Array;
  /** Laid out like `ofArm`: `restProbability` and `restMoment` for all edges of each arm. */
  private readonly restOfArm: Float64Array;
  private readonly judge: SideJudge;
  private readonly changedCycles = new Set<number>();

  constructor(
    private readonly families: CutFamilies,
    private readonly probabilities: Float64Array,
    /** See `CutSums` in assembly/risk/cut-sums.ts. */
    private readonly ofArm: Float64Array,
    private readonly totals: Totals,
  ) {
    this.judge = new SideJudge(families);
    this.change = new Float64Array(totals.hazard.length);
    this.order = new Uint8Array(totals.hazard.length);
    this.restOfArm = new Float64Array(ofArm.length);
  }

  /** Corrects the heavy cuts of three arms, the longest last. */
  add(cuts: ArmedCuts): void {
    const { arms, root, isTurned } = cuts;
    const [a, b, c] = arms;
    const isHeavy = (i: number, j: number, k: number): boolean => this.judge.isFarSideKept(cuts, [i, j, k]);
    if (!isHeavy(a.length - 1, b.length - 1, c.length - 1)) return;
    this.order[root] ||= a === NO_ARM ? 2 : 3;

    const base = isTurned ? this.families.sides.below(root) : 0;
    const runsOfA = this.runsOf(a, MOST_RUNS);
    const runsOfB = this.runsOf(b, Math.max(MOST_RUNS ** 2, b.length) / runsOfA.length);
    const [onlyOfC] = c.length === 1 ? this.runsOf(c, 1) : [];
    for (const x of runsOfA) {
      for (const y of runsOfB) {
        const k = firstWhere(0, c.length, (at) => isHeavy((x.from + x.to) >> 1, (y.from + y.to) >> 1, at));
        if (k === c.length) continue;
        const z = onlyOfC ?? this.tailOf(c, k);
        addRest(x, y, z, base);
        addRest(y, x, z, base);
        addRest(z, x, y, base);
        this.change[root] += (isTurned ? -1 : 1) * x.probability * y.probability * z.probability;
        if (!onlyOfC) this.noteTail(c, z);
      }
    }
    if (a !== NO_ARM) for (const run of runsOfA) this.correctRun(a, run, root);
    for (const run of runsOfB) this.correctRun(b, run, root);
    if (onlyOfC) this.correctRun(c, onlyOfC, root);
  }

  finish(): void {
    const { families, change, order, restOfArm } = this;
    const { hazard, orders } = this.totals;
    const { parent, ringPreorder } = families.analysis;
    for (const cycle of this.changedCycles) {
      const [first, last] = families.slotsOf(cycle);
      for (const arm of [families.armFrom(last, 1), families.armFrom(first, -1)]) {
        for (const run = emptyRun(0, 1); run.from < arm.length; run.from++, run.to++) {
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
    this.changedCycles.add(this.families.sides.cycleOf(arm.edge(from)));
  }

  private correctRun(arm: Arm, { from, to, restProbability, restMoment }: ArmRun, root: number): void {
    const { sides } = this.families;
    const { risk } = this.totals;
    for (let at = from; at < to; at++) {
      const edge = arm.edge(at);
      const probability = this.probabilities[edge];
      const moment = restMoment + restProbability * arm.weight(at);
      // Each correction leaves a risk of 0 or more, which rounding must not take below that.
      risk[edge] = Math.max(0, risk[edge] + probability * (restProbability * sides.below(root) - 2 * moment));
      const top = sides.preorderOf(edge);
      if (top !== NONE) this.change[top] -= 2 * arm.sign * probability * restProbability;
    }
  }
}

function emptyRun(from: number, to: number): ArmRun {
  return { from, to, probability: 0, moment: 0, restProbability: 0, restMoment: 0 };
}

/** `base` is the part of the far side that no arm accounts for. */
function addRest(run: ArmRun, one: ArmRun, other: ArmRun, base: number): void {
  run.restProbability += one.probability * other.probability;
  run.restMoment += (one.moment + base * one.probability) * other.probability + one.probability * other.moment;
}

/** Where the kernel keeps the two sums of the arm that starts at this position of a cycle's arm. */
function pairOf(arm: Arm, position: number): number {
  return 4 * arm.index(position) + (arm.sign > 0 ? 0 : 2);
}
