/** Lists every 3-cut of a forest whose trees are 3-edge-connected graphs, by the number of tree edges in the cut. */
import { int, Ints, ints, larger, mark, release, smaller } from "platform";
import { lookUp } from "../base/arrays";
import { EdgeList } from "../base/edge-list";
import { depthFirstForest } from "../forest/dfs";
import { identifyCuts, identifyEdges } from "../forest/edge-ids";
import { findMaxUp, Forest } from "../forest/forest";
import { Random } from "../base/random";
import { CutList } from "./cut-list";
import { DeepestDnCuts } from "./deepest-down-cut";
import { lowerCase } from "./lower-case";
import { oneTreeEdge } from "./one-tree-edge";
import { cutsByHashing } from "./randomized";
import { contractBackEdges } from "./three-tree-edges";
import { twoTreeEdges } from "./two-tree-edges";
import { upperCase } from "./upper-case";

export enum Algorithm {
  Deterministic,
  Randomized,
  Paper,
}

/** It uses up the forest's `maxUp` and `leaps`, and its `back` unless the edges have ids: later rounds take their memory. */
export function listCuts(forest: Forest, algorithm: Algorithm, seedLow: int, seedHigh: int): CutList {
  const cuts = new CutList(forest.size);
  const scratch = mark();
  const random = new Random(seedLow, seedHigh);
  upToTwoTreeEdges(forest, algorithm, random, cuts);
  const firstOfThree = cuts.count;

  // Each edge of a contracted graph is a tree edge of the first round's forest, and has that for its id.
  const graph = new EdgeList(forest.maxUp, forest.leaps);
  let vertexCount = contractBackEdges(forest, graph);
  while (graph.count > 0) {
    const round = mark();
    const back = forest.treeId.length > 0 ? ints(2 * graph.count) : forest.back;
    const next = depthFirstForest(vertexCount, graph.ends, graph.count, back);
    findMaxUp(next);
    identifyEdges(next, graph.ends, graph.ids, graph.count);
    const first = cuts.count;
    upToTwoTreeEdges(next, algorithm, random, cuts);
    identifyCuts(next, cuts.edges, first, cuts.count);
    vertexCount = contractBackEdges(next, graph);
    lookUp(graph.ids, graph.count, next.treeId);
    release(round);
  }
  sortTriples(cuts.edges, firstOfThree, cuts.count);
  release(scratch);
  return cuts;
}

function upToTwoTreeEdges(forest: Forest, algorithm: Algorithm, random: Random, cuts: CutList): void {
  const scratch = mark();
  if (algorithm === Algorithm.Randomized) {
    cutsByHashing(forest, random, cuts);
  } else if (algorithm === Algorithm.Paper) {
    const deepest = new DeepestDnCuts(forest);
    oneTreeEdge(forest, cuts);
    lowerCase(forest, deepest.all, cuts);
    upperCase(forest, deepest, cuts);
  } else {
    oneTreeEdge(forest, cuts);
    twoTreeEdges(forest, cuts);
  }
  release(scratch);
}

function sortTriples(values: Ints, first: int, end: int): void {
  for (let i = 3 * first; i < 3 * end; i += 3) {
    const a = values[i];
    const b = values[i + 1];
    const c = values[i + 2];
    values[i] = smaller(a, smaller(b, c));
    values[i + 2] = larger(a, larger(b, c));
    values[i + 1] = a ^ b ^ c ^ values[i] ^ values[i + 2];
  }
}
