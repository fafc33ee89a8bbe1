/** The cactus, indexed by edge. A slot is an edge's position in `ringEdge`. */
import { NONE } from "../backend/kernel";
import type { AnalysisData } from "../pipeline";

export class CycleIndex {
  /** One more than the slot, so that the array needs no filling. */
  private readonly slotPlusOne: Int32Array;
  private readonly cycleOfSlot: Int32Array;

  constructor(private readonly data: Pick<AnalysisData, "edgeCount" | "cycleStart" | "ringEdge">) {
    const { cycleStart, ringEdge } = data;
    this.slotPlusOne = new Int32Array(ringEdge.length > 0 ? data.edgeCount : 0);
    this.cycleOfSlot = new Int32Array(ringEdge.length);
    for (let cycle = 0, slot = 0; slot < ringEdge.length; slot++) {
      if (slot === cycleStart[cycle + 1]) cycle++;
      this.slotPlusOne[ringEdge[slot]] = slot + 1;
      this.cycleOfSlot[slot] = cycle;
    }
  }

  /** NONE for an edge that is on no cycle. */
  slotOf(edge: number): number {
    return edge >= 0 && edge < this.slotPlusOne.length ? this.slotPlusOne[edge] - 1 : NONE;
  }

  cycleOf(edge: number): number {
    const slot = this.slotOf(edge);
    return slot === NONE ? NONE : this.cycleOfSlot[slot];
  }

  /** How many edges can stand for this one in a 3-cut, itself included. */
  choiceCount(edge: number): number {
    const cycle = this.cycleOf(edge);
    return cycle === NONE ? 1 : this.data.cycleStart[cycle + 1] - this.data.cycleStart[cycle];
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
