/**
 * Drops every link that can be dropped, dearest first. A test for each link would take quadratic time, so the links are
 * halved: while one half is decided the other stands still, and what it joins k times over is merged into one node.
 */
import type { IntsHandle } from "../backend/kernel";
import type { Costs } from "./costs";
import type { ProblemHandle, AugmentKernel } from "./kernel";

/**
 * Merges the k-edge-connected components of the fixed edges, and Steiner nodes into their neighbours. No answer
 * changes.
 */
export function contract(tools: AugmentKernel, problem: ProblemHandle): void {
  const { count, labels } = tools.labels(tools.graphOf(problem.nodeCount, problem.fixedEnds, problem.fixedCount));
  tools.scoped(() => tools.part.mergeNodes(problem, tools.copyIn(labels), count));
  if (problem.terminalCount > 0 && problem.terminalCount < problem.nodeCount) tools.part.absorbSteinerNodes(problem);
}

/**
 * The problem's links must be enough. Afterwards `isTaken` marks those that stay, and the problem is used up.
 * Returns the number of contractions.
 */
export function prune(tools: AugmentKernel, problem: ProblemHandle, costs: Costs, isTaken: IntsHandle): number {
  const { part, k } = tools;
  let contractions = 0;

  function decide(open: ProblemHandle): void {
    part.markLinks(open, isTaken, 0);
    part.fixForcedLinks(open, k, isTaken);
    if (open.linkCount === 0) return;
    contract(tools, open);
    contractions++;
    if (open.terminalCount === 0) return;
    part.markLinks(open, isTaken, 1);
    const count = open.linkCount;
    if (count === 1) return;
    if (open === problem) part.sortDearestFirst(open, costs.words);
    tools.scoped(() => decide(part.narrow(open, 0, count >> 1, isTaken)));
    tools.scoped(() => decide(part.narrow(open, count >> 1, count, isTaken)));
  }

  decide(problem);
  return contractions;
}
