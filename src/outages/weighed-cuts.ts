/** The cuts of a graph together with its weights: what the search for spots and worst cases works on. */
import type { Indexes } from "../analysis/indexes";
import type { WeighedSides } from "./sides";

export interface WeighedCuts {
  indexes: Indexes;
  sides: WeighedSides;
  /** By preorder: the first vertex of its 2-edge-connected component. */
  bridgeTop: Int32Array;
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
