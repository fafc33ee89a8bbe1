/**
 * The fewest new links, up to connectivity k - 1 (Benczúr and Karger). A set is extreme if fewer edges leave it than
 * leave any set inside it. Those of degree under k are all components of some level, and they alone need new ends.
 */
import { filled, int, Ints, ints, larger, mark, release, smaller } from "platform";
import { NONE } from "../base/arrays";
import { Nesting } from "./nesting";

/** How many new ends each set needs, and how many of those are not needed by any set inside it. */
export class Needs {
  total: int = 0;
  own: Ints;
  /** The least degree of a set strictly inside each, or k if that is less. */
  leastInside: Ints;

  constructor(setCount: int, k: int) {
    this.own = filled(setCount, 0);
    this.leastInside = filled(setCount, k);
  }
}

/** Half the total, rounded up, is a lower bound on the number of links (Watanabe and Nakamura). */
export function findNeeds(sets: Nesting, k: int): Needs {
  const needs = new Needs(sets.count, k);
  const own = needs.own;
  const leastInside = needs.leastInside;
  const isConnected = sets.count - sets.outermost === 1;
  for (let set = 0; set < sets.count; set++) {
    const isWholeGraph = isConnected && sets.degree[set] === 0;
    const degree = isWholeGraph ? k : sets.degree[set];
    // Until its turn, a set's entry gathers what its children need.
    const inside = own[set];
    own[set] = larger(0, k - degree - inside);
    needs.total += own[set];
    const parent = sets.parent[set];
    if (parent === NONE) continue;
    own[parent] += inside + own[set];
    leastInside[parent] = smaller(leastInside[parent], smaller(degree, leastInside[set]));
  }
  return needs;
}

/**
 * Joins the outermost extreme sets of degree k - 2 or less in a path, with the two of least degree at its ends. Every
 * link meets two needs, and the connectivity rises. Writes the links from edge `first` on, and returns their number.
 */
export function joinExtremeSets(sets: Nesting, needs: Needs, k: int, ends: Ints, first: int): int {
  const scratch = mark();
  const stopOf = ints(sets.count);
  // For each stop on the path: its degree, and two of its vertices that need an end.
  const degree = ints(sets.count);
  const gates = ints(2 * sets.count);
  const isConnected = sets.count - sets.outermost === 1;
  let stops = 0;
  for (let set = sets.count - 1; set >= 0; set--) {
    const leaving = sets.degree[set];
    let stop = sets.parent[set] === NONE ? NONE : stopOf[sets.parent[set]];
    if (stop === NONE && leaving <= k - 2 && leaving < needs.leastInside[set] && (leaving > 0 || !isConnected)) {
      stop = stops++;
      degree[stop] = leaving;
      gates[2 * stop] = NONE;
    }
    stopOf[set] = stop;
    if (stop === NONE) continue;
    for (let left = needs.own[set]; left > 0; left--) {
      gates[2 * stop + 1] = gates[2 * stop];
      gates[2 * stop] = sets.member[set];
    }
  }
  if (stops > 1) {
    moveLeastTo(0, 0, stops, degree, gates);
    moveLeastTo(stops - 1, 1, stops, degree, gates);
  }
  for (let end = 0; end < 2 * stops - 2; end++) ends[2 * first + end] = gates[end + 1];
  release(scratch);
  return larger(0, stops - 1);
}

/** Swaps the stop of least degree, of those from `from` up to `to`, with the one at `target`. */
function moveLeastTo(target: int, from: int, to: int, degree: Ints, gates: Ints): void {
  let least = from;
  for (let stop = from; stop < to; stop++) if (degree[stop] < degree[least]) least = stop;
  swap(degree, least, target);
  swap(gates, 2 * least, 2 * target);
  swap(gates, 2 * least + 1, 2 * target + 1);
}

function swap(values: Ints, i: int, j: int): void {
  const value = values[i];
  values[i] = values[j];
  values[j] = value;
}
