/**
 * What two failures take from the sources, exactly and in linear time.
 *
 * A failed vertex loses what hangs from it, and a bridge what lies below it. Two failures lose more than that only
 * within one block: two vertices that are the poles of a node or lie on a series node, or a vertex and a real edge of a
 * series node. They then lose all that lies between them as well, which is most when they are farthest apart.
 */
import { NONE } from "../../backend/kernel";
import { SERIES } from "../../spqr/decompose";
import { NO_FAILURE, type WeighedFailure } from "../failures";
import type { SeparationTree } from "./separation-tree";
import type { ByKind, PairList } from "./types";

export class PairSearch {
  /** By number. */
  private readonly mayFail: Uint8Array;
  /** By node: of its poles, and on a series node of all its vertices, the outermost two that may fail, or NONE. */
  private readonly first: Int32Array;
  private readonly last: Int32Array;

  /** The `kept` vertices never fail. */
  constructor(
    private readonly tree: SeparationTree,
    kept: Iterable<number>,
  ) {
    const { numberOf, subtreeEnd, home, kind, tail, head, blockRoot } = tree;
    const mayFail = (this.mayFail = new Uint8Array(home.length).fill(1, 1, subtreeEnd[0]));
    for (const vertex of kept) mayFail[numberOf[vertex]] = 0;
    const first = (this.first = new Int32Array(kind.length).fill(NONE));
    const last = (this.last = first.slice());
    for (let v = 1; v < subtreeEnd[0]; v++) {
      if (!mayFail[v] || home[v] === NONE || kind[home[v]] !== SERIES) continue;
      if (first[home[v]] === NONE) first[home[v]] = v;
      last[home[v]] = v;
    }
    // A block's root is left out, since it loses the whole block by itself.
    for (let node = 0; node < kind.length; node++) {
      if (mayFail[tail[node]] && tail[node] !== blockRoot[node]) first[node] = tail[node];
      if (mayFail[head[node]] && head[node] !== blockRoot[node]) last[node] = head[node];
    }
  }

  worst(): ByKind<WeighedFailure> {
    const { tree } = this;
    const [site, bridge] = [this.worstSiteBeside(0, 0), this.worstBridgeBeside(0, 0)];
    const twoVertices = new WorstSoFar(tree);
    const vertexAndEdge = new WorstSoFar(tree);
    const offerApart = (x: number, below: number): void => {
      if (x === NONE || below === NONE) return;
      vertexAndEdge.offer(below, tree.subtreeEnd[below], x, NONE, tree.treeEdge[below]);
    };
    if (bridge !== NONE) vertexAndEdge.offerBridge(bridge);
    // Of two single losses that do not overlap, one can be exchanged for the worst of its kind.
    if (site !== NONE) {
      for (const worst of [twoVertices, vertexAndEdge]) worst.offer(0, 0, site, NONE);
      twoVertices.offer(0, 0, site, this.worstSiteBeside(site, tree.hangingEnd[site]));
      offerApart(site, this.worstBridgeBeside(site, tree.hangingEnd[site]));
    }
    if (bridge !== NONE) offerApart(this.worstSiteBeside(bridge, tree.subtreeEnd[bridge]), bridge);
    this.forEachPair((from, to, x, y) => twoVertices.offer(from, to, x, y));
    this.offerSeriesEdges(vertexAndEdge);
    return { twoVertices: twoVertices.failure, vertexAndEdge: vertexAndEdge.failure };
  }

  /** The separation pairs that no other one cuts off, whole or with the block that they are in. */
  outermostPairs(): PairList {
    const { tree, first, last } = this;
    const { hangingEnd, vertexAt } = tree;
    // Lost ranges nest, so it is enough to know the longest that starts at each number, and whose it is.
    const longest = new Int32Array(vertexAt.length + 1);
    const owner = new Int32Array(vertexAt.length).fill(NONE);
    this.forEachPair((from, to, x, y, node) => {
      longest[x + 1] = Math.max(longest[x + 1], hangingEnd[x]);
      longest[y + 1] = Math.max(longest[y + 1], hangingEnd[y]);
      if (to <= longest[from]) return;
      longest[from] = to;
      owner[from] = node;
    });
    const [vertices, weights]: number[][] = [[], []];
    for (let from = 0; from < owner.length; from = Math.max(from + 1, longest[from])) {
      if (owner[from] === NONE) continue;
      const x = first[owner[from]];
      const y = last[owner[from]];
      vertices.push(vertexAt[x], vertexAt[y]);
      weights.push(tree.loss(from, longest[from], x, y));
    }
    return { pairVertices: Uint32Array.from(vertices), pairWeights: Float64Array.from(weights) };
  }

