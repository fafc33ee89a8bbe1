/** Why the candidates of `augment` fall short. */
import type { Analysis } from "../types";

/** A cut of fewer than k links, even with every candidate. */
export interface Shortfall {
  side: ArrayLike<number>;
  edges: number[];
  candidates: number[];
}

/**
 * A cut that no candidate crosses if there is one, and otherwise one that the fewest do. `analysis` is of the graph's
 * own `edgeCount` edges followed by all the candidates.
 */
export function findShortfall(analysis: Analysis, edgeCount: number, k: number): Shortfall {
  const parts = analysis.components(1);
  if (parts.count > 1) {
    const { sizes } = parts;
    const smallest = sizes.reduce((least, size, part) => (size <= sizes[least] ? part : least), 0);
    return { side: parts.members(smallest), edges: [], candidates: [] };
  }

  const candidatesIn = (cut: number[]): number[] =>
    cut.filter((edge) => edge >= edgeCount).map((edge) => edge - edgeCount);
  let best: number[] | undefined;
  for (let size = 1; size < k && (!best || candidatesIn(best).length > 0); size++) {
    for (const { alternatives } of analysis.weakestCuts(size, Infinity)) {
      // Alternatives are ascending, so the graph's own edges come first. In a 2-cut both lists are one cycle.
      const cut = alternatives.map((edges, position) => edges[size === 2 ? position : 0]);
      if (!best || candidatesIn(cut).length < candidatesIn(best).length) best = cut;
    }
  }
  return {
    side: analysis.smallerSide(best!),
    edges: best!.filter((edge) => edge < edgeCount),
    candidates: candidatesIn(best!),
  };
}
