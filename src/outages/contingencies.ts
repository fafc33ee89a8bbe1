/**
 * Every minimal cut, worst first, by best-first branch and bound.
 *
 * A *box* is three arms, and stands for all their cuts. With a supply, a cut loses its far side, which grows along each
 * arm, so a box's worst cut is a corner. Without one it loses its lighter side, so in a box that reaches across half of
 * the weight the worst cut is the most even. Once that is listed, the rest of its box falls into smaller boxes.
 *
 * @see Lawler, "A procedure for computing the K best solutions to discrete optimization problems"
 */
import { NONE } from "../backend/kernel";
import { firstWhere } from "../graph/buckets";
import { greatest } from "../graph/top-k";
import type { OutageArguments } from "./arguments";
import { type Arm, type BoundedFamilies, type CutFamilies, NO_ARM } from "./families";
import { Heap } from "./heap";
import type { Outage } from "./weighed-cuts";

/** A sum of fractions that reaches this share of a bound differs from it by rounding alone. */
const NEARLY_ALL = 1 - 2 ** -46;
const MOST_DECIMALS = 6;
const FIRST_BATCH = 64;

/** Cuts that are still to be listed. */
interface Branch {
  /** What the worst of them loses, or without `edges` an upper bound on that. */
  weight: number;
  edges?: number[];
  /** Queues the same cuts, but for `edges`, as smaller branches. */
  split(): void;
  /** Of equals the latest goes first, which leads straight down to a cut. */
  turn: number;
}

export function* contingenciesOf(
  families: BoundedFamilies,
  size: number,
  question: OutageArguments,
): Generator<Outage> {
  const search = new ContingencySearch(families, question);
  const { bounds, open } = [search.bridges, search.pairs, search.triples][size - 1].call(search);
  const closed = descending(bounds);
  let next = closed.next();
  let previous = Infinity;
  for (;;) {
    for (; !next.done && bounds[next.value] > (search.queue.top?.weight ?? -1); next = closed.next()) open(next.value);
    const branch = search.queue.pop();
    if (!branch) return;
    // The search adds weights in floating point, so it may swap two cuts whose losses differ by rounding alone.
    if (branch.edges) yield { edges: branch.edges, weight: (previous = Math.min(previous, branch.weight)) };
    branch.split();
  }
}

/** The positions of the weights that are not negative, the greatest first. Few are sorted if few are taken. */
function* descending(weights: Float64Array): Generator<number> {
  for (let taken = 0, limit = FIRST_BATCH; ; taken = limit, limit *= FIRST_BATCH) {
    const ranked = greatest(weights, limit);
    yield* ranked.slice(taken);
    if (ranked.length < limit) return;
  }
}

/** The families of one size of cut: a bound on what each loses, or -1 to leave it out, and how to queue its cuts. */
interface ClosedFamilies {
  bounds: Float64Array;
  open(family: number): void;
}

class ContingencySearch {
  readonly queue = new Heap<Branch>((a, b) => (a.weight - b.weight || a.turn - b.turn) > 0);
  private readonly hasSupply: boolean;
  private readonly families: CutFamilies;
  private readonly granule: number;
  private turns = 0;

  constructor(
    private readonly bounded: BoundedFamilies,
    { supply, weights }: OutageArguments,
  ) {
    this.hasSupply = supply !== undefined;
    this.families = bounded.families;
    this.granule = weights && !supply ? granuleOf(weights) : 1;
  }

  bridges(): ClosedFamilies {
    const { supplied, bridgeTop } = this.bounded;
    const { analysis } = this.families;
    const isBridge = (v: number): boolean => bridgeTop[v] === v && analysis.parent[v] !== NONE;
    const bounds = new Float64Array(supplied).map((_, v) => (isBridge(v) ? this.lossOf(v, NONE, NONE) : -1));
    return { bounds, open: (v) => this.push(bounds[v], () => {}, [analysis.treeEdge[v]]) };
  }

  pairs(): ClosedFamilies {
    const { families } = this;
    const { cycleStart, ringPreorder } = families.analysis;
    const bounds = new Float64Array(cycleStart.length - 1).map((_, cycle) =>
      ringPreorder[cycleStart[cycle]] < this.bounded.supplied ? this.boundPairs(...families.slotsOf(cycle)) : -1,
    );
    return { bounds, open: (cycle) => this.pushPairs(...families.slotsOf(cycle)) };
  }

  triples(): ClosedFamilies {
    const { families } = this;
    const { least, most, roots } = this.bounded;
    const bounds = most.map((weight, family) => this.bound(least[family], weight, this.totalAt(roots[family])));
    return { bounds, open: (family) => this.pushBox(families.armsOf(family), this.totalAt(roots[family])) };
  }

  private push(weight: number, split: () => void, edges?: number[]): void {
    this.queue.push({ weight, edges, split, turn: this.turns++ });
  }

