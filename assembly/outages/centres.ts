/** Where each connected component is seen from: the supply, or without one its weighted centre. */
import { filled, int, Ints, ints, mark, release } from "platform";
import { sideOf } from "../analysis/sides";
import { NONE } from "../base/arrays";
import { below, Cuts, isOverHalf, preorderOfCutEdge, weighSide } from "./cuts";

export class Centres {
  /** By root of the forest: the first vertex of the central 3-edge-connected component, or NONE if it has no supply. */
  top: Ints;
  /** By node of the cut trees: that preorder number for a central node, and NONE for the others. */
  topOfNode: Ints;

  constructor(cuts: Cuts) {
    this.top = filled(cuts.parent.length, NONE);
    this.topOfNode = filled(cuts.nodeParent.length, NONE);
  }
}

export function centreAt(cuts: Cuts, vertex: int): Centres {
  const centres = new Centres(cuts);
  const preorder = cuts.preorder[vertex];
  centres.top[cuts.forest.root[preorder]] = cuts.top[preorder];
  centres.topOfNode[cuts.nodeOfVertex[vertex]] = cuts.top[preorder];
  return centres;
}

/** Goes down from each root across every cut that has more than half of the weight behind it. */
export function weightedCentres(cuts: Cuts): Centres {
  const centres = new Centres(cuts);
  crossBridges(cuts, centres.top);
  crossCycles(cuts, centres.top);
  crossTriples(cuts, centres);
  return centres;
}

function crossBridges(cuts: Cuts, top: Ints): void {
  const forest = cuts.forest;
  // A light subtree has no heavy one in it, so this follows one path of each tree.
  for (let v = 0; v < top.length;) {
    const isHeavy = cuts.parent[v] === NONE || isOverHalf(forest, below(forest, v), v);
    if (isHeavy) top[forest.root[v]] = cuts.bridgeTop[v];
    v = isHeavy ? v + 1 : forest.end[v];
  }
}

/** Of the cycles below with over half of the weight, the lowest has the centre: its heaviest component. */
function crossCycles(cuts: Cuts, top: Ints): void {
  const forest = cuts.forest;
  const ringPreorder = cuts.ringPreorder;
  const scratch = mark();
  const lowest = ints(top.length);
  for (let root = 0; root < top.length; root = forest.end[root]) lowest[root] = top[root];
  for (let cycle = 0; cycle + 1 < cuts.cycleStart.length; cycle++) {
    const first = cuts.cycleStart[cycle];
    const last = cuts.cycleStart[cycle + 1] - 1;
    const highest = ringPreorder[first];
    const tree = forest.root[highest];
    if (highest < lowest[tree]) continue;
    if (!isOverHalf(forest, weighSide(forest, 1, highest, ringPreorder[last], NONE), tree)) continue;
    lowest[tree] = highest;
    top[tree] = cuts.top[cuts.parent[highest]];
    let most = weighSide(forest, 0, highest, ringPreorder[last], NONE);
    for (let slot = first; slot < last; slot++) {
      const weight = weighSide(forest, 1, ringPreorder[slot], ringPreorder[slot + 1], NONE);
      if (weight <= most) continue;
      most = weight;
      top[tree] = ringPreorder[slot];
    }
  }
  release(scratch);
}

function crossTriples(cuts: Cuts, centres: Centres): void {
  const forest = cuts.forest;
  const topOfNode = centres.topOfNode;
  // The root of a cut tree holds the first vertex of its component.
  for (let vertex = 0; vertex < cuts.preorder.length; vertex++) {
    const preorder = cuts.preorder[vertex];
    if (centres.top[forest.root[preorder]] === preorder) topOfNode[cuts.nodeOfVertex[vertex]] = preorder;
  }
  for (let node = 0; node < topOfNode.length; node++) {
    const above = cuts.nodeParent[node];
    if (above === NONE || topOfNode[above] === NONE) continue;
    const anchor = topOfNode[above];
    const e = preorderOfCutEdge(cuts, 3 * node);
    const f = preorderOfCutEdge(cuts, 3 * node + 1);
    const g = preorderOfCutEdge(cuts, 3 * node + 2);
    if (!isOverHalf(forest, weighSide(forest, 1 - sideOf(forest.end, anchor, e, f, g), e, f, g), anchor)) continue;
    topOfNode[node] = anchor;
    topOfNode[above] = NONE;
  }
}
