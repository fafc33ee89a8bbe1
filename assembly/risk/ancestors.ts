/**
 * Lowest common ancestors in O(log n) each, in any forest whose parents have lower numbers than their children.
 *
 * @see Myers, "An applicative random-access stack", for the skew-binary jump pointers
 */
import { int, Ints, ints } from "platform";
import { NONE } from "../base/arrays";

export class Ancestors {
  parent: Ints;
  depth: Ints;
  jump: Ints;
  /** After `meet`: the child of the common ancestor on the way to each of the two, or NONE if it is that ancestor. */
  towardsFirst: int = NONE;
  towardsSecond: int = NONE;

  constructor(parent: Ints) {
    this.parent = parent;
    this.depth = ints(parent.length);
    this.jump = ints(parent.length);
  }

  /** Its parent must have been added. */
  add(v: int): void {
    const depth = this.depth;
    const jump = this.jump;
    const up = this.parent[v];
    depth[v] = up === NONE ? 0 : depth[up] + 1;
    if (up === NONE) jump[v] = v;
    else jump[v] = depth[up] - depth[jump[up]] === depth[jump[up]] - depth[jump[jump[up]]] ? jump[jump[up]] : up;
  }

  /** The two must be in one tree. */
  meet(first: int, second: int): int {
    this.towardsFirst = this.towardsSecond = NONE;
    let a = first;
    let b = second;
    if (this.depth[a] > this.depth[b]) a = this.parent[(this.towardsFirst = this.climb(a, this.depth[b] + 1))];
    if (this.depth[b] > this.depth[a]) b = this.parent[(this.towardsSecond = this.climb(b, this.depth[a] + 1))];
    if (a === b) return a;
    while (this.parent[a] !== this.parent[b]) {
      const links = this.jump[a] === this.jump[b] ? this.parent : this.jump;
      a = links[a];
      b = links[b];
    }
    this.towardsFirst = a;
    this.towardsSecond = b;
    return this.parent[a];
  }

  private climb(from: int, depth: int): int {
    let v = from;
    while (this.depth[v] > depth) v = this.depth[this.jump[v]] >= depth ? this.jump[v] : this.parent[v];
    return v;
  }
}