  /** Each node's outermost pair that has a vertex between, with the range between. Parents come first. */
  private forEachPair(visit: (from: number, to: number, x: number, y: number, node: number) => void): void {
    const { first, last, tree } = this;
    for (let node = 0; node < first.length; node++) {
      const x = first[node];
      const y = last[node];
      if (x === NONE || y === NONE || x === y) continue;
      const from = this.afterFirst(node);
      const to = this.throughLast(node);
      if (to - from > (y > x ? tree.hangingEnd[y] - y : 0)) visit(from, to, x, y, node);
    }
  }

  /** On each series node, the first vertex with the last edge, and the first edge with the last vertex. */
  private offerSeriesEdges(worst: WorstSoFar): void {
    const { first, last } = this;
    const { firstEdge, lastEdge, firstEdgeAt, lastEdgeAt } = this.tree;
    for (let node = 0; node < first.length; node++) {
      if (firstEdge[node] === NONE) continue;
      if (first[node] !== NONE && this.afterFirst(node) < lastEdgeAt[node]) {
        worst.offer(this.afterFirst(node), lastEdgeAt[node], first[node], NONE, lastEdge[node]);
      }
      if (last[node] !== NONE && firstEdgeAt[node] < this.throughLast(node)) {
        worst.offer(firstEdgeAt[node], this.throughLast(node), last[node], NONE, firstEdge[node]);
      }
    }
  }

  private afterFirst(node: number): number {
    const { tree, first } = this;
    return first[node] === tree.tail[node] ? tree.from[node] : tree.arcEnd[first[node]];
  }

  private throughLast(node: number): number {
    const { tree, last } = this;
    return last[node] === tree.head[node] ? tree.to[node] : tree.arcEnd[last[node]];
  }

  /** The vertex that loses the most, of those that neither lie in this range nor cut it off; or NONE. */
  private worstSiteBeside(from: number, to: number): number {
    const { cutVertices, hangingEnd, sums } = this.tree;
    let [worst, most] = [NONE, 0];
    for (const v of cutVertices) {
      if (!this.mayFail[v] || (v < to && from < hangingEnd[v])) continue;
      const weight = sums.weigh(v + 1, hangingEnd[v]);
      if (weight > most) [worst, most] = [v, weight];
    }
    return worst;
  }

  /** The same for a bridge, which goes by its lower end. */
  private worstBridgeBeside(from: number, to: number): number {
    const { belowBridges, subtreeEnd, sums } = this.tree;
    let [worst, most] = [NONE, 0];
    for (const v of belowBridges) {
      if (v < to && from < subtreeEnd[v]) continue;
      const weight = sums.weigh(v, subtreeEnd[v]);
      if (weight > most) [worst, most] = [v, weight];
    }
    return worst;
  }
}

/** Of equal failures it keeps the first, so those of one element are offered first. */
class WorstSoFar {
  failure = NO_FAILURE;

  constructor(private readonly tree: SeparationTree) {}

  /** x fails, with y or with an edge, and they lose this range besides what hangs from them. */
  offer(from: number, to: number, x: number, y: number, edge = NONE): void {
    const { vertexAt } = this.tree;
    const weight = this.tree.loss(from, to, x, y);
    if (weight <= this.failure.weight) return;
    const vertices = y === NONE ? [vertexAt[x]] : [vertexAt[x], vertexAt[y]];
    this.failure = { vertices, edges: edge === NONE ? [] : [edge], weight };
  }

  offerBridge(below: number): void {
    const { treeEdge, subtreeEnd, sums } = this.tree;
    this.failure = { vertices: [], edges: [treeEdge[below]], weight: sums.weigh(below, subtreeEnd[below]) };
  }
}
