/** The minimal cuts as families of arms, which assembly/outages/families.ts defines, for the wrapper to walk along. */
import { type Kernel, NONE, type Opaque, signOf } from "../backend/kernel";
import { outagesPart } from "../backend/parts/outages.generated";
import { lazy } from "../graph/lazy";
import { type AnalysisData, computeAnalysis } from "../pipeline";
import type { OutagesData } from "./compute";
import type { ForestData } from "./forest";
import { weighKnown, withRoomToSearch } from "./kernel";
import { analyseFromSupply } from "./rooted";
import { WeighedSides } from "./sides";
import { type CutsInKernel, loadCuts } from "./weighed-cuts";

/** Edges in the order in which a cut's far side grows. A cut's far side weighs the sum of its edges' `weight`. */
export class Arm {
  constructor(
    private readonly edges: Int32Array,
    /** The weight of each edge's subtree. */
    private readonly below: Float64Array,
    private readonly start: number,
    /** 1 if the far side lies below these edges, and -1 if above. */
    readonly sign: number,
    readonly length: number,
  ) {}

  /** On a cycle, this is the edge's slot. */
  index(position: number): number {
    return this.start - this.sign * position;
  }

  edge(position: number): number {
    return this.edges[this.index(position)];
  }

  weight(position: number): number {
    return this.sign * this.below[this.index(position)];
  }

  slice(from: number, to = this.length): Arm {
    return new Arm(this.edges, this.below, this.index(from), this.sign, to - from);
  }
}

/** Fills up a 2-cut or a bridge to three arms. */
export const NO_ARM = new Arm(Int32Array.of(NONE), Float64Array.of(0), 0, 1, 1);

export type FamiliesInKernel = Opaque<ReturnType<typeof outagesPart.source.listFamilies>>;

/** Copies of the kernel's arrays. Only the vertices whose preorder numbers are below `supplied` count. */
interface FamilyData extends Record<"marks" | "cycleOfSlot" | "bridgeTop" | "arms" | "roots", Int32Array> {
  analysis: AnalysisData;
  supplied: number;
  /** By family of 3-cuts: the far sides of its innermost and its outermost cut. */
  least: Float64Array;
  most: Float64Array;
}

export class CutFamilies {
  readonly sides: WeighedSides;
  private readonly belowSlot = lazy(() =>
    new Float64Array(this.data.analysis.ringPreorder).map((top) => this.sides.below(top)),
  );

  constructor(
    readonly data: FamilyData,
    forest: ForestData,
  ) {
    this.sides = new WeighedSides(forest, data.marks, data.analysis.ringPreorder, data.cycleOfSlot);
  }

  /** The first and the last slot of a cycle. */
  slotsOf(cycle: number): [number, number] {
    const { cycleStart } = this.data.analysis;
    return [cycleStart[cycle], cycleStart[cycle + 1] - 1];
  }

  /** A cycle's edges from one slot on, up to the top if `sign` is 1, and otherwise down. */
  armFrom(slot: number, sign: number): Arm {
    const [first, last] = this.slotsOf(this.data.cycleOfSlot[slot]);
    const length = 1 + (sign > 0 ? slot - first : last - slot);
    return new Arm(this.data.analysis.ringEdge, this.belowSlot(), slot, sign, length);
  }

  armsOf(family: number): Arm[] {
    const { sides, data } = this;
    const codes = Array.from(data.arms.subarray(3 * family, 3 * family + 3));
    const tops = codes.map((code) => (code < 0 ? sides.preorderOf(~code) : data.analysis.ringPreorder[code >> 1]));
    return codes.map((code, i) => {
      if (code >= 0) return this.armFrom(code >> 1, code & 1 ? -1 : 1);
      const sign = signOf(sides.end, tops[i], tops[(i + 1) % 3], tops[(i + 2) % 3]);
      return new Arm(Int32Array.of(~code), Float64Array.of(sides.below(tops[i])), 0, sign, 1);
    });
  }
}

export function copyFamilies(
  kernel: Kernel,
  { analysis, supplied }: Pick<FamilyData, "analysis" | "supplied">,
  cuts: CutsInKernel,
  families: FamiliesInKernel,
): FamilyData {
  const { count } = families;
  return {
    analysis,
    supplied,
    marks: kernel.view(cuts.marks).slice(),
    cycleOfSlot: kernel.view(cuts.cycleOfSlot).slice(),
    bridgeTop: kernel.view(cuts.bridgeTop).slice(),
    arms: kernel.view(families.arms).slice(0, 3 * count),
    roots: kernel.view(families.roots).slice(0, count),
    least: kernel.viewFloats(families.least).slice(0, count),
    most: kernel.viewFloats(kernel.load(outagesPart).weighOutermost(cuts, families)).slice(),
  };
}

/** It analyses the graph anew, so that with a supply every cut's far side is the one that it loses. */
export function familiesOf(data: OutagesData): CutFamilies {
  const { supply, backend } = data;
  const whole = { vertexCount: data.vertexCount + (supply ? 1 : 0), edges: data.ends };
  const analysis = (supply ? analyseFromSupply : computeAnalysis)(whole, { backend });
  return withRoomToSearch(whole, { backend }, (kernel) => {
    const weighed = weighKnown(kernel, data, analysis);
    const cuts = loadCuts(kernel, analysis, weighed);
    const supplied = supply ? weighed.data().end[0] : analysis.parent.length;
    const families = kernel.load(outagesPart).listFamilies(cuts, supplied);
    return new CutFamilies(copyFamilies(kernel, { analysis, supplied }, cuts, families), weighed.data());
  });
}
