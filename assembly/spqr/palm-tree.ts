/** Steps 2 and 3 of Gutwenger and Mutzel: an acceptable adjacency structure, and the numbering that goes with it. */
import { filled, int, Ints, ints, larger, leadingZeros, mark, oneIf, release, smaller } from "platform";
import { lookUp, NONE } from "../base/arrays";
import { radixSort } from "../base/radix-sort";
import { Forest, subtreeSizes } from "../forest/forest";
import { lowPoints } from "./low-points";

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
  /**
   * Adj(v) is the arcs from `firstArc[v]` up to `endArc[v]`. Arc i has the head `arcs[2i]`, and a frond the edge
   * `arcs[2i + 1]`.
   */
  firstArc: Ints;
  endArc: Ints;
  arcs: Ints;

  constructor(size: int, numberOf: Ints, arcs: Ints) {
    this.size = size;
    this.numberOf = numberOf;
    this.vertexAt = ints(size);
    this.parent = ints(size);
    this.treeEdge = ints(size);
    this.descendants = ints(size);
    this.lowpt1 = ints(size);
    this.lowpt2 = ints(size);
    this.firstArc = ints(size);
    this.endArc = ints(size);
    this.arcs = arcs;
  }
}

/** In φ, the two lowest bits: a frond to u comes between the two kinds of children whose lowpt1 is u. */
const FROND: int = 1;
const KIND_OF_ARC: int = 3;

/** `forest` is that of the graph with these `ends`. Both are used up. Loops are left out. */
export function palmTree(forest: Forest, ends: Ints, edgeCount: int): PalmTree {
  const tree = new PalmTree(forest.size, forest.preorder, ends);
  const scratch = mark();
  const builder = new PalmTreeBuilder(tree, forest, edgeCount);
  for (let v = 0; v < tree.size; v++) builder.addVertex(v);
  lookUp(tree.numberOf, tree.size, builder.number);
  for (let vertex = 0; vertex < tree.size; vertex++) tree.vertexAt[tree.numberOf[vertex]] = vertex;
  release(scratch);
  return tree;
}

/**
 * The paper sorts all arcs by φ at once, and then searches again for NEWNUM. Here each vertex in turn sorts its own
 * arcs and numbers its children, which is as linear and stays in the cache. The builder's vertices go by preorder.
 */
class PalmTreeBuilder {
  /** NEWNUM. */
  number: Ints;
  private tree: PalmTree;
  private parent: Ints;
  private descendants: Ints;
  private low: Ints;
  /**
   * The edges from v to its ancestors are the pairs (ancestor, edge) of `upward` from `start[v]` up to `start[v + 1]`.
   */
  private start: Ints;
  private upward: Ints;
  /** One vertex's arcs, as pairs (φ, edge) for fronds and (φ, child) for tree arcs. */
  private pending: Ints;
  private arcCount: int = 0;

  constructor(tree: PalmTree, forest: Forest, edgeCount: int) {
    this.number = ints(forest.size);
    this.tree = tree;
    this.parent = forest.parent;
    this.descendants = subtreeSizes(forest.parent, forest.size);
    this.low = lowPoints(forest);
    this.start = groupByLowerEnd(forest.preorder, tree.arcs, edgeCount, forest.back);
    this.upward = forest.back;
    this.pending = ints(2 * edgeCount);
  }

  /** The ancestors of v must have been added. @inline */
  addVertex(v: int): void {
    const tree = this.tree;
    const number = this.number;
    const parent = this.parent[v];
    if (parent === NONE) number[v] = v;
    const own = number[v];
    tree.parent[own] = parent === NONE ? NONE : number[parent];
    tree.descendants[own] = this.descendants[v];
    tree.lowpt1[own] = number[this.low[2 * v]];
    tree.lowpt2[own] = number[this.low[2 * v + 1]];
    tree.firstArc[own] = this.arcCount;
    this.listArcs(v, this.sortArcs(v));
    tree.endArc[own] = this.arcCount;
  }

  /** Fills `pending`, and returns the number of arcs. The first edge to the parent is the tree arc into v. @inline */
  private sortArcs(v: int): int {
    const pending = this.pending;
    const low = this.low;
    let treeEdge = NONE;
    let length = 0;
    for (let i = 2 * this.start[v], end = 2 * this.start[v + 1]; i < end; i += 2) {
      const head = this.upward[i];
      if (head === this.parent[v] && treeEdge === NONE) treeEdge = this.upward[i + 1];
      else if (head !== v) {
        pending[length++] = 4 * head + FROND;
        pending[length++] = this.upward[i + 1];
      }
    }
    this.tree.treeEdge[this.number[v]] = treeEdge;
    for (let w = v + 1, end = v + this.descendants[v]; w < end; w += this.descendants[w]) {
      pending[length++] = 4 * low[2 * w] + 2 * oneIf(low[2 * w + 1] >= v);
      pending[length++] = w;
    }
    if (length > 2) radixSort(pending, length >> 1, 32 - leadingZeros(4 * this.tree.size));
    return length >> 1;
  }

  /** Each child takes the highest numbers that v has left. @inline */
  private listArcs(v: int, count: int): void {
    const arcs = this.tree.arcs;
    const number = this.number;
    let end = number[v] + this.descendants[v];
    for (let i = 0; i < count; i++) {
      const phi = this.pending[2 * i];
      const item = this.pending[2 * i + 1];
      const arc = this.arcCount + i;
      if ((phi & KIND_OF_ARC) === FROND) {
        arcs[2 * arc] = number[phi >> 2];
        arcs[2 * arc + 1] = item;
      } else {
        end -= this.descendants[item];
        number[item] = end;
        arcs[2 * arc] = end;
      }
    }
    this.arcCount += count;
  }
}

/** A counting sort of the edges into `upward`. Returns the start of each group. `ends` is used up. */
function groupByLowerEnd(preorder: Ints, ends: Ints, edgeCount: int, upward: Ints): Ints {
  const start = filled(preorder.length + 1, 0);
  lookUp(ends, 2 * edgeCount, preorder);
  for (let i = 0; i < 2 * edgeCount; i += 2) start[larger(ends[i], ends[i + 1])] += 1;
  for (let v = 0; v < preorder.length; v++) start[v + 1] += start[v];
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    const lower = larger(ends[2 * edge], ends[2 * edge + 1]);
    const slot = start[lower] - 1;
    start[lower] = slot;
    upward[2 * slot] = smaller(ends[2 * edge], ends[2 * edge + 1]);
    upward[2 * slot + 1] = edge;
  }
  return start;
}
