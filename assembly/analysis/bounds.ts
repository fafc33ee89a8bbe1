/**
 * For each family of minimal cuts, a bound on the vertices that its worst member takes off: that is its smaller side.
 * A bound is exact unless the family's far sides range from under half of the component to over half, and nearly all
 * are too small to matter, so the wrapper searches few families for their most even split.
 * NONE stands where there is no family.
 */
import { filled, int, Ints, ints, larger, pick, smaller } from "platform";
import { NONE } from "../base/arrays";
import { countBelow, CountedForest, countFarSide } from "./counted";
import { preorderOfMark } from "./marks";
import { sideOf } from "./sides";

/**
 * For far sides of `least` to `most` vertices, in the component of v, where some `lump` of vertices changes sides all
 * at once. The side without the lump is then short of its largest by that many. @inline
 */
function boundOf(forest: CountedForest, v: int, least: int, most: int, lump: int): int {
  const total = countBelow(forest.before, forest.end, forest.root[v]);
  return smaller(smaller(total >> 1, larger(most, total - least) - lump), smaller(most, total - least));
}

/** By preorder. A bridge is the edge above a 3-edge-connected component's `top`, unless that is on a cycle. */
export function boundBridges(forest: CountedForest, top: Ints, ringPreorder: Ints): Ints {
  const bounds = filled(top.length, NONE);
  for (let v = 0; v < top.length; v++) {
    if (top[v] !== v || forest.parent[v] === NONE) continue;
    const far = countBelow(forest.before, forest.end, v);
    bounds[v] = boundOf(forest, v, far, far, 0);
  }
  for (let slot = 0; slot < ringPreorder.length; slot++)
    if (ringPreorder[slot] !== NONE) bounds[ringPreorder[slot]] = NONE;
  return bounds;
}

/** What hangs from the cycles of the cactus. A cycle passes 3-edge-connected components, which are its *nodes*. */
export class CycleSizes {
  /** By slot: the vertices of the connected component that hang from other nodes than that where its edge starts. */
  rest: Ints;
  /** By slot: the most that hang from one of those nodes, or 0 if its own node has more. */
  lump: Ints;
  /** By cycle: the bound on its 2-cuts. */
  bounds: Ints;

  constructor(slotCount: int, cycleCount: int) {
    this.rest = ints(slotCount);
    this.lump = ints(slotCount);
    this.bounds = ints(cycleCount);
  }
}

export function sizeCycles(forest: CountedForest, cycleStart: Ints, ringPreorder: Ints): CycleSizes {
  const sizes = new CycleSizes(ringPreorder.length, cycleStart.length - 1);
  for (let cycle = 0; cycle < sizes.bounds.length; cycle++) {
    sizes.bounds[cycle] = sizeCycle(forest, ringPreorder, cycleStart[cycle], cycleStart[cycle + 1], sizes);
  }
  return sizes;
}

/** Fills in the slots from `first` up to `end`, and returns the bound: one side of a 2-cut lacks the largest node. */
function sizeCycle(forest: CountedForest, ringPreorder: Ints, first: int, end: int, sizes: CycleSizes): int {
  const rest = sizes.rest;
  const total = countBelow(forest.before, forest.end, forest.root[ringPreorder[first]]);
  // The first node holds the root, and also what lies below the cycle's last edge.
  let above = total + countBelow(forest.before, forest.end, ringPreorder[end - 1]);
  let largest = 0;
  for (let slot = first; slot < end; slot++) {
    const below = countBelow(forest.before, forest.end, ringPreorder[slot]);
    rest[slot] = total - (above - below);
    largest = larger(largest, above - below);
    above = below;
  }
  for (let slot = first; slot < end; slot++) sizes.lump[slot] = pick(total - rest[slot] === largest, 0, largest);
  return smaller(total >> 1, total - largest);
}

/**
 * By node of the cut trees. An edge of a 3-cut that is on a cycle is the one by which the cycle leaves the cut's
 * 3-edge-connected component. As later edges of the cycle take its place, the rest of the cycle moves to the other
 * side.
 */
export function boundTriples(
  forest: CountedForest,
  ringPreorder: Ints,
  sizes: CycleSizes,
  marks: Ints,
  cutEdges: Ints,
  nodeCount: int,
): Ints {
  const bounds = filled(nodeCount, NONE);
  for (let node = 0; node < nodeCount; node++) {
    if (cutEdges[3 * node] !== NONE) bounds[node] = boundTriple(forest, ringPreorder, sizes, marks, cutEdges, 3 * node);
  }
  return bounds;
}

function boundTriple(
  forest: CountedForest,
  ringPreorder: Ints,
  sizes: CycleSizes,
  marks: Ints,
  cutEdges: Ints,
  at: int,
): int {
  const e = preorderOfMark(marks[cutEdges[at]], ringPreorder);
  const f = preorderOfMark(marks[cutEdges[at + 1]], ringPreorder);
  const g = preorderOfMark(marks[cutEdges[at + 2]], ringPreorder);
  let least = countFarSide(forest.before, forest.end, e, f, g);
  let most = least;
  let lump = 0;
  for (let i = at; i < at + 3; i++) {
    const slot = ~marks[cutEdges[i]];
    if (slot < 0) continue;
    // The edge leads into the rest of its cycle. Behind a back edge, that holds the root.
    const head = ringPreorder[slot];
    if (head !== NONE && sideOf(forest.end, head, e, f, g) === 1) least -= sizes.rest[slot];
    else most += sizes.rest[slot];
    lump = larger(lump, sizes.lump[slot]);
  }
  return boundOf(forest, larger(e, larger(f, g)), least, most, lump);
}
