/**
 * The dominator tree of a graph in which some edges are one-way, seen from its supply. A vertex dominates those to
 * which every path from the supply passes it, so its subtree is what its failure cuts off. This is the simple version
 * of Lengauer and Tarjan's algorithm, in O(m log n). Vertices are named by preorder, and 0 is a super-source.
 */
import { filled, int, Ints, ints, mark, release, smaller } from "platform";
import { identity, NONE } from "../base/arrays";
import { fillBuckets } from "../base/buckets";
import { subtreeSizes } from "../forest/forest";

export class Dominators {
  /** How many preorder numbers there are: one for each vertex that is supplied, and the super-source's. */
  count: int = 1;
  /** By preorder: the vertex, its immediate dominator, and the one edge by which all paths enter it, or NONE. */
  vertex: Ints;
  dominator: Ints;
  bridge: Ints;

  constructor(capacity: int) {
    this.vertex = ints(capacity);
    this.dominator = ints(capacity);
    this.bridge = filled(capacity, NONE);
  }
}

/** Arc i leads from `ends[i]` to `ends[i ^ 1]`, unless `isBlocked[i]`. The arcs that leave v are its `slots`. */
class OneWayAdjacency {
  ends: Ints;
  isBlocked: Ints;
  start: Ints;
  slots: Ints;
  /** By vertex: NONE if it is not supplied. */
  preorder: Ints;
  isSupply: Ints;

  constructor(vertexCount: int, ends: Ints, isBlocked: Ints) {
    const start = filled(vertexCount + 1, 0);
    const slots = ints(ends.length);
    fillBuckets(ends, ends.length, start, slots);
    this.ends = ends;
    this.isBlocked = isBlocked;
    this.start = start;
    this.slots = slots;
    this.preorder = filled(vertexCount, NONE);
    this.isSupply = filled(vertexCount, 0);
  }

  /** The preorder number of the vertex from which the edge in a slot leads here, or NONE. */
  predecessor(slot: int): int {
    const inward = this.slots[slot] ^ 1;
    return this.isBlocked[inward] ? NONE : this.preorder[this.ends[inward]];
  }
}

export function findDominators(vertexCount: int, ends: Ints, isBlocked: Ints, supply: Ints): Dominators {
  const tree = new Dominators(vertexCount + 1);
  const scratch = mark();
  const arcs = new OneWayAdjacency(vertexCount, ends, isBlocked);
  const parent = search(arcs, supply, tree);
  dominate(arcs, parent, tree);
  findBridges(arcs, tree);
  release(scratch);
  return tree;
}

/** Numbers the supplied vertices depth first, and returns the parent of each. */
function search(arcs: OneWayAdjacency, supply: Ints, tree: Dominators): Ints {
  const parent = ints(tree.vertex.length);
  const nextSlot = ints(tree.vertex.length);
  for (let i = 0; i < supply.length; i++) {
    let found = supply[i];
    arcs.isSupply[found] = 1;
    for (let v = 0; ;) {
      if (found !== NONE && arcs.preorder[found] === NONE) {
        parent[tree.count] = v;
        v = tree.count++;
        arcs.preorder[found] = v;
        tree.vertex[v] = found;
        nextSlot[v] = arcs.start[found];
      }
      while (v > 0 && nextSlot[v] === arcs.start[tree.vertex[v] + 1]) v = parent[v];
      if (v === 0) break;
      const arc = arcs.slots[nextSlot[v]];
      nextSlot[v] += 1;
      found = arcs.isBlocked[arc] ? NONE : arcs.ends[arc ^ 1];
    }
  }
  return parent;
}

/** The search tree as it is linked from the bottom up, with path compression: the paper's LINK and EVAL. */
class PathMinimum {
  /** By preorder: its semidominator, once it is linked. */
  semi: Ints;
  ancestor: Ints;
  best: Ints;
  path: Ints;

  constructor(count: int) {
    this.semi = identity(count);
    this.ancestor = filled(count, NONE);
    this.best = identity(count);
    this.path = ints(count);
  }

  /** The vertex with the least semidominator on the linked path up from v. */
  evaluate(v: int): int {
    const ancestor = this.ancestor;
    let length = 0;
    for (let u = v; ancestor[u] !== NONE && ancestor[ancestor[u]] !== NONE; u = ancestor[u]) this.path[length++] = u;
    while (length > 0) {
      const u = this.path[--length];
      if (this.semi[this.best[ancestor[u]]] < this.semi[this.best[u]]) this.best[u] = this.best[ancestor[u]];
      ancestor[u] = ancestor[ancestor[u]];
    }
    return this.best[v];
  }
}

function dominate(arcs: OneWayAdjacency, parent: Ints, tree: Dominators): void {
  const dominator = tree.dominator;
  const paths = new PathMinimum(tree.count);
  const semi = paths.semi;
  // For each vertex, a linked list of those whose semidominator it is.
  const first = filled(tree.count, NONE);
  const next = ints(tree.count);
  for (let v = tree.count - 1; v > 0; v--) {
    const vertex = tree.vertex[v];
    if (arcs.isSupply[vertex]) semi[v] = 0;
    for (let slot = arcs.start[vertex]; slot < arcs.start[vertex + 1]; slot++) {
      const from = arcs.predecessor(slot);
      if (from !== NONE) semi[v] = smaller(semi[v], semi[paths.evaluate(from)]);
    }
    next[v] = first[semi[v]];
    first[semi[v]] = v;
    paths.ancestor[v] = parent[v];
    for (let w = first[parent[v]]; w !== NONE; w = next[w]) {
      const least = paths.evaluate(w);
      dominator[w] = semi[least] < semi[w] ? least : parent[v];
    }
    first[parent[v]] = NONE;
  }
  dominator[0] = NONE;
  for (let v = 1; v < tree.count; v++) if (dominator[v] !== semi[v]) dominator[v] = dominator[dominator[v]];
}

/** A path can first enter v only from a vertex that v does not dominate. If one edge alone does so, it is a bridge. */
function findBridges(arcs: OneWayAdjacency, tree: Dominators): void {
  // A preorder of the dominator tree, in which a subtree is the `size[v]` positions from `position[v]` on.
  const size = subtreeSizes(tree.dominator, tree.count);
  const position = filled(tree.count, 0);
  const taken = filled(tree.count, 1);
  for (let v = 1; v < tree.count; v++) {
    const above = tree.dominator[v];
    position[v] = position[above] + taken[above];
    taken[above] += size[v];
  }
  for (let v = 1; v < tree.count; v++) {
    const vertex = tree.vertex[v];
    if (arcs.isSupply[vertex]) continue;
    let entries = 0;
    for (let slot = arcs.start[vertex]; slot < arcs.start[vertex + 1]; slot++) {
      const from = arcs.predecessor(slot);
      if (from === NONE || (position[from] >= position[v] && position[from] < position[v] + size[v])) continue;
      tree.bridge[v] = entries++ === 0 ? arcs.slots[slot] >> 1 : NONE;
    }
  }
}
