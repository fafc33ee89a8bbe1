/** The cuts of an analysis on a weighed forest. A cut's sides follow from its tree edges, as in src/analysis/sides.ts. */
import { filled, float, int, Ints, ints, larger, oneIf, pick, toFloat } from "platform";
import { NONE } from "../base/arrays";
import { layerOf, WeighedForest } from "./weights";

/** The wrapper sets the fields up to `cutEdges`, which are those of `AnalysisData`, and `indexCuts` the others. */
export class Cuts {
  forest: WeighedForest;
  preorder: Ints;
  parent: Ints;
  treeEdge: Ints;
  top: Ints;
  cycleStart: Ints;
  ringEdge: Ints;
  ringPreorder: Ints;
  nodeOfVertex: Ints;
  nodeParent: Ints;
  cutEdges: Ints;
  /** By edge: ~slot if it is on a cycle of the cactus, or else one more than its preorder number, or 0 for a back edge. */
  marks: Ints;
  /** The marks of `cutEdges`. */
  cutMarks: Ints;
  cycleOfSlot: Ints;
  /** By preorder: the first vertex of its 2-edge-connected component. */
  bridgeTop: Ints;

  constructor(forest: WeighedForest) {
    const unset = ints(0);
    this.forest = forest;
    this.preorder =
      this.parent =
      this.treeEdge =
      this.top =
      this.cycleStart =
      this.ringEdge =
      this.ringPreorder =
        unset;
    this.nodeOfVertex = this.nodeParent = this.cutEdges = unset;
    this.marks = this.cutMarks = this.cycleOfSlot = this.bridgeTop = unset;
  }
}

export function newCuts(forest: WeighedForest): Cuts {
  return new Cuts(forest);
}

export function indexCuts(cuts: Cuts, edgeCount: int): void {
  const parent = cuts.parent;
  const ringPreorder = cuts.ringPreorder;
  const marks = filled(edgeCount, 0);
  // A bridge is the edge above a 3-edge-connected component, unless that is on a cycle.
  const bridgeTop = ints(parent.length);
  for (let v = 0; v < parent.length; v++) {
    if (parent[v] !== NONE) marks[cuts.treeEdge[v]] = v + 1;
    bridgeTop[v] = pick(cuts.top[v] === v, v, NONE);
  }
  const cycleOfSlot = ints(ringPreorder.length);
  for (let slot = 0, cycle = 0; slot < ringPreorder.length; slot++) {
    cycle += oneIf(slot === cuts.cycleStart[cycle + 1]);
    cycleOfSlot[slot] = cycle;
    marks[cuts.ringEdge[slot]] = ~slot;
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
  const mark = cuts.cutMarks[position];
  return mark < 0 ? cuts.ringPreorder[~mark] : mark - 1;
}

/** The preorder number after a subtree. That of NONE is empty. @inline */
function endOf(forest: WeighedForest, top: int): int {
  return pick(top === NONE, 0, forest.end[larger(top, 0)]);
}

/** 1 if `preorder` is in the subtree of `top`, or else 0. @inline */
function holds(forest: WeighedForest, top: int, preorder: int): int {
  return oneIf(top <= preorder) & oneIf(preorder < endOf(forest, top));
}

/** 1 if `preorder` is on the side of a cut away from the root, or else 0. Any of the tree edges may be NONE. @inline */
export function sideOf(forest: WeighedForest, preorder: int, e: int, f: int, g: int): int {
  return holds(forest, e, preorder) ^ holds(forest, f, preorder) ^ holds(forest, g, preorder);
}

/** The weight of one side of a cut, given as by `sideOf`. */
export function weighSide(forest: WeighedForest, side: int, e: int, f: int, g: int): float {
  const root = forest.root[larger(e, larger(f, g))];
  let weight: float = 0;
  for (let layer = 0; layer < forest.width; layer++) {
    const far = signed(forest, layer, e, f, g) + signed(forest, layer, f, e, g) + signed(forest, layer, g, e, f);
    weight += side === 1 ? far : layerOf(forest, layer, root, forest.end[root]) - far;
  }
  return weight;
}

/** What the subtree of e adds to the far side. @inline */
function signed(forest: WeighedForest, layer: int, e: int, f: int, g: int): float {
  const sign = 1 - 2 * (holds(forest, f, e) ^ holds(forest, g, e));
  return toFloat(sign) * layerOf(forest, layer, larger(e, 0), endOf(forest, e));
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
