/** The cuts of a graph together with its weights: what the search for spots and worst cases works on. */
import { Indexes } from "../analysis/indexes";
import { findTops } from "../analysis/levels";
import type { AnalysisData } from "../pipeline";
import type { ForestData } from "./forest";
import { WeighedSides } from "./sides";

export interface Network {
  indexes: Indexes;
  sides: WeighedSides;
  /** By place: the first place of its 2-edge-connected component. */
  bridgeTop: Int32Array;
  /** The mark of each of the cut trees' `cutEdges`. */
  cutMarks: Int32Array;
}

export function networkOf(analysis: AnalysisData, forest: ForestData): Network {
  const { parent, bridgeCount, cutEdges } = analysis;
  const indexes = new Indexes(analysis);
  const sides = new WeighedSides(forest, analysis);
  // In a loop of their own, these reads do not wait for one another.
  const cutMarks = new Int32Array(cutEdges.length);
  for (let i = 0; i < cutEdges.length; i++) cutMarks[i] = sides.markOf(cutEdges[i]);
  return { indexes, sides, bridgeTop: bridgeCount > 0 ? findTops(parent, indexes.isBridge()) : forest.root, cutMarks };
}

/** Edges by their ids, and the weight that they lose. */
export interface Outage {
  edges: number[];
  weight: number;
}

/** The heaviest, and of equals the first. */
export function heaviestOf(outages: Outage[]): Outage {
  return outages.reduce((best, next) => (next.weight > best.weight ? next : best), { edges: [], weight: 0 });
}
