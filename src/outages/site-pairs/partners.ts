/** Without a supply: once one vertex of a connected graph has failed, the worst second failure, in linear time. */
import { NONE } from "../../backend/kernel";
import { outagesPart } from "../../backend/parts/outages.generated";
import { NO_FAILURE, type WeighedFailure } from "../failures";
import type { ForestData } from "../forest";
import { weighKnown, withRoomToSearch } from "../kernel";
import { PrefixSums } from "../prefix-sums";
import { edgeBetween, type WeighedEdges } from "./sparse-graph";
import { byKind, type ByKind } from "./types";

/**
 * A DFS forest of the graph without the failed vertex's edges. By preorder: `blockTop`, and the back edges that leap.
 */
type Remains = ForestData & Record<"blockTop" | "leaps", Int32Array>;

/**
 * The second failure adds to the loss only in the heaviest piece that the first has left. What stays is then a part of
 * that piece or else the runner-up, whichever leaves the least to be lost.
 */
export function worstPartners(graph: WeighedEdges, failed: number): ByKind<WeighedFailure> {
  const { preorder, parent, end, totals, blockTop, leaps } = searchWithout(graph, failed);
  const size = parent.length;
  const sums = new PrefixSums(totals, size);
  const x = preorder[failed];
  const heaviestPiece = (except: number): number => {
    let best = NONE;
    for (let root = 0; root < size; root = end[root]) {
      if (root === x || root === except) continue;
      if (best === NONE || sums.weigh(root, end[root]) > sums.weigh(best, end[best])) best = root;
    }
    return best;
  };
  const heaviest = heaviestPiece(NONE);
  const runnerUp = heaviestPiece(heaviest);
  /** The loss if the subtree of `kept` stays, but for what has been added to the sums. */
  const lossKeeping = (kept: number): number => {
    sums.add(0, size);
    sums.add(x, x + 1, -1);
    if (kept !== NONE) sums.add(kept, end[kept], -1);
    return sums.take();
  };
  const lossOfBridge = (v: number): number => {
    sums.add(v, end[v]);
    return Math.min(lossKeeping(heaviest), lossKeeping(v), lossKeeping(runnerUp));
  };
  const lossOfSite = (y: number): number => {
    const cutOff: number[] = [];
    for (let child = y + 1; child < end[y]; child = end[child]) if (blockTop[child] === child) cutOff.push(child);
    if (cutOff.length === 0) return 0;
    for (const child of cutOff) sums.add(child, end[child]);
    return [runnerUp, ...cutOff].reduce((least, kept) => {
      sums.add(y, y + 1, -1);
      return Math.min(least, lossKeeping(kept));
    }, lossKeeping(heaviest));
  };

  const worst = byKind(() => NO_FAILURE);
  const alone = lossKeeping(heaviest);
  const [site, siteLoss] = greatestOver(heaviest, end[heaviest], lossOfSite);
  const [below, bridgeLoss] = greatestOver(heaviest + 1, end[heaviest], (v) => (leaps[v] === 0 ? lossOfBridge(v) : 0));
  if (siteLoss > alone) worst.twoVertices = { vertices: [failed, preorder.indexOf(site)], edges: [], weight: siteLoss };
  if (bridgeLoss > alone) {
    const bridge = edgeBetween(graph.ends, preorder.indexOf(below), preorder.indexOf(parent[below]));
    worst.vertexAndEdge = { vertices: [failed], edges: [bridge], weight: bridgeLoss };
  }
  return worst;
}

function greatestOver(from: number, to: number, valueAt: (v: number) => number): [v: number, value: number] {
  let best: [number, number] = [NONE, 0];
  for (let v = from; v < to; v++) {
    const value = valueAt(v);
    if (value > best[1]) best = [v, value];
  }
  return best;
}

function searchWithout({ vertexCount, edgeCount, ends, weights, backend }: WeighedEdges, failed: number): Remains {
  const whole = { vertexCount, edges: ends };
  return withRoomToSearch(whole, { backend }, (kernel) => {
    const kept = kernel.ints(2 * edgeCount);
    const view = kernel.view(kept);
    view.set(ends);
    // The search drops loops.
    for (let i = ends.indexOf(failed); i >= 0; i = ends.indexOf(failed, i + 1)) view[i ^ 1] = failed;
    const forest = kernel.depthFirstForest(vertexCount, kept, edgeCount, kernel.ints(2 * edgeCount));
    const blockTop = kernel.load(outagesPart).findBlockTops(forest.preorder, forest.parent, kept, edgeCount);
    const known = { preorder: kernel.view(forest.preorder).slice(), parent: kernel.view(forest.parent).slice() };
    const data = weighKnown(kernel, { vertexCount, weights }, known).data();
    return { ...data, blockTop: kernel.view(blockTop).slice(), leaps: kernel.view(forest.leaps).slice() };
  });
}
