import { CycleIndex } from "../analysis/cycles";
import { type EdgeNumbering, numberingOf } from "../analysis/edge-numbers";
import { lazy } from "../graph/lazy";
import { NONE } from "../backend/kernel";
import { EdgecutError } from "../errors";
import { isCertificate, requireWholeGraph } from "../graph/certificate";
import { withJsonForm } from "../graph/json";
import { checkCutSize } from "../graph/validate";
import type { Naming } from "../graph/vertices";
import type { Graph } from "../types";
import { checkLimit, readFailure } from "./arguments";
import type { OutagesData } from "./compute";
import { contingenciesOf } from "./contingencies";
import type { NumberedFailure } from "./failures";
import { familiesOf } from "./families";
import { Islands, islandsOf, type Range } from "./islands";
import { greatest } from "../graph/top-k";
import { SitePairSearch } from "./site-pairs";
import type { Failure, FailureBudget, Loss, Outages, Site, SitePair, Spot, WorstCase, WorstFailure } from "./types";

const MOST_REMEMBERED = 32;

/** Checks arguments and translates between the caller's vertices and edges and the data's own. */
export class OutageAnalysis<Vertex, Vertices> implements Outages<Vertex, Vertices> {
  readonly unsupplied: Vertices;
  readonly unsuppliedWeight: number;
  readonly suppliedWeight: number;
  readonly #data: OutagesData;
  readonly #naming: Naming<Vertex, Vertices>;
  readonly #numbering: EdgeNumbering;
  readonly #islands: () => Islands;
  /** No more of the graph than whether it is a certificate. */
  readonly #kind: Graph;
  readonly #sitePairs = lazy(() => new SitePairSearch(this.#data));
  readonly #families = lazy(() => familiesOf(this.#data));
  /**
   * The first failures that it has listed. Callers tend to ask next what those lose, and one pass can answer for all.
   */
  readonly #listed: NumberedFailure[] = [];
  #cycles?: CycleIndex;

  constructor(graph: Graph, data: OutagesData, naming: Naming<Vertex, Vertices>) {
    this.#data = data;
    this.#naming = naming;
    this.#numbering = numberingOf(graph, data.edgeCount);
    this.#kind = { vertexCount: 0, edges: [], isCertificate: isCertificate(graph) };
    this.#islands = lazy(() => islandsOf(data));
    const islands = new Islands(data, data);
    const { before, supplied, after } = islands.atFirst();
    this.unsupplied = naming.present(islands.verticesIn([before, after]));
    this.unsuppliedWeight = islands.weigh([before, after]);
    this.suppliedWeight = islands.weigh([supplied]);
  }

  lost(failure: Failure<Vertex>): Loss<Vertices> {
    const ranges = this.#lostRanges(failure);
    const vertices = this.#naming.present(this.#islands().verticesIn(ranges));
    return withJsonForm({ weight: this.#islands().weigh(ranges), vertices });
  }

  lostWeight(failure: Failure<Vertex>): number {
    return this.#islands().weigh(this.#lostRanges(failure));
  }

  worst(size: number): WorstCase {
    checkCutSize(size);
    const { edges, weight, exact } = this.#data.worst[size - 1];
    this.#remember({ edges, vertices: [] });
    return { edges: this.#numbering.present([...edges]), weight, exact };
  }

  spots(size: number, limit = 10): Spot[] {
    checkCutSize(size);
    checkLimit(limit);
    const data = this.#data;
    const edges = [data.bridgeEdges, data.pairEdges, data.tripleEdges][size - 1];
    const weights = [data.bridgeWeights, data.pairWeights, data.tripleWeights][size - 1];
    return greatest(weights, limit).map((spot) => {
      const ids = Array.from(edges.subarray(size * spot, size * (spot + 1)));
      this.#remember({ edges: [...ids], vertices: [] });
      return { edges: this.#numbering.present(ids), weight: weights[spot] };
    });
  }

  contingencies(size: number): Iterable<Spot> {
    checkCutSize(size);
    return { [Symbol.iterator]: () => this.#contingencies(size) };
  }

  alternatives(edge: number): number[] {
    const [id] = this.#numbering.read("edge", [edge]);
    this.#cycles ??= new CycleIndex(this.#data);
    return id === NONE ? [edge] : this.#numbering.present(this.#cycles.choices(id));
  }

  sites(limit = 10): Site<Vertex>[] {
    checkLimit(limit);
    requireWholeGraph(this.#kind, "the failure of a vertex");
    const { siteVertices, siteWeights } = this.#data;
    const ranked = greatest(siteWeights, limit);
    for (const site of ranked) this.#remember({ edges: [], vertices: [siteVertices[site]] });
    const vertices = this.#naming.present(Uint32Array.from(ranked, (site) => siteVertices[site])) as ArrayLike<Vertex>;
    return ranked.map((site, rank) => ({ vertex: vertices[rank], weight: siteWeights[site] }));
  }

  worstFailure(budget: FailureBudget): WorstFailure<Vertices> {
    requireWholeGraph(this.#kind, "the failure of a vertex");
    const worst = this.#sitePairs().worst(budget);
    return withJsonForm({ ...worst, vertices: this.#naming.present(worst.vertices) });
  }

  sitePairs(limit = 10): SitePair<Vertices>[] {
    checkLimit(limit);
    requireWholeGraph(this.#kind, "the failure of a vertex");
    const pairs = this.#sitePairs().ranked(limit);
    return pairs.map(({ vertices, weight }) => withJsonForm({ vertices: this.#naming.present(vertices), weight }));
  }

  connectivity(vertex: Vertex): number {
    const { vertexCount: superSource, preorder, root, cutPreorder, bridgeTop, top, nodeOfVertex } = this.#data;
    if (preorder.length === superSource) {
      const message = "connectivity(v) needs a supply; for two vertices, use analyze(graph).connectivity(u, v)";
      throw new EdgecutError("INVALID_ARGUMENT", message);
    }
    const own = this.#naming.numberOf(vertex);
    if (root[preorder[own]] !== root[preorder[superSource]]) return 0;
    if (bridgeTop[cutPreorder[own]] !== bridgeTop[cutPreorder[superSource]]) return 1;
    if (top[cutPreorder[own]] !== top[cutPreorder[superSource]]) return 2;
    return nodeOfVertex[own] === nodeOfVertex[superSource] ? 4 : 3;
  }

  /** The totals, and the worst cases for one, two and three edges. */
  toJSON(): object {
    const { suppliedWeight, unsuppliedWeight } = this;
    const unsupplied = Array.from(this.unsupplied as ArrayLike<Vertex>);
    return { suppliedWeight, unsuppliedWeight, unsupplied, worst: [1, 2, 3].map((size) => this.worst(size)) };
  }

  *#contingencies(size: number): Generator<Spot> {
    for (const { edges, weight } of contingenciesOf(this.#families(), size, this.#data)) {
      yield { edges: this.#numbering.present(edges), weight };
    }
  }

  #remember(failure: NumberedFailure): void {
    if (this.#listed.length < MOST_REMEMBERED) this.#listed.push(failure);
  }

  #lostRanges(failure: Failure<Vertex>): Range[] {
    const { edges, vertices } = readFailure(failure, this.#numbering, this.#naming);
    if (vertices.length > 0) requireWholeGraph(this.#kind, "the failure of a vertex");
    if (edges.length > 3) requireWholeGraph(this.#kind, "the failure of more than three edges");
    return this.#islands().lost({ edges: edges.filter((id) => id !== NONE), vertices }, this.#listed);
  }
}
