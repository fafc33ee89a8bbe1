/**
 * Drops every link that can be dropped, dearest first. A test for each link would take quadratic time, so the links are
 * halved: while one half is decided the other stands still, and what it joins k times over is merged into one node.
 */
import type { IntsHandle } from "../backend/kernel";
import type { Costs } from "./costs";
import type { NetworkHandle, Toolkit } from "./toolkit";

/** Merges the k-edge-connected components of the fixed edges, and carriers into their neighbours. No answer changes. */
export function contract(tools: Toolkit, network: NetworkHandle): void {
  const { count, labels } = tools.labels(tools.graphOf(network.nodeCount, network.fixedEnds, network.fixedCount));
  tools.scoped(() => tools.part.mergeNodes(network, tools.copyIn(labels), count));
  if (network.waiting > 0 && network.waiting < network.nodeCount) tools.part.absorbCarriers(network);
}

/**
 * The network's links must be enough. Afterwards `isTaken` marks those that stay, and the network is used up.
 * Returns the number of contractions.
 */
export function prune(tools: Toolkit, network: NetworkHandle, costs: Costs, isTaken: IntsHandle): number {
  const { part, k } = tools;
  let contractions = 0;

  function decide(open: NetworkHandle): void {
    part.markLinks(open, isTaken, 0);
    part.fixForcedLinks(open, k, isTaken);
    if (open.linkCount === 0) return;
    contract(tools, open);
    contractions++;
    if (open.waiting === 0) return;
    part.markLinks(open, isTaken, 1);
    const count = open.linkCount;
    if (count === 1) return;
    if (open === network) part.sortDearestFirst(open, costs.words);
    tools.scoped(() => decide(part.narrow(open, 0, count >> 1, isTaken)));
    tools.scoped(() => decide(part.narrow(open, count >> 1, count, isTaken)));
  }

  decide(network);
  return contractions;
}
