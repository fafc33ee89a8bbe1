/**
 * The minimal 3-cuts in linear space, as seen from the roots of the forest: a cut loses the side without the root.
 *
 * An edge of a 3-cut that is on a cycle of the cactus may move along it. An *arm* is a run of a cycle's edges, from
 * one slot to the cycle's first or last, along which the cut loses ever more. An edge on no cycle is an arm by itself.
 * A *family* is three arms, of which any three edges, one from each, are a cut.
 *
 * Each edge of a cut tree is one family, unless it holds the special edge of the cycle by which the root reaches its
 * component. Then it is two: that cycle can break above the component or below it, and each loses another side.
 *
 * One tree may be seen from another node of its root's cut tree, the `centre`. The cuts on the way down to that node
 * are then *turned*: they lose the side with the root.
 */
import { filled, Floats, floats, int, Ints, ints, larger, pick, smaller, zeroBytes } from "platform";
import { preorderOfMark } from "../analysis/marks";
import { sideOf } from "../analysis/sides";
import { NONE } from "../base/arrays";
import { Cuts, preorderOfCutEdge, weighSide } from "./cuts";

/** An arm is written as 2 × its innermost slot + its direction, or as ~edge for an edge on no cycle. */
export const UP: int = 0;
export const DOWN: int = 1;

export class Families {
  count: int = 0;
  /** The node of the cut trees below each family's cut, or ~node if the cut loses the side above that node. */
  nodes: Ints;
  /** Three for each family. */
  arms: Ints;
  /** What each family's innermost cut loses. */
  least: Floats;
  /** 1 for each family that loses the side with the root. */
  isTurned: Ints;
  /** The root of each family's tree. */
  roots: Ints;
  /** By preorder: the node of the cut trees. */
  nodeAt: Ints;
  /**
   * By cycle. The cuts that hold its special edge in the component that it hangs from are a path of the cut tree.
   * These are the path's highest node, and its lowest ~node family's, or NONE.
   */
  highestNode: Ints;
  lowestTwoSided: Ints;

  constructor(cuts: Cuts) {
    const capacity = 2 * cuts.nodeParent.length;
    this.nodes = ints(capacity);
    this.arms = ints(3 * capacity);
    this.least = floats(capacity);
    this.isTurned = ints(capacity);
    this.roots = ints(capacity);
    this.nodeAt = ints(cuts.parent.length);
    this.highestNode = ints(cuts.cycleStart.length - 1);
    this.lowestTwoSided = filled(cuts.cycleStart.length - 1, NONE);
  }
}

/** The families among the vertices whose preorder numbers are below `supplied`, in the order of their nodes. */
export function listFamilies(cuts: Cuts, supplied: int, centre: int): Families {
  const families = new Families(cuts);
  const nodeAt = families.nodeAt;
  for (let vertex = 0; vertex < cuts.preorder.length; vertex++) {
    nodeAt[cuts.preorder[vertex]] = cuts.nodeOfVertex[vertex];
  }
  for (let cycle = 0; cycle < families.highestNode.length; cycle++) {
    families.highestNode[cycle] = nodeAt[cuts.parent[cuts.ringPreorder[cuts.cycleStart[cycle]]]];
  }

  const isTurned = zeroBytes(cuts.nodeParent.length);
  for (let node = centre; node !== NONE; node = cuts.nodeParent[node]) isTurned[node] = 1;
  const tops = ints(3);
  for (let node = 0; node < cuts.nodeParent.length; node++) {
    if (cuts.nodeParent[node] === NONE) continue;
    let feeder = NONE;
    for (let i = 0; i < 3; i++) {
      tops[i] = preorderOfCutEdge(cuts, 3 * node + i);
      // A special edge is named after the edge by which its cycle leaves the component, going down.
      const slot = ~cuts.cutMarks[3 * node + i];
      if (slot >= 0 && slot !== cuts.cycleStart[cuts.cycleOfSlot[slot]]) feeder = i;
    }
    if (larger(tops[0], larger(tops[1], tops[2])) >= supplied) continue;
    if (isTurned[node] === 0) addFamily(cuts, families, node, tops, feeder, DOWN);
    if (feeder !== NONE || isTurned[node] === 1) addFamily(cuts, families, node, tops, feeder, UP);
  }
  return families;
}

/**
 * `feeder` says which of the node's three edges is on the cycle towards the root. Its arm goes in `direction`. UP
 * without one is a turned cut.
 */
function addFamily(cuts: Cuts, families: Families, node: int, tops: Ints, feeder: int, direction: int): void {
  const family = families.count++;
  const lostSide = direction === UP && feeder === NONE ? 0 : 1;
  if (feeder !== NONE) {
    const slot = ~cuts.cutMarks[3 * node + feeder] - (direction === UP ? 1 : 0);
    families.arms[3 * family + feeder] = 2 * slot + direction;
    tops[feeder] = cuts.ringPreorder[slot];
  }
  for (let i = 0; i < 3; i++) {
    if (i === feeder) continue;
    const first = ~cuts.cutMarks[3 * node + i];
    if (first < 0) {
      families.arms[3 * family + i] = ~cuts.cutEdges[3 * node + i];
      continue;
    }
    // If the first edge loses the cycle below it, the last edge loses the least.
    const cycle = cuts.cycleOfSlot[first];
    tops[i] = cuts.ringPreorder[first];
    const losesBelow = sideOf(cuts.forest.end, tops[i], tops[0], tops[1], tops[2]) === lostSide;
    const slot = pick(losesBelow, cuts.cycleStart[cycle + 1] - 1, first);
    families.arms[3 * family + i] = 2 * slot + pick(losesBelow, UP, DOWN);
    tops[i] = cuts.ringPreorder[slot];
    families.highestNode[cycle] = smaller(families.highestNode[cycle], cuts.nodeParent[node]);
    if (direction === UP) families.lowestTwoSided[cycle] = node;
  }
  families.nodes[family] = direction === UP ? ~node : node;
  families.isTurned[family] = 1 - lostSide;
  families.roots[family] = cuts.forest.root[larger(tops[0], larger(tops[1], tops[2]))];
  families.least[family] = weighSide(cuts.forest, lostSide, tops[0], tops[1], tops[2]);
}

/** What each family's outermost cut loses. None may be turned. */
export function weighOutermost(cuts: Cuts, families: Families): Floats {
  const most = floats(families.count);
  for (let family = 0; family < most.length; family++) {
    const e = outermost(cuts, families.arms[3 * family]);
    const f = outermost(cuts, families.arms[3 * family + 1]);
    const g = outermost(cuts, families.arms[3 * family + 2]);
    most[family] = weighSide(cuts.forest, 1, e, f, g);
  }
  return most;
}

/** The preorder number of an arm's last edge. @inline */
function outermost(cuts: Cuts, arm: int): int {
  if (arm < 0) return preorderOfMark(cuts.marks[~arm], cuts.ringPreorder);
  const cycle = cuts.cycleOfSlot[arm >> 1];
  return cuts.ringPreorder[(arm & 1) === UP ? cuts.cycleStart[cycle] : cuts.cycleStart[cycle + 1] - 1];
}
