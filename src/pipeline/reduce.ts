/**
 * The reduction to 3-edge-connected graphs (Section 3), by rewiring the DFS forest in place.
 *
 * Tree edges v1 … vk, top down, that the same back edges leap over are one cycle of the cactus; if only one back edge
 * does, it is on the cycle too. Each component on the cycle gets a special edge between the two vertices where the
 * cycle meets it. That edge carries the id of the cycle's edge by which it leaves the component.
 */
import { type ForestHandle, type Kernel, NONE, type WeakEdgesHandle } from "../backend/kernel";

/** In `twin`: this tree edge's cycle has been handled. */
const DONE = -2;

/** The cactus's cycles in terms of the forest as it was. The arrays are views of scratch memory. */
export interface Cycles {
  /** Each cycle's tree edges from the top down, then NONE if a back edge closes it. */
  ring: Int32Array;
  lengths: Int32Array;
}

export interface Reduction {
  bridgeCount: number;
  /** One for each weak edge, since the roots count as those. */
  treeCount: number;
  /** The last back edges, from this one on, are through edges: special edges that stand for two back edges or more. */
  firstThroughEdge: number;
  cycles: Cycles;
}

/** Makes each 2-edge-connected component a tree of its own. */
export function removeBridges(kernel: Kernel, forest: ForestHandle): void {
  const parent = kernel.view(forest.parent);
  const leaps = kernel.view(forest.leaps);
  for (let v = 0; v < parent.length; v++) if (leaps[v] === 0) parent[v] = NONE;
}

/**
 * Makes each 3-edge-connected component a tree of its own. The vertices keep their numbers, so the trees lie
 * interleaved. At the top of a cycle that gets a special tree edge, `twin` is left naming that edge.
 */
export function reduce(kernel: Kernel, forest: ForestHandle, weakEdges: WeakEdgesHandle): Reduction {
  const weakCount = weakEdges.count;
  const twin = kernel.view(weakEdges.twin);
  const weak = kernel.view(weakEdges.edges);
  const parent = kernel.view(forest.parent);
  const leaps = kernel.view(forest.leaps);
  const maxUp = kernel.view(forest.maxUp);
  const back = kernel.view(forest.back);
  const treeId = kernel.view(forest.treeId);
  const backId = kernel.view(forest.backId);
  const hasIds = treeId.length > 0;
  let nextEdge = forest.backCount;
  let nextThroughEdge = nextEdge;
  for (let i = 0; i < weakCount; i++) nextThroughEdge += +(leaps[weak[i]] === 1);
  let bridgeCount = 0;

  // Cycles are met from the bottom up, so these fill from their ends.
  const ring = kernel.view(kernel.ints(2 * weakCount));
  const lengths = kernel.view(kernel.ints(weakCount));
  let ringStart = ring.length;
  let lengthsStart = lengths.length;

  for (let i = weakCount - 1; i >= 0; i--) {
    const bottom = weak[i];
    if (leaps[bottom] === 0) {
      if (parent[bottom] !== NONE) bridgeCount++;
      parent[bottom] = NONE;
      continue;
    }
    if (twin[bottom] === DONE) continue;
    const closedByBackEdge = leaps[bottom] === 1;
    const ringEnd = ringStart;
    // The closing edge needs no special edge at its tail: `bendClosingEdges` bends it back to `bottom`.
    if (closedByBackEdge) ring[--ringStart] = NONE;
    for (let v = bottom, above; v !== NONE; v = above) {
      above = twin[v];
      twin[v] = DONE;
      ring[--ringStart] = v;
      const tail = parent[v];
      parent[v] = NONE;
      if (above !== NONE || closedByBackEdge) {
        const edge = closedByBackEdge ? nextEdge++ : nextThroughEdge++;
        back[2 * edge] = tail;
        back[2 * edge + 1] = above !== NONE ? above : maxUp[2 * v];
        if (hasIds) backId[edge] = treeId[v];
      } else {
        // What is above the cycle and what is below it are one component, joined by a special tree edge.
        parent[bottom] = tail;
        twin[v] = bottom;
        if (hasIds) treeId[bottom] = treeId[v];
      }
    }
    lengths[--lengthsStart] = ringEnd - ringStart;
  }
  forest.backCount = nextThroughEdge;
  const cycles = { ring: ring.subarray(ringStart), lengths: lengths.subarray(lengthsStart) };
  return { bridgeCount, treeCount: weakCount, firstThroughEdge: nextEdge, cycles };
}
