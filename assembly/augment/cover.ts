/**
 * The choice of links as a covering problem. A row is a cut that is too small: it demands so many of the links that
 * cross it. There are far too many cuts to list, so rows are added as plans are found to miss them.
 */
import { filled, float, Floats, floats, int, Ints, ints } from "platform";
import { NONE } from "../base/arrays";
import { Problem } from "./problem";

export class Cover {
  problem: Problem;
  /** By link. */
  cost: Floats;
  rowCount: int = 0;
  /** Row r has the links from `rowStart[r]` up to `rowStart[r + 1]` of `rowLinks`. */
  rowStart: Ints;
  rowLinks: Ints;
  /** Likewise the nodes that enter or leave the side of the cut, from the row before to this one. */
  moveStart: Ints;
  moves: Ints;
  demand: Ints;
  /** By row: its dual value, which is what a unit of its demand is taken to be worth. */
  dual: Floats;
  /** By link: its cost less the dual values of its rows. */
  reduced: Floats;
  /** By link: how far `solveRelaxation` favours it, which is proportional to its fractional value. */
  bonus: Floats;
  /** By link: 1 if the present choice has it. */
  isChosen: Ints;

  /** Each node's arcs, as pairs of the other end and the link, which is NONE for a fixed edge. */
  arcStart: Ints;
  arcs: Ints;

  constructor(problem: Problem, rowCapacity: int, entryCapacity: int) {
    this.problem = problem;
    this.cost = floats(problem.linkCount);
    this.rowStart = ints(rowCapacity + 1);
    this.rowLinks = ints(entryCapacity);
    this.moveStart = ints(rowCapacity + 2);
    this.moves = ints(entryCapacity);
    this.bonus = floats(problem.linkCount);
    this.demand = ints(rowCapacity);
    this.dual = floats(rowCapacity);
    this.reduced = floats(problem.linkCount);
    this.isChosen = filled(problem.linkCount, 0);
    this.arcStart = filled(problem.nodeCount + 1, 0);
    this.arcs = ints(4 * (problem.fixedCount + problem.linkCount));
  }

  /** Keeps the reduced costs in step. No dual value falls below 0. @inline */
  setDual(row: int, dual: float): void {
    const rise = Math.max(0, dual) - this.dual[row];
    if (rise === 0) return;
    this.dual[row] = Math.max(0, dual);
    const reduced = this.reduced;
    const rowLinks = this.rowLinks;
    for (let entry = this.rowStart[row], end = this.rowStart[row + 1]; entry < end; entry++) {
      reduced[rowLinks[entry]] -= rise;
    }
  }
}

export function newCover(problem: Problem, costs: Floats, rowCapacity: int, entryCapacity: int): Cover {
  const cover = new Cover(problem, rowCapacity, entryCapacity);
  cover.rowStart[0] = 0;
  cover.moveStart[0] = 0;
  cover.moveStart[1] = 0;
  for (let link = 0; link < problem.linkCount; link++) {
    cover.cost[link] = costs[problem.ids[link]];
    cover.reduced[link] = cover.cost[link];
    cover.bonus[link] = 0;
  }
  listArcs(problem, cover.arcStart, cover.arcs);
  return cover;
}

function listArcs(problem: Problem, start: Ints, arcs: Ints): void {
  const fixedEnds = problem.fixedEnds;
  const linkEnds = problem.linkEnds;
  for (let i = 0; i < 2 * problem.fixedCount; i++) start[fixedEnds[i]] += 2;
  for (let i = 0; i < 2 * problem.linkCount; i++) start[linkEnds[i]] += 2;
  for (let node = 0; node < problem.nodeCount; node++) start[node + 1] += start[node];
  for (let i = 2 * problem.linkCount - 1; i >= 0; i--) putArc(start, arcs, linkEnds[i], linkEnds[i ^ 1], i >> 1);
  for (let i = 0; i < 2 * problem.fixedCount; i++) putArc(start, arcs, fixedEnds[i], fixedEnds[i ^ 1], NONE);
}

/** @inline */
function putArc(start: Ints, arcs: Ints, from: int, to: int, link: int): void {
  const at = start[from] - 2;
  start[from] = at;
  arcs[at] = to;
  arcs[at + 1] = link;
}

/** Copies the present choice to `isTaken`, which is by candidate. */
export function markChoice(cover: Cover, isTaken: Ints): void {
  const ids = cover.problem.ids;
  for (let link = 0; link < cover.isChosen.length; link++) isTaken[ids[link]] = cover.isChosen[link];
}
