/**
 * Finds the split components in O(n + m), without recursion: Algorithms 3 to 6 of Gutwenger and Mutzel, "A linear time
 * implementation of SPQR-trees", which correct Hopcroft and Tarjan, "Dividing a graph into triconnected components".
 */
import { copy, int, Ints, ints, mark, release } from "platform";
import { ComponentForest, RIGID, SERIES } from "./components";
import { EdgeStack } from "./edge-stack";
import { PalmTree } from "./palm-tree";
import { TripleStack } from "./triple-stack";

export function splitComponents(tree: PalmTree, edgeCount: int): ComponentForest {
  const components = new ComponentForest(edgeCount);
  const scratch = mark();
  const search = new PathSearch(tree, components, edgeCount);
  for (let root = 0; root < tree.size; root += tree.descendants[root]) search.run(root);
  release(scratch);
  return components;
}

class PathSearch {
  private tree: PalmTree;
  private components: ComponentForest;
  private edges: EdgeStack;
  private triples: TripleStack;
  /**
   * For each vertex on the current path: the edge, real or virtual, that is now its tree arc, and where in Adj that is.
   */
  private treeEdge: Ints;
  private treeArc: Ints;

  constructor(tree: PalmTree, components: ComponentForest, edgeCount: int) {
    this.tree = tree;
    this.components = components;
    this.edges = new EdgeStack(tree.size, edgeCount);
    this.triples = new TripleStack(tree.size, edgeCount);
    this.treeEdge = ints(tree.size);
    this.treeArc = ints(tree.size);
    copy(this.treeEdge, tree.treeEdge, tree.size);
  }

  /** PathSearch (Algorithm 4). The first arc of a vertex goes on with the current path, and every other starts one. */
  run(root: int): void {
    const firstArc = this.tree.firstArc;
    const endArc = this.tree.endArc;
    const arcs = this.tree.arcs;
    let v = root;
    let arc = firstArc[v];
    while (v !== root || arc < endArc[v]) {
      if (arc === endArc[v]) {
        const w = v;
        v = this.tree.parent[w];
        arc = this.treeArc[w];
        this.leaveChild(v, w, arc > firstArc[v]);
        arc++;
      } else if (arcs[2 * arc] > v) {
        const w = arcs[2 * arc];
        this.enterChild(v, w, arc > firstArc[v]);
        this.treeArc[w] = arc;
        v = w;
        arc = firstArc[w];
      } else {
        const w = arcs[2 * arc];
        if (this.addFrond(v, w, arcs[2 * arc + 1]) && arc > firstArc[v]) this.triples.startPath(v, w, v);
        arc++;
      }
    }
  }

  /** @inline */
  private enterChild(v: int, w: int, startsPath: boolean): void {
    const low = this.tree.lowpt1[w];
    if (startsPath && low < v) this.triples.startPath(v, low, w + this.tree.descendants[w] - 1);
    if (startsPath || low >= v) this.triples.pushMarker();
  }

  /** @inline */
  private leaveChild(v: int, w: int, startsPath: boolean): void {
    this.edges.push(v, w, this.treeEdge[w]);
    if (this.tree.lowpt1[w] >= v) {
      this.splitBlock(v, w);
      this.triples.popThroughMarker();
      return;
    }
    this.splitType2Pairs(v, w);
    if (this.isType1Pair(v, w)) {
      const low = this.tree.lowpt1[w];
      const kind = this.takeSubtree(w) === 2 ? SERIES : RIGID;
      this.addFrond(v, low, this.components.close(kind, v, low));
    }
    if (startsPath) this.triples.popThroughMarker();
    this.triples.dropCrossed(v, this.edges.high(v));
  }

  /**
   * Stacks a frond, real or virtual, and returns true; or bonds it with a parallel arc. By the order of Adj, that is
   * the tree arc into v or the arc on top, so the paper's first pass for multiple edges is not needed. @inline
   */
  private addFrond(v: int, w: int, edge: int): boolean {
    if (w === this.tree.parent[v]) {
      this.treeEdge[v] = this.components.bond(this.treeEdge[v], edge, w, v);
      return false;
    }
    const isNew = !this.edges.hasOnTop(v, w);
    this.edges.push(v, w, isNew ? edge : this.components.bond(this.edges.pop(), edge, v, w));
    return isNew;
  }

  /**
   * Algorithm 5. Each split puts a virtual tree arc from v to a deeper vertex, b, in place of the one on top. @inline
   */
  private splitType2Pairs(v: int, child: int): void {
    const triples = this.triples;
    for (let w = child; ; w = this.edges.head()) {
      while (triples.a() === v && triples.b() === w) triples.pop();
      if (this.edges.leadsOnlyToChild(w)) this.splitTriangle(v);
      else if (triples.a() === v) this.splitTriple();
      else break;
    }
  }

  private splitTriangle(v: int): void {
    const edges = this.edges;
    const components = this.components;
    components.add(edges.pop());
    const b = edges.head();
    components.add(edges.pop());
    const virtual = components.close(SERIES, v, b);
    edges.push(v, b, edges.hasOnTop(b, v) ? components.bond(edges.pop(), virtual, v, b) : virtual);
  }

  private splitTriple(): void {
    const edges = this.edges;
    const components = this.components;
    const h = this.triples.h();
    const a = this.triples.a();
    const b = this.triples.b();
    this.triples.pop();
    let hasParallel = false;
    let parallel = 0;
    while (a <= edges.tail() && edges.tail() <= h && a <= edges.head() && edges.head() <= h) {
      if (edges.hasOnTop(b, a)) {
        hasParallel = true;
        parallel = edges.pop();
      } else components.add(edges.pop());
    }
    const virtual = components.close(RIGID, a, b);
    edges.push(a, b, hasParallel ? components.bond(parallel, virtual, a, b) : virtual);
  }

  /**
   * Algorithm 6: do lowpt1(w) and v cut off w's subtree from something more? Below a block's first tree arc, one
   * subtree must stay, to be the last component. The paper keeps the last child's; keeping the first child's leaves
   * the numbers of all that is bonded with that arc in one range. @inline
   */
  private isType1Pair(v: int, w: int): boolean {
    const tree = this.tree;
    if (tree.lowpt2[w] < v) return false;
    return tree.lowpt1[v] < tree.parent[v] || w + tree.descendants[w] < v + tree.descendants[v];
  }

  /** What is left of the block below v → w is its last component, unless that is one edge: a bridge, or a bond's. */
  private splitBlock(v: int, w: int): void {
    this.components.blockCount++;
    if (this.edges.isLeaf(w)) this.edges.pop();
    else this.components.close(this.takeSubtree(w) === 3 ? SERIES : RIGID, v, v);
  }

  /** Moves the tree arc on top, and the arcs that leave the subtree of w, to a new component. Returns their number. */
  private takeSubtree(w: int): int {
    const edges = this.edges;
    const components = this.components;
    const end = w + this.tree.descendants[w];
    let count = 0;
    do {
      components.add(edges.pop());
      count++;
    } while (w <= edges.tail() && edges.tail() < end);
    return count;
  }
}
