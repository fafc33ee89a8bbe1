/**
 * What any failure cuts off. It breaks the spanning forest into fragments, each a few preorder ranges. The edges that
 * are left between those ranges join the fragments into islands, and all islands but the supplied ones are lost.
 */
import { NONE } from "../backend/kernel";
import type { OutagesData } from "./compute";
import { Crossings, rangeHolding, type Visit } from "./crossings";
import type { NumberedFailure } from "./failures";
import type { ForestData } from "./forest";
import { spanningForest } from "./kernel";
import { PrefixSums } from "./prefix-sums";

/** Preorder numbers from the first number up to the second. */
export type Range = [from: number, to: number];

/**
 * Range i has the preorder numbers from `bounds[i]` up to `bounds[i + 1]`. A fragment goes by the number of its first
 * range.
 */
interface Fragments {
  bounds: number[];
  /** By range. It is NONE for a failed vertex and for trees in which nothing fails. */
  fragmentOf: number[];
  /** Each as the preorder numbers of its later and its earlier end. */
  failedEdges: number[][];
}

/** The forest of a dense graph's certificate has made-up edges, so a spanning forest of true ones takes its place. */
export function islandsOf(data: OutagesData): Islands {
  const { preorder, ends, backend, vertexCount, weights, isSparsified } = data;
  const whole = { vertexCount: preorder.length, edges: ends };
  return new Islands(isSparsified ? spanningForest({ whole, vertexCount, weights }, { backend }) : data, data);
}

export class Islands {
  private readonly sums: PrefixSums;
  private readonly crossings: Crossings;
  private readonly ends: Uint32Array;
  /** Its preorder number, or NONE without a supply. */
  private readonly superSource: number;
  private vertexAt?: Uint32Array;

  constructor(
    private readonly forest: ForestData,
    { ends, vertexCount }: Pick<OutagesData, "ends" | "vertexCount">,
  ) {
    this.sums = new PrefixSums(forest.totals, forest.parent.length);
    this.crossings = new Crossings(forest.preorder, ends);
    this.ends = ends;
    this.superSource = forest.preorder[vertexCount] ?? NONE;
  }

  /** The edges must be distinct. A pass over the edges, if one is needed, serves the `likelyNext` failures too. */
  lost(failure: NumberedFailure, likelyNext: NumberedFailure[] = []): Range[] {
    const fragments = this.breakUp(failure);
    if (fragments.bounds.length <= 2) return [];
    return this.unsupplied(this.join(fragments, this.boundsOf(likelyNext)));
  }

  /** The preorder numbers that have a supply before anything fails, and those on either side of them. */
  atFirst(): Record<"before" | "supplied" | "after", Range> {
    const { root, end } = this.forest;
    const [from, to] =
      this.superSource === NONE ? [0, end.length] : [root[this.superSource], end[root[this.superSource]]];
    return { before: [0, from], supplied: [from, to], after: [to, end.length] };
  }

  weigh(ranges: Range[]): number {
    for (const [from, to] of ranges) this.sums.add(from, to);
    return this.sums.take();
  }

  verticesIn(ranges: Range[]): Uint32Array {
    const { preorder } = this.forest;
    const vertices = new Uint32Array(countPreorders(ranges));
    if (vertices.length === 0) return vertices;
    // For many vertices, a pass over all is quicker than a sort.
    if (32 * vertices.length > preorder.length) return fillByPass(vertices, preorder, ranges);
    const vertexAt = (this.vertexAt ??= inverse(preorder));
    let count = 0;
    for (const [from, to] of ranges) for (let v = from; v < to; v++) vertices[count++] = vertexAt[v];
    return vertices.sort();
  }

  private *boundsOf(failures: NumberedFailure[]): Generator<number[]> {
    for (const failure of failures) yield this.breakUp(failure).bounds;
  }

