/**
 * For each family of minimal cuts, a bound on the vertices that its worst member takes off: that is its smaller side.
 * A bound is exact unless the family's far sides range from under half of the component to over half. Only for those
 * few must the wrapper search for the most even split. NONE stands where there is no family.
 */
import { filled, int, Ints, ints, larger, mark, release, smaller } from "platform";
import { NONE } from "../base/arrays";
import { countBelow, CountedForest, countFarSide } from "./counted";
import { preorderOfMark } from "./marks";
import { sideOf } from "./sides";

/** For far sides of `least` to `most` vertices, in the component of v. @inline */
function boundOf(forest: CountedForest, v: int, least: int, most: int): int {
  const total = countBelow(forest.before, forest.end, forest.root[v]);
  return smaller(total >> 1, smaller(most, total - least));
}

/** By preorder. A bridge is the edge above a 3-edge-connected component's `top`, unless that is on a cycle. */
export function boundBridges(forest: CountedForest, top: Ints, ringPreorder: Ints): Ints {
  const bounds = filled(top.length, NONE);
  for (let v = 0; v < top.length; v++) {
    if (top[v] !== v || forest.parent[v] === NONE) continue;
    const far = countBelow(forest.before, forest.end, v);
    bounds[v] = boundOf(forest, v, far, far);
  }
  for (let slot = 0; slot < ringPreorder.length; slot++)
    if (ringPreorder[slot] !== NONE) bounds[ringPreorder[slot]] = NONE;
  return bounds;
}

/** The vertices between the edges of two slots of a cycle, on the side away from the root. @inline */
function countBetween(forest: CountedForest, ringPreorder: Ints, upper: int, lower: int): int {
  const before = forest.before;
  return countBelow(before, forest.end, ringPreorder[upper]) - countBelow(before, forest.end, ringPreorder[lower]);
}

/** By cycle of the cactus. Its first and last edge have the largest far side. */
export function boundPairs(forest: CountedForest, cycleStart: Ints, ringPreorder: Ints): Ints {
  const bounds = ints(cycleStart.length - 1);
  for (let cycle = 0; cycle < bounds.length; cycle++) {
    const first = cycleStart[cycle];
    const last = cycleStart[cycle + 1] - 1;
    const most = countBetween(forest, ringPreorder, first, last);
    bounds[cycle] = boundOf(forest, ringPreorder[first], last === first + 1 ? most : 0, most);
  }
  return bounds;
}

/**
 * By node of the cut trees. An edge of a 3-cut that is on a cycle is the one by which the cycle leaves the cut's
 * 3-edge-connected component. As later edges of the cycle take its place, the rest of the cycle moves to the other side.
 */
export function boundTriples(
  forest: CountedForest,
  cycleStart: Ints,
  ringPreorder: Ints,
  marks: Ints,
  cutEdges: Ints,
  nodeCount: int,
): Ints {
  const bounds = filled(nodeCount, NONE);
  const scratch = mark();
  const rest = countRestOfCycles(forest, cycleStart, ringPreorder);
  for (let node = 0; node < nodeCount; node++) {
    if (cutEdges[3 * node] !== NONE) bounds[node] = boundTriple(forest, ringPreorder, rest, marks, cutEdges, 3 * node);
  }
  release(scratch);
  return bounds;
}

/** By slot: the vertices of the connected component that hang from its cycle elsewhere than where its edge starts. */
function countRestOfCycles(forest: CountedForest, cycleStart: Ints, ringPreorder: Ints): Ints {
  const rest = ints(ringPreorder.length);
  for (let cycle = 1; cycle < cycleStart.length; cycle++) {
    const first = cycleStart[cycle - 1];
    const end = cycleStart[cycle];
    const total = countBelow(forest.before, forest.end, forest.root[ringPreorder[first]]);
    rest[first] = countBetween(forest, ringPreorder, first, end - 1);
    for (let slot = first + 1; slot < end; slot++)
      rest[slot] = total - countBetween(forest, ringPreorder, slot - 1, slot);
  }
  return rest;
}

function boundTriple(forest: CountedForest, ringPreorder: Ints, rest: Ints, marks: Ints, cutEdges: Ints, at: int): int {
  const e = preorderOfMark(marks[cutEdges[at]], ringPreorder);
  const f = preorderOfMark(marks[cutEdges[at + 1]], ringPreorder);
  const g = preorderOfMark(marks[cutEdges[at + 2]], ringPreorder);
  let least = countFarSide(forest.before, forest.end, e, f, g);
  let most = least;
  for (let i = at; i < at + 3; i++) {
    const slot = ~marks[cutEdges[i]];
    if (slot < 0) continue;
    // The edge leads into the rest of its cycle. Behind a back edge, that holds the root.
    const head = ringPreorder[slot];
    if (head !== NONE && sideOf(forest.end, head, e, f, g) === 1) least -= rest[slot];
    else most += rest[slot];
  }
  return boundOf(forest, larger(e, larger(f, g)), least, most);
}
