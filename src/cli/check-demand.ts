// Decides `check` with --supply, --among, --sites or --tolerate. It never passes what it cannot prove.
import { numbersWhere } from "../graph/numbers-where";
import { connectivityTree, edgeComponents, type Graph, type Options } from "../index";
import { compute } from "./options";
import { outagesOf, rounded } from "./supply";

/** No failure of fewer than k edges, nor with `sites` of one vertex, may leave more than `tolerance` cut off. */
export interface Demand {
  k: number;
  sites: boolean;
  supply?: number[];
  /** 0 for the vertices that do not matter. */
  weights: Float64Array;
  tolerance: number;
}

/** A failure that breaks the demand. What it leaves cut off includes what was so from the start. */
export interface Breach {
  edges: number[];
  site?: number;
  weight: number;
  vertices: number[];
}

export function findBreach(graph: Graph, demand: Demand, flags: Options): Breach | "none" | "unknown" {
  const { k, supply } = demand;
  const isFed = inMainComponent(graph, demand, 1, flags).isInside;
  const dark = outside(isFed, demand.weights);
  const darkWeight = weigh(demand, dark);
  const isTooMuch = (weight: number): boolean => rounded(darkWeight + weight) > demand.tolerance;
  if (isTooMuch(0)) return { edges: [], weight: darkWeight, vertices: dark };

  const weights = demand.weights.map((weight, vertex) => weight * isFed[vertex]);
  const result = outagesOf({ graph, supply, weights }, flags);
  const breach = (edges: number[], site?: number): Breach => {
    const lost = result.lost({ edges, vertices: site === undefined ? [] : [site] });
    const vertices = [...lost.vertices.filter((vertex) => weights[vertex] > 0), ...dark];
    return { edges, site, weight: darkWeight + lost.weight, vertices };
  };
  const cases = [1, 2, 3].slice(0, k - 1).map((size) => result.worst(size));
  const smallest = cases.find(({ weight }) => isTooMuch(weight));
  if (smallest) return breach(smallest.edges);
  const [site] = demand.sites ? result.sites(1) : [];
  if (site && isTooMuch(site.weight)) return breach([], site.vertex);
  if (k <= 4 && cases.every(({ exact }) => exact)) return "none";

  // The worst case is not known, but it loses no more than all that lies outside one k-edge-connected component.
  const { merged, root, isInside } = inMainComponent(graph, { ...demand, weights }, k, flags);
  const exposed = outside(isInside, weights);
  if (!isTooMuch(weigh(demand, exposed))) return "none";
  if (graph.isCertificate) return "unknown";
  for (const sets of [worstInTurn(graph, supply, weights, k - 1, flags), smallestCuts(merged, root, exposed, flags)]) {
    for (const edges of sets) if (isTooMuch(result.lostWeight({ edges }))) return breach(edges);
  }
  return "unknown";
}

function outside(isInside: Uint8Array, weights: Float64Array): number[] {
  return [...numbersWhere(weights.length, (vertex) => !isInside[vertex] && weights[vertex] > 0)];
}

function weigh({ weights }: Demand, vertices: number[]): number {
  // Kahan's summation, since a long sum's error would reach the digits that are compared.
  let [sum, error] = [0, 0];
  for (const vertex of vertices) {
    const next = sum + (weights[vertex] - error);
    [sum, error] = [next, next - sum - (weights[vertex] - error)];
  }
  return sum;
}

/** The k-edge-connected component of the supply, merged into the vertex `root`, or without a supply the heaviest. */
function inMainComponent(
  graph: Graph,
  { supply, weights }: Demand,
  k: number,
  flags: Options,
): { merged: Graph; root: number; isInside: Uint8Array } {
  const { vertexCount, isCertificate } = graph;
  const mergedInto = new Uint32Array(vertexCount).map((_, vertex) => vertex);
  for (const vertex of supply ?? []) mergedInto[vertex] = supply![0];
  const merged = { vertexCount, isCertificate, edges: new Uint32Array(graph.edges).map((end) => mergedInto[end]) };
  const { count, labels } = compute(merged, flags, (bare, options) => edgeComponents(bare, k, options));
  const totals = new Float64Array(count);
  labels.forEach((label, vertex) => (totals[label] += weights[vertex]));
  const root =
    supply?.[0] ?? labels.indexOf(totals.reduce((best, total, label) => (total > totals[best] ? label : best), 0));
  return {
    merged,
    root,
    isInside: new Uint8Array(vertexCount).map((_, vertex) => Number(labels[mergedInto[vertex]] === labels[root])),
  };
}

/** How many sets of each kind are tried before the question is left open. Without a tolerance the first cut serves. */
const MOST_TRIES = 100;

/** Ever larger sets of up to `most` edges: the worst three, then with them the worst three of what is left, and so on. */
function* worstInTurn(
  graph: Graph,
  supply: Demand["supply"],
  loads: Float64Array,
  most: number,
  flags: Options,
): Generator<number[]> {
  const [ends, weights] = [Uint32Array.from(graph.edges), loads.slice()];
  const failed: number[] = [];
  for (let round = 0; round < MOST_TRIES && failed.length < most; round++) {
    const left = outagesOf({ graph: { vertexCount: graph.vertexCount, edges: ends }, supply, weights }, flags);
    const { edges } = left.worst(Math.min(3, most - failed.length));
    if (edges.length === 0) return;
    for (const vertex of left.lost({ edges }).vertices) weights[vertex] = 0;
    // As a loop, a failed edge joins nothing, and the others keep their numbers.
    for (const edge of edges) ends[2 * edge] = ends[2 * edge + 1];
    failed.push(...edges);
    yield [...failed].sort((a, b) => a - b);
  }
}

/** The smallest cuts that part an `exposed` vertex from the root. */
function* smallestCuts(merged: Graph, root: number, exposed: number[], flags: Options): Generator<number[]> {
  const tree = compute(merged, flags, (bare, options) => connectivityTree(bare, options));
  const weakest = exposed
    .map((vertex) => ({ vertex, size: tree.connectivity(root, vertex) }))
    .sort((a, b) => a.size - b.size);
  for (const { vertex } of weakest.slice(0, MOST_TRIES)) yield tree.minCut(root, vertex);
}
