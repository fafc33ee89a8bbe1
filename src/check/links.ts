/**
 * Searches for fewer than k links that cut off too much, where `outages` does not know the worst case: for more than
 * three, without a supply, or against one-way links. It tries a bound, then likely sets, then every set.
 */
import { connectivityTree } from "../connectivity";
import { numbersWhere } from "../graph/numbers-where";
import { oneWayCuts } from "../outages/directed/cuts";
import { OneWayGraph } from "../outages/directed/graph";
import { everyLinkSet } from "./every-set";
import { type Breach, type MainComponent, mainComponent, type Trial, weigh, withoutLinks } from "./trial";
import type { Attempt } from "./types";

/** How many likely sets of each kind are tried. Without a tolerance, the first smallest cut is a breach. */
const MOST_TRIES = 100;

export function searchLinks(trial: Trial): Breach {
  const { graph, demand, stakes, options } = trial;
  const { k, supply, oneWay } = demand;
  // No failure parts a k-edge-connected component of the two-way links, so only what is outside the main one is at
  // risk.
  const oneWayEdges = numbersWhere(oneWay?.length ?? 0, (edge) => oneWay![edge] > 0);
  const twoWay = oneWay ? withoutLinks(graph, oneWayEdges) : graph;
  const main = mainComponent(twoWay, supply, stakes, k, options);
  const exposed = numbersWhere(stakes.length, (vertex) => !main.isInside[vertex] && stakes[vertex] > 0);
  if (!trial.isTooMuch(weigh(exposed, stakes))) return "none";

  if (!graph.isCertificate) {
    const likely =
      trial.firstBreach(worstInTurn(trial)) ??
      (oneWay ? searchOneWay(trial) : trial.firstBreach(smallestCuts(trial, main, exposed)));
    if (likely) return likely;
  }
  const componentAt = (end: number): number => {
    const vertex = graph.edges[end];
    return main.labels[main.isInside[vertex] ? main.root : vertex];
  };
  const cuttable = numbersWhere(graph.edges.length / 2, (edge) => componentAt(2 * edge) !== componentAt(2 * edge + 1));
  return everyLinkSet(trial, [...cuttable]);
}

/** Ever larger sets: the worst three links, then with them the worst three of what is left, and so on. */
function* worstInTurn(trial: Trial): Generator<Attempt> {
  const most = trial.demand.k - 1;
  const weights = trial.stakes.slice();
  const failed: number[] = [];
  for (let round = 0; round < MOST_TRIES && failed.length < most; round++) {
    const left = trial.outagesOn(withoutLinks(trial.graph, failed), weights);
    const { edges } = left.worst(Math.min(3, most - failed.length));
    if (edges.length === 0) return;
    for (const vertex of left.lost({ edges }).vertices) weights[vertex] = 0;
    failed.push(...edges);
    yield { edges: [...failed].sort((a, b) => a - b), vertices: [] };
  }
}

/** The smallest cuts that part an `exposed` vertex from the main component. */
function* smallestCuts({ options }: Trial, { merged, root }: MainComponent, exposed: Uint32Array): Generator<Attempt> {
  const tree = connectivityTree(merged, options);
  const weakest = Array.from(exposed, (vertex) => ({ vertex, size: tree.connectivity(root, vertex) }));
  for (const { vertex } of weakest.sort((a, b) => a.size - b.size).slice(0, MOST_TRIES)) {
    yield { edges: tree.minCut(root, vertex), vertices: [] };
  }
}

/** Every vertex that fewer than k links can cut off lies behind one of these cuts, so together they bound the loss. */
function searchOneWay(trial: Trial): Breach | undefined {
  const { graph, demand, stakes } = trial;
  const directed = new OneWayGraph(graph, demand.supply!, demand.oneWay!);
  const exposed = new Set<number>();
  let tries = 0;
  for (const { edges, vertices } of oneWayCuts(directed, demand.k, (vertex) => stakes[vertex] > 0)) {
    const attempt = { edges, vertices: [] };
    if (tries++ < MOST_TRIES && trial.isBreach(attempt)) return attempt;
    for (const vertex of vertices) exposed.add(vertex);
  }
  return trial.isTooMuch(weigh(exposed, stakes)) ? undefined : "none";
}
