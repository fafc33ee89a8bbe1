import { NONE } from "../backend/kernel";
import { EdgecutError } from "../errors";
import { withJsonForm } from "../graph/json";
import { Components } from "../graph/partition";
import type { AnalysisData } from "../pipeline";
import type { Analysis, BridgeForest, Cactus, CutTrees, Partition, WeakCut } from "../types";
import { checkCutSize, checkK, invalidArgument, isIndex } from "../graph/validate";
import type { Naming } from "../graph/vertices";
import type { ConnectivityIndex } from "./connectivity";
import type { EdgeNumbering } from "./edge-numbers";
import type { Indexes } from "./indexes";
import { labelsOf } from "./levels";
import { countCuts, countPairs, listCuts } from "./listing";
import { isMinimalCut, minCut, separates } from "./queries";
import { bridgeForest, cactus, cutTrees } from "./structures";
import { type RankedCut, weakestCuts } from "./weakest";

const REMEMBERED_CUTS = 100;

/** Checks arguments and translates between the caller's vertices and edges and the analysis's own. */
export class CutAnalysis<Vertex, Vertices> implements Analysis<Vertex, Vertices> {
  readonly edgeConnectivity: number;
  readonly #indexes: Indexes;
  readonly #naming: Naming<Vertex, Vertices>;
  readonly #numbering: EdgeNumbering;
  readonly #components: Partition<Vertex, Vertices>[] = [];
  readonly #counts: bigint[] = [];
  /** These are known to be minimal cuts, which spares `smallerSide` an index of all the cuts of their size. */
  #lastRanked = new Set<string>();
  #connectivity?: ConnectivityIndex;
  #bridgeForest?: BridgeForest;
  #cactus?: Cactus;
  #cutTrees?: CutTrees;

  constructor(indexes: Indexes, naming: Naming<Vertex, Vertices>, numbering: EdgeNumbering) {
    this.edgeConnectivity = edgeConnectivity(indexes.data);
    this.#indexes = indexes;
    this.#naming = naming;
    this.#numbering = numbering;
  }

  components(k: number): Partition<Vertex, Vertices> {
    checkK(k);
    const { keys, data } = this.#indexes;
    const keyCount = (k === 4 ? data.nodeParent : data.parent).length;
    return (this.#components[k] ??= new Components(labelsOf(keys[k - 1](), keyCount), this.#naming));
  }

  countComponents(k: number): number {
    checkK(k);
    return this.#indexes.measures().census[2 * k - 2];
  }

  largestComponent(k: number): number {
    checkK(k);
    return this.#indexes.measures().census[2 * k - 1];
  }

  connectivity(u: Vertex, v: Vertex): number {
    this.#connectivity ??= this.#indexes.connectivity();
    return this.#connectivity.between(this.#naming.numberOf(u), this.#naming.numberOf(v));
  }

  minCut(u: Vertex, v: Vertex): number[] | null {
    const cut = minCut(this.#indexes, this.#naming.numberOf(u), this.#naming.numberOf(v));
    return cut && this.#numbering.present(cut);
  }

  separates(failedEdges: ArrayLike<number>, u: Vertex, v: Vertex): boolean {
    const failed = this.#numbering.read("failedEdges", failedEdges);
    if (failed.length > 3) throw invalidArgument("the number of failedEdges", "3 or less", failed.length);
    return separates(this.#indexes, failed, this.#naming.numberOf(u), this.#naming.numberOf(v));
  }

  countCuts(size: number): bigint {
    checkCutSize(size);
    return (this.#counts[size] ??= countCuts(this.#indexes, size));
  }

  cuts(size: number): Iterable<number[]> {
    checkCutSize(size);
    const indexes = this.#indexes;
    const numbering = this.#numbering;
    return {
      *[Symbol.iterator]() {
        for (const cut of listCuts(indexes, size)) yield numbering.present(cut);
      },
    };
  }

  smallerSide(cut: ArrayLike<number>): Vertices {
    const edges = this.#numbering.read("cut", cut);
    if (edges.length === cut.length && (this.#lastRanked.has(`${edges}`) || isMinimalCut(this.#indexes, edges))) {
      return this.#naming.present(this.#indexes.sides().smallerSide(edges));
    }
    const message =
      cut.length < 1 || cut.length > 3
        ? `a cut must have 1, 2 or 3 edges, but this one has ${cut.length}`
        : `edges [${Array.from(cut).join(", ")}] are not a minimal cut: they split no component, or fewer of them do`;
    throw new EdgecutError("NOT_A_MINIMAL_CUT", message);
  }

  weakestCuts(size: number, limit = 10): WeakCut[] {
    checkCutSize(size);
    if (limit !== Infinity && !isIndex(limit, Infinity)) {
      throw invalidArgument("limit", "a whole number of 0 or more, or Infinity", limit);
    }
    // Many families can share one long cycle, so they share its list too.
    const cycleEdges = new Map<number, number[]>();
    const ranked = weakestCuts(this.#indexes, size, limit);
    const described = ranked.map((cut) => this.#describe(cut, cycleEdges));
    this.#lastRanked = new Set(ranked.slice(0, REMEMBERED_CUTS).map(({ edges }) => `${edges}`));
    return described;
  }

  get bridgeForest(): BridgeForest {
    return (this.#bridgeForest ??= withJsonForm(bridgeForest(this.#indexes, this.#numbering)));
  }

  get cactus(): Cactus {
    return (this.#cactus ??= withJsonForm(cactus(this.#indexes, this.#numbering)));
  }

  get cutTrees(): CutTrees {
    return (this.#cutTrees ??= withJsonForm(cutTrees(this.#indexes, this.#numbering)));
  }

  /** The numbers of components for k = 1 to 4, and of minimal cuts of 1 to 3 edges as decimal strings. */
  toJSON(): object {
    return {
      edgeConnectivity: this.edgeConnectivity,
      components: [1, 2, 3, 4].map((k) => this.components(k).count),
      minimalCuts: [1, 2, 3].map((size) => String(this.countCuts(size))),
    };
  }

  #describe({ edges, cutOff }: RankedCut, cycleEdges: Map<number, number[]>): WeakCut {
    const cycles = this.#indexes.cycles();
    const ids = edges.sort((a, b) => a - b);
    const alternatives = ids.map((id) => {
      const cycle = cycles.cycleOf(id);
      const choices = cycleEdges.get(cycle) ?? this.#numbering.present(cycles.choices(id));
      if (cycle !== NONE) cycleEdges.set(cycle, choices);
      return choices;
    });
    const count =
      ids.length === 2
        ? countPairs(alternatives[0].length)
        : alternatives.reduce((product, { length }) => product * BigInt(length), 1n);
    return withJsonForm({ edges: this.#numbering.present(ids), cutOff, alternatives, count });
  }
}

function edgeConnectivity({ preorder, parent, bridgeCount, ringEdge, nodeParent }: AnalysisData): number {
  if (preorder.length < 2 || parent.indexOf(NONE, 1) !== -1) return 0;
  if (bridgeCount > 0) return 1;
  if (ringEdge.length > 0) return 2;
  return nodeParent.length > 1 ? 3 : 4;
}
