/** The cactus, indexed by edge. A slot is an edge's position in `ringEdge`. */
import { NONE } from "../backend/kernel";
import type { AnalysisData } from "../pipeline";

export class CycleIndex {
  /** By edge: one more than its slot, so that the array needs no filling. */
  private readonly slotPlusOne: Int32Array;
  /** By one more than the slot: its cycle. NONE comes first, for the edges that have no slot. */
  private readonly cycleAt: Int32Array;

  constructor(private readonly data: Pick<AnalysisData, "edgeCount" | "cycleStart" | "ringEdge">) {
    const { edgeCount, cycleStart, ringEdge } = data;
    const slotPlusOne = (this.slotPlusOne = new Int32Array(edgeCount));
    const cycleAt = (this.cycleAt = new Int32Array(ringEdge.length + 1).fill(NONE, 0, 1));
    for (let cycle = 0, slot = 0; slot < ringEdge.length; slot++) {
      cycle += +(slot === cycleStart[cycle + 1]);
      slotPlusOne[ringEdge[slot]] = slot + 1;
      cycleAt[slot + 1] = cycle;
    }
  }

  /** NONE for an edge that is on no cycle. */
  slotOf(edge: number): number {
    return edge >= 0 && edge < this.slotPlusOne.length ? this.slotPlusOne[edge] - 1 : NONE;
  }

  cycleOf(edge: number): number {
    return this.cycleAt[this.slotOf(edge) + 1];
  }

  /** How many edges can stand for this one in a 3-cut, itself included. */
  choiceCount(edge: number): number {
    const { cycleStart } = this.data;
    const cycle = this.cycleOf(edge);
    // For NONE, both terms are the first start. A branch here could not be predicted.
    return cycleStart[cycle + 1] - cycleStart[cycle + +(cycle === NONE)] + +(cycle === NONE);
  }

  /** The edge that is `steps` further round the cycle. */
  choice(edge: number, steps: number): number {
    if (steps === 0) return edge;
    const start = this.data.cycleStart[this.cycleOf(edge)];
    return this.data.ringEdge[start + ((this.slotOf(edge) - start + steps) % this.choiceCount(edge))];
  }

  choices(edge: number): number[] {
    return Array.from({ length: this.choiceCount(edge) }, (_, steps) => this.choice(edge, steps));
  }

  /** One edge that stands for all those of a cycle. */
  representative(edge: number): number {
    const cycle = this.cycleOf(edge);
    return cycle === NONE ? edge : this.data.ringEdge[this.data.cycleStart[cycle]];
  }
}
