import { fill, int, Ints, ints, oneIf, smaller } from "platform";
import { numberInOrder } from "../base/arrays";
import { EdgeList } from "../base/edge-list";
import { find, link, singletons } from "../base/union-find";

/** Few enough edges that what they touch stays in the cache. */
const BATCH: int = 256;

/**
 * A sparse certificate, built in one pass over the edges. There are k spanning forests; an edge goes into the first
 * in which it joins two trees, and is dropped if there is none. The edges kept, at most k(n - 1), include every cut
 * of fewer than k edges, and vertices joined in the last forest are k-edge-connected: they are a class.
 */
export class CertificateForests {
  k: int;
  /** All the forests in one union-find, with a vertex's entries in one cache line: v in forest i is element kv + i. */
  sets: Ints;
  /** The positions of the batch's edges that have found no forest yet, and by position whether an edge has. */
  waiting: Ints;
  placed: Ints;

  constructor(k: int, capacity: int) {
    this.k = k;
    this.sets = singletons(k * capacity);
    this.waiting = ints(BATCH);
    this.placed = ints(BATCH);
  }
}

export function newCertificate(k: int, capacity: int): CertificateForests {
  return new CertificateForests(k, capacity);
}

/** Adds the list's edges, and removes from the list those that the certificate does not need. */
export function siftEdges(certificate: CertificateForests, list: EdgeList): void {
  const ends = list.ends;
  const ids = list.ids;
  const placed = certificate.placed;
  let kept = 0;
  for (let first = 0; first < list.count; first += BATCH) {
    const count = smaller(BATCH, list.count - first);
    // Most edges of a dense graph are dropped, and the last forest alone decides that.
    let waiting = selectUnjoined(certificate, ends, first, count);
    if (waiting === 0) continue;
    fill(placed, count, 0);
    for (let forest = 0; forest < certificate.k; forest++) waiting = offer(certificate, forest, ends, first, waiting);
    for (let i = 0; i < count; i++) {
      ends[2 * kept] = ends[2 * (first + i)];
      ends[2 * kept + 1] = ends[2 * (first + i) + 1];
      ids[kept] = ids[first + i];
      kept += placed[i];
    }
  }
  list.count = kept;
}

/** Numbers the classes in the order of their first vertices, and returns how many there are. */
export function labelClasses(certificate: CertificateForests, labels: Ints): int {
  const k = certificate.k;
  for (let v = 0; v < labels.length; v++) labels[v] = (find(certificate.sets, k * v + k - 1) / k) | 0;
  return numberInOrder(labels, labels.length, labels.length);
}

/**
 * Leaves out the edges whose ends have one parent in the last forest, which is nearly all that are joined there.
 * With no branch to wait for, the batch's cache misses overlap.
 */
function selectUnjoined(certificate: CertificateForests, ends: Ints, first: int, count: int): int {
  const k = certificate.k;
  const sets = certificate.sets;
  const waiting = certificate.waiting;
  for (let i = 0; i < count; i++) {
    const a = sets[k * ends[2 * (first + i)] + k - 1];
    const b = sets[k * ends[2 * (first + i) + 1] + k - 1];
    waiting[i] = oneIf(a !== b) | oneIf(a < 0);
  }
  let selected = 0;
  for (let i = 0; i < count; i++) {
    const unjoined = waiting[i];
    waiting[selected] = i;
    selected += unjoined;
  }
  return selected;
}

/** Offers the waiting edges to one forest, and returns how many still wait. */
function offer(certificate: CertificateForests, forest: int, ends: Ints, first: int, count: int): int {
  const k = certificate.k;
  const sets = certificate.sets;
  const waiting = certificate.waiting;
  const placed = certificate.placed;
  let left = 0;
  for (let i = 0; i < count; i++) {
    const position = waiting[i];
    const a = find(sets, k * ends[2 * (first + position)] + forest);
    const b = find(sets, k * ends[2 * (first + position) + 1] + forest);
    if (a === b) {
      waiting[left++] = position;
    } else {
      link(sets, a, b);
      placed[position] = 1;
    }
  }
  return left;
}
