import { filled, int, Ints, ints, leadingZeros, mark, release, smaller } from "platform";
import { NONE } from "../base/arrays";
import { Forest } from "../forest/forest";
import { radixSort } from "../base/radix-sort";
import { Random } from "../base/random";

/** 96 bits: more than the paper's ⌈3 log₂ m⌉ for any m below 2³². */
const WORDS: int = 3;

/**
 * The compressed hashes of Section 4: a random one for each back edge, and for a tree edge the xor of those that leap
 * over it. Three edges are a cut when their hashes cancel. Here tree edge v is edge v, and back edge i is edge n + i.
 */
export class Hashes {
  private size: int;
  private words: Ints;
  private width: int;
  /** Pairs (the first `width` bits of the hash, edge), in order. */
  private sorted: Ints;
  private count: int;

  constructor(forest: Forest, random: Random) {
    const size = forest.size;
    const count = size + forest.backCount;
    const words = filled(WORDS * count, 0);
    for (let i = 0; i < forest.backCount; i++) {
      for (let word = 0; word < WORDS; word++) {
        const bits = random.next();
        words[WORDS * (size + i) + word] = bits;
        words[WORDS * forest.back[2 * i] + word] ^= bits;
        words[WORDS * forest.back[2 * i + 1] + word] ^= bits;
      }
    }
    for (let v = size - 1; v > 0; v--) {
      if (forest.parent[v] === NONE) continue;
      for (let word = 0; word < WORDS; word++) words[WORDS * forest.parent[v] + word] ^= words[WORDS * v + word];
    }
    // Enough bits that few edges share them.
    const width = smaller(30, 34 - leadingZeros(count));
    const sorted = ints(2 * count);
    let sortedCount = 0;
    for (let edge = 0; edge < count; edge++) {
      if (edge < size && forest.parent[edge] === NONE) continue;
      sorted[2 * sortedCount] = words[WORDS * edge] >>> (32 - width);
      sorted[2 * sortedCount + 1] = edge;
      sortedCount++;
    }
    radixSort(sorted, sortedCount, width);
    this.size = size;
    this.words = words;
    this.width = width;
    this.sorted = sorted;
    this.count = sortedCount;
  }

  /**
   * For each tree edge v and the back edge `partner[v]`, the edge that completes a cut with them, or NONE.
   * The lookups are answered offline, by sorting them and merging them with the edges (Section 4.7).
   */
  thirdEdges(partner: Ints): Ints {
    const size = this.size;
    const sorted = this.sorted;
    const third = filled(size, NONE);
    const scratch = mark();
    const queries = ints(2 * size);
    let count = 0;
    for (let v = 0; v < size; v++) {
      if (partner[v] === NONE) continue;
      queries[2 * count] = (this.words[WORDS * v] ^ this.words[WORDS * (size + partner[v])]) >>> (32 - this.width);
      queries[2 * count + 1] = v;
      count++;
    }
    radixSort(queries, count, this.width);
    for (let query = 0, first = 0; query < count; query++) {
      const key = queries[2 * query];
      const v = queries[2 * query + 1];
      while (first < this.count && sorted[2 * first] < key) first++;
      for (let i = first; i < this.count && sorted[2 * i] === key; i++) {
        if (this.cancel(v, size + partner[v], sorted[2 * i + 1])) third[v] = sorted[2 * i + 1];
      }
    }
    release(scratch);
    return third;
  }

  private cancel(e: int, f: int, g: int): boolean {
    const words = this.words;
    for (let word = 0; word < WORDS; word++) {
      if ((words[WORDS * e + word] ^ words[WORDS * f + word]) !== words[WORDS * g + word]) return false;
    }
    return true;
  }
}
