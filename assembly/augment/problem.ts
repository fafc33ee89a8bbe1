/** A choice still to be made: fixed edges, links that may be added, and the nodes that must end up k-edge-connected. */
import { copy, filled, int, Ints, ints, mark, release } from "platform";
import { NONE, numberInOrder } from "../base/arrays";

export class Problem {
  nodeCount: int;
  /** The terminals of one group must become k-edge-connected. NONE marks a Steiner node, which paths merely pass. */
  groupOf: Ints;
  /** At 0 nothing is left to do. */
  terminalCount: int = 0;
  fixedEnds: Ints;
  fixedCount: int = 0;
  linkEnds: Ints;
  /** The candidate that each link is. */
  ids: Ints;
  linkCount: int = 0;

  constructor(nodeCount: int, fixedCapacity: int, linkCapacity: int) {
    this.nodeCount = nodeCount;
    this.groupOf = ints(nodeCount);
    this.fixedEnds = ints(2 * fixedCapacity);
    this.linkEnds = ints(2 * linkCapacity);
    this.ids = ints(linkCapacity);
  }

  /** @inline */
  addFixed(a: int, b: int): void {
    const at = 2 * this.fixedCount++;
    this.fixedEnds[at] = a;
    this.fixedEnds[at + 1] = b;
  }

  /** @inline */
  addLink(a: int, b: int, id: int): void {
    const link = this.linkCount++;
    this.linkEnds[2 * link] = a;
    this.linkEnds[2 * link + 1] = b;
    this.ids[link] = id;
  }
}

export function newProblem(nodeCount: int, fixedCapacity: int, linkCapacity: int): Problem {
  return new Problem(nodeCount, fixedCapacity, linkCapacity);
}

/**
 * A copy in which only the links from `first` up to `end` stay open. Any other is fixed if it is taken, or left out.
 */
export function narrow(problem: Problem, first: int, end: int, isTaken: Ints): Problem {
  const part = withFixedEdges(problem, end - first);
  const ends = problem.linkEnds;
  for (let link = 0; link < problem.linkCount; link++) {
    const id = problem.ids[link];
    if (link >= first && link < end) part.addLink(ends[2 * link], ends[2 * link + 1], id);
    else if (isTaken[id]) part.addFixed(ends[2 * link], ends[2 * link + 1]);
  }
  return part;
}

/** A copy with the links that are taken as its fixed edges, and the others open. */
export function fixTaken(problem: Problem, isTaken: Ints): Problem {
  const rest = withFixedEdges(problem, problem.linkCount);
  const ends = problem.linkEnds;
  for (let link = 0; link < problem.linkCount; link++) {
    const id = problem.ids[link];
    if (isTaken[id]) rest.addFixed(ends[2 * link], ends[2 * link + 1]);
    else rest.addLink(ends[2 * link], ends[2 * link + 1], id);
  }
  return rest;
}

/** A copy with only the links that are marked. */
export function keepMarked(problem: Problem, marks: Ints): Problem {
  const kept = withFixedEdges(problem, problem.linkCount);
  const ends = problem.linkEnds;
  for (let link = 0; link < problem.linkCount; link++) {
    if (marks[problem.ids[link]]) kept.addLink(ends[2 * link], ends[2 * link + 1], problem.ids[link]);
  }
  return kept;
}

/** A copy without the links, but with room to fix them all. */
function withFixedEdges(problem: Problem, linkCapacity: int): Problem {
  const twin = new Problem(problem.nodeCount, problem.fixedCount + problem.linkCount, linkCapacity);
  copy(twin.groupOf, problem.groupOf, problem.nodeCount);
  copy(twin.fixedEnds, problem.fixedEnds, 2 * problem.fixedCount);
  twin.terminalCount = problem.terminalCount;
  twin.fixedCount = problem.fixedCount;
  return twin;
}

/** Merges the nodes of each label, in place. Labels are numbered in order of appearance. Loops are dropped. */
export function mergeNodes(problem: Problem, labels: Ints, labelCount: int): void {
  const fixedCount = problem.fixedCount;
  const linkCount = problem.linkCount;
  problem.fixedCount = 0;
  problem.linkCount = 0;
  for (let i = 0; i < 2 * fixedCount; i += 2) {
    const a = labels[problem.fixedEnds[i]];
    const b = labels[problem.fixedEnds[i + 1]];
    if (a !== b) problem.addFixed(a, b);
  }
  for (let link = 0; link < linkCount; link++) {
    const a = labels[problem.linkEnds[2 * link]];
    const b = labels[problem.linkEnds[2 * link + 1]];
    if (a !== b) problem.addLink(a, b, problem.ids[link]);
  }
  mergeGroups(problem, labels, labelCount);
}

/** A group that has become one node is done with. The others are numbered below the new number of nodes. */
function mergeGroups(problem: Problem, labels: Ints, labelCount: int): void {
  const scratch = mark();
  const groupOf = problem.groupOf;
  const oldCount = problem.nodeCount;
  // Shifted by one, to make room for NONE.
  const merged = filled(labelCount, 0);
  for (let node = 0; node < oldCount; node++) if (groupOf[node] !== NONE) merged[labels[node]] = groupOf[node] + 1;
  const size = filled(oldCount + 1, 0);
  for (let node = 0; node < labelCount; node++) size[merged[node]]++;
  problem.nodeCount = labelCount;
  problem.terminalCount = 0;
  for (let node = 0; node < labelCount; node++) {
    const isTerminal = merged[node] > 0 && size[merged[node]] > 1;
    groupOf[node] = isTerminal ? 0 : NONE;
    if (isTerminal) problem.terminalCount++;
  }
  numberInOrder(merged, labelCount, oldCount + 1);
  for (let node = 0; node < labelCount; node++) if (groupOf[node] !== NONE) groupOf[node] = merged[node];
  release(scratch);
}

/** Takes and fixes the links of each terminal that has only k edges and links in all. */
export function fixForcedLinks(problem: Problem, k: int, isTaken: Ints): void {
  const scratch = mark();
  const ends = problem.linkEnds;
  const linkCount = problem.linkCount;
  const spare = ints(problem.nodeCount);
  for (let node = 0; node < problem.nodeCount; node++) spare[node] = problem.groupOf[node] === NONE ? 1 : -k;
  for (let i = 0; i < 2 * problem.fixedCount; i++) spare[problem.fixedEnds[i]]++;
  for (let i = 0; i < 2 * linkCount; i++) spare[ends[i]]++;
  problem.linkCount = 0;
  for (let link = 0; link < linkCount; link++) {
    const a = ends[2 * link];
    const b = ends[2 * link + 1];
    if (spare[a] > 0 && spare[b] > 0) {
      problem.addLink(a, b, problem.ids[link]);
    } else {
      problem.addFixed(a, b);
      isTaken[problem.ids[link]] = 1;
    }
  }
  release(scratch);
}

export function markLinks(problem: Problem, marks: Ints, value: int): void {
  for (let link = 0; link < problem.linkCount; link++) marks[problem.ids[link]] = value;
}
