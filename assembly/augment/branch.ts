/** Branch and bound over the rows found so far, which makes small cases exact. */
import { copy, filled, float, int, Ints, mark, release, toFloat } from "platform";
import { NONE } from "../base/arrays";
import { Choice } from "./choice";
import { balanceDuals, dualBound } from "./duals";

/** A branch is given up unless it may save this share of the cost, so that rounding does not keep ties alive. */
const TOLERANCE: float = 1e-10;

class BranchAndBound {
  choice: Choice;
  isTaken: Ints;
  /** 1 if every cost is a whole number, or else 0. */
  unit: float;
  maxWork: float;
  /** The least bound of a branch that has been left. */
  bound: float = Infinity;

  constructor(choice: Choice, unit: float, maxWork: float) {
    this.choice = choice;
    this.isTaken = filled(choice.isHeld.length, 0);
    this.unit = unit;
    this.maxWork = maxWork;
  }
}

/** Returns a lower bound, which is the choice's new cost if the search ends. The choice can only be read afterwards. */
export function branchAndBound(choice: Choice, unit: float, maxWork: float): float {
  const scratch = mark();
  const search = new BranchAndBound(choice, unit, maxWork);
  explore(search, 0, 0);
  release(scratch);
  return search.bound;
}

function explore(search: BranchAndBound, spent: float, inherited: float): void {
  const choice = search.choice;
  const cover = choice.cover;
  let bound = inherited;
  if (choice.work < search.maxWork) {
    choice.work += toFloat(4 * (choice.linkRows.length + cover.cost.length));
    dualBound(cover);
    if (!balanceDuals(cover)) return;
    bound = Math.max(bound, spent + dualBound(cover));
  }
  const rounded = search.unit > 0 ? Math.ceil(bound * (1 - TOLERANCE)) : bound;
  const isPromising = choice.work < search.maxWork && rounded < choice.cost * (1 - TOLERANCE);
  const link = isPromising ? branchingLink(choice) : NONE;
  if (link === NONE) {
    search.bound = Math.min(search.bound, bound);
    if (!isPromising) return;
    choice.cost = spent;
    copy(cover.isChosen, search.isTaken, search.isTaken.length);
    return;
  }
  const cost = cover.cost[link];
  cover.cost[link] = Infinity;
  setTaken(search, link, 1);
  explore(search, spent + cost, bound);
  setTaken(search, link, 0);
  explore(search, spent, bound);
  cover.cost[link] = cost;
}

function setTaken(search: BranchAndBound, link: int, isTaken: int): void {
  const choice = search.choice;
  search.isTaken[link] = isTaken;
  for (let i = choice.linkStart[link]; i < choice.linkStart[link + 1]; i++) {
    choice.cover.demand[choice.linkRows[i]] += isTaken ? -1 : 1;
  }
}

/** The best open link of the row with the fewest to spare, or NONE if every row is met. */
function branchingLink(choice: Choice): int {
  const cover = choice.cover;
  let best = NONE;
  let fewest = cover.cost.length;
  for (let row = 0; row < cover.rowCount; row++) {
    if (cover.demand[row] <= 0) continue;
    let spare = -cover.demand[row];
    let cheapest = NONE;
    for (let entry = cover.rowStart[row]; entry < cover.rowStart[row + 1]; entry++) {
      const link = cover.rowLinks[entry];
      if (cover.cost[link] === Infinity) continue;
      spare++;
      if (cheapest === NONE || cover.reduced[link] < cover.reduced[cheapest]) cheapest = link;
    }
    if (spare >= fewest) continue;
    best = cheapest;
    fewest = spare;
  }
  return best;
}
