/** The blocks and SPQR trees of a graph as seen from its sources, so that what two failures cut off is a few ranges. */
import { NONE } from "../../backend/kernel";
import { decompose, SERIES, withRoomToDecompose } from "../../spqr/decompose";
import { weighKnown } from "../kernel";
import { PrefixSums } from "../prefix-sums";
import type { WeighedEdges } from "./sparse-graph";

/** Two edges tie each source to the super-source, so that neither is a bridge or lies on a series node. */
const TIES = 2;

/**
 * Vertices go by their numbers in the palm tree of assembly/spqr, and 0 is a super-source. The search starts there, so
 * it enters each block through the vertex that feeds it, the block's root, and every node faces away from the sources.
 *
 * In that numbering, the blocks that hang from a vertex follow it. And a node's virtual edge, as an arc of the palm
 * tree, stands for one range: the vertices behind its poles and, if it is a tree arc, its head; each with all that
 * hangs from it. A series node is a path from its tail to its head, along which the numbers rise.
 */
export class SeparationTree {
  readonly numberOf: Int32Array;
  /** By number: the vertex, the root of its DFS tree, the edge from its parent, and the number after its subtree. */
  readonly vertexAt: Int32Array;
  readonly root: Int32Array;
  readonly treeEdge: Int32Array;
  readonly subtreeEnd: Int32Array;
  /** By number: what hangs from v in other blocks is the range from v + 1 up to this. */
  readonly hangingEnd: Int32Array;
  /** By number: the node that has v but not as a pole, or NONE; and where the range of that node's arc into v ends. */
  readonly home: Int32Array;
  readonly arcEnd: Int32Array;

  /** By node: its kind, its poles, the root of its block, and its range. */
  readonly kind: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly blockRoot: Int32Array;
  /** A rigid child of a parallel node may take in a sibling's vertices here, which lie behind the same poles. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** By series node: the real edges nearest to its tail and to its head, or NONE; and where each parts its range. */
  readonly firstEdge: Int32Array;
  readonly lastEdge: Int32Array;
  readonly firstEdgeAt: Int32Array;
  readonly lastEdgeAt: Int32Array;

  /** Of the numbers that the sources feed: those from which something hangs, and those whose tree edge is a bridge. */
  readonly cutVertices: number[] = [];
  readonly belowBridges: number[] = [];
  readonly sums: PrefixSums;

  constructor(
    readonly graph: WeighedEdges,
    sources: ArrayLike<number>,
  ) {
    const found = decomposeFrom(graph, sources);
    const [size, nodeCount] = [found.vertexAt.length, found.kind.length];
    this.numberOf = found.numberOf;
    this.vertexAt = found.vertexAt;
    this.root = found.root;
    this.treeEdge = found.treeEdge;
    this.subtreeEnd = found.subtreeEnd;
    this.hangingEnd = found.hangingEnd;
    this.kind = found.kind;
    this.tail = found.tail;
    this.head = found.head;
    this.sums = new PrefixSums(found.totals, size);
    this.home = new Int32Array(size).fill(NONE);
    this.arcEnd = found.hangingEnd.slice();
    this.blockRoot = new Int32Array(nodeCount);
    this.from = new Int32Array(nodeCount).fill(size);
    this.to = new Int32Array(nodeCount);
    this.firstEdge = new Int32Array(nodeCount).fill(NONE);
    this.lastEdge = this.firstEdge.slice();
    this.firstEdgeAt = new Int32Array(nodeCount);
    this.lastEdgeAt = new Int32Array(nodeCount);
    this.findRanges(found);
    this.findOuterEdges(found);
    this.findSingleCuts(found);
  }

  /** The weight of a range and of what hangs from x and from y, without x and y themselves. y may be NONE. */
  loss(from: number, to: number, x: number, y: number): number {
    const { sums, hangingEnd } = this;
    sums.add(from, to);
    if (from <= x && x < to) sums.add(x, x + 1, -1);
    else sums.add(x + 1, hangingEnd[x]);
    if (from <= y && y < to) sums.add(y, y + 1, -1);
    else if (y !== NONE) sums.add(y + 1, hangingEnd[y]);
    return sums.take();
  }

