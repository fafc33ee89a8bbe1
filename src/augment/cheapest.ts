/** A cheap choice among candidates. */
import { load } from "../pipeline/load";
import type { Graph } from "../types";
import { loadCosts, safeBound, sumOf } from "./costs";
import { contract } from "./prune";
import { type Plan, searchPlan } from "./search";
import type { NetworkHandle, Toolkit } from "./toolkit";
import type { Augmentation } from "./types";

export function cheapestLinks(
  tools: Toolkit,
  graph: Graph,
  candidates: Uint32Array,
  costs: Float64Array,
): Augmentation {
  const { network, complete } = loadNetwork(tools, graph, candidates);
  const { chosen, lowerBound } = choose(tools, network, costs);
  const links = new Uint32Array(2 * chosen.length);
  for (let end = 0; end < links.length; end++) links[end] = candidates[2 * chosen[end >> 1] + (end & 1)];
  return { links, chosen, cost: sumOf(chosen, costs), lowerBound, complete };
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

function choose(tools: Toolkit, network: NetworkHandle, given: Float64Array): Plan {
  const { kernel, part, k } = tools;
  if (network.waiting === 0) return { chosen: new Uint32Array(0), lowerBound: 0 };
  const costs = loadCosts(kernel, given);
  if (k > 1) return searchPlan(tools, network, costs);

  const isTaken = kernel.filled(costs.count, 0);
  part.sortDearestFirst(network, costs.words);
  part.takeSpanningLinks(network, isTaken);
  const chosen = tools.takenLinks(network, isTaken).sort();
  return { chosen, lowerBound: safeBound(sumOf(chosen, kernel.viewFloats(costs.values)), costs) };
}
