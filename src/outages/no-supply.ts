/**
 * The worst cases without a supply, where each connected component keeps its heaviest piece.
 *
 * A worst case is called exact when its true loss reaches an upper bound on every other set. Two bounds serve:
 *
 * 1. The heaviest piece weighs at least as much as the piece that holds the weighted centre. So a set loses at most
 *    what it would with the centre as the supply, and `Contenders` has the greatest such loss for each kind of set.
 * 2. If a total falls into r pieces, the heaviest has at least 1/r of it. So at most the rest is lost.
 *
 * In a meshed network the centre's piece stays the heaviest, so the first bound is the true loss and nothing is
 * searched. Otherwise, by the kind of set:
 *
 * - One bridge has at most half of the weight behind it, by the choice of the centre. The first bound is its loss.
 * - A 2-cut with over half behind it gives way to the most even pair on its cycle, which a linear scan finds.
 * - Several bridges, a 2-cut with a bridge, and three edges of one cycle are left to `searchSets`.
 * - The most even 3-cut of a family is left to `Balancer`.
 *
 * The last two may have too many sets to try. Then the result is still exact if it reaches the lesser of that
 * kind's two bounds, and is otherwise a true loss that another set may exceed.
 */
import type { Ascending } from "../analysis/balance";
import { type Measure, worstPair, worstTriple } from "../analysis/weakest";
import { NONE } from "../backend/kernel";
import { firstWhere } from "../graph/buckets";
import { heaviestOf, type WeighedCuts, type Outage } from "./weighed-cuts";
import { greatest } from "../graph/top-k";
import { lossOf, searchSets } from "./search";
import { heaviestSpots, spotAt, type SpotList } from "./spots";
import type { WorstCase } from "./types";
import { type Contenders, contendersOf } from "./worst";

/** How many pairs of edges may be tried, in all, to balance 3-cuts along their cycles. */
const PAIR_BUDGET = 2 ** 16;
/** Once that is spent, each cycle is still tried at this many points. */
const FEWEST_POINTS = 4;

/** Finds the most even member of a family of cuts. With weights that is 3SUM, so it may have to leave some untried. */
class Balancer implements Measure {
  readonly sides: WeighedCuts["sides"];
  hasTriedAll = true;
  private budget = PAIR_BUDGET;

  constructor(
    private readonly cuts: WeighedCuts,
    private readonly isWhole: boolean,
  ) {
    this.sides = cuts.sides;
  }

  /** The most that is lost when a total falls into this many pieces. */
  mostLost(total: number, pieces: number): number {
    return total - (this.isWhole ? Math.ceil(total / pieces) : total / pieces);
  }

  readonly half = (total: number): number => this.mostLost(total, 2);

  readonly split = (lists: Ascending[], base: number, total: number): number[] => {
    const order = [0, 1, 2].sort((i, j) => lists[i].length - lists[j].length);
    const [a, b, c] = order.map((which) => lists[which]);
    const allowed = Math.max(this.budget, FEWEST_POINTS ** 2);
    const strideOfA = Math.ceil(a.length / Math.floor(Math.sqrt(allowed)));
    const strideOfB = Math.ceil(b.length / Math.floor(allowed / Math.ceil(a.length / strideOfA)));
    const picks = [0, 0, 0];
    let best = -1;
    for (let i = 0; i < a.length; i += strideOfA) {
      for (let j = 0; j < b.length; j += strideOfB, this.budget--) {
        const partial = base + a.at(i) + b.at(j);
        const past = firstWhere(0, c.length, (k) => 2 * (partial + c.at(k)) > total);
        for (let k = Math.max(past - 1, 0); k <= Math.min(past, c.length - 1); k++) {
          const lighter = Math.min(partial + c.at(k), total - partial - c.at(k));
          if (lighter > best) [best, picks[order[0]], picks[order[1]], picks[order[2]]] = [lighter, i, j, k];
        }
        if (best >= this.half(total)) return picks;
      }
    }
    this.hasTriedAll &&= strideOfA * strideOfB === 1;
    return picks;
  };

