import { numbersWhere } from "../../graph/numbers-where";
import { edgeComponents, outages, type Outages } from "../../index";
import type { Weights } from "../../report/snapshot";
import { RANKED, type Overview, type Ranking, type Spot } from "../protocol";
import { flagsOf } from "./flags";
import type { Failure } from "./map/spotlight";
import type { Names } from "./names";
import type { Network } from "./network";

const NAMED_SUPPLY = 12;

/** A network with a supply and weights: what failures take from it. */
export class Scenario {
  readonly overview: Overview;
  private readonly outages: Outages;

  constructor(
    readonly network: Network,
    private readonly names: Names,
    readonly supply: number[],
    readonly weights?: Weights,
  ) {
    this.outages = outages(network.bare, { supply: supply.length > 0 ? supply : undefined, weights: weights?.values });
    this.overview = {
      levels: network.partitions.map(({ count, sizes }) => ({
        count,
        largest: sizes.reduce((most, size) => Math.max(most, size), 0),
        alone: sizes.reduce((alone, size) => alone + Number(size === 1), 0),
      })),
      cutCounts: [1, 2, 3].map((size) => network.analysis.countCuts(size)),
      rankings: [
        network.graph.isCertificate ? undefined : this.rankSites(),
        ...[1, 2, 3].map((size) => this.rankEdges(size)),
      ],
      weightName: weights?.name,
      weightUnit: weights?.unit,
      totalWeight: this.outages.suppliedWeight,
      supply,
      namedSupply: supply.slice(0, NAMED_SUPPLY).map((vertex) => names.vertex(vertex)),
      unsupplied: this.outages.unsupplied.length,
      addedLinks: network.addedCount,
    };
  }

  weightOf(vertex: number): number {
    return this.weights?.values[vertex] ?? 1;
  }

  /** The vertices come heaviest first. */
  lost(failure: Failure): { weight: number; vertices: Uint32Array } {
    const { weight, vertices } = this.outages.lost(failure);
    const values = this.weights?.values;
    return { weight, vertices: values ? vertices.slice().sort((a, b) => values[b] - values[a]) : vertices };
  }

  /** The edges that, failing in place of one of a cut's, lose a part of the same vertices. */
  alternatives(cut: number[], lost: Uint32Array): number[] {
    const { vertexCount, edges: ends } = this.network.graph;
    // All that is not lost counts as one vertex, 0.
    const inner = new Uint32Array(vertexCount);
    lost.forEach((vertex, i) => (inner[vertex] = i + 1));
    const touched = numbersWhere(ends.length / 2, (edge) => inner[ends[2 * edge]] + inner[ends[2 * edge + 1]] > 0);
    const bridgesWithout = (failed: number[]): Uint32Array => {
      const left = touched.filter((edge) => !failed.includes(edge));
      const edges = new Uint32Array(2 * left.length).map((_, end) => inner[ends[2 * left[end >> 1] + (end % 2)]]);
      const { labels } = edgeComponents({ vertexCount: lost.length + 1, edges }, 2);
      return left.filter((_, i) => labels[edges[2 * i]] !== labels[edges[2 * i + 1]]);
    };
    // What fails alone is no alternative within a larger cut.
    const isListed = flagsOf(cut.length > 1 ? bridgesWithout([]) : [], ends.length / 2);
    for (const edge of cut) isListed[edge] = 1;
    const found = cut.flatMap((spared) => [...bridgesWithout(cut.filter((edge) => edge !== spared))]);
    return [...new Set(found)].filter((edge) => !isListed[edge]);
  }

  private rankSites(): Ranking {
    const spots = this.outages
      .sites(RANKED)
      // That all is lost with the only supply needs no saying.
      .filter(({ vertex }) => !(this.supply.length === 1 && vertex === this.supply[0]))
      .map(({ vertex, weight }) => ({ items: [this.names.vertex(vertex)], weight }));
    return { worst: spots[0]?.weight ?? 0, exact: true, spots };
  }

  private rankEdges(size: number): Ranking {
    const spotOf = ({ edges, weight }: { edges: number[]; weight: number }): Spot => ({
      items: edges.map((edge) => this.names.edge(this.network, edge)),
      weight,
    });
    const spots = this.outages.spots(size, RANKED).map(spotOf);
    const worst = this.outages.worst(size);
    const withFewer = size > 1 ? this.outages.worst(size - 1).weight : 0;
    if (worst.weight > Math.max(withFewer, spots[0]?.weight ?? 0))
      spots.unshift({ ...spotOf(worst), isCombined: true });
    return { worst: worst.weight, exact: worst.exact, spots };
  }
}
