/** A cheap choice among candidates. */
import { load } from "../pipeline/load";
import type { Graph } from "../types";
import { loadCosts, safeBound, sumOf } from "./costs";
import { contract } from "./prune";
import { type Plan, searchPlan } from "./search";
import type { ProblemHandle, AugmentKernel } from "./kernel";
import type { Augmentation } from "./types";

export function cheapestLinks(
  tools: AugmentKernel,
  graph: Graph,
  candidates: Uint32Array,
  costs: Float64Array,
): Augmentation {
  const { problem, complete } = loadProblem(tools, graph, candidates);
  const { chosen, lowerBound } = choose(tools, problem, costs);
  const links = new Uint32Array(2 * chosen.length);
  for (let end = 0; end < links.length; end++) links[end] = candidates[2 * chosen[end >> 1] + (end & 1)];
  return { links, chosen, cost: sumOf(chosen, costs), lowerBound, complete };
}

/** The groups to join are the k-edge-connected components that all the candidates would give. */
function loadProblem(
  tools: AugmentKernel,
  graph: Graph,
  candidates: Uint32Array,
): { problem: ProblemHandle; complete: boolean } {
  const { kernel, part, k } = tools;
  const { vertexCount, edgeCount, ends, contraction } = load(kernel, graph, k);
  const linkCount = candidates.length / 2;
  const problem = part.newProblem(vertexCount, edgeCount + linkCount, linkCount);
  kernel.view(problem.linkEnds).set(candidates);
  if (contraction) kernel.lookUp(problem.linkEnds, candidates.length, contraction.vertexOf);
  tools.scoped(() => kernel.view(problem.ids).set(kernel.view(kernel.identity(linkCount))));
  const everything = kernel.view(problem.fixedEnds);
  everything.set(kernel.view(ends).subarray(0, 2 * edgeCount));
  everything.set(kernel.view(problem.linkEnds), 2 * edgeCount);
  const groups = tools.labels({ vertexCount, edges: everything });
  kernel.view(problem.groupOf).set(groups.labels);
  problem.fixedCount = edgeCount;
  problem.linkCount = linkCount;
  contract(tools, problem);
  return { problem, complete: groups.count <= 1 };
}

function choose(tools: AugmentKernel, problem: ProblemHandle, given: Float64Array): Plan {
  const { kernel, part, k } = tools;
  if (problem.terminalCount === 0) return { chosen: new Uint32Array(0), lowerBound: 0 };
  const costs = loadCosts(kernel, given);
  if (k > 1) return searchPlan(tools, problem, costs);

  const isTaken = kernel.filled(costs.count, 0);
  part.sortDearestFirst(problem, costs.words);
  part.takeSpanningLinks(problem, isTaken);
  const chosen = tools.takenLinks(problem, isTaken).sort();
  return { chosen, lowerBound: safeBound(sumOf(chosen, kernel.viewFloats(costs.values)), costs) };
}
