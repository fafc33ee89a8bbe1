/** Tells which preorder ranges are joined by edges, and by how many. */
import { bucketsOf, firstWhere } from "../graph/buckets";
import type { ForestData } from "./forest";

/** Is told of edges from one range to an earlier one, perhaps in several lots. */
export type Visit = (later: number, earlier: number, count: number) => void;

/** Building the index takes about as long as this many passes over the edges. */
const PASSES_BEFORE_INDEX = 40;
/** A pass looks a preorder number's range up by its block of 64, in a table that stays in the processor's cache. */
const BLOCK_BITS = 6;
const CHUNK_ENDS = 2 ** 13;

/**
 * It invests more the more it is asked: first a plain pass, then a list of the edges outside the forest, and at last
 * an index of those. Such a list has the preorder numbers of each edge's later end and earlier end.
 */
export class Crossings {
  private passes = 0;
  private list?: Int32Array;
  private index?: EdgeIndex;

  constructor(
    private readonly forest: ForestData,
    private readonly ends: Uint32Array,
  ) {}

  /** Whether the next call of `between` counts the forest's own edges too. */
  get countsTreeEdges(): boolean {
    return this.passes === 0;
  }

  /** Range i has the preorder numbers from `bounds[i]` up to `bounds[i + 1]`. Together they are all the preorder numbers. */
  between(bounds: number[], visit: Visit): void {
    const { forest, ends } = this;
    const { preorder } = forest;
    if (this.passes++ === 0) return scan(inPreorder(preorder, ends), ends.length, Int32Array.from(bounds), visit);
    const list = (this.list ??= nonTreeEdges(forest, ends));
    const isFew = bounds.length ** 2 * Math.log2(preorder.length) < list.length;
    if (isFew && this.passes > PASSES_BEFORE_INDEX) {
      (this.index ??= new EdgeIndex(preorder.length, list)).between(bounds, visit);
    } else {
      scan([list], list.length, Int32Array.from(bounds), visit);
    }
  }
}

/** All edges, as lists that each overwrite the last. */
function* inPreorder(preorder: Int32Array, ends: Uint32Array): Generator<Int32Array> {
  const chunk = new Int32Array(Math.min(CHUNK_ENDS, ends.length));
  for (let from = 0; from < ends.length; from += CHUNK_ENDS) {
    yield translated(preorder, ends.subarray(from, from + CHUNK_ENDS), chunk);
  }
}

function translated(preorder: Int32Array, ends: Uint32Array, list: Int32Array): Int32Array {
  for (let i = 0; i < ends.length; i += 2) {
    const u = preorder[ends[i]];
    const v = preorder[ends[i + 1]];
    // The mask stands for a branch that could not be predicted.
    const earlier = v + ((u - v) & ((u - v) >> 31));
    list[i] = u + v - earlier;
    list[i + 1] = earlier;
  }
  return list.subarray(0, ends.length);
}

/** Of the edges between a vertex and its parent, the first counts as the forest's. */
function nonTreeEdges({ preorder, parent }: ForestData, ends: Uint32Array): Int32Array {
  const unseenParent = parent.slice();
  const kept = new Int32Array(ends.length);
  let length = 0;
  for (const chunk of inPreorder(preorder, ends)) length = keepNonTree(chunk, unseenParent, kept, length);
  return kept.subarray(0, length);
}

function keepNonTree(list: Int32Array, unseenParent: Int32Array, kept: Int32Array, from: number): number {
  let length = from;
  for (let i = 0; i < list.length; i += 2) {
    const later = list[i];
    const earlier = list[i + 1];
    const treeMask = -Number(unseenParent[later] === earlier);
    unseenParent[later] |= treeMask;
    kept[length] = later;
    kept[length + 1] = earlier;
    length += 2 & ~treeMask;
  }
  return length;
}

function scan(lists: Iterable<Int32Array>, endCount: number, bounds: Int32Array, visit: Visit): void {
  const rangeCount = bounds.length - 1;
  const firstOfBlock = new Int32Array((bounds[rangeCount] >> BLOCK_BITS) + 1);
  const blockFrom = (range: number): number => Math.ceil(bounds[range] / 2 ** BLOCK_BITS);
  for (let range = 1; range < rangeCount; range++) firstOfBlock.fill(range, blockFrom(range), blockFrom(range + 1));
  // To count first is many times as fast as a visit for each edge, where the table of pairs is small.
  const counts = new Int32Array(rangeCount ** 2 < endCount / 2 ? rangeCount ** 2 : 0);
  for (const list of lists) countOrVisit(list, bounds, firstOfBlock, counts, visit);
  for (let pair = 0; pair < counts.length; pair++) {
    if (counts[pair] > 0 && pair % (rangeCount + 1) > 0)
      visit(Math.floor(pair / rangeCount), pair % rangeCount, counts[pair]);
  }
}

function countOrVisit(
  ends: Int32Array,
  bounds: Int32Array,
  firstOfBlock: Int32Array,
  counts: Int32Array,
  visit: Visit,
): void {
  const rangeCount = bounds.length - 1;
  for (let i = 0; i < ends.length; i += 2) {
    let later = firstOfBlock[ends[i] >> BLOCK_BITS];
    while (bounds[later + 1] <= ends[i]) later++;
    let earlier = firstOfBlock[ends[i + 1] >> BLOCK_BITS];
    while (bounds[earlier + 1] <= ends[i + 1]) earlier++;
    if (counts.length > 0) counts[rangeCount * later + earlier]++;
    else if (later !== earlier) visit(later, earlier, 1);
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

  constructor(preorderCount: number, ends: Int32Array) {
    const later = new Uint32Array(ends.length / 2);
    for (let edge = 0; edge < later.length; edge++) later[edge] = ends[2 * edge];
    const { start, items: values } = bucketsOf(later, preorderCount);
    for (let i = 0; i < values.length; i++) values[i] = ends[2 * values[i] + 1];
    this.start = start;
    for (let bit = 31 - Math.clz32(preorderCount); bit >= 0; bit--) this.levels[bit] = splitByBit(values, bit, later);
  }

  between(bounds: number[], visit: Visit): void {
    /** The edges from `from` up to `to` on this level are those whose earlier end is one of the 2 ** bits from `least`. */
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
