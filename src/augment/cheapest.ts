/** A cheap choice among candidates. */
import { load } from "../pipeline/load";
import type { Graph } from "../types";
import { contract } from "./prune";
import { type Costs, PlanSearch, safeBound } from "./search";
import type { NetworkHandle, Toolkit } from "./toolkit";
import type { Augmentation } from "./types";

/** The search takes any dearer link to cost this, so that its sums stay finite. A bound then holds all the more. */
const MAX_COST = 1e150;

export function cheapestLinks(
  tools: Toolkit,
  graph: Graph,
  candidates: Uint32Array,
  costs: Float64Array,
): Augmentation {
  const { network, complete } = loadNetwork(tools, graph, candidates);
  const { chosen, lowerBound } = choose(tools, network, costs);
  const links = new Uint32Array(2 * chosen.length).map((_, end) => candidates[2 * chosen[end >> 1] + (end & 1)]);
  return { links, chosen, cost: sumOf(chosen, costs), lowerBound, complete };
}

function sumOf(chosen: Uint32Array, costs: Float64Array): number {
  return chosen.reduce((sum, id) => sum + costs[id], 0);
}

/** The groups to join are the k-edge-connected components that all the candidates would give. */
function loadNetwork(
  tools: Toolkit,
  graph: Graph,
  candidates: Uint32Array,
): { network: NetworkHandle; complete: boolean } {
  const { kernel, part, k } = tools;
  const { vertexCount, edgeCount, ends, contraction } = load(kernel, graph, k);
  const linkCount = candidates.length / 2;
  const network = part.newNetwork(vertexCount, edgeCount + linkCount, linkCount);
  kernel.view(network.linkEnds).set(candidates);
  if (contraction) kernel.lookUp(network.linkEnds, candidates.length, contraction.vertexOf);
  tools.scoped(() => kernel.view(network.ids).set(kernel.view(kernel.identity(linkCount))));
  const everything = kernel.view(network.fixedEnds);
  everything.set(kernel.view(ends).subarray(0, 2 * edgeCount));
  everything.set(kernel.view(network.linkEnds), 2 * edgeCount);
  const groups = tools.labels({ vertexCount, edges: everything });
  kernel.view(network.groupOf).set(groups.labels);
  network.fixedCount = edgeCount;
  network.linkCount = linkCount;
  contract(tools, network);
  return { network, complete: groups.count <= 1 };
}

function choose(
  tools: Toolkit,
  network: NetworkHandle,
  given: Float64Array,
): { chosen: Uint32Array; lowerBound: number } {
  const { kernel, part, k } = tools;
  if (network.waiting === 0) return { chosen: new Uint32Array(0), lowerBound: 0 };
  const costs = loadCosts(tools, given);
  if (k > 1) return new PlanSearch(tools, costs).run(network);

  const isTaken = kernel.filled(given.length, 0);
  part.takeSpanningLinks(part.dearestFirst(network, isTaken, 0, costs.words), isTaken);
  const taken = kernel.view(isTaken);
  const chosen = new Uint32Array(given.length).map((_, id) => id).filter((id) => taken[id]);
  return { chosen, lowerBound: safeBound(sumOf(chosen, kernel.viewFloats(costs.values)), costs.unit) };
}

function loadCosts({ kernel }: Toolkit, given: Float64Array): Costs {
  const values = kernel.floats(given.length);
  const view = kernel.viewFloats(values);
  let unit = 1;
  for (let id = 0; id < given.length; id++) {
    // Adding 0 turns -0, whose bits would sort last, into 0.
    view[id] = Math.min(given[id], MAX_COST) + 0;
    if (!Number.isInteger(given[id])) unit = 0;
  }
  const words = kernel.ints(2 * given.length);
  kernel.view(words).set(new Int32Array(view.buffer, view.byteOffset, 2 * given.length));
  return { values, words, unit };
}
