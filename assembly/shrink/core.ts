/**
 * A dense graph usually has one huge k-edge-connected component. The core is a part of it, found cheaply.
 *
 * k trees grow from one root and share no edge: an edge with just one end in some tree brings the other end into it.
 * The vertices in all k are the core, since k such paths lead from each to the root. A vertex needs one byte, which
 * stays in the processor's cache where k union-finds would not.
 */
import {
  Bytes,
  filled,
  int,
  Ints,
  ints,
  mark,
  oneIf,
  pick,
  release,
  smaller,
  trailingZeros,
  zeroBytes,
} from "platform";
import { areNear, lookUp, NONE } from "../base/arrays";
import { contractEdges, EdgeList } from "../base/edge-list";

export class Core {
  all: int;
  /** For each vertex, one bit for each tree that it is in. */
  trees: Bytes;
  /** One bit for each edge of the graph: is it in a tree? */
  used: Ints;
  /** One bit for each vertex, once it is labelled: is it outside the core? These fit a smaller cache than `trees`. */
  outside: Ints;
  /** How many vertices each tree has. */
  sizes: Ints;
  /** How many edges all the trees have together. */
  edgeCount: int = 0;

  constructor(k: int, root: int, vertexCount: int, edgeCount: int) {
    this.all = (1 << k) - 1;
    this.trees = zeroBytes(vertexCount);
    this.used = filled((edgeCount >> 5) + 1, 0);
    this.outside = filled((vertexCount >> 5) + 1, 0);
    this.sizes = filled(4, 1);
    this.trees[root] = this.all;
  }
}

export function newCore(k: int, root: int, vertexCount: int, edgeCount: int): Core {
  return new Core(k, root, vertexCount, edgeCount);
}

/** Offers `count` edges, with ids from `firstId` on, a multiple of 32. An edge may be offered again later. */
export function growCore(core: Core, ends: Ints, count: int, firstId: int): void {
  const trees = core.trees;
  const sizes = core.sizes;
  let taken = core.edgeCount;
  let choices = smallestTrees(sizes);
  for (let first = 0; first < count; first += 32) {
    const word = (firstId + first) >> 5;
    let used = core.used[word];
    const offered = promisingEdges(trees, ends, first, smaller(first + 32, count) - 1) & ~used;
    for (let left = offered; left !== 0; left &= left - 1) {
      const bit = trailingZeros(left);
      const u = ends[2 * (first + bit)];
      const v = ends[2 * (first + bit) + 1];
      const ofU = trees[u];
      const ofV = trees[v];
      if (ofU === ofV) continue;
      used |= 1 << bit;
      const tree = (choices >> (2 * (ofU ^ ofV))) & 3;
      sizes[tree] += 1;
      trees[u] = ofU | (1 << tree);
      trees[v] = ofV | (1 << tree);
      // Serving the smallest tree keeps the others from taking all the root's edges. Later on it matters little.
      if (++taken < 32 || (taken & 255) === 0) choices = smallestTrees(sizes);
    }
    core.used[word] = used;
  }
  core.edgeCount = taken;
}

/**
 * A bit for each edge from `first` to `last` whose ends are not in the same trees. With no branch to wait for, the
 * cache misses overlap. Edges that lie close together all get their bit, since each may open the way for the next.
 * @inline
 */
function promisingEdges(trees: Bytes, ends: Ints, first: int, last: int): int {
  if (areNear(ends[2 * first + 1], ends[2 * last + 1])) return ~(-2 << (last - first));
  let bits = 0;
  for (let i = 2 * last; i >= 2 * first; i -= 2) bits = (bits << 1) | oneIf(trees[ends[i]] !== trees[ends[i + 1]]);
  return bits;
}

/** Numbers the vertices in order, the whole core as one, and returns how many that makes. */
export function labelWithCore(core: Core, labels: Ints): int {
  const trees = core.trees;
  const outside = core.outside;
  let next = 0;
  for (let v = 0, end = labels.length, all = core.all, ofCore = NONE; v < end; v++) {
    const isOutside = trees[v] !== all;
    if (ofCore === NONE && !isOutside) ofCore = next++;
    labels[v] = pick(isOutside, next, ofCore);
    next += oneIf(isOutside);
    outside[v >> 5] |= oneIf(isOutside) << (v & 31);
  }
  return next;
}

/** Like `numberEdges` followed by `contractEdges`, but it reads `labels` only for the edges that are kept. */
export function contractCore(core: Core, list: EdgeList, count: int, firstId: int, labels: Ints): void {
  const outside = core.outside;
  const ends = list.ends;
  const ids = list.ids;
  let kept = 0;
  for (let first = 0; first < count; first += 32) {
    let left = 0;
    for (let i = 2 * smaller(first + 32, count) - 2; i >= 2 * first; i -= 2) {
      left = (left << 1) | ((fromBit(outside, ends[i]) | fromBit(outside, ends[i + 1])) & 1);
    }
    for (; left !== 0; left &= left - 1) {
      const edge = first + trailingZeros(left);
      ends[2 * kept] = ends[2 * edge];
      ends[2 * kept + 1] = ends[2 * edge + 1];
      ids[kept++] = firstId + edge;
    }
  }
  lookUp(ends, 2 * kept, labels);
  list.count = kept;
}

/** The word that holds a bit, shifted so that this bit is the lowest. @inline */
function fromBit(bits: Ints, index: int): int {
  return bits[index >> 5] >> (index & 31);
}

/**
 * Contracts the core that one pass finds, for k = 4, in a graph that is in memory. Returns how many vertices are left.
 */
export function mergeCore(graph: EdgeList, vertexCount: int): int {
  const scratch = mark();
  const root = busiestVertex(graph.ends, smaller(graph.count, vertexCount), vertexCount);
  const core = new Core(4, root, vertexCount, graph.count);
  growCore(core, graph.ends, graph.count, 0);
  const labels = ints(vertexCount);
  const left = labelWithCore(core, labels);
  contractEdges(graph, labels);
  release(scratch);
  return left;
}

/** For each set of trees s, the smallest tree in it, as bits 2s and 2s + 1. */
function smallestTrees(sizes: Ints): int {
  let choices = 0;
  for (let set = 1; set < 16; set++) {
    const tree = trailingZeros(set);
    const others = set & (set - 1);
    const ofOthers = (choices >> (2 * others)) & 3;
    choices |= (others !== 0 && sizes[ofOthers] < sizes[tree] ? ofOthers : tree) << (2 * set);
  }
  return choices;
}

/** The vertex that most of the `count` edges touch. */
export function busiestVertex(ends: Ints, count: int, vertexCount: int): int {
  const scratch = mark();
  const degree = filled(vertexCount, 0);
  let busiest = 0;
  for (let i = 0; i < 2 * count; i++) {
    degree[ends[i]] += 1;
    if (degree[ends[i]] > degree[busiest]) busiest = ends[i];
  }
  release(scratch);
  return busiest;
}
