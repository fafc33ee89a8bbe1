import { filled, int, Ints, ints, leadingZeros, smaller } from "platform";
import { NONE } from "../base/arrays";
import { find, link, singletons } from "../base/union-find";

/**
 * Gabow and Tarjan's union-find for a forest that is known in advance (Theorem 4.1 and Lemma 4.2): a vertex can only
 * be linked to its parent, and q operations cost O(n + q). A root must never be linked.
 *
 * The forest is in preorder, and a microset is a block of 32 consecutive vertices, searched with bit masks. A search
 * that enters a block from a later one lands on its spine, the root path of its last vertex, so it can only go on by
 * the spine's exit. The macro level is therefore an ordinary union-find over blocks.
 */
export class TreeUnion {
  /** At 2v, v's ancestors within its block, itself included. At 2v + 1, its exit: the nearest ancestor outside. */
  micro: Ints;
  /** For each block, the vertices that are not linked to their parents. */
  unlinked: Ints;
  private spine: Ints;
  /** Blocks whose spines' exits are known to lie in one set. */
  private blocks: Ints;
  /** For each set of blocks, the highest of those exits. */
  private exit: Ints;

  constructor(parent: Ints, size: int) {
    const blockCount = (size + 31) >> 5;
    const micro = ints(2 * size);
    const spine = ints(blockCount);
    const exit = ints(blockCount);
    for (let block = 0; block < blockCount; block++) {
      const first = block << 5;
      const last = smaller(first + 31, size - 1);
      for (let v = first; v <= last; v++) {
        const up = parent[v];
        micro[2 * v] = (1 << (v & 31)) | (up >= first ? micro[2 * up] : 0);
        micro[2 * v + 1] = up >= first ? micro[2 * up + 1] : up;
      }
      spine[block] = micro[2 * last];
      exit[block] = micro[2 * last + 1];
    }
    this.micro = micro;
    this.unlinked = filled(blockCount, -1);
    this.spine = spine;
    this.blocks = singletons(blockCount);
    this.exit = exit;
  }

  linkToParent(v: int): void {
    this.unlinked[v >> 5] &= ~(1 << (v & 31));
  }

  /** The paper's `lowest`: the vertex of v's set that is nearest to the root. */
  lowest(v: int): int {
    const candidates = this.micro[2 * v] & this.unlinked[v >> 5];
    return candidates !== 0 ? (v | 31) - leadingZeros(candidates) : this.lowestOnSpine(this.micro[2 * v + 1]);
  }

  /** `lowest` for a vertex on its block's spine, as every exit is. It reads only the small tables. @inline */
  lowestOnSpine(v: int): int {
    let entry = v;
    let passed = NONE;
    while (true) {
      const block = entry >> 5;
      const candidates = (this.spine[block] & this.unlinked[block]) << (31 - (entry & 31));
      if (candidates !== 0) return entry - leadingZeros(candidates);
      const set = find(this.blocks, block);
      entry = this.exit[set];
      if (passed === NONE) {
        passed = set;
      } else {
        passed = link(this.blocks, passed, set);
        this.exit[passed] = entry;
      }
    }
  }
}
