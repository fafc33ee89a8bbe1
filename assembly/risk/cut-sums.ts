/**
 * Sums over all minimal cuts of up to three edges, without listing any, in O(n + m).
 *
 * For a set of choices of edges, two sums are kept side by side: of the probability P that the chosen edges are all
 * down, and of P × the weight that they lose. Independent choices multiply their P and add their weights, so both sums
 * of a family follow from those of its arms. Nothing is ever subtracted, so the tiniest terms keep their precision.
 */
import { float, Floats, floats, int } from "platform";
import { NONE } from "../base/arrays";
import { below, Cuts, weighSide } from "../outages/cuts";
import { DOWN, Families, listFamilies, UP } from "../outages/families";

/** Which of the two sums: its offset in each pair. */
export const PROBABILITY: int = 0;
export const RISK: int = 1;

export class CutSums {
  cuts: Cuts;
  families: Families;
  /** Only the vertices whose preorder numbers are below this can be lost. */
  supplied: int;
  /** By edge. */
  probabilities: Floats;
  risk: Floats;
  /** By slot: the weight between its edge and the next of the cycle. */
  gap: Floats;
  /** A pair for each arm: over its edges, with the weight that each loses beyond the innermost. */
  ofArm: Floats;
  /** A pair for each arm: over the two other edges of the 3-cuts that hold its innermost edge and grow along it. */
  ofPartners: Floats;
  /** A pair for each family. */
  ofFamily: Floats;
  /** Over the cycles: the risk of a cycle's edges times the sum of their probabilities. */
  cycleLoad: float = 0;

  constructor(cuts: Cuts, families: Families, supplied: int, probabilities: Floats) {
    const slotCount = cuts.ringEdge.length;
    this.cuts = cuts;
    this.families = families;
    this.supplied = supplied;
    this.probabilities = probabilities;
    this.risk = zeros(probabilities.length);
    this.gap = floats(slotCount);
    this.ofArm = floats(4 * slotCount);
    this.ofPartners = zeros(4 * slotCount);
    this.ofFamily = floats(2 * families.count);
  }
}

export function zeros(length: int): Floats {
  const array = floats(length);
  for (let i = 0; i < length; i++) array[i] = 0;
  return array;
}

/** `centre` is a node of the cut trees, or NONE: see `listFamilies`. */
export function sumCuts(cuts: Cuts, supplied: int, centre: int, probabilities: Floats): CutSums {
  const sums = new CutSums(cuts, listFamilies(cuts, supplied, centre), supplied, probabilities);
  const cycleStart = cuts.cycleStart;
  for (let cycle = 1; cycle < cycleStart.length; cycle++) sumArms(sums, cycleStart[cycle - 1], cycleStart[cycle] - 1);
  sumFamilies(sums);
  for (let cycle = 1; cycle < cycleStart.length; cycle++) {
    if (cuts.ringPreorder[cycleStart[cycle - 1]] >= supplied) continue;
    finishCycle(sums, cycleStart[cycle - 1], cycleStart[cycle] - 1);
  }
  for (let v = 0; v < supplied; v++) {
    if (cuts.bridgeTop[v] !== v || cuts.parent[v] === NONE) continue;
    sums.risk[cuts.treeEdge[v]] = probabilities[cuts.treeEdge[v]] * below(cuts.forest, v);
  }
  return sums;
}

/** Where the pair of an arm starts. @inline */
export function pairOf(slot: int, direction: int): int {
  return 4 * slot + 2 * direction;
}

/** The second sum of a pair, if each of its choices loses `weight` more. @inline */
function riskWith(pairs: Floats, at: int, weight: float): float {
  return pairs[at + RISK] + pairs[at] * weight;
}

/** Adds one pair to another, with `weight` more lost by each of its choices. @inline */
function carry(pairs: Floats, from: int, to: int, weight: float): void {
  pairs[to] += pairs[from];
  pairs[to + RISK] += riskWith(pairs, from, weight);
}

