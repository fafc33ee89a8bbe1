/** Tells a list that gives its links in both directions, without saying so, from one with a few parallel links. */
import { counted } from "../../words";
import { isBalanced, type Tally, tally } from "../../graph/repeats";

/** The edges in a sample, and the links that it must have to speak for the whole list. */
const SAMPLE = 4096;
const TELLING_SAMPLE = 1000;

export function isSymmetric({ links, even }: Tally): boolean {
  return links > 0 && even === links;
}

/**
 * Two-way listings were measured to have 18% or more of their links equally often both ways, and grids under 0.3%.
 * A `slack` above 1 lowers the bar, for a tally that comes from a sample.
 */
function isLargelyTwoWay(counts: Tally, slack = 1): boolean {
  const even = counts.even * slack;
  return even >= 10 && 10 * even >= counts.links && even >= 9 * (counts.repeated - counts.even);
}

export function isTwoWay(counts: Tally, slack = 1): boolean {
  return isSymmetric(counts) || isLargelyTwoWay(counts, slack);
}

export function listsTwoWay(edges: Uint32Array, vertexCount: number): boolean {
  if (!mayBeTwoWay(edges, vertexCount)) return false;
  // Loops alone are no listing of anything.
  return isBalanced(edges)
    ? edges.some((end, at) => end !== edges[at ^ 1])
    : isLargelyTwoWay(tally(edges, vertexCount));
}

export function listsLargelyTwoWay(edges: Uint32Array, vertexCount: number): boolean {
  return mayBeTwoWay(edges, vertexCount) && isLargelyTwoWay(tally(edges, vertexCount));
}

export const HASH_RANGE = 1 << 29;

/** The same for both directions, so a sample by this has all the edges of a link or none. */
export function linkHash(u: number, v: number): number {
  return Math.imul(Math.imul(u + v + 1, 0x9e3779b1) ^ Math.imul(u ^ v, 0x7feb352d), 0x85ebca6b) >>> 3;
}

/** False where a sample shows that a long list is far from two-way. It costs a fraction of a whole tally. */
function mayBeTwoWay(edges: Uint32Array, vertexCount: number): boolean {
  if (edges.length / 2 < 32 * SAMPLE) return true;
  const limit = ((2 * HASH_RANGE * SAMPLE) / edges.length) | 0;
  const sample = [];
  for (let at = 0; at < edges.length && sample.length < 20 * SAMPLE; at += 2) {
    if (linkHash(edges[at], edges[at + 1]) < limit) sample.push(edges[at], edges[at + 1]);
  }
  const counts = tally(Uint32Array.from(sample), vertexCount);
  return sample.length >= 20 * SAMPLE || counts.links < TELLING_SAMPLE || isTwoWay(counts, 2);
}

/** "Every link is listed in both directions", or how many are. */
export function bothWaysText(counts: Tally): string {
  const { bothWays, links } = counts;
  const subject =
    bothWays === links ? "Every link is" : `${counted(bothWays, "link")} ${bothWays === 1 ? "is" : "are"}`;
  return `${subject} listed in both directions`;
}

export const COUNTED_TWICE =
  "Each direction counts as a link of its own. " +
  "Pass --parallel pair if the two are one link, or --parallel keep if they are two.";

/** Parallel links are the exception in a network, so a list that is full of them may just repeat itself. */
export function repeatsDoubt({ links, repeated, bothWays }: Tally): string | undefined {
  const oneWay = repeated - bothWays;
  if (oneWay < (oneWay === links ? 10 : 100) || 4 * oneWay < links) return undefined;
  const share = Math.round((100 * oneWay) / links);
  return `${share}% of the links are listed more than once, and each entry counts. Pass --parallel merge if they are repeats.`;
}
