/** Decides a demand on one reading of a file. It never passes what it cannot prove. */
import type { FlowOptions } from "../connectivity/types";
import type { Graph } from "../types";
import { isOfWholeGraph } from "./demand";
import { searchLinks } from "./links";
import { searchSitePairs } from "./site-pairs";
import { type Breach, NOTHING, Trial } from "./trial";
import type { Demand, Decision } from "./types";
import { checkWholeGraph } from "./whole-graph";

export function decide(graph: Graph, demand: Demand, options: FlowOptions): Decision {
  if (isOfWholeGraph(demand)) return checkWholeGraph(graph, demand, options);
  const trial = new Trial(graph, demand, options);
  return trial.decision(findBreach(trial));
}

/** The smaller failures come first, so that the witness is a simple one. */
function findBreach(trial: Trial): Breach {
  const { k, sites, sitePairs } = trial.demand;
  if (trial.isTooMuch(0)) return NOTHING;
  const worst = [1, 2, 3].slice(0, Math.max(k - 1, Number(sitePairs))).map((size) => trial.outages.worst(size));
  const links = worst.find(({ weight }) => trial.isTooMuch(weight));
  if (links) return { edges: links.edges, vertices: [] };
  const [site] = sites || sitePairs ? trial.outages.sites(1) : [];
  if (site && trial.isTooMuch(site.weight)) return { edges: [], vertices: [site.vertex] };

  const ofLinks = k <= 4 && worst.every(({ exact }) => exact) ? "none" : searchLinks(trial);
  if (!sitePairs || typeof ofLinks !== "string") return ofLinks;
  const ofPairs = searchSitePairs(trial);
  return ofPairs === "none" ? ofLinks : ofPairs;
}
