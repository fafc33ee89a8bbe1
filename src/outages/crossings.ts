/** Tells which preorder ranges are joined by edges, and by how many. */
import { bucketsOf, firstWhere } from "../graph/buckets";

/** Is told of edges from one range to an earlier one, perhaps in several lots. */
export type Visit = (later: number, earlier: number, count: number) => void;

/** Building the index takes about as long as this many passes over the edges. */
const PASSES_BEFORE_INDEX = 8;
/**
 * A pass that serves several questions keeps its table of pairs this small, so that it stays in the processor's cache.
 */
const MOST_SHARED_PAIRS = 2 ** 16;

/** The first few questions take a pass over the edges, and later ones an index. */
export class Crossings {
  private passes = 0;
  private lastPass?: PairCounts;
  private index?: EdgeIndex;

  constructor(
    private readonly preorder: Int32Array,
    private readonly ends: Uint32Array,
  ) {}

  /**
   * Range i has the preorder numbers from `bounds[i]` up to `bounds[i + 1]`, and together they have all. If a pass is
   * needed, it also counts for the `likelyNext` bounds, which then need none.
   */
  between(bounds: number[], visit: Visit, likelyNext: Iterable<number[]>): void {
    const { preorder, ends } = this;
    if (this.lastPass?.refines(bounds)) return this.lastPass.between(bounds, visit);
    const isFew = bounds.length ** 2 * Math.log2(preorder.length) < ends.length;
    if (isFew && this.passes++ >= PASSES_BEFORE_INDEX) {
      (this.index ??= new EdgeIndex(preorder, ends)).between(bounds, visit);
    } else if (bounds.length ** 2 < ends.length / 2) {
      const shared = merged(bounds, likelyNext, Math.min(MOST_SHARED_PAIRS, ends.length / 2));
      (this.lastPass = new PairCounts(preorder, ends, shared)).between(bounds, visit);
    } else {
      visitEachEdge(rangeOfVertices(preorder, bounds), ends, visit);
    }
  }
}

/** `bounds`, and those of the `others` that keep the pairs of ranges within the limit. */
function merged(bounds: number[], others: Iterable<number[]>, mostPairs: number): number[] {
  let all = new Set(bounds);
  for (const other of others) {
    const more = new Set([...all, ...other]);
    if (more.size ** 2 <= mostPairs) all = more;
  }
  return [...all].sort((a, b) => a - b);
}

/** The edges between each two ranges. Where those are few, to count is many times as fast as a visit for each edge. */
class PairCounts {
  private readonly counts: Int32Array;

  constructor(
    preorder: Int32Array,
    ends: Uint32Array,
    private readonly bounds: number[],
  ) {
    this.counts = countPairs(rangeOfVertices(preorder, bounds), bounds.length, ends);
  }

  /** Does each of its ranges lie within one of these? */
  refines(coarse: number[]): boolean {
    return coarse.every((bound) => this.bounds[rangeHolding(this.bounds, bound)] === bound);
  }

  between(coarse: number[], visit: Visit): void {
    const { bounds, counts } = this;
    const coarseOf = bounds.map((bound) => rangeHolding(coarse, bound));
    for (let later = 1; later + 1 < bounds.length; later++) {
      for (let earlier = 0; coarseOf[earlier] < coarseOf[later]; earlier++) {
        const count = counts[bounds.length * later + earlier] + counts[bounds.length * earlier + later];
        if (count > 0) visit(coarseOf[later], coarseOf[earlier], count);
      }
    }
  }
}

type RangeNumbers = Uint16Array | Uint32Array;

/** The narrower the array, the more of it stays in the processor's cache. */
function rangeOfVertices(preorder: Int32Array, bounds: number[]): RangeNumbers {
  const Numbers = bounds.length <= 2 ** 16 ? Uint16Array : Uint32Array;
  const rangeAt = new Numbers(preorder.length);
  for (let range = 1; range + 1 < bounds.length; range++) rangeAt.fill(range, bounds[range], bounds[range + 1]);
  const rangeOf = new Numbers(preorder.length);
  for (let vertex = 0; vertex < preorder.length; vertex++) rangeOf[vertex] = rangeAt[preorder[vertex]];
  return rangeOf;
}

