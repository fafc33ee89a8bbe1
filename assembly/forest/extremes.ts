/** The paper's MinDn, MaxDn and MaxUp: the back edges over each tree edge whose tails or heads are the most extreme. */
import { filled, int, Ints, ints } from "platform";
import { countsToStarts } from "../base/arrays";
import { Forest } from "./forest";
import { pathMinima } from "./path-minima";

const TAIL: int = 0;
const HEAD: int = 1;

/**
 * Path minima over the back edges, weighed by the preorder of one end. The answers are back edges, two for each tree
 * edge.
 */
function extremes(forest: Forest, end: int, descending: boolean): Ints {
  const back = forest.back;
  const count = forest.backCount;
  const next = filled(forest.size, 0);
  for (let edge = 0; edge < count; edge++) next[back[2 * edge + end]] += 1;
  countsToStarts(next);
  const paths = ints(2 * count);
  const edgeOf = ints(count);
  for (let edge = 0; edge < count; edge++) {
    const rank = next[back[2 * edge + end]];
    next[back[2 * edge + end]] = rank + 1;
    const path = descending ? count - 1 - rank : rank;
    paths[2 * path] = back[2 * edge];
    paths[2 * path + 1] = back[2 * edge + 1];
    edgeOf[path] = edge;
  }
  return pathMinima(forest.parent, forest.size, paths, count, edgeOf);
}

export function minDn(forest: Forest): Ints {
  return extremes(forest, TAIL, false);
}

export function maxDn(forest: Forest): Ints {
  return extremes(forest, TAIL, true);
}

export function maxUp(forest: Forest): Ints {
  return extremes(forest, HEAD, true);
}
