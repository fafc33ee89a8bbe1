/**
 * Bad failures of several edges and vertices, where some edges are one-way. The dominator tree gives the worst single
 * failure on top of any given one, so each search extends some promising smaller failures by one. That is exact for one
 * failure. For more, the loss is true, but another failure may lose more.
 */
import { greatest } from "../../graph/top-k";
import { NO_FAILURE, type NumberedFailure, type WeighedFailure, worseOf } from "../failures";
import type { OneWayGraph } from "./graph";
import type { SingleFailures } from "./single-failures";

/** The vertices and edges that may fail. */
interface FailureCounts {
  vertices: number;
  edges: number;
  keepSupply?: boolean;
}

/** What the search needs to know of a network. */
export interface Losses {
  network: OneWayGraph;
  /** The worst failures found so far, by their counts. */
  known: Map<string, WeighedFailure>;
  weigh(failure: NumberedFailure): WeighedFailure;
  after(failure: NumberedFailure): SingleFailures;
  /** The worst failure if no edge were one-way. */
  undirected(counts: FailureCounts): NumberedFailure;
}

/** Beyond the most promising, failures are extended until about this many edges and vertices have been searched. */
const EFFORT = 2e6;

export function worstOneWay(losses: Losses, counts: FailureCounts): WeighedFailure {
  const key = `${counts.vertices} ${counts.edges} ${counts.keepSupply === true}`;
  if (!losses.known.has(key)) losses.known.set(key, search(losses, counts));
  return losses.known.get(key)!;
}

function search(losses: Losses, counts: FailureCounts): WeighedFailure {
  const { vertices, edges } = counts;
  if (vertices + edges === 0) return NO_FAILURE;
  const found = [NO_FAILURE];
  for (const kind of (["edges", "vertices"] as const).filter((kind) => counts[kind] > 0)) {
    const smaller = { ...counts, [kind]: counts[kind] - 1 };
    const worstSmaller = worstOneWay(losses, smaller);
    const seeds = vertices + edges === 1 ? [] : seedsOf(losses, smaller, losses.undirected(counts), kind);
    found.push(worstSmaller, ...[worstSmaller, ...seeds].map((seed) => extended(losses, seed, kind, counts)));
  }
  if (vertices + edges > 1) found.push(losses.weigh(losses.undirected(counts)));
  return found.reduce(worseOf);
}

/** The undirected worst case less each member of one kind, and for a pair, the ends of one-way edges or those edges. */
function seedsOf(
  { network }: Losses,
  smaller: FailureCounts,
  undirected: NumberedFailure,
  kind: keyof NumberedFailure,
): NumberedFailure[] {
  const parts = undirected[kind].map((member) => ({
    ...undirected,
    [kind]: undirected[kind].filter((other) => other !== member),
  }));
  if (smaller.vertices + smaller.edges > 1) return parts;

  const { graph, oneWay, supply } = network;
  const allEdges = Array.from(oneWay, (_, edge) => edge).sort((a, b) => oneWay[b] - oneWay[a]);
  const staysUp = new Set(smaller.keepSupply ? Array.from(supply) : []);
  const ends = (): Set<number> =>
    new Set(allEdges.flatMap((edge) => [graph.edges[2 * edge], graph.edges[2 * edge + 1]]));
  const most = Math.floor(EFFORT / (graph.vertexCount + oneWay.length));
  const singles =
    smaller.edges > 0
      ? allEdges.slice(0, most).map((edge) => ({ edges: [edge], vertices: [] }))
      : [...ends()]
          .filter((vertex) => !staysUp.has(vertex))
          .slice(0, most)
          .map((vertex) => ({ edges: [], vertices: [vertex] }));
  return [...parts, ...singles];
}

function extended(
  losses: Losses,
  seed: NumberedFailure,
  kind: keyof NumberedFailure,
  { keepSupply }: FailureCounts,
): WeighedFailure {
  const { byEdge, byVertex } = losses.after(seed);
  if (keepSupply) for (const vertex of Array.from(losses.network.supply)) byVertex[vertex] = -1;
  const added = greatest(kind === "edges" ? byEdge : byVertex, 1);
  return losses.weigh({ ...seed, [kind]: [...seed[kind], ...added].sort((a, b) => a - b) });
}
