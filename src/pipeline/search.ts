/** From a DFS forest to its 3-edge-connected components, their 3-cuts and the tree of those. */
import { Algorithm, type CutsHandle, type ForestHandle, type IntsHandle, type Kernel } from "../backend/kernel";
import type { Options } from "../types";
import { buildCutTree, type CutTree } from "./cut-tree";
import { reduce, type Reduction } from "./reduce";

export interface CutSearch {
  algorithm: Algorithm;
  seed: number;
}

/** A reduced forest. What is in scratch memory lasts until `findCutTree`. */
export interface Reduced extends Omit<Reduction, "firstThroughEdge"> {
  /** The 3-cuts so far, which have one of the first `settled` back edges. */
  cuts: CutsHandle;
  settled: number;
  scratch: number;
  /** By preorder: the root of its tree, and at the foot of a cycle the back edge that closes it. */
  roots: IntsHandle;
  closing: IntsHandle;
}

const algorithms = { deterministic: Algorithm.Deterministic, randomized: Algorithm.Randomized, paper: Algorithm.Paper };

/** The search for 3-cuts that the options ask for. */
export function cutSearch({ algorithm = "deterministic", seed }: Options): CutSearch {
  return {
    algorithm: algorithms[algorithm],
    seed: algorithm === "randomized" ? (seed ?? Math.floor(Math.random() * 2 ** 53)) : 0,
  };
}

/**
 * The paper reduces the graph and then searches it anew. The default algorithm saves that search: the scan that finds
 * the 2-cuts also finds every 3-cut with a back edge, except those whose only one is a through edge.
 */
export function reduceForSearch(kernel: Kernel, forest: ForestHandle, { algorithm }: CutSearch): Reduced {
  const cuts = kernel.newCutList(forest.size);
  const scratch = kernel.mark();
  const countsLeaps = algorithm === Algorithm.Deterministic;
  const weak = countsLeaps ? kernel.cutsByLeaps(forest, cuts) : kernel.findWeakEdges(forest);
  const { bridgeCount, treeCount, firstThroughEdge, cycles } = reduce(kernel, forest, weak);
  kernel.renameCuts(cuts, forest.parent, weak.twin);
  const roots = kernel.findRoots(forest);
  const closing = weak.twin; // The twins are done with.
  kernel.bendClosingEdges(forest, roots, closing);
  const settled = countsLeaps ? firstThroughEdge : 0;
  return { bridgeCount, treeCount, cycles, cuts, settled, scratch, roots, closing };
}

/** Lists the 3-cuts that are still missing, and builds the tree of them all. */
export function findCutTree(kernel: Kernel, forest: ForestHandle, reduced: Reduced, search: CutSearch): CutTree {
  const { cuts, settled, treeCount } = reduced;
  kernel.release(reduced.scratch);
  kernel.listCuts(forest, settled, cuts, search.algorithm, search.seed | 0, Math.floor(search.seed / 2 ** 32) | 0);
  return buildCutTree(kernel, forest, treeCount, cuts);
}
