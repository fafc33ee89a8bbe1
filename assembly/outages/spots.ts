/**
 * The outermost cuts around the centres, and the weight behind each. Any other cut loses part of what one of them does.
 */
import { float, Floats, floats, int, Ints, ints, larger, oneIf, pick } from "platform";
import { sideOf } from "../analysis/sides";
import { NONE } from "../base/arrays";
import { Centres } from "./centres";
import { Cuts, preorderOfCutEdge, weighSide } from "./cuts";

/** Cuts of one size. Cut i has the edges from `size * i` on. */
export class Spots {
  count: int = 0;
  edges: Ints;
  weights: Floats;
  /** The preorder number of each bridge, the cycle of each pair, and the node of the cut trees below each 3-cut. */
  families: Ints;
  /** The first vertex of the central component that each one is seen from. */
  centres: Ints;

  constructor(size: int, capacity: int) {
    this.edges = ints(size * capacity);
    this.weights = floats(capacity);
    this.families = ints(capacity);
    this.centres = ints(capacity);
  }

  /** Ends a spot whose edges have been written. @inline */
  add(family: int, centre: int, weight: float): void {
    this.families[this.count] = family;
    this.centres[this.count] = centre;
    this.weights[this.count++] = weight;
  }
}

/** The bridges that leave the central 2-edge-connected component. */
export function outerBridges(cuts: Cuts, centres: Centres, bridgeCount: int): Spots {
  const bridgeTop = cuts.bridgeTop;
  const spots = new Spots(1, bridgeCount);
  for (let v = 0; v < bridgeTop.length; v++) {
    if (bridgeTop[v] !== v || cuts.parent[v] === NONE) continue;
    const centre = centres.top[cuts.forest.root[v]];
    if (centre === NONE) continue;
    const isBelow = bridgeTop[cuts.parent[v]] === bridgeTop[centre];
    if (!isBelow && v !== bridgeTop[centre]) continue;
    spots.edges[spots.count] = cuts.treeEdge[v];
    spots.add(v, centre, weighSide(cuts.forest, oneIf(isBelow), v, NONE, NONE));
  }
  return spots;
}

/** For each cycle of the cactus through the central 3-edge-connected component, its two edges that touch it. */
export function outerPairs(cuts: Cuts, centres: Centres): Spots {
  const ringPreorder = cuts.ringPreorder;
  const spots = new Spots(2, cuts.cycleStart.length - 1);
  for (let cycle = 0; cycle + 1 < cuts.cycleStart.length; cycle++) {
    let upper = cuts.cycleStart[cycle];
    let lower = cuts.cycleStart[cycle + 1] - 1;
    const centre = centres.top[cuts.forest.root[ringPreorder[upper]]];
    const isBelow = cuts.top[cuts.parent[ringPreorder[upper]]] === centre;
    if (!isBelow) {
      while (upper < lower && ringPreorder[upper] !== centre) upper++;
      if (upper === lower) continue;
      lower = upper + 1;
    }
    spots.edges[2 * spots.count] = cuts.ringEdge[upper];
    spots.edges[2 * spots.count + 1] = cuts.ringEdge[lower];
    spots.add(cycle, centre, weighSide(cuts.forest, oneIf(isBelow), ringPreorder[upper], ringPreorder[lower], NONE));
  }
  return spots;
}

/** The edges of the cut tree at its central node. */
export function outerTriples(cuts: Cuts, centres: Centres): Spots {
  const forest = cuts.forest;
  const topOfNode = centres.topOfNode;
  const spots = new Spots(3, topOfNode.length);
  const preorders = ints(3);
  for (let node = 0; node < topOfNode.length; node++) {
    if (cuts.nodeParent[node] === NONE) continue;
    const anchor = larger(topOfNode[cuts.nodeParent[node]], topOfNode[node]);
    if (anchor === NONE) continue;
    for (let i = 0; i < 3; i++) {
      spots.edges[3 * spots.count + i] = cuts.cutEdges[3 * node + i];
      preorders[i] = preorderOfCutEdge(cuts, 3 * node + i);
    }
    // The anchor is at the root of the cut tree, so only the cut above the centre loses it.
    const keepsAnchor = oneIf(topOfNode[node] === NONE);
    let lostSide = keepsAnchor ^ sideOf(forest.end, anchor, preorders[0], preorders[1], preorders[2]);

    // A special edge stands for a whole cycle. Of its two ends, take the one that loses the rest of the cycle too.
    for (let i = 0; i < 3; i++) {
      const slot = ~cuts.cutMarks[3 * node + i];
      if (slot < 0) continue;
      const cycle = cuts.cycleOfSlot[slot];
      const first = cuts.cycleStart[cycle];
      const highest = cuts.ringPreorder[first];
      const onCycle = highest === anchor ? cuts.parent[highest] : highest;
      if (sideOf(forest.end, onCycle, preorders[0], preorders[1], preorders[2]) === lostSide) continue;
      const before = pick(slot > first, slot, cuts.cycleStart[cycle + 1]) - 1;
      spots.edges[3 * spots.count + i] = cuts.ringEdge[before];
      preorders[i] = cuts.ringPreorder[before];
      lostSide = keepsAnchor ^ sideOf(forest.end, anchor, preorders[0], preorders[1], preorders[2]);
    }
    spots.add(node, anchor, weighSide(forest, lostSide, preorders[0], preorders[1], preorders[2]));
  }
  return spots;
}
