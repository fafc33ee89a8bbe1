/** Searches for two vertices, or a vertex and a link, that cut off too much. */
import { Adjacency } from "../graph/adjacency";
import { greatest } from "../graph/top-k";
import { type Outages, outages, type WorstFailure } from "../outages";
import { everySitePair } from "./every-set";
import type { Breach, Trial } from "./trial";
import type { Attempt } from "./types";

export function searchSitePairs(trial: Trial): Breach {
  const worst = worstPairs(trial.outages, false);
  const breach = trial.firstBreach(worst.map(attemptOf));
  if (breach) return breach;
  if (worst.every(({ exact }) => exact)) return "none";
  return (trial.demand.supply ? undefined : searchFromRoots(trial)) ?? everySitePair(trial);
}

function worstPairs(result: Outages, keepSupply: boolean): WorstFailure[] {
  return [2, 1].map((vertices) => result.worstFailure({ vertices, edges: 2 - vertices, keepSupply }));
}

function attemptOf({ edges, vertices }: WorstFailure): Attempt {
  return { edges, vertices: [...vertices] };
}

/**
 * Without a supply, three vertices that matter take its place in turn. Any failure leaves one of them up, and what it
 * parts from that one weighs no less than what it parts from the heaviest piece. So three passes prove a pass.
 * Without a tolerance that decides the question, since to part two vertices that matter is a breach.
 */
function searchFromRoots(trial: Trial): Breach | undefined {
  const { graph, stakes, options } = trial;
  const adjacency = new Adjacency(graph);
  const degrees = stakes.map((stake, vertex) => (stake > 0 ? adjacency.degree(vertex) : -1));
  const worst = greatest(degrees, 3).flatMap((root) =>
    worstPairs(outages(graph, { ...options, supply: [root], weights: stakes }), true),
  );
  if (worst.every(({ weight, exact }) => exact && !trial.isTooMuch(weight))) return "none";
  return trial.firstBreach(worst.map(attemptOf));
}