  private findRanges({ nodeParent, nodeOfEdge }: Decomposed): void {
    const { treeEdge, tail, head, blockRoot, home, arcEnd, from, to } = this;
    const widen = (node: number, first: number, end: number): void => {
      from[node] = Math.min(from[node], first);
      to[node] = Math.max(to[node], end);
    };
    for (let v = 0; v < home.length; v++) {
      if (treeEdge[v] !== NONE) home[v] = nodeOfEdge[treeEdge[v]];
      if (home[v] !== NONE) widen(home[v], v, arcEnd[v]);
    }
    for (let node = nodeParent.length - 1; node >= 0; node--) {
      const parent = nodeParent[node];
      if (parent !== NONE) widen(parent, from[node], to[node]);
      if (tail[node] >= head[node]) continue;
      home[head[node]] = parent;
      arcEnd[head[node]] = to[node];
    }
    for (let node = 0; node < nodeParent.length; node++) {
      blockRoot[node] = nodeParent[node] === NONE ? tail[node] : blockRoot[nodeParent[node]];
    }
  }

  private findOuterEdges({ nodeOfEdge }: Decomposed): void {
    const { kind, numberOf, treeEdge, to, firstEdge, lastEdge, firstEdgeAt, lastEdgeAt } = this;
    const { ends, edgeCount } = this.graph;
    for (let edge = 0; edge < edgeCount; edge++) {
      const node = nodeOfEdge[edge];
      if (node === NONE || kind[node] !== SERIES) continue;
      // The edge parts the node's range just before its lower end or, as a frond, comes after all of it.
      const lower = Math.max(numberOf[ends[2 * edge]], numberOf[ends[2 * edge + 1]]);
      const at = treeEdge[lower] === edge ? lower : to[node];
      if (firstEdge[node] === NONE || at < firstEdgeAt[node]) {
        firstEdge[node] = edge;
        firstEdgeAt[node] = at;
      }
      if (at > lastEdgeAt[node]) {
        lastEdge[node] = edge;
        lastEdgeAt[node] = at;
      }
    }
  }

  private findSingleCuts({ nodeOfEdge }: Decomposed): void {
    const { subtreeEnd, hangingEnd, home, treeEdge } = this;
    for (let v = 1; v < subtreeEnd[0]; v++) {
      if (hangingEnd[v] > v + 1) this.cutVertices.push(v);
      if (home[v] === NONE && nodeOfEdge[treeEdge[v]] === NONE) this.belowBridges.push(v);
    }
  }
}

type Decomposed = Pick<
  SeparationTree,
  "numberOf" | "vertexAt" | "root" | "treeEdge" | "subtreeEnd" | "hangingEnd" | "kind" | "tail" | "head"
> & { nodeOfEdge: Int32Array; nodeParent: Int32Array; totals: Float64Array };

function decomposeFrom(graph: WeighedEdges, sources: ArrayLike<number>): Decomposed {
  const { vertexCount, edgeCount, weights, backend } = graph;
  const whole = { vertexCount, edges: graph.ends.subarray(0, 2 * edgeCount) };
  return withRoomToDecompose(whole, { backend }, (kernel) => {
    // The search starts at vertex 0, so the others make way for the super-source.
    const ends = kernel.filled(2 * (edgeCount + TIES * sources.length), 0);
    const shifted = kernel.view(ends);
    for (let i = 0; i < 2 * edgeCount; i++) shifted[i] = whole.edges[i] + 1;
    for (let tie = 0; tie < TIES * sources.length; tie++)
      shifted[2 * (edgeCount + tie)] = sources[tie % sources.length] + 1;

    const { palm, nodes } = decompose(kernel, vertexCount + 1, ends, shifted.length / 2);
    const numberOf = kernel.view(palm.numberOf).slice(1);
    const [parent, lowpt1] = [kernel.view(palm.parent), kernel.view(palm.lowpt1)];
    const { root, end, totals } = weighKnown(kernel, { vertexCount, weights }, { preorder: numberOf, parent }).data();
    const vertexAt = kernel.view(palm.vertexAt).slice();
    const hangingEnd = new Int32Array(vertexCount + 1);
    for (let v = 0; v <= vertexCount; v++) {
      vertexAt[v]--;
      hangingEnd[v] = v + 1;
      if (parent[v] !== NONE && lowpt1[v] >= parent[v]) hangingEnd[parent[v]] = end[v];
    }
    return {
      numberOf,
      vertexAt,
      root,
      treeEdge: kernel.view(palm.treeEdge).slice(),
      subtreeEnd: end,
      hangingEnd,
      nodeOfEdge: kernel.view(nodes.ofEdge).slice(),
      kind: kernel.view(nodes.kind).slice(0, nodes.count),
      tail: kernel.view(nodes.tail).slice(0, nodes.count),
      head: kernel.view(nodes.head).slice(0, nodes.count),
      nodeParent: kernel.view(nodes.parent).slice(0, nodes.count),
      totals,
    };
  });
}
