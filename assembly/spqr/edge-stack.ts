import { filled, int, Ints, ints, pick } from "platform";
import { NONE } from "../base/arrays";

/**
 * The paper's ESTACK: the arcs that have been visited and not yet split off. Once the search has left a vertex, all its
 * arcs but the one from its parent are here, so the stack also gives deg and high, and no graph is kept beside it.
 */
export class EdgeStack {
  /** Triples (tail, head, edge). The lowest is no arc, so that there is always a top. */
  private entries: Ints;
  private top: int = 0;
  /** By vertex: how many arcs on the stack leave it. */
  private arcsOut: Ints;
  /** At 2v, how many fronds on the stack enter v, and at 2v + 1 the tail of the first of them. */
  private frondsIn: Ints;

  constructor(vertexCount: int, edgeCount: int) {
    this.entries = ints(3 * (edgeCount + 1));
    this.arcsOut = filled(vertexCount, 0);
    this.frondsIn = filled(2 * vertexCount, 0);
    this.entries[0] = NONE;
    this.entries[1] = NONE;
  }

  /** Of the arc on top. @inline */
  tail(): int {
    return this.entries[this.top];
  }

  /** @inline */
  head(): int {
    return this.entries[this.top + 1];
  }

  /** @inline */
  hasOnTop(tail: int, head: int): boolean {
    return this.tail() === tail && this.head() === head;
  }

  /** @inline */
  push(tail: int, head: int, edge: int): void {
    const top = this.top + 3;
    this.top = top;
    this.entries[top] = tail;
    this.entries[top + 1] = head;
    this.entries[top + 2] = edge;
    this.arcsOut[tail] += 1;
    if (head > tail) return;
    this.frondsIn[2 * head + 1] = pick(this.frondsIn[2 * head] === 0, tail, this.frondsIn[2 * head + 1]);
    this.frondsIn[2 * head] += 1;
  }

  /** Returns the edge. @inline */
  pop(): int {
    const tail = this.tail();
    const head = this.head();
    this.arcsOut[tail] -= 1;
    if (head < tail) this.frondsIn[2 * head] -= 1;
    this.top -= 3;
    return this.entries[this.top + 5];
  }

  /**
   * The tail of the first frond into v that is left, or NONE. The first is the last to go, so it needs no list. @inline
   */
  high(v: int): int {
    return this.frondsIn[2 * v] > 0 ? this.frondsIn[2 * v + 1] : NONE;
  }

  /** @inline */
  isLeaf(w: int): boolean {
    return this.arcsOut[w] === 0;
  }

  /** With the tree arc into w on top: is deg(w) = 2, and w's other arc a tree arc? @inline */
  leadsOnlyToChild(w: int): boolean {
    return this.arcsOut[w] === 1 && this.frondsIn[2 * w] === 0 && this.entries[this.top - 2] > w;
  }
}
