import { int, Ints, ints, larger } from "platform";
import { NONE } from "../base/arrays";

/**
 * The paper's TSTACK. A triple (h, a, b) says that {a, b} may be a type-2 pair, and that h is the highest vertex of the
 * component that it would split off. The end-of-stack marker, EOS, has NONE for a.
 */
export class TripleStack {
  private entries: Ints;
  private top: int = -3;

  /** Each arc adds at most one triple, and each tree arc one marker. */
  constructor(vertexCount: int, edgeCount: int) {
    this.entries = ints(3 * (vertexCount + edgeCount));
  }

  /** Of the triple on top. @inline */
  h(): int {
    return this.entries[this.top];
  }

  /** @inline */
  a(): int {
    return this.entries[this.top + 1];
  }

  /** @inline */
  b(): int {
    return this.entries[this.top + 2];
  }

  /** @inline */
  pop(): void {
    this.top -= 3;
  }

  /** @inline */
  pushMarker(): void {
    this.push(NONE, NONE, NONE);
  }

  /** Removes the triples down to the marker, and the marker. @inline */
  popThroughMarker(): void {
    while (this.a() !== NONE) this.pop();
    this.pop();
  }

  /**
   * A new path leads from v up to `low`, with no vertex above `highest`. The pairs that it leaps out of become one.
   * @inline
   */
  startPath(v: int, low: int, highest: int): void {
    let h = highest;
    let b = v;
    while (this.a() > low) {
      h = larger(h, this.h());
      b = this.b();
      this.pop();
    }
    this.push(h, low, b);
  }

  /** Removes the pairs around v that a frond from `high` into v leaps into. @inline */
  dropCrossed(v: int, high: int): void {
    while (this.a() !== NONE && this.a() !== v && this.b() !== v && high > this.h()) this.pop();
  }

  /** @inline */
  private push(h: int, a: int, b: int): void {
    const top = this.top + 3;
    this.top = top;
    this.entries[top] = h;
    this.entries[top + 1] = a;
    this.entries[top + 2] = b;
  }
}
