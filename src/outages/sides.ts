/** The sides of minimal cuts by weight, as `../analysis/sides.ts` has them by count. Cuts are given by their tree edges. */
import type { CutSides } from "../analysis/weakest";
import { NONE } from "../backend/kernel";
import type { AnalysisData } from "../pipeline";
import { type ForestData, WeighedForest } from "./forest";

export class WeighedSides extends WeighedForest implements CutSides {
  /** By edge: one more than its place, or 0 for a back edge. */
  private readonly placePlusOne: Int32Array;

  constructor(forest: ForestData, { treeEdge, edgeCount }: AnalysisData) {
    super(forest);
    const { parent } = forest;
    const placePlusOne = (this.placePlusOne = new Int32Array(edgeCount));
    for (let v = 0; v < parent.length; v++) if (parent[v] !== NONE) placePlusOne[treeEdge[v]] = v + 1;
  }

  placeOf(edge: number): number {
    return edge === NONE ? NONE : this.placePlusOne[edge] - 1;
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
