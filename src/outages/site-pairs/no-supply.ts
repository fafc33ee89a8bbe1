/**
 * Without a supply, each component keeps its heaviest piece. Every weight given here is a true loss, and the worst
 * failure is `exact` only if each other failure F is shown to lose no more, in one of four ways:
 *
 * 1. F is one failure, or two in different components. Their losses add up, and the single ones are known exactly.
 * 2. F lies in a component that weighs no more than the loss that was found.
 * 3. F spares an anchor of its component, and those anchors are inseparable. Those that survive then lie in one piece,
 *    which is no heavier than the piece that stays. So F loses at most what it takes from the anchors as a supply, and
 *    the most that any failure takes from them is known. In a meshed network that bound is the answer.
 * 4. F has a vertex whose worst partner has been sought. That is done for a sole anchor, so that 3 and 4 leave nothing
 *    out, and for every vertex of a component where the bound is not met, if that is small enough.
 */
import { bucketsOf } from "../../graph/buckets";
import { lazy } from "../../graph/lazy";
import type { OutagesData } from "../compute";
import { NO_FAILURE, type NumberedFailure, type WeighedFailure, worseOf } from "../failures";
import { anchorComponents, type AnchoredComponent } from "./anchors";
import { worstPartners } from "./partners";
import { PairSearch } from "./search";
import { SeparationTree } from "./separation-tree";
import { renumbered, type WeighedEdges } from "./sparse-graph";
import { byKind, type ByKind, PAIR_KINDS, type PairKind, type PairList, type SitePairData } from "./types";

/** The searches for partners may visit this many vertices and edges, and the whole graph a few times more. */
const FREE_WORK = 2 ** 23;
const WHOLE_SEARCHES = 8;
/** What a search costs however small its graph, in vertices and edges. */
const WORK_TO_START = 256;
/** More than the relative error of a sum of two weights. */
const ROUNDING = 1e-12;

/** The true loss of a failure. */
export type LossOf = (failure: NumberedFailure) => number;

export function pairsWithoutSupply(data: OutagesData, sparse: WeighedEdges, lossOf: LossOf): SitePairData {
  const plain = new SeparationTree(sparse, []);
  const components = anchorComponents(plain).sort((a, b) => b.weight - a.weight);
  const anchored = new SeparationTree(
    sparse,
    components.flatMap(({ anchors }) => anchors),
  );
  const soleAnchors = components.flatMap(({ anchors }) => (anchors.length === 1 ? anchors : []));
  const withoutBound = components.flatMap(({ from, to, isInseparable }) =>
    isInseparable ? [] : Array.from(plain.vertexAt.subarray(from, to)),
  );
  const search = new PairSearch(anchored, soleAnchors);
  const bound = (
    withoutBound.length > 0 ? new PairSearch(anchored, [...soleAnchors, ...withoutBound]) : search
  ).worst();
  const weigh = (failure: WeighedFailure): WeighedFailure => ({ ...failure, weight: lossOf(failure) });
  const weighFound = (failure: WeighedFailure): WeighedFailure => weigh(renumbered(failure, sparse, data));
  const apart = worstApart(data);
  // The first call of `lossOf` costs a pass over the graph, so it is put off while the answer is plain without it.
  const found = byKind((kind) => {
    const { vertices, edges, weight } = bound[kind];
    const [x, y = x] = [...vertices, ...edges.map((edge) => sparse.ends[2 * edge])];
    const isTrueLoss = weight === 0 || isMinor(plain, weight, x, y);
    const ofAnchors = isTrueLoss ? renumbered(bound[kind], sparse, data) : weighFound(bound[kind]);
    const isApartLighter = apart[kind].weight * (1 + ROUNDING) < ofAnchors.weight;
    return isApartLighter ? ofAnchors : worseOf(weigh(apart[kind]), ofAnchors);
  });
  const partners = new PartnerSearch(plain, found, weighFound);

  const exact = byKind(() => true);
  for (const component of components) {
    const isHeavy = (kind: PairKind): boolean => component.weight > found[kind].weight;
    if (!PAIR_KINDS.some(isHeavy)) break;
    const hasBound = component.isInseparable && (component.anchors.length > 1 || partners.tryAnchors(component));
    const isOpen = (kind: PairKind): boolean =>
      isHeavy(kind) && !(hasBound && found[kind].weight >= bound[kind].weight);
    if (!PAIR_KINDS.some(isOpen) || partners.tryEveryVertex(component)) continue;
    partners.trySome(component);
    for (const kind of PAIR_KINDS) exact[kind] &&= !isOpen(kind);
  }
  const worst = byKind((kind) => ({ ...found[kind], exact: exact[kind] }));
  return { worst, worstKeepingSupply: worst, ...withTrueLosses(search.outermostPairs(), plain, lossOf) };
}

/**
 * The worst single failure, or two in different components, of which one can be exchanged for the worst of its kind.
 */