function sumArms(sums: CutSums, first: int, last: int): void {
  const cuts = sums.cuts;
  const ofArm = sums.ofArm;
  for (let slot = first; slot <= last; slot++) {
    ofArm[pairOf(slot, UP)] = ofArm[pairOf(slot, DOWN)] = sums.probabilities[cuts.ringEdge[slot]];
    ofArm[pairOf(slot, UP) + RISK] = ofArm[pairOf(slot, DOWN) + RISK] = 0;
  }
  for (let slot = first; slot < last; slot++) {
    sums.gap[slot] = weighSide(cuts.forest, 1, cuts.ringPreorder[slot], cuts.ringPreorder[slot + 1], NONE);
    carry(ofArm, pairOf(slot, UP), pairOf(slot + 1, UP), sums.gap[slot]);
  }
  for (let slot = last - 1; slot >= first; slot--) {
    carry(ofArm, pairOf(slot + 1, DOWN), pairOf(slot, DOWN), sums.gap[slot]);
  }
}

/** Sums each family, and tells each of its arms what the other two amount to. */
function sumFamilies(sums: CutSums): void {
  const families = sums.families;
  for (let family = 0; family < families.count; family++) {
    const a = families.arms[3 * family];
    const b = families.arms[3 * family + 1];
    const c = families.arms[3 * family + 2];
    const pa = probabilityOf(sums, a);
    const pb = probabilityOf(sums, b);
    const pc = probabilityOf(sums, c);
    const ra = riskOf(sums, a);
    const rb = riskOf(sums, b);
    const rc = riskOf(sums, c);
    const least = families.least[family];
    const riskBesideA = pb * pc * least + rb * pc + pb * rc;
    addPartners(sums, a, pb * pc, riskBesideA);
    addPartners(sums, b, pa * pc, pa * pc * least + ra * pc + pa * rc);
    addPartners(sums, c, pa * pb, pa * pb * least + ra * pb + pa * rb);
    sums.ofFamily[2 * family] = pa * pb * pc;
    sums.ofFamily[2 * family + RISK] = pa * riskBesideA + ra * pb * pc;
  }
}

/** @inline */
function probabilityOf(sums: CutSums, arm: int): float {
  return arm < 0 ? sums.probabilities[~arm] : sums.ofArm[2 * arm];
}

/** @inline */
function riskOf(sums: CutSums, arm: int): float {
  return arm < 0 ? 0 : sums.ofArm[2 * arm + RISK];
}

/** @inline */
function addPartners(sums: CutSums, arm: int, probability: float, risk: float): void {
  if (arm < 0) {
    sums.risk[~arm] += sums.probabilities[~arm] * risk;
  } else {
    sums.ofPartners[2 * arm] += probability;
    sums.ofPartners[2 * arm + RISK] += risk;
  }
}

/** Passes the partners outwards along the arms, which gives each edge of the cycle its risk. */
function finishCycle(sums: CutSums, first: int, last: int): void {
  const partners = sums.ofPartners;
  const gap = sums.gap;
  for (let slot = last - 1; slot >= first; slot--) carry(partners, pairOf(slot + 1, UP), pairOf(slot, UP), gap[slot]);
  for (let slot = first; slot < last; slot++) carry(partners, pairOf(slot, DOWN), pairOf(slot + 1, DOWN), gap[slot]);
  let ofCycle: float = 0;
  for (let slot = first; slot <= last; slot++) {
    let risk = partners[pairOf(slot, UP) + RISK] + partners[pairOf(slot, DOWN) + RISK];
    if (slot > first) risk += riskWith(sums.ofArm, pairOf(slot - 1, UP), gap[slot - 1]);
    if (slot < last) risk += riskWith(sums.ofArm, pairOf(slot + 1, DOWN), gap[slot]);
    const edge = sums.cuts.ringEdge[slot];
    sums.risk[edge] = sums.probabilities[edge] * risk;
    ofCycle += sums.risk[edge];
  }
  sums.cycleLoad += ofCycle * sums.ofArm[pairOf(last, UP)];
}

/** One sum over the cuts that have an edge on a cycle, and lose all that lies between two of its slots, of `weight`. */
export function sumOverArc(sums: CutSums, upper: int, lower: int, weight: float, which: int): float {
  const above = pairOf(upper, UP);
  const beyond = pairOf(lower, DOWN);
  return (
    product(sums.ofArm, above, sums.ofArm, beyond, weight, which) +
    product(sums.ofArm, above, sums.ofPartners, pairOf(lower, UP), weight, which) +
    product(sums.ofPartners, pairOf(upper, DOWN), sums.ofArm, beyond, weight, which)
  );
}

/** @inline */
function product(a: Floats, inA: int, b: Floats, inB: int, weight: float, which: int): float {
  return which === PROBABILITY ? a[inA] * b[inB] : riskWith(a, inA, weight) * b[inB] + a[inA] * b[inB + RISK];
}
