/** For each vertex, one of the two sums of `CutSums` over the cuts that lose it, in one pass down from the roots. */
import { Floats, floats, int, Ints, ints, pick, zeroBytes } from "platform";
import { NONE } from "../base/arrays";
import { CutSums, PROBABILITY, sumOverArc, zeros } from "./cut-sums";

export class Exposure {
  /** By preorder: over all the cuts that lose the vertex. */
  total: Floats;
  /** By the first vertex of a 3-edge-connected component: over the cuts that lose all of the component. */
  whole: Floats;
  /** By that vertex too: the first vertex of the component that its bridge or its cycle hangs from, or NONE. */
  hangsFrom: Ints;
  /**
   * By node of the cut trees: over its own component's cuts that lose it as part of their lower or their upper side.
   */
  asLower: Floats;
  asUpper: Floats;

  constructor(size: int, nodeCount: int) {
    this.total = floats(size);
    this.whole = floats(size);
    this.hangsFrom = ints(size);
    this.asLower = zeros(nodeCount);
    this.asUpper = zeros(nodeCount);
  }
}

/** In the sum of probabilities a bridge counts as −ln(1 − p), which makes 1 − e^−sum exact on a tree. */
export function findExposure(sums: CutSums, which: int): Exposure {
  const cuts = sums.cuts;
  const exposure = new Exposure(cuts.parent.length, cuts.nodeParent.length);
  sumCutTrees(sums, exposure, which);
  sumCycles(sums, exposure, which);

  const total = exposure.total;
  const whole = exposure.whole;
  const nodeAt = sums.families.nodeAt;
  for (let v = 0; v < sums.supplied; v++) {
    const parent = cuts.parent[v];
    if (parent === NONE) {
      whole[v] = 0;
      exposure.hangsFrom[v] = NONE;
    } else if (cuts.bridgeTop[v] === v) {
      const bridge = cuts.treeEdge[v];
      whole[v] = total[parent] + (which === PROBABILITY ? -Math.log1p(-sums.probabilities[bridge]) : sums.risk[bridge]);
      exposure.hangsFrom[v] = cuts.top[parent];
    } else if (cuts.top[v] === v) {
      whole[v] += whole[exposure.hangsFrom[v]];
    }
    total[v] = whole[cuts.top[v]] + exposure.asLower[nodeAt[v]] + exposure.asUpper[nodeAt[v]];
  }
  return exposure;
}

/**
 * The cuts that can lose their upper side all hold one special edge, or are all turned, so they are a path down from
 * the root.
 */
function sumCutTrees(sums: CutSums, exposure: Exposure, which: int): void {
  const families = sums.families;
  const nodeParent = sums.cuts.nodeParent;
  const asLower = exposure.asLower;
  const asUpper = exposure.asUpper;
  const isOnPath = zeroBytes(nodeParent.length);
  for (let family = families.count - 1; family >= 0; family--) {
    const node = ~families.nodes[family];
    if (node < 0) continue;
    asUpper[nodeParent[node]] = asUpper[node] + sums.ofFamily[2 * family + which];
    isOnPath[node] = 1;
  }
  for (let family = 0; family < families.count; family++) {
    const node = families.nodes[family];
    if (node < 0) continue;
    asLower[node] = asLower[nodeParent[node]] + sums.ofFamily[2 * family + which];
    if (isOnPath[node] === 0) asUpper[node] = asUpper[nodeParent[node]];
  }
}

/** Starts `whole` for each component on a cycle, with all cuts but those that lose the whole component above it. */
function sumCycles(sums: CutSums, exposure: Exposure, which: int): void {
  const cuts = sums.cuts;
  for (let cycle = 0; cycle + 1 < cuts.cycleStart.length; cycle++) {
    const first = cuts.cycleStart[cycle];
    const highest = sums.families.highestNode[cycle];
    const lowest = sums.families.lowestTwoSided[cycle];
    const ofBothEnds = exposure.asLower[highest] + exposure.asUpper[pick(lowest === NONE, highest, lowest)];
    const above = cuts.top[cuts.parent[cuts.ringPreorder[first]]];
    for (let slot = first; slot + 1 < cuts.cycleStart[cycle + 1]; slot++) {
      const top = cuts.ringPreorder[slot];
      exposure.whole[top] = ofBothEnds + sumOverArc(sums, slot, slot + 1, sums.gap[slot], which);
      exposure.hangsFrom[top] = above;
    }
  }
}

/**
 * By preorder: the fewest edges that part a vertex from its root or the `centre`, 4 meaning "at least 4", or 0 if it is
 * unsupplied.
 */
export function findOrders(sums: CutSums, centre: int): Ints {
  const cuts = sums.cuts;
  const nodeAt = sums.families.nodeAt;
  const orders = ints(cuts.parent.length);
  let topOfCentre = centre;
  while (topOfCentre !== NONE && cuts.nodeParent[topOfCentre] !== NONE) topOfCentre = cuts.nodeParent[topOfCentre];
  for (let v = 0; v < orders.length; v++) {
    const root = cuts.forest.root[v];
    const central = pick(nodeAt[root] === topOfCentre, centre, nodeAt[root]);
    const inComponent = pick(cuts.top[v] !== root, 2, pick(nodeAt[v] !== central, 3, 4));
    orders[v] = pick(v >= sums.supplied, 0, pick(cuts.bridgeTop[v] !== root, 1, inComponent));
  }
  return orders;
}
