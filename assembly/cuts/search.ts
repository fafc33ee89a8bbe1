/** Lists 3-cuts in rounds: those of one or two tree edges, and then the others in the graph without its back edges. */
import { int, Ints, ints, larger, mark, pick, release, smaller } from "platform";
import { lookUp, NONE } from "../base/arrays";
import { EdgeList, newEdgeList } from "../base/edge-list";
import { depthFirstForest } from "../forest/dfs";
import { identifyCuts, identifyEdges } from "../forest/edge-ids";
import { findMaxUp, Forest } from "../forest/forest";
import { Random } from "../base/random";
import { mergeCore } from "../shrink/core";
import { CutList } from "./cut-list";
import { DeepestDnCuts } from "./deepest-down-cut";
import { lowerCase } from "./lower-case";
import { oneTreeEdge } from "./one-tree-edge";
import { cutsByHashing } from "./randomized";
import { contractBackEdges, UNNAMED } from "./three-tree-edges";
import { cutsByLeaps } from "./two-tree-edges";
import { upperCase } from "./upper-case";

export enum Algorithm {
  Deterministic,
  Randomized,
  Paper,
}

/**
 * Adds to `cuts` every 3-cut of a reduced forest that has none of its first `settled` back edges. It uses up the
 * forest's `maxUp` and `leaps`, and its `back` unless the edges have ids: the rounds take their memory.
 */
export function listCuts(
  forest: Forest,
  settled: int,
  cuts: CutList,
  algorithm: Algorithm,
  seedLow: int,
  seedHigh: int,
): void {
  const scratch = mark();
  const random = new Random(seedLow, seedHigh);
  const firstNew = cuts.count;
  const countsLeaps = algorithm === Algorithm.Deterministic;
  // The edges keep, as their ids, the names that they have in `forest`.
  const graph = countsLeaps ? new EdgeList(forest.maxUp, forest.leaps) : newEdgeList(forest.size + forest.backCount);
  let vertexCount = contractBackEdges(forest, settled, graph);
  // A long, thin graph leaves few vertices with many edges between them.
  if (countsLeaps && graph.count > 4 * vertexCount) vertexCount = mergeCore(graph, vertexCount);
  while (graph.count > 0) {
    const round = mark();
    const back = forest.treeId.length > 0 ? ints(2 * graph.count) : forest.back;
    const next = depthFirstForest(vertexCount, graph.ends, graph.count, back);
    findMaxUp(next);
    identifyEdges(next, graph.ends, graph.ids, graph.count);
    const first = cuts.count;
    upToTwoTreeEdges(next, algorithm, random, cuts);
    identifyCuts(next, cuts.edges, first, cuts.count);
    vertexCount = contractBackEdges(next, next.backCount, graph);
    lookUp(graph.ids, graph.count, next.treeId);
    release(round);
  }
  sortTreeEdges(cuts.edges, firstNew, cuts.count);
  release(scratch);
}

/** One round's cuts of one or two tree edges, in a forest whose trees are 3-edge-connected graphs. */
export function upToTwoTreeEdges(forest: Forest, algorithm: Algorithm, random: Random, cuts: CutList): void {
  const scratch = mark();
  if (algorithm === Algorithm.Randomized) {
    cutsByHashing(forest, random, cuts);
  } else if (algorithm === Algorithm.Paper) {
    const deepest = new DeepestDnCuts(forest);
    oneTreeEdge(forest, cuts);
    lowerCase(forest, deepest.all, cuts);
    upperCase(forest, deepest, cuts);
  } else {
    cutsByLeaps(forest, cuts);
  }
  release(scratch);
}

/** Puts the edges of each cut from `first` up to `end` in the order that a `CutList` has. */
function sortTreeEdges(edges: Ints, first: int, end: int): void {
  for (let i = 3 * first; i < 3 * end; i += 3) {
    const a = edges[i];
    const b = edges[i + 1];
    const c = edges[i + 2];
    const least = smaller(a, smaller(b, c));
    const most = larger(a, larger(b, c));
    const middle = a ^ b ^ c ^ least ^ most;
    edges[i] = least;
    edges[i + 1] = pick(middle === UNNAMED, NONE, middle);
    edges[i + 2] = pick(most === UNNAMED, NONE, most);
  }
}
