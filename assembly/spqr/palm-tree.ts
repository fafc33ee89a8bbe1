/** Steps 2 and 3 of Gutwenger and Mutzel: an acceptable adjacency structure, and the numbering that goes with it. */
import { fill, filled, int, Ints, ints, mark, oneIf, release } from "platform";
import { countsToStarts, NONE } from "../base/arrays";
import { Forest, subtreeSizes } from "../forest/forest";
import { lowPoints, orientEdges } from "./low-points";

/**
 * A DFS forest whose vertices are numbered as the path search needs (P1 to P3): the subtree of v is the numbers from v
 * up to v + ND(v), and of its children, the first has the highest numbers.
 *
 * The paper takes one block. Here a child w of v with lowpt1(w) ≥ v starts a further block, whose root is v. Such
 * children come last, so the blocks that hang from v have the numbers right after v.
 */
export class PalmTree {
  size: int;
  /** The number of each of the graph's vertices, and the vertex of each number. All else goes by number. */
  numberOf: Ints;
  vertexAt: Ints;
  /** The parent, and the edge of the tree arc from it. Both are NONE for a root. */
  parent: Ints;
  treeEdge: Ints;
  /** ND(v), which counts v itself. */
  descendants: Ints;
  lowpt1: Ints;
  lowpt2: Ints;
  /** Adj(v) is the arcs from `firstArc[v]` up to `firstArc[v + 1]`. Arc i has the head `arcs[2i]` and the edge `arcs[2i + 1]`. */
  firstArc: Ints;
  arcs: Ints;

  constructor(size: int, arcs: Ints) {
    this.size = size;
    this.numberOf = ints(size);
    this.vertexAt = ints(size);
    this.parent = ints(size);
    this.treeEdge = ints(size);
    this.descendants = ints(size);
    this.lowpt1 = ints(size);
    this.lowpt2 = ints(size);
    this.firstArc = ints(size + 1);
    this.arcs = arcs;
  }
}

/** `forest` is that of the graph with these `ends`. Both are used up. Loops are left out. */
export function palmTree(forest: Forest, ends: Ints, edgeCount: int): PalmTree {
  const size = forest.size;
  const tree = new PalmTree(size, forest.back);
  const scratch = mark();
  const treeEdge = orientEdges(forest, ends, edgeCount);
  const low = lowPoints(forest);
  const sorted = sortArcs(ends, edgeCount, low);
  const descendants = subtreeSizes(forest.parent, size);
  const number = numberVertices(forest.parent, descendants, sorted);
  for (let v = 0; v < size; v++) {
    const own = number[v];
    tree.parent[own] = forest.parent[v] === NONE ? NONE : number[forest.parent[v]];
    tree.treeEdge[own] = treeEdge[v];
    tree.descendants[own] = descendants[v];
    tree.lowpt1[own] = number[low[2 * v]];
    tree.lowpt2[own] = number[low[2 * v + 1]];
  }
  for (let vertex = 0; vertex < size; vertex++) {
    const own = number[forest.preorder[vertex]];
    tree.numberOf[vertex] = own;
    tree.vertexAt[own] = vertex;
  }
  listArcs(tree, sorted, number);
  release(scratch);
  return tree;
}

/** The paper's φ, with its correction: a frond to u comes between the two kinds of children whose lowpt1 is u. @inline */
function phi(low: Ints, tail: int, head: int): int {
  return head < tail ? 3 * head + 1 : 3 * low[2 * head] + 2 * oneIf(low[2 * head + 1] >= tail);
}

/** The arcs as triples (tail, head, edge), in a bucket sort by φ. */
function sortArcs(ends: Ints, edgeCount: int, low: Ints): Ints {
  const next = filled(3 * (low.length >> 1) + 1, 0);
  for (let i = 0; i < 2 * edgeCount; i += 2) if (ends[i] !== ends[i + 1]) next[phi(low, ends[i], ends[i + 1])] += 1;
  countsToStarts(next);
  const sorted = ints(3 * next[next.length - 1]);
  for (let edge = 0; edge < edgeCount; edge++) {
    const tail = ends[2 * edge];
    const head = ends[2 * edge + 1];
    if (tail === head) continue;
    const bucket = phi(low, tail, head);
    const at = 3 * next[bucket];
    next[bucket] += 1;
    sorted[at] = tail;
    sorted[at + 1] = head;
    sorted[at + 2] = edge;
  }
  return sorted;
}

/** The paper's NEWNUM, without its second search: each child takes the highest numbers that its parent has left. */
function numberVertices(parent: Ints, descendants: Ints, sorted: Ints): Ints {
  const size = parent.length;
  const number = ints(size);
  const taken = filled(size, 0);
  for (let i = 0, end = sorted.length; i < end; i += 3) {
    const v = sorted[i];
    const w = sorted[i + 1];
    if (w < v) continue;
    taken[v] += descendants[w];
    number[w] = descendants[v] - taken[v];
  }
  // So far each number counts from the parent's.
  for (let v = 0; v < size; v++) number[v] = parent[v] === NONE ? v : number[v] + number[parent[v]];
  return number;
}

/** Deals the sorted arcs out to their tails, which keeps their order. */
function listArcs(tree: PalmTree, sorted: Ints, number: Ints): void {
  const firstArc = tree.firstArc;
  const arcs = tree.arcs;
  fill(firstArc, tree.size + 1, 0);
  for (let i = 0, end = sorted.length; i < end; i += 3) {
    sorted[i] = number[sorted[i]];
    firstArc[sorted[i]] += 1;
  }
  for (let v = 0; v < tree.size; v++) firstArc[v + 1] += firstArc[v];
  for (let i = sorted.length - 3; i >= 0; i -= 3) {
    const arc = firstArc[sorted[i]] - 1;
    firstArc[sorted[i]] = arc;
    arcs[2 * arc] = number[sorted[i + 1]];
    arcs[2 * arc + 1] = sorted[i + 2];
  }
}
