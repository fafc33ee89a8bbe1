/** The cuts of an analysis on a weighed forest. Cuts are given by their tree edges, as in ../analysis/sides.ts. */
import { float, int, Ints, ints, larger, oneIf, pick, toFloat } from "platform";
import { markEdges, preorderOfMark } from "../analysis/marks";
import { endOf, signOf } from "../analysis/sides";
import { NONE } from "../base/arrays";
import { layerOf, WeighedForest } from "./weights";

/** The wrapper sets the fields from `preorder` to `cutEdges`, which are `AnalysisData`'s, and `indexCuts` the rest. */
export class Cuts {
  forest: WeighedForest;
  preorder: Ints = ints(0);
  parent: Ints = ints(0);
  treeEdge: Ints = ints(0);
  top: Ints = ints(0);
  cycleStart: Ints = ints(0);
  ringEdge: Ints = ints(0);
  ringPreorder: Ints = ints(0);
  nodeOfVertex: Ints = ints(0);
  nodeParent: Ints = ints(0);
  cutEdges: Ints = ints(0);
  /** By edge, as `markEdges` gives them. */
  marks: Ints = ints(0);
  /** The marks of `cutEdges`. */
  cutMarks: Ints = ints(0);
  cycleOfSlot: Ints = ints(0);
  /** By preorder: the first vertex of its 2-edge-connected component. */
  bridgeTop: Ints = ints(0);

  constructor(forest: WeighedForest) {
    this.forest = forest;
  }
}

export function newCuts(forest: WeighedForest): Cuts {
  return new Cuts(forest);
}

export function indexCuts(cuts: Cuts, edgeCount: int): void {
  const parent = cuts.parent;
  const ringPreorder = cuts.ringPreorder;
  const marks = markEdges(edgeCount, parent, cuts.treeEdge, cuts.ringEdge);
  // A bridge is the edge above a 3-edge-connected component, unless that is on a cycle.
  const bridgeTop = ints(parent.length);
  for (let v = 0; v < parent.length; v++) bridgeTop[v] = pick(cuts.top[v] === v, v, NONE);
  const cycleOfSlot = ints(ringPreorder.length);
  for (let slot = 0, cycle = 0; slot < ringPreorder.length; slot++) {
    cycle += oneIf(slot === cuts.cycleStart[cycle + 1]);
    cycleOfSlot[slot] = cycle;
    bridgeTop[pick(ringPreorder[slot] === NONE, ringPreorder[larger(slot - 1, 0)], ringPreorder[slot])] = NONE;
  }
  for (let v = 0; v < parent.length; v++) bridgeTop[v] = bridgeTop[pick(bridgeTop[v] === NONE, parent[v], v)];

  // In a loop of their own, these reads do not wait for one another.
  const cutMarks = ints(cuts.cutEdges.length);
  for (let i = 0; i < cutMarks.length; i++) cutMarks[i] = cuts.cutEdges[i] === NONE ? 0 : marks[cuts.cutEdges[i]];
  cuts.marks = marks;
  cuts.cutMarks = cutMarks;
  cuts.cycleOfSlot = cycleOfSlot;
  cuts.bridgeTop = bridgeTop;
}

/** The preorder number of one of `cutEdges`, or NONE for a back edge. @inline */
export function preorderOfCutEdge(cuts: Cuts, position: int): int {
  return preorderOfMark(cuts.cutMarks[position], cuts.ringPreorder);
}

/** The weight of one side of a cut, given as by `sideOf`. */
export function weighSide(forest: WeighedForest, side: int, e: int, f: int, g: int): float {
  const root = side === 1 ? NONE : forest.root[larger(e, larger(f, g))];
  let weight: float = 0;
  for (let layer = 0; layer < forest.width; layer++) {
    const far = signed(forest, layer, e, f, g) + signed(forest, layer, f, e, g) + signed(forest, layer, g, e, f);
    weight += side === 1 ? far : layerOf(forest, layer, root, forest.end[root]) - far;
  }
  return weight;
}

/** What the subtree of e adds to the far side. @inline */
function signed(forest: WeighedForest, layer: int, e: int, f: int, g: int): float {
  return toFloat(signOf(forest.end, e, f, g)) * layerOf(forest, layer, larger(e, 0), endOf(forest.end, e));
}

/** @inline */
export function below(forest: WeighedForest, top: int): float {
  let weight: float = 0;
  for (let layer = 0; layer < forest.width; layer++) weight += layerOf(forest, layer, top, forest.end[top]);
  return weight;
}

/** Is this over half of the weight of a vertex's connected component? @inline */
export function isOverHalf(forest: WeighedForest, weight: float, preorder: int): boolean {
  return 2 * weight > below(forest, forest.root[preorder]);
}
