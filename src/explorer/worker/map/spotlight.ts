import type { Failed } from "../../../report/fail";

/** What an answer brings out on the map. */
export interface Spotlight {
  failed: Failed;
  lost: Uint32Array;
  /** Edges that could fail in place of the failed ones. */
  alternatives: number[];
  /** The top of the list of weak spots, while none is chosen. */
  pinned: Failed[];
  /** What one or another of those cuts off. */
  lostAtPins: Uint32Array;
  /** The two ends of the routes. */
  chosen: number[];
  /** The edges of each path. */
  routes: number[][];
  /** Links that the graph does not have yet, laid out like its edges. */
  proposed: Uint32Array;
  /** Whether those are in the order to build them, and so have pins. */
  isRanked: boolean;
}

export const NO_SPOTLIGHT: Spotlight = {
  failed: { edges: [], vertices: [] },
  lost: new Uint32Array(),
  alternatives: [],
  pinned: [],
  lostAtPins: new Uint32Array(),
  chosen: [],
  routes: [],
  proposed: new Uint32Array(),
  isRanked: false,
};

export function endsOf(edges: number[], ends: Uint32Array): number[] {
  return edges.flatMap((edge) => [ends[2 * edge], ends[2 * edge + 1]]);
}
