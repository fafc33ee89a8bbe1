/**
 * The two sides of a minimal cut, read off the DFS forest in O(1). A cut is given by its tree edges e, f and g, any of
 * which may be NONE. A vertex is on the *far* side, away from the root, when an odd number of them lie above it (Lemma
 * 6.3). `end[v]` is the preorder number after the subtree of v. The wrapper calls these functions too.
 */
import { int, Ints, ints, larger, oneIf, pick } from "platform";
import { NONE } from "../base/arrays";

export function subtreeEnds(parent: Ints): Ints {
  const end = ints(parent.length);
  for (let v = 0; v < parent.length; v++) end[v] = v + 1;
  for (let v = parent.length - 1; v > 0; v--) if (parent[v] !== NONE) end[parent[v]] = larger(end[parent[v]], end[v]);
  return end;
}

/** The subtree of NONE is empty. @inline */
export function endOf(end: Ints, top: int): int {
  return pick(top === NONE, 0, end[larger(top, 0)]);
}

/** 1 if v is in the subtree of `top`, or else 0. @inline */
export function holds(end: Ints, top: int, v: int): int {
  return oneIf(top <= v) & oneIf(v < endOf(end, top));
}

/** 1 if v is on the far side, or else 0. @inline */
export function sideOf(end: Ints, v: int, e: int, f: int, g: int): int {
  return holds(end, e, v) ^ holds(end, f, v) ^ holds(end, g, v);
}

/** The far side is the sum of the three subtrees, each with a sign. This is the sign of e's. @inline */
export function signOf(end: Ints, e: int, f: int, g: int): int {
  return 1 - 2 * (holds(end, f, e) ^ holds(end, g, e));
}
