/**
 * A dense graph usually has one huge k-edge-connected component. The core is a part of it, found cheaply.
 *
 * k trees grow from one hub and share no edge: an edge with just one end in some tree brings the other end into it.
 * The vertices in all k are the core, since k such paths lead from each to the hub. A vertex needs one byte, which
 * stays in the processor's cache where k union-finds would not.
 */
import { Bytes, filled, int, Ints, mark, pick, release, trailingZeros, zeroBytes } from "platform";
import { lookUp, numberInOrder } from "../base/arrays";
import { EdgeList } from "../base/edge-list";

export class Core {
  all: int;
  /** For each vertex, one bit for each tree that it is in. */
  trees: Bytes;
  /** One bit for each edge of the graph: is it in a tree? */
  used: Ints;
  /** How many vertices each tree has. */
  sizes: Ints;
  /** How many edges all the trees have together. */
  edgeCount: int = 0;

  constructor(k: int, hub: int, vertexCount: int, edgeCount: int) {
    this.all = (1 << k) - 1;
    this.trees = zeroBytes(vertexCount);
    this.used = filled((edgeCount >> 5) + 1, 0);
    this.sizes = filled(4, 1);
    this.trees[hub] = this.all;
  }
}

export function newCore(k: int, hub: int, vertexCount: int, edgeCount: int): Core {
  return new Core(k, hub, vertexCount, edgeCount);
}

/** Offers `count` edges, with ids from `firstId` on. An edge may be offered again later. */
export function growCore(core: Core, ends: Ints, count: int, firstId: int): void {
  const trees = core.trees;
  const used = core.used;
  const sizes = core.sizes;
  let taken = core.edgeCount;
  let choices = smallestTrees(sizes);
  for (let edge = 0; edge < count; edge++) {
    const u = ends[2 * edge];
    const v = ends[2 * edge + 1];
    const id = firstId + edge;
    const ofU = trees[u];
    const ofV = trees[v];
    if (ofU === ofV || ((used[id >> 5] >> (id & 31)) & 1) !== 0) continue;
    used[id >> 5] |= 1 << (id & 31);
    const tree = (choices >> (2 * (ofU ^ ofV))) & 3;
    sizes[tree] += 1;
    trees[u] = ofU | (1 << tree);
    trees[v] = ofV | (1 << tree);
    // Serving the smallest tree keeps the others from taking all the hub's edges. Later on it matters little.
    if (++taken < 32 || (taken & 255) === 0) choices = smallestTrees(sizes);
  }
  core.edgeCount = taken;
}

/** Numbers the vertices in order, the whole core as one, and returns how many that makes. */
export function labelWithCore(core: Core, labels: Ints): int {
  const count = labels.length;
  for (let v = 0; v < count; v++) labels[v] = pick(core.trees[v] === core.all, 0, v + 1);
  return numberInOrder(labels, count, count + 1);
}

/** Like `numberEdges` followed by `contractEdges`, but it reads `labels` only for the edges that are kept. */
export function contractCore(core: Core, list: EdgeList, count: int, firstId: int, labels: Ints): void {
  const trees = core.trees;
  const all = core.all;
  const ends = list.ends;
  const ids = list.ids;
  let kept = 0;
  for (let edge = 0; edge < count; edge++) {
    const u = ends[2 * edge];
    const v = ends[2 * edge + 1];
    if ((trees[u] & trees[v]) === all) continue;
    ends[2 * kept] = u;
    ends[2 * kept + 1] = v;
    ids[kept++] = firstId + edge;
  }
  lookUp(ends, 2 * kept, labels);
  list.count = kept;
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
