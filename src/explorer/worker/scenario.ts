import { lazy } from "../../graph/lazy";
import { greatest } from "../../graph/top-k";
import { availability, outages, type Availability, type Outages } from "../../index";
import { inNumbers, toNetwork } from "../../network/network";
import type { Network } from "../../network/types";
import { survivorsWithoutSupply, survivorsWithSupply, type Survivors } from "../../outages/survival";
import { weightsName } from "../../report/amounts";
import { yearlyUnit } from "../../report/availability";
import type { Failed } from "../../report/fail";
import { outageReport, type WeighedOutage } from "../../report/outages";
import { HOURS_A_YEAR } from "../../risk/probabilities";
import { HOUR_BANDS, RANKED } from "../protocol";
import type { Item, Overview, PairRanking, Ranking, Risk, ListedSpot } from "../protocol";
import { inline } from "../words";
import type { Directory } from "./directory";
import { rememberLast } from "./remember";
import type { Topology } from "./topology";

const NAMED_SUPPLY = 12;
/** Sums of the same weights in two orders may differ by this share. */
const ROUNDING = 1e-9;

/** The availability at one probability. */
interface Reliability {
  risk: Risk;
  availability: Availability;
  /** By vertex, an index into `risk.counts`. */
  bands: Uint8Array;
}

/** A network with the supply and the weights that the user chose: what failures take from it. */
export class Scenario {
  readonly network: Network;
  readonly bare: ReturnType<typeof inNumbers>;
  readonly outages: Outages;
  /** For any 0 to 3 failed links. */
  readonly survivors: Survivors[];
  readonly overview: Overview;

  constructor(
    readonly topology: Topology,
    readonly directory: Directory,
    readonly supply: number[],
    readonly isUnweighted: boolean,
  ) {
    this.network = toNetwork(topology.network, {
      supply: supply.length > 0 && supply.map((vertex) => topology.network.nameOf(vertex)),
      weights: isUnweighted ? false : undefined,
    });
    const { vertexCount, weights, unit, isCertificate } = this.network;
    this.bare = inNumbers(this.network);
    this.outages = outages(this.bare);
    this.survivors =
      supply.length > 0
        ? survivorsWithSupply(this.outages, vertexCount, weights)
        : survivorsWithoutSupply(topology.partitions, weights);
    this.overview = {
      rankings: [isCertificate ? undefined : this.rankSites(), ...[1, 2, 3].map((size) => this.rankEdges(size))],
      survivors: this.survivors.map(({ count, weight }) => ({ count, weight })),
      levels: topology.partitions.map(({ count, sizes }) => ({
        count,
        largest: sizes.reduce((most, size) => Math.max(most, size), 0),
        alone: sizes.reduce((alone, size) => alone + Number(size === 1), 0),
      })),
      cutCounts: [1, 2, 3].map((size) => topology.analysis.countCuts(size)),
      weightName: weights && weightsName(this.network),
      weightUnit: unit,
      yearlyUnit: inline(yearlyUnit(this.network)),
      suppliedWeight: this.outages.suppliedWeight,
      totalWeight: weights?.reduce((sum, weight) => sum + weight, 0) ?? vertexCount,
      supply,
      namedSupply: supply.slice(0, NAMED_SUPPLY).map((vertex) => directory.vertex(vertex)),
      unsupplied: this.outages.unsupplied.length,
      addedLinks: topology.addedCount,
    };
  }

  withLinks(links: Uint32Array): Scenario {
    return new Scenario(this.topology.withLinks(links), this.directory, this.supply, this.isUnweighted);
  }

  /** The vertices come heaviest first. */
  lost(failure: Failed): { weight: number; vertices: Uint32Array } {
    const { weight, vertices } = this.outages.lost(failure);
    const { weights } = this.network;
    return { weight, vertices: weights ? vertices.slice().sort((a, b) => weights[b] - weights[a]) : vertices };
  }

  itemsOf({ edges = [], vertices = [] }: { edges?: number[]; vertices?: Iterable<number> }): Item[] {
    return [
      ...Array.from(vertices, (vertex) => this.directory.vertex(vertex)),
      ...edges.map((edge) => this.directory.edge(this.topology, edge)),
    ];
  }

  readonly pairs = lazy((): PairRanking => {
    const { pairs } = outageReport(this.network, this.outages, { limit: RANKED, sitePairs: true });
    const { twoSites, siteAndLink, ranked, keepsSupply } = pairs!;
    return {
      ...this.ranking(ranked, twoSites, twoSites.vertices.length < 2 ? twoSites.weight : 0),
      keepsSupply,
      siteAndLink: { ...this.spotOf(siteAndLink), worst: siteAndLink.weight, exact: siteAndLink.exact === true },
    };
  });

  readonly reliability = rememberLast((probability: number): Reliability => {
    const found = availability(this.bare, { probabilities: probability });
    const counts = new Array<number>(HOUR_BANDS.length + 2).fill(0);
    const bands = found.order.map((order, vertex) => {
      const hours = found.unavailability[vertex] * HOURS_A_YEAR;
      let band = order === 0 ? counts.length - 1 : 0;
      if (order > 0 && order < 4) while (hours >= HOUR_BANDS[band]) band++;
      counts[band]++;
      return band;
    });
    const links = greatest(found.risk, RANKED)
      .filter((edge) => found.risk[edge] > 0)
      .map((edge) => this.spotOf({ edges: [edge], weight: found.risk[edge] }));
    const risk = { expectedLoss: found.expectedLoss, isRough: found.needsSimulation, links, counts };
    return { risk, availability: found, bands };
  });

  private rankSites(): Ranking {
    const spots = this.outages
      .sites(RANKED)
      // That all is lost with the only supply needs no saying.
      .filter(({ vertex }) => !(this.supply.length === 1 && vertex === this.supply[0]))
      .map(({ vertex, weight }) => this.spotOf({ vertices: [vertex], weight }));
    return { worst: spots[0]?.weight ?? 0, exact: true, spots };
  }

  private rankEdges(size: number): Ranking {
    const withFewer = size > 1 ? this.outages.worst(size - 1).weight : 0;
    const ranking = this.ranking(this.outages.spots(size, RANKED), this.outages.worst(size), withFewer);
    // With one-way links the worst case comes from a search, but none can lose more than is exposed, which is exact.
    const exposed = this.survivors[0].weight - this.survivors[size].weight;
    ranking.exact ||= this.supply.length > 0 && ranking.worst >= exposed * (1 - ROUNDING);
    return ranking;
  }

  /** The worst case heads the list if it loses more than any one cut, and more than fewer failures do. */
  private ranking(cuts: Weighed[], worst: Weighed, withFewer: number): Ranking {
    const spots = cuts.map((cut) => this.spotOf(cut));
    if (worst.weight > Math.max(withFewer, spots[0]?.weight ?? 0)) {
      spots.unshift({ ...this.spotOf(worst), isCombined: true });
    }
    return { worst: worst.weight, exact: worst.exact === true, spots };
  }

  private spotOf(failure: Weighed): ListedSpot {
    return { items: this.itemsOf(failure), weight: failure.weight };
  }
}

type Weighed = Partial<WeighedOutage> & Pick<WeighedOutage, "weight">;
