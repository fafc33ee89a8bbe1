/**
 * A Steiner node need not be connected itself. If half of its edges and links are fixed edges to one neighbour, no cut
 * grows when it moves to that neighbour's side, so the two can be merged. That removes pendant trees and chains.
 */
import { filled, int, Ints, ints, mark, release } from "platform";
import { identity, NONE, numberInOrder } from "../base/arrays";
import { mergeNodes, Problem } from "./problem";

/** A node with more arcs is left alone, which keeps the pass linear. */
const MAX_ARCS: int = 16;

/** Each node's arcs as a linked list, which a merge appends to another. Those of fixed edges are numbered first. */
class Arcs {
  problem: Problem;
  mergedInto: Ints;
  first: Ints;
  count: Ints;
  next: Ints;

  constructor(problem: Problem) {
    this.problem = problem;
    this.mergedInto = identity(problem.nodeCount);
    this.first = filled(problem.nodeCount, NONE);
    this.count = filled(problem.nodeCount, 0);
    this.next = ints(2 * (problem.fixedCount + problem.linkCount));
  }

  add(node: int, arc: int): void {
    this.next[arc] = this.first[node];
    this.first[node] = arc;
    this.count[node]++;
  }

  /** The node that an arc now leaves. */
  tail(arc: int): int {
    const fixedArcs = 2 * this.problem.fixedCount;
    return this.find(arc < fixedArcs ? this.problem.fixedEnds[arc] : this.problem.linkEnds[arc - fixedArcs]);
  }

  find(start: int): int {
    const into = this.mergedInto;
    let node = start;
    for (; into[node] !== node; node = into[node]) into[node] = into[into[node]];
    return node;
  }
}

export function absorbSteinerNodes(problem: Problem): void {
  const scratch = mark();
  const arcs = new Arcs(problem);
  for (let arc = 0; arc < arcs.next.length; arc++) arcs.add(arcs.tail(arc), arc);
  const neighbours = ints(MAX_ARCS);
  for (let start = 0; start < problem.nodeCount; start++) {
    let node = arcs.find(start);
    while (node !== NONE && problem.groupOf[node] === NONE && arcs.count[node] <= MAX_ARCS) {
      node = absorb(arcs, node, neighbours);
    }
  }
  const labels = ints(problem.nodeCount);
  for (let node = 0; node < labels.length; node++) labels[node] = arcs.find(node);
  mergeNodes(problem, labels, numberInOrder(labels, labels.length, labels.length));
  release(scratch);
}

/** Merges a node into a neighbour if it may, and returns that neighbour, or NONE. */
function absorb(arcs: Arcs, node: int, neighbours: Ints): int {
  let degree = 0;
  let fixed = 0;
  // A node without arcs can go anywhere.
  let best = arcs.find(0);
  let most = 0;
  for (let arc = arcs.first[node]; arc !== NONE; arc = arcs.next[arc]) {
    const other = arcs.tail(arc ^ 1);
    if (other === node) continue;
    degree++;
    if (arc >= 2 * arcs.problem.fixedCount) continue;
    neighbours[fixed++] = other;
    let parallel = 0;
    for (let i = 0; i < fixed; i++) if (neighbours[i] === other) parallel++;
    if (parallel <= most) continue;
    best = other;
    most = parallel;
  }
  if (2 * most < degree || best === node) return NONE;
  arcs.mergedInto[node] = best;
  for (let arc = arcs.first[node]; arc !== NONE;) {
    const next = arcs.next[arc];
    if (arcs.tail(arc ^ 1) !== best) arcs.add(best, arc);
    arc = next;
  }
  return best;
}
