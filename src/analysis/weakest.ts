/** Ranks families of cuts by their worst member: each bridge, each cycle of the cactus, each edge of a cut tree. */
import { NONE } from "../backend/kernel";
import { greatest } from "../graph/top-k";
import { type Ascending, mostEvenSplit } from "./balance";
import type { Indexes } from "./indexes";
import type { Sides } from "./sides";

export type CutSides = Pick<Sides, "preorderOf" | "below" | "total" | "isFar" | "farSize">;

/** How sides are measured: here by their vertices, and for outages by weight. */
export interface Measure {
  sides: CutSides;
  /** The most that the smaller side of a total can have. */
  half(total: number): number;
  /** As `mostEvenSplit`. */
  split(lists: Ascending[], base: number, total: number): number[];
}

export interface RankedCut {
  edges: number[];
  cutOff: number;
}

/** The worst cut of a family, unless it takes off no more than `toBeat` vertices or there is no such family. */
type Worst = (indexes: Indexes, measure: Measure, family: number, toBeat: number) => RankedCut | undefined;

/** The kernel bounds every family, so only the few that may be among the worst are searched here. */
export function weakestCuts(indexes: Indexes, size: number, limit: number): RankedCut[] {
  const worst = [worstBridge, worstPair, worstTriple][size - 1];
  const measure: Measure = { sides: indexes.sides(), half: (total) => Math.floor(total / 2), split: mostEvenSplit };
  const bounds = indexes.measures().bounds[size - 1];
  const searched = new Map<number, RankedCut>();
  const ranked = greatest(bounds, limit, (family) => {
    const cut = searched.get(family) ?? worst(indexes, measure, family, 0)!;
    searched.set(family, cut);
    bounds[family] = cut.cutOff;
  });
  return ranked.map((family) => searched.get(family)!);
}

const worstBridge: Worst = (indexes, _measure, v) => ({
  edges: [indexes.data.treeEdge[v]],
  cutOff: indexes.measures().bounds[0][v],
});

export const worstPair: Worst = (indexes, { sides }, cycle, toBeat) => {
  const { cycleStart, ringPreorder, ringEdge } = indexes.data;
  const end = cycleStart[cycle + 1];
  const total = sides.total(ringPreorder[cycleStart[cycle]]);
  let cutOff = toBeat;
  let edges: number[] | undefined;
  // Two pointers: the part between them grows while it is the smaller side, and shrinks otherwise.
  for (let upper = cycleStart[cycle], lower = upper + 1; lower < end;) {
    const between = sides.below(ringPreorder[upper]) - sides.below(ringPreorder[lower]);
    if (Math.min(between, total - between) > cutOff) {
      cutOff = Math.min(between, total - between);
      edges = [ringEdge[upper], ringEdge[lower]];
    }
    if (2 * between < total || upper === lower) lower++;
    else upper++;
  }
  return edges && { edges, cutOff };
};

export const worstTriple: Worst = (indexes, { sides, half, split }, node, toBeat) => {
  const { nodeParent, cutEdges, top } = indexes.data;
  if (nodeParent[node] === NONE) return undefined;
  const cycles = indexes.cycles();
  const edges = [cutEdges[3 * node], cutEdges[3 * node + 1], cutEdges[3 * node + 2]];

  // The side that holds a fixed vertex of the 3-edge-connected component, which all cuts of the family split alike.
  const treeEdge = Math.max(sides.preorderOf(edges[0]), sides.preorderOf(edges[1]), sides.preorderOf(edges[2]));
  const anchor = top[indexes.data.parent[treeEdge]];
  const total = sides.total(anchor);
  const sideWith = (which: number, steps: number): number => {
    const e = sides.preorderOf(cycles.choice(edges[0], which === 0 ? steps : 0));
    const f = sides.preorderOf(cycles.choice(edges[1], which === 1 ? steps : 0));
    const g = sides.preorderOf(cycles.choice(edges[2], which === 2 ? steps : 0));
    return sides.isFar(anchor, e, f, g) ? sides.farSize(e, f, g) : total - sides.farSize(e, f, g);
  };

  // Each step round a cycle moves vertices the same way, whatever is chosen on the other cycles.
  const base = sideWith(0, 0);
  const last = edges.map((edge) => cycles.choiceCount(edge) - 1);
  const swing = last.map((steps, which) => (steps === 0 ? 0 : sideWith(which, steps) - base));
  const least = base + Math.min(swing[0], 0) + Math.min(swing[1], 0) + Math.min(swing[2], 0);
  const most = base + Math.max(swing[0], 0) + Math.max(swing[1], 0) + Math.max(swing[2], 0);
  if (Math.min(most, total - least, half(total)) <= toBeat) return undefined;

  // `growth` counts steps in the direction in which the side grows.
  const stepsAt = (which: number, growth: number): number => (swing[which] < 0 ? last[which] - growth : growth);
  const gainAt = (which: number, growth: number): number =>
    sideWith(which, stepsAt(which, growth)) - base - Math.min(swing[which], 0);
  let growths = 2 * most <= total ? last : [0, 0, 0];
  if (2 * least < total && total < 2 * most) {
    const gains = last.map((steps, which) => ({ length: steps + 1, at: (growth: number) => gainAt(which, growth) }));
    growths = split(gains, least, total);
  }
  const side = growths.reduce((sum, growth, which) => sum + gainAt(which, growth), least);
  const cutOff = Math.min(side, total - side);
  if (cutOff <= toBeat) return undefined;
  return { edges: edges.map((edge, which) => cycles.choice(edge, stepsAt(which, growths[which]))), cutOff };
};