function worstApart(data: OutagesData): ByKind<WeighedFailure> {
  const { siteVertices, siteWeights, bridgeEdges, bridgeWeights, ends, root, preorder } = data;
  const componentOf = ({ vertices, edges }: WeighedFailure): number =>
    root[preorder[vertices[0] ?? ends[2 * edges[0]]]];
  const worstOf = (
    weights: Float64Array,
    at: (i: number) => WeighedFailure,
    other?: WeighedFailure,
  ): WeighedFailure => {
    let worst = NO_FAILURE;
    for (let i = 0; i < weights.length; i++) {
      if (weights[i] > worst.weight && (!other || componentOf(at(i)) !== componentOf(other))) worst = at(i);
    }
    return worst;
  };
  const worstSite = (other?: WeighedFailure): WeighedFailure =>
    worstOf(siteWeights, (i) => ({ vertices: [siteVertices[i]], edges: [], weight: siteWeights[i] }), other);
  const worstBridge = (other?: WeighedFailure): WeighedFailure =>
    worstOf(bridgeWeights, (i) => ({ vertices: [], edges: [bridgeEdges[i]], weight: bridgeWeights[i] }), other);
  const together = (a: WeighedFailure, b: WeighedFailure): WeighedFailure =>
    b.weight === 0
      ? a
      : { vertices: [...a.vertices, ...b.vertices], edges: [...a.edges, ...b.edges], weight: a.weight + b.weight };
  const [site, bridge] = [worstSite(), worstBridge()];
  return {
    twoVertices: together(site, worstSite(site)),
    vertexAndEdge: [site, bridge, together(site, worstBridge(site)), together(bridge, worstSite(bridge))].reduce(
      worseOf,
    ),
  };
}

/**
 * Is what a failure at x and y takes from the anchors, with those two, under a third of the component of each? The
 * anchors then keep the heaviest piece, so what was taken from them is the true loss.
 */
function isMinor({ numberOf, root, subtreeEnd, sums }: SeparationTree, taken: number, x: number, y: number): boolean {
  const own = (vertex: number): number => sums.weigh(numberOf[vertex], numberOf[vertex] + 1);
  const around = (vertex: number): number => sums.weigh(root[numberOf[vertex]], subtreeEnd[root[numberOf[vertex]]]);
  return 3 * (taken + own(x) + own(y)) <= Math.min(around(x), around(y));
}

function withTrueLosses(pairs: PairList, plain: SeparationTree, lossOf: LossOf): PairList {
  const { pairVertices, pairWeights } = pairs;
  pairWeights.forEach((taken, pair) => {
    const x = pairVertices[2 * pair];
    const y = pairVertices[2 * pair + 1];
    if (!isMinor(plain, taken, x, y)) pairWeights[pair] = lossOf({ vertices: [x, y], edges: [] });
  });
  return pairs;
}

/** Fails chosen vertices with their worst partners, while the allowance of work lasts, and improves on `found`. */
class PartnerSearch {
  private workLeft: number;
  private readonly edgesByRoot = lazy(() => {
    const { graph, root, numberOf } = this.plain;
    const roots = new Int32Array(graph.edgeCount).map((_, edge) => root[numberOf[graph.ends[2 * edge]]]);
    return bucketsOf(roots, root.length);
  });

  constructor(
    private readonly plain: SeparationTree,
    private readonly found: ByKind<WeighedFailure>,
    private readonly weigh: (failure: WeighedFailure) => WeighedFailure,
  ) {
    this.workLeft = FREE_WORK + WHOLE_SEARCHES * (plain.graph.vertexCount + plain.graph.edgeCount);
  }

  /** Like the next, it returns whether it could afford to. */
  tryAnchors(component: AnchoredComponent): boolean {
    return this.tryVertices(component, component.anchors);
  }

  tryEveryVertex(component: AnchoredComponent): boolean {
    return this.tryVertices(component, this.plain.vertexAt.subarray(component.from, component.to));
  }

  /** An anchor, the vertices a third of the way from either end, as on a chain, and then those of the worst so far. */
  trySome(component: AnchoredComponent): void {
    const { from, to, anchors } = component;
    const { vertexAt, numberOf } = this.plain;
    const third = Math.floor((to - from) / 3);
    this.tryVertices(component, [anchors[0], vertexAt[from + third], vertexAt[to - 1 - third]]);
    const failed = new Set(PAIR_KINDS.flatMap((kind) => this.found[kind].vertices));
    this.tryVertices(
      component,
      [...failed].filter((vertex) => from <= numberOf[vertex] && numberOf[vertex] < to),
    );
  }

  private tryVertices({ from, to }: AnchoredComponent, vertices: number[] | Int32Array): boolean {
    const { graph, numberOf, vertexAt } = this.plain;
    const { start, items } = this.edgesByRoot();
    const edges = items.subarray(start[from], start[from + 1]);
    const work = vertices.length * (WORK_TO_START + to - from + edges.length);
    if (work > this.workLeft) return false;
    this.workLeft -= work;

    const { weights, backend } = graph;
    const component = {
      vertexCount: to - from,
      edgeCount: edges.length,
      ends: new Uint32Array(2 * edges.length).map((_, i) => numberOf[graph.ends[2 * edges[i >> 1] + (i & 1)]] - from),
      weights: weights && new Float64Array(to - from).map((_, v) => weights[vertexAt[from + v]]),
      backend,
    };
    let worst = byKind(() => NO_FAILURE);
    for (const vertex of vertices) {
      const partners = worstPartners(component, numberOf[vertex] - from);
      worst = byKind((kind) => worseOf(worst[kind], partners[kind]));
    }
    for (const kind of PAIR_KINDS) {
      const { vertices, edges: failed, weight } = worst[kind];
      if (weight <= this.found[kind].weight) continue;
      const failure = { vertices: vertices.map((v) => vertexAt[from + v]), edges: failed.map((e) => edges[e]), weight };
      this.found[kind] = worseOf(this.found[kind], this.weigh(failure));
    }
    return true;
  }
}