function countPairs(rangeOf: RangeNumbers, width: number, ends: Uint32Array): Int32Array {
  const counts = new Int32Array(width ** 2);
  for (let i = 0; i < ends.length; i += 2) counts[width * rangeOf[ends[i]] + rangeOf[ends[i + 1]]]++;
  return counts;
}

function visitEachEdge(rangeOf: RangeNumbers, ends: Uint32Array, visit: Visit): void {
  for (let i = 0; i < ends.length; i += 2) {
    const a = rangeOf[ends[i]];
    const b = rangeOf[ends[i + 1]];
    if (a !== b) visit(Math.max(a, b), Math.min(a, b), 1);
  }
}

export function rangeHolding(bounds: number[], preorder: number): number {
  return firstWhere(0, bounds.length, (range) => bounds[range] > preorder) - 1;
}

/** One bit of every edge's earlier end, with the number of ones before each word of them. */
interface Level {
  words: Int32Array;
  onesBefore: Int32Array;
  zeroCount: number;
}

/**
 * The edges in the order of their later ends, as a wavelet matrix of their earlier ends. It answers for k ranges in
 * O(k² log n), and takes two bits an edge for each bit of n.
 *
 * @see Claude, Navarro and Ordóñez, "The wavelet matrix"
 */
class EdgeIndex {
  /** By preorder: the first edge whose later end it is. */
  private readonly start: Uint32Array;
  /** By bit. Each level has the edges of the one above it, those with a zero there before those with a one. */
  private readonly levels: Level[] = [];

  constructor(preorder: Int32Array, ends: Uint32Array) {
    const count = ends.length / 2;
    const later = new Uint32Array(count);
    const earlier = new Uint32Array(count);
    for (let edge = 0; edge < count; edge++) {
      later[edge] = Math.max(preorder[ends[2 * edge]], preorder[ends[2 * edge + 1]]);
      earlier[edge] = Math.min(preorder[ends[2 * edge]], preorder[ends[2 * edge + 1]]);
    }
    const { start, items: values } = bucketsOf(later, preorder.length);
    for (let i = 0; i < count; i++) values[i] = earlier[values[i]];
    this.start = start;
    for (let bit = 31 - Math.clz32(preorder.length); bit >= 0; bit--) this.levels[bit] = splitByBit(values, bit, later);
  }

  between(bounds: number[], visit: Visit): void {
    /**
     * The edges from `from` up to `to` on this level are those whose earlier end is one of the 2 ** bits from `least`.
     */
    const descend = (range: number, bits: number, least: number, from: number, to: number): void => {
      if (from === to || least >= bounds[range]) return;
      const other = rangeHolding(bounds, least);
      if (least + (1 << bits) <= bounds[other + 1]) return visit(range, other, to - from);
      const level = this.levels[bits - 1];
      const [skipped, taken] = [onesBefore(level, from), onesBefore(level, to)];
      descend(range, bits - 1, least, from - skipped, to - taken);
      descend(range, bits - 1, least + (1 << (bits - 1)), level.zeroCount + skipped, level.zeroCount + taken);
    };
    for (let range = 1; range + 1 < bounds.length; range++) {
      descend(range, this.levels.length, 0, this.start[bounds[range]], this.start[bounds[range + 1]]);
    }
  }
}

/** Notes one bit of each value, and then moves the values that have it to the end. */
function splitByBit(values: Uint32Array, bit: number, spare: Uint32Array): Level {
  const words = new Int32Array((values.length >>> 5) + 1);
  const onesBefore = new Int32Array(words.length);
  let ones = 0;
  for (let word = 0, i = 0; word < words.length; word++) {
    onesBefore[word] = ones;
    let bits = 0;
    for (const stop = Math.min(i + 32, values.length); i < stop; i++) {
      const one = (values[i] >>> bit) & 1;
      // Writing to both lists and keeping one saves a branch that cannot be predicted.
      spare[ones] = values[i - ones] = values[i];
      bits |= one << i;
      ones += one;
    }
    words[word] = bits;
  }
  values.set(spare.subarray(0, ones), values.length - ones);
  return { words, onesBefore, zeroCount: values.length - ones };
}

function onesBefore(level: Level, position: number): number {
  let count = level.onesBefore[position >>> 5];
  for (let bits = level.words[position >>> 5] & ~(-1 << position); bits !== 0; bits &= bits - 1) count++;
  return count;
}
