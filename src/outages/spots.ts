/** Has the kernel find the outermost cuts, and shows them to the wrapper. */
import { Indexes } from "../analysis/indexes";
import { type Kernel, NONE } from "../backend/kernel";
import { outagesPart } from "../backend/parts/outages.generated";
import type { AnalysisData } from "../pipeline";
import type { ForestInKernel } from "./kernel";
import { loadCuts, type Outage, type WeighedCuts } from "./weighed-cuts";
import { greatest } from "../graph/top-k";
import { WeighedSides } from "./sides";

/** The `Spots` of assembly/outages/spots.ts. */
export interface SpotList {
  size: number;
  edges: Int32Array;
  weights: Float64Array;
  families: Int32Array;
  centres: Int32Array;
}

export interface CentredOutage extends Outage {
  centre: number;
}

/**
 * The spots around the vertex `superSource`, or if that is NONE around the weighted centres. Arrays are views of the
 * kernel's.
 */
export function findSpots(
  kernel: Kernel,
  analysis: AnalysisData,
  weighed: ForestInKernel,
  superSource: number,
): { weighedCuts: WeighedCuts; spots: SpotList[] } {
  const part = kernel.load(outagesPart);
  const cuts = loadCuts(kernel, analysis, weighed);
  const centres = superSource === NONE ? part.weightedCentres(cuts) : part.centreAt(cuts, superSource);
  const found = [
    part.outerBridges(cuts, centres, analysis.bridgeCount),
    part.outerPairs(cuts, centres),
    part.outerTriples(cuts, centres),
  ];
  const spots = found.map(({ count, edges, weights, families, centres }, i) => ({
    size: i + 1,
    edges: kernel.view(edges).subarray(0, (i + 1) * count),
    weights: kernel.viewFloats(weights).subarray(0, count),
    families: kernel.view(families),
    centres: kernel.view(centres),
  }));
  const sides = new WeighedSides(
    weighed.data(),
    kernel.view(cuts.marks),
    analysis.ringPreorder,
    kernel.view(cuts.cycleOfSlot),
  );
  return { weighedCuts: { indexes: new Indexes(analysis), sides, bridgeTop: kernel.view(cuts.bridgeTop) }, spots };
}

export function spotAt({ size, edges, weights, centres }: SpotList, spot: number): CentredOutage {
  return {
    edges: Array.from(edges.subarray(size * spot, size * (spot + 1))),
    weight: weights[spot],
    centre: centres[spot],
  };
}

export function heaviestSpots(spots: SpotList, limit: number): CentredOutage[] {
  return greatest(spots.weights, limit).map((spot) => spotAt(spots, spot));
}
