/** Finds the cuts that a choice of links leaves too small. */
import type { Indexes } from "../analysis/indexes";
import { NONE } from "../backend/kernel";
import type { CoverHandle, ProblemHandle, AugmentKernel } from "./kernel";

/**
 * Adds rows for the components and minimal cuts of the fixed edges of `planned`, which has the cover's nodes.
 * The cuts get about `maxWork` at most. Returns the work done.
 */
export function addRows(tools: AugmentKernel, cover: CoverHandle, planned: ProblemHandle, maxWork: number): number {
  const { part, k } = tools;
  const { nodeCount, fixedEnds, fixedCount } = planned;
  const indexes = tools.analyze(tools.graphOf(nodeCount, fixedEnds, fixedCount));
  const side = part.newSide(cover, k);
  part.addComponentRows(side, tools.nesting(indexes, fixedEnds));
  const { preorder, parent } = indexes.data;
  const cuts = tools.copyIn(cutsByPreorder(indexes, k));
  const limit = Math.min(2 ** 30, side.work + maxWork);
  part.addCutRows(side, tools.copyIn(preorder), tools.copyIn(parent), cuts, limit);
  return side.work;
}

/**
 * A linear number of the minimal cuts of fewer than k edges, which between them separate all that any such cut does.
 * Each is the preorder numbers of its tree edges, filled up to three with NONE.
 */
function cutsByPreorder({ data, isBridge }: Indexes, k: number): Int32Array {
  const { bridgeCount, treeEdge, parent, cycleStart, ringPreorder, cutEdges, edgeCount } = data;
  const cuts = new Int32Array(3 * (bridgeCount + ringPreorder.length) + cutEdges.length).fill(NONE);
  const [bridges, preorderOf] = [isBridge(), new Int32Array(edgeCount).fill(NONE)];
  let count = 0;
  for (let preorder = 0; preorder < parent.length; preorder++) {
    if (parent[preorder] !== NONE) preorderOf[treeEdge[preorder]] = preorder;
    if (bridges[preorder]) cuts[3 * count++] = preorder;
  }
  for (let cycle = 0; k > 2 && cycle + 1 < cycleStart.length; cycle++) {
    const last = cycleStart[cycle + 1] - 1;
    for (let slot = cycleStart[cycle], before = last; slot <= last; before = slot++) {
      cuts[3 * count] = ringPreorder[before];
      cuts[3 * count++ + 1] = ringPreorder[slot];
    }
  }
  for (let at = 0; k > 3 && at < cutEdges.length; at += 3) {
    if (cutEdges[at] === NONE) continue;
    for (let i = 0; i < 3; i++) cuts[3 * count + i] = preorderOf[cutEdges[at + i]];
    count++;
  }
  return cuts.subarray(0, 3 * count);
}
