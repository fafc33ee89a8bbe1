/** The sides of minimal cuts by weight, as `../analysis/sides.ts` has them by count. Cuts are given by their tree edges. */
import type { CutSides } from "../analysis/weakest";
import { NONE } from "../backend/kernel";
import type { AnalysisData } from "../pipeline";
import { type ForestData, WeighedForest } from "./forest";

export class WeighedSides extends WeighedForest implements CutSides {
  /** By edge: ~slot if it is on a cycle of the cactus, or else one more than its place, or 0 for a back edge. */
  private readonly marks: Int32Array;
  private readonly ringPlace: Int32Array;
  readonly cycleOfSlot: Int32Array;

  constructor(forest: ForestData, { treeEdge, edgeCount, cycleStart, ringEdge, ringPlace }: AnalysisData) {
    super(forest);
    const { parent } = forest;
    const marks = (this.marks = new Int32Array(edgeCount));
    for (let v = 0; v < parent.length; v++) if (parent[v] !== NONE) marks[treeEdge[v]] = v + 1;
    for (let slot = 0; slot < ringEdge.length; slot++) marks[ringEdge[slot]] = ~slot;
    this.ringPlace = ringPlace;
    const cycleOfSlot = (this.cycleOfSlot = new Int32Array(ringEdge.length));
    for (let cycle = 1; cycle + 1 < cycleStart.length; cycle++) cycleOfSlot[cycleStart[cycle]] = 1;
    for (let slot = 1; slot < ringEdge.length; slot++) cycleOfSlot[slot] += cycleOfSlot[slot - 1];
  }

  /** All that is known of an edge, in one read from memory. */
  markOf(edge: number): number {
    return edge === NONE ? 0 : this.marks[edge];
  }

  placeOfMark(mark: number): number {
    return mark < 0 ? this.ringPlace[~mark] : mark - 1;
  }

  placeOf(edge: number): number {
    return this.placeOfMark(this.markOf(edge));
  }

  /** NONE for an edge that is on no cycle. */
  cycleOf(edge: number): number {
    return this.marks[edge] < 0 ? this.cycleOfSlot[~this.marks[edge]] : NONE;
  }

  isFar(place: number, e: number, f: number, g: number): boolean {
    return (this.holds(e, place) !== this.holds(f, place)) !== this.holds(g, place);
  }

  farSize(e: number, f: number, g: number): number {
    return this.weighSide(true, e, f, g);
  }

  weighSide(isFar: boolean, e: number, f: number, g: number): number {
    this.addSide(isFar, e, f, g);
    return this.scales.take();
  }

  /** Puts the far side or the near one on the scales. */
  addSide(isFar: boolean, e: number, f: number, g: number): void {
    const sign = isFar ? 1 : -1;
    if (!isFar) this.addSubtree(this.root[Math.max(e, f, g)]);
    this.addSubtree(e, this.holds(f, e) === this.holds(g, e) ? sign : -sign);
    this.addSubtree(f, this.holds(e, f) === this.holds(g, f) ? sign : -sign);
    this.addSubtree(g, this.holds(e, g) === this.holds(f, g) ? sign : -sign);
  }
}