  /** The weight of a vertex's connected component. With a supply, the near side stays however light it is. */
  private totalAt(v: number): number {
    return this.hasSupply ? Infinity : this.families.sides.total(v);
  }

  private lossOf(e: number, f: number, g: number): number {
    const { sides } = this.families;
    return Math.min(sides.weighSide(true, e, f, g), this.hasSupply ? Infinity : sides.weighSide(false, e, f, g));
  }

  /** The most that a cut can lose whose far side weighs from `least` to `most`. */
  private bound(least: number, most: number, total: number): number {
    return Math.min(most, Math.max(total - least, 0), this.half(total));
  }

  /** The most that the lighter side can weigh. A cut that reaches this ends the search for a more even one. */
  private half(total: number): number {
    const { granule } = this;
    const half = granule > 0 ? granule * Math.floor(Math.round(total / granule) / 2) : total / 2;
    return granule > 0 && Number.isInteger(granule) ? half : NEARLY_ALL * half;
  }

  private boundPairs(first: number, last: number): number {
    const { sides, analysis } = this.families;
    const [e, f] = [analysis.ringPreorder[first], analysis.ringPreorder[last]];
    return this.bound(0, sides.farSize(e, f, NONE), this.totalAt(e));
  }

  /** The pairs within a run of slots are those within either half of it, and the box of one from each. */
  private pushPairs(first: number, last: number): void {
    if (first === last) return;
    this.push(this.boundPairs(first, last), () => {
      const { families } = this;
      const middle = (first + last) >> 1;
      this.pushPairs(first, middle);
      this.pushPairs(middle + 1, last);
      const upper = families.armFrom(middle, 1).slice(0, middle + 1 - first);
      const lower = families.armFrom(middle + 1, -1).slice(0, last - middle);
      this.pushBox([NO_ARM, upper, lower], this.totalAt(families.analysis.ringPreorder[first]));
    });
  }

  private pushBox(unsorted: Arm[], total: number): void {
    const arms = unsorted.sort((a, b) => a.length - b.length);
    const [a, b, c] = arms;
    const outermost = arms.map((arm) => arm.length - 1);
    const farSide = ([i, j, k]: number[]): number => a.weight(i) + b.weight(j) + c.weight(k);
    if (2 * farSide(outermost) <= total) return this.pushCut(arms, outermost, total);
    if (2 * farSide([0, 0, 0]) >= total) return this.pushCut(arms, [0, 0, 0], total);
    if (a.length === 1) {
      return this.pushCut(arms, [0, ...nearestSum(b, c, total / 2 - a.weight(0), total / 2 - this.half(total))], total);
    }
    this.push(this.half(total), () => {
      this.pushBox([a.slice(0, a.length >> 1), b, c], total);
      this.pushBox([a.slice(a.length >> 1), b, c], total);
    });
  }

  /** Queues a box whose worst cut is at these positions. */
  private pushCut(arms: Arm[], positions: number[], total: number): void {
    const edges = arms.map((arm, i) => arm.edge(positions[i]));
    const [e, f, g] = edges.map((edge) => this.families.sides.preorderOf(edge));
    const splitRest = (): void => {
      const rest = [...arms];
      arms.forEach((arm, i) => {
        const at = positions[i];
        if (at > 0) this.pushBox(rest.with(i, arm.slice(0, at)), total);
        if (at + 1 < arm.length) this.pushBox(rest.with(i, arm.slice(at + 1)), total);
        rest[i] = arm.slice(at, at + 1);
      });
    };
    this.push(
      this.lossOf(e, f, g),
      splitRest,
      edges.filter((edge) => edge !== NONE),
    );
  }
}

/** The greatest number of a few decimals of which all weights are multiples, or 0 if there is none. */
function granuleOf(weights: Float64Array): number {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  for (let scale = 1; scale <= 10 ** MOST_DECIMALS; scale *= 10) {
    if (!weights.every((weight) => Math.round(weight * scale) / scale === weight)) continue;
    return weights.reduce((divisor, weight) => gcd(Math.round(weight * scale), divisor), 0) / scale;
  }
  return 0;
}

/** The positions on two arms whose weights add up nearest to `target`, or the first found that are within `slack`. */
function nearestSum(b: Arm, c: Arm, target: number, slack: number): [number, number] {
  const firstToReach = (arm: Arm, other: number): number =>
    firstWhere(0, arm.length, (position) => arm.weight(position) + other >= target);
  let j = Math.max(firstToReach(b, c.weight(c.length - 1)) - 1, 0);
  let k = Math.min(firstToReach(c, b.weight(j)), c.length - 1);
  let [nearest, nearestJ, nearestK] = [Infinity, j, k];
  while (j < b.length && k >= 0 && nearest > slack) {
    const excess = b.weight(j) + c.weight(k) - target;
    if (Math.abs(excess) < nearest) {
      nearest = Math.abs(excess);
      nearestJ = j;
      nearestK = k;
    }
    if (excess < 0) j++;
    else k--;
  }
  return [nearestJ, nearestK];
}
