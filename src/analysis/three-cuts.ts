/** Tells whether three edges are a minimal cut, by binary search among the cuts of the cut trees. */
import { NONE } from "../backend/kernel";
import { bucketsOf, firstWhere } from "../graph/buckets";
import type { AnalysisData } from "../pipeline";
import type { CycleIndex } from "./cycles";

export class ThreeCutIndex {
  /** Each cut's edges, with every cycle replaced by its representative, in ascending order. */
  private readonly columns: Int32Array[];
  /** The cuts by their first edge and then their second. Two edges determine the third (Lemma 4.5). */
  private readonly order: Uint32Array;

  constructor(
    { nodeParent, cutEdges, edgeCount }: AnalysisData,
    private readonly cycles: CycleIndex,
  ) {
    const [first, second, third] = [0, 1, 2].map(() => new Int32Array(nodeParent.length));
    let count = 0;
    for (let node = 0; node < nodeParent.length; node++) {
      if (nodeParent[node] === NONE) continue;
      const edges = this.normalize(cutEdges[3 * node], cutEdges[3 * node + 1], cutEdges[3 * node + 2]);
      first[count] = edges[0];
      second[count] = edges[1];
      third[count++] = edges[2];
    }
    const bySecond = bucketsOf(second.subarray(0, count), edgeCount).items;
    const firstEdges = bySecond.map((cut) => first[cut]);
    this.order = bucketsOf(firstEdges, edgeCount).items.map((position) => bySecond[position]);
    this.columns = [first, second, third];
  }

  has(e: number, f: number, g: number): boolean {
    const [a, b, c] = this.normalize(e, f, g);
    const [first, second, third] = this.columns;
    const { order } = this;
    const cut = order[firstWhere(0, order.length, (i) => (first[order[i]] - a || second[order[i]] - b) >= 0)];
    return cut !== undefined && first[cut] === a && second[cut] === b && third[cut] === c;
  }

  private normalize(e: number, f: number, g: number): [number, number, number] {
    const a = this.cycles.representative(e);
    const b = this.cycles.representative(f);
    const c = this.cycles.representative(g);
    const least = Math.min(a, b, c);
    const most = Math.max(a, b, c);
    return [least, a + b + c - least - most, most];
  }
}
