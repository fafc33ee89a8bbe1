import { filled, int, Ints, oneIf, pick } from "platform";

/** A root that has its label holds this less the label, in place of its size. No set is that large. */
const LABELLED: int = -(1 << 30);

/**
 * The ordinary union-find, by size and with path halving, in one array: an element holds its parent, and a root
 * minus the size of its set. An operation costs O(α(n)), amortized.
 */
export function singletons(count: int): Ints {
  return filled(count, -1);
}

/** @inline */
export function find(sets: Ints, element: int): int {
  let x = element;
  let parent = sets[x];
  while (parent >= 0) {
    const grandparent = sets[parent];
    if (grandparent < 0) return parent;
    sets[x] = grandparent;
    x = grandparent;
    parent = sets[x];
  }
  return x;
}

/** Merges two different sets, given by their roots, and returns the new root. @inline */
export function link(sets: Ints, a: int, b: int): int {
  const size = sets[a] + sets[b];
  if (sets[a] < sets[b]) {
    sets[a] = size;
    sets[b] = a;
    return a;
  }
  sets[b] = size;
  sets[a] = b;
  return b;
}

/** Joins the two ends of each of `count` edges. */
export function unionAll(sets: Ints, ends: Ints, count: int): void {
  for (let i = 0; i < 2 * count; i += 2) {
    const a = find(sets, ends[i]);
    const b = find(sets, ends[i + 1]);
    if (a !== b) link(sets, a, b);
  }
}

/**
 * Labels the first `count` elements by set, in the order of the sets' first elements, and returns the number of sets.
 * No sets can be merged afterwards.
 */
export function labelSets(sets: Ints, count: int, labels: Ints): int {
  let next = 0;
  for (let x = 0; x < count; x++) {
    const root = find(sets, x);
    const isNew = sets[root] > LABELLED;
    const label = pick(isNew, next, LABELLED - sets[root]);
    sets[root] = LABELLED - label;
    labels[x] = label;
    next += oneIf(isNew);
  }
  return next;
}
