/** The minimal cuts as families of arms, which assembly/outages/families.ts defines, for the wrapper to walk along. */
import { NONE, signOf } from "../backend/kernel";
import { outagesPart } from "../backend/parts/outages.generated";
import { type AnalysisData, computeAnalysis } from "../pipeline";
import type { OutagesData } from "./compute";
import { weighKnown, withRoomToSearch } from "./kernel";
import { analyseFromSupply } from "./rooted";
import { WeighedSides } from "./sides";
import { loadCuts } from "./weighed-cuts";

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

export class CutFamilies {
  /** By slot: the weight of its edge's subtree, for the cycles that have been walked along. */
  private readonly belowSlot: Float64Array;
  private readonly isWeighed: Uint8Array;

  constructor(
    readonly analysis: AnalysisData,
    readonly sides: WeighedSides,
    /** Three for each family, as the kernel writes them. */
    private readonly arms: Int32Array,
  ) {
    this.belowSlot = new Float64Array(analysis.ringEdge.length);
    this.isWeighed = new Uint8Array(analysis.cycleStart.length);
  }

  /** The first and the last slot of a cycle. */
  slotsOf(cycle: number): [number, number] {
    const { cycleStart } = this.analysis;
    return [cycleStart[cycle], cycleStart[cycle + 1] - 1];
  }

  /** A cycle's edges from one slot on, up to the top if `sign` is 1, and otherwise down. */
  armFrom(slot: number, sign: number): Arm {
    const { ringEdge, ringPreorder } = this.analysis;
    const cycle = this.sides.cycleOf(ringEdge[slot]);
    const [first, last] = this.slotsOf(cycle);
    if (!this.isWeighed[cycle]) {
      for (let at = first; at <= last; at++) this.belowSlot[at] = this.sides.below(ringPreorder[at]);
      this.isWeighed[cycle] = 1;
    }
    return new Arm(ringEdge, this.belowSlot, slot, sign, 1 + (sign > 0 ? slot - first : last - slot));
  }

  /** A turned family loses the whole tree, and what its arms add to that. */
  armsOf(family: number, isTurned = false): Arm[] {
    const { sides, analysis } = this;
    const codes = Array.from(this.arms.subarray(3 * family, 3 * family + 3));
    const tops = codes.map((code) => (code < 0 ? sides.preorderOf(~code) : analysis.ringPreorder[code >> 1]));
    return codes.map((code, i) => {
      if (code >= 0) return this.armFrom(code >> 1, code & 1 ? -1 : 1);
      const sign = (isTurned ? -1 : 1) * signOf(sides.end, tops[i], tops[(i + 1) % 3], tops[(i + 2) % 3]);
      return new Arm(Int32Array.of(~code), Float64Array.of(sides.below(tops[i])), 0, sign, 1);
    });
  }
}

/** The families with what bounds their losses. Only the vertices whose preorder numbers are below `supplied` count. */
export interface BoundedFamilies {
  families: CutFamilies;
  supplied: number;
  bridgeTop: Int32Array;
  /** By family of 3-cuts: the root of its tree, and the far sides of its innermost and its outermost cut. */
  roots: Int32Array;
  least: Float64Array;
  most: Float64Array;
}

/** It analyses the graph anew, so that with a supply every cut's far side is the one that it loses. */
export function familiesOf(data: OutagesData): BoundedFamilies {
  const { supply, backend } = data;
  const whole = { vertexCount: data.vertexCount + (supply ? 1 : 0), edges: data.ends };
  const analysis = (supply ? analyseFromSupply : computeAnalysis)(whole, { backend });
  return withRoomToSearch(whole, { backend }, (kernel) => {
    const part = kernel.load(outagesPart);
    const weighed = weighKnown(kernel, data, analysis);
    const cuts = loadCuts(kernel, analysis, weighed);
    const supplied = supply ? weighed.data().end[0] : analysis.parent.length;
    const listed = part.listFamilies(cuts, supplied, NONE);
    const [marks, cycleOfSlot] = [cuts.marks, cuts.cycleOfSlot].map((array) => kernel.view(array).slice());
    const sides = new WeighedSides(weighed.data(), marks, analysis.ringPreorder, cycleOfSlot);
    return {
      families: new CutFamilies(analysis, sides, kernel.view(listed.arms).slice(0, 3 * listed.count)),
      supplied,
      bridgeTop: kernel.view(cuts.bridgeTop).slice(),
      roots: kernel.view(listed.roots).slice(0, listed.count),
      least: kernel.viewFloats(listed.least).slice(0, listed.count),
      most: kernel.viewFloats(part.weighOutermost(cuts, listed)).slice(),
    };
  });
}