  private breakUp({ edges, vertices }: NumberedFailure): Fragments {
    const { preorder, parent, root, end } = this.forest;
    const { ends, superSource } = this;
    const isSupplied = (v: number): boolean => superSource === NONE || root[v] === root[superSource];
    const failedEdges = edges
      .map((edge) => [preorder[ends[2 * edge]], preorder[ends[2 * edge + 1]]].sort((a, b) => b - a))
      .filter(([tail]) => isSupplied(tail));
    const failedPreorders = new Set(vertices.map((vertex) => preorder[vertex]).filter(isSupplied));
    const tops = new Set<number>();
    for (const [tail, head] of failedEdges) if (parent[tail] === head) tops.add(tail).add(root[tail]);
    for (const v of failedPreorders) {
      tops.add(v).add(root[v]);
      for (let child = v + 1; child < end[v]; child = end[child]) tops.add(child);
    }

    const bounds = [0];
    const fragmentOf = [NONE];
    const beginRange = (from: number, fragment: number): void => {
      if (from > bounds[bounds.length - 1]) bounds.push(from);
      fragmentOf[bounds.length - 1] = fragment;
    };
    const open = [{ end: Infinity, fragment: NONE }];
    const closeUpTo = (v: number): void => {
      while (open[open.length - 1].end <= v) beginRange(open.pop()!.end, open[open.length - 1].fragment);
    };
    for (const top of Int32Array.from(tops).sort()) {
      closeUpTo(top);
      beginRange(top, NONE);
      const fragment = failedPreorders.has(top) ? NONE : bounds.length - 1;
      beginRange(top, fragment);
      open.push({ end: end[top], fragment });
    }
    closeUpTo(end.length);
    beginRange(end.length, NONE);
    return { bounds, fragmentOf, failedEdges };
  }

  /** The islands, each as its ranges, in the order of their first preorder numbers. */
  private join({ bounds, fragmentOf, failedEdges }: Fragments, likelyNext: Iterable<number[]>): Range[][] {
    const leader = Int32Array.from(fragmentOf);
    const find = (range: number): number => {
      let at = range;
      while (leader[at] !== at) at = leader[at] = leader[leader[at]];
      return at;
    };
    const failedBetween = new Map<number, number>();
    for (const [tail, head] of failedEdges) {
      const key = rangeHolding(bounds, tail) * bounds.length + rangeHolding(bounds, head);
      failedBetween.set(key, (failedBetween.get(key) ?? 0) + 1);
    }
    const joinRanges: Visit = (later, earlier, count) => {
      if (leader[later] === NONE || leader[earlier] === NONE || find(later) === find(earlier)) return;
      const key = later * bounds.length + earlier;
      const failed = failedBetween.get(key) ?? 0;
      if (count > failed) leader[find(later)] = find(earlier);
      else failedBetween.set(key, failed - count);
    };
    this.crossings.between(bounds, joinRanges, likelyNext);

    const islands = new Map<number, Range[]>();
    for (let range = 0; range + 1 < bounds.length; range++) {
      if (leader[range] === NONE) continue;
      const island = islands.get(find(range)) ?? [];
      island.push([bounds[range], bounds[range + 1]]);
      islands.set(find(range), island);
    }
    return [...islands.values()];
  }

  /** Without a supply each tree keeps its heaviest island, of equals the largest, and then the first. */
  private unsupplied(islands: Range[][]): Range[] {
    const { superSource } = this;
    if (superSource !== NONE)
      return islands.filter((ranges) => !ranges.some(([from, to]) => from <= superSource && superSource < to)).flat();
    const kept = new Map<number, { ranges: Range[]; weight: number; size: number }>();
    for (const ranges of islands) {
      const tree = this.forest.root[ranges[0][0]];
      const [weight, size] = [this.weigh(ranges), countPreorders(ranges)];
      const rival = kept.get(tree);
      if (!rival || (weight - rival.weight || size - rival.size) > 0) kept.set(tree, { ranges, weight, size });
    }
    return islands.filter((ranges) => kept.get(this.forest.root[ranges[0][0]])!.ranges !== ranges).flat();
  }
}

function countPreorders(ranges: Range[]): number {
  return ranges.reduce((count, [from, to]) => count + to - from, 0);
}

function fillByPass(vertices: Uint32Array, preorder: Int32Array, ranges: Range[]): Uint32Array {
  const isAmong = new Uint8Array(preorder.length);
  for (const [from, to] of ranges) isAmong.fill(1, from, to);
  for (let vertex = 0, count = 0; count < vertices.length; vertex++) {
    vertices[count] = vertex;
    count += isAmong[preorder[vertex]];
  }
  return vertices;
}

function inverse(preorder: Int32Array): Uint32Array {
  const vertexAt = new Uint32Array(preorder.length);
  for (let vertex = 0; vertex < preorder.length; vertex++) vertexAt[preorder[vertex]] = vertex;
  return vertexAt;
}