  /** A minimal cut with the weight of its lighter side. */
  weigh(edges: number[]): Outage {
    const [e, f, g = NONE] = edges.map((edge) => this.sides.preorderOf(edge));
    return { edges, weight: Math.min(this.sides.weighSide(true, e, f, g), this.sides.weighSide(false, e, f, g)) };
  }

  /** Moves each spot that has over half of its component behind it to where it parts that most evenly. */
  balance(spots: SpotList): void {
    const { indexes, sides } = this.cuts;
    const { size, weights } = spots;
    for (const spot of overHalf(spots, sides)) {
      const even = (size === 2 ? worstPair : worstTriple)(indexes, this, spots.families[spot], 0);
      const { edges, weight } = this.weigh((even ?? spotAt(spots, spot)).edges);
      spots.edges.set(edges, size * spot);
      weights[spot] = weight;
    }
  }

  /** The worst 3-cut anywhere, if it loses more than `toBeat`. */
  worstTriple(toBeat: number): Outage[] {
    const { indexes } = this.cuts;
    let found: Outage[] = [];
    for (let node = 0; node < indexes.data.nodeParent.length; node++) {
      const cut = worstTriple(indexes, this, node, found[0]?.weight ?? toBeat);
      if (cut) found = [this.weigh(cut.edges)];
    }
    return found;
  }
}

/** In a function of its own, this long loop is compiled at once. */
function overHalf({ weights, centres }: SpotList, sides: WeighedCuts["sides"]): number[] {
  const found = [];
  for (let spot = 0, total = 0; spot < weights.length; spot++) {
    if (spot === 0 || centres[spot] !== centres[spot - 1]) total = sides.total(centres[spot]);
    if (2 * weights[spot] > total) found.push(spot);
  }
  return found;
}

/**
 * The worst cases for one, two and three edges. It also corrects `spots`, whose weights were taken from the centre.
 * `isWhole` says that all weights are whole numbers.
 */
export function worstWithoutSupply(
  cuts: WeighedCuts,
  spots: SpotList[],
  bounds: Contenders,
  isWhole: boolean,
): WorstCase[] {
  const { indexes, sides } = cuts;
  const balancer = new Balancer(cuts, isWhole);
  balancer.balance(spots[1]);
  balancer.balance(spots[2]);
  const total = sides.sums.weigh(0, indexes.data.parent.length);
  const cap = ({ weight }: Outage, pieces: number): number => Math.min(weight, balancer.mostLost(total, pieces));
  const longCycles = greatest(spots[1].weights, 2).map((spot) => spots[1].families[spot]);

  let best: Outage = { edges: [], weight: 0 };
  return [1, 2, 3].map((size) => {
    const sets = contendersOf(bounds, size).filter((outage) => outage !== bounds.triple);
    const weighed = sets.map(({ edges }) => ({ edges, weight: lossOf(cuts, edges) }));
    best = heaviestOf([best, ...heaviestSpots(spots[size - 1], 1), ...weighed]);
    let exact = true;

    const bound = Math.max(cap(bounds.bridges[size - 1], size + 1), size === 3 ? cap(bounds.pairAndBridge, 3) : 0);
    if (size > 1 && best.weight < bound) {
      const { found, hasTriedAll } = searchSets(cuts, size, longCycles);
      best = heaviestOf([best, found]);
      exact = hasTriedAll;
    }
    // A 3-cut outside the central component lies behind an outermost bridge or pair. Bridges are in `best` already.
    const boundOfTriples = size === 3 ? Math.max(cap(bounds.triple, 2), cap(bounds.pair, 2)) : 0;
    if (best.weight < boundOfTriples) best = heaviestOf([best, ...balancer.worstTriple(best.weight)]);
    return {
      edges: best.edges,
      weight: best.weight,
      exact: (exact || best.weight >= bound) && (balancer.hasTriedAll || best.weight >= boundOfTriples),
    };
  });
}
