/**
 * The rule on directions: whether two rows in opposite directions are one link, where no option says.
 * A whole file is judged by all its rows, and a stream by a sample of them.
 */
import { isBalanced } from "../../graph/balance";
import { type Tally, tally } from "../../graph/tally";
import { type Diagnostic, diagnostic, type WeakerReading } from "../../network/diagnostic";
import { option, say } from "../../wording";
import { counted } from "../../words";
import { Kind } from "../store/sink";
import { changeKind, type Kinds } from "./direction";
import type { ParsedFile } from "./parsed-file";
import { LinkSample } from "./sample";
import { edgesOfKind, type RowEdges } from "./selection";

/** The rows that may be halves of links. */
export const OPEN_KINDS = Kind.Unknown | Kind.Arc;
export const PAIR = option("parallel", "pair");
export const KEEP = option("parallel", "keep");

/** The edges in the sample of a long list, and the links that it must have to speak for the whole. */
const SAMPLE = 4096;
const TELLING_SAMPLE = 1000;

/**
 * Two-way listings were measured to have 18% or more of their links equally often both ways, and grids under 0.3%.
 * A `slack` above 1 lowers the bar, for a tally that comes from a sample.
 */
function isLargelyTwoWay(counts: Tally, slack: number): boolean {
  const even = counts.even * slack;
  return even >= 10 && 10 * even >= counts.links && even >= 9 * (counts.repeated - counts.even);
}

/** False where a sample shows that a long list is far from two-way. It costs a fraction of a whole tally. */
function mayBeTwoWay(edges: Uint32Array): boolean {
  if (edges.length / 2 < 32 * SAMPLE) return true;
  const sample = new LinkSample(10 * SAMPLE, (2 * SAMPLE) / edges.length).add({ edges });
  // A tally takes time for every vertex, so the sample's own are numbered afresh.
  const numbers = new Map<number, number>();
  const ends = sample.edges.map((vertex) => numbers.get(vertex) ?? numbers.set(vertex, numbers.size).size - 1);
  const counts = tally(ends, numbers.size);
  return counts.links < TELLING_SAMPLE || isLargelyTwoWay(counts, 2);
}

/** Lets the rows themselves speak where the file does not, or where they belie it, and changes their `kinds`. */
export function inferKinds({ facts }: ParsedFile, rows: RowEdges, kinds: Kinds, slack = 1): void {
  if (facts.isCertificate) return;
  const isTwoWay = (kind: Kind, symmetryIsEnough: boolean): boolean => {
    if ((kinds.present & kind) === 0) return false;
    const edges = edgesOfKind(rows, kinds, kind);
    if (!mayBeTwoWay(edges)) return false;
    // Loops alone are no listing of anything.
    if (symmetryIsEnough && isBalanced(edges)) return edges.some((end, at) => end !== edges[at ^ 1]);
    return isLargelyTwoWay(tally(edges, facts.names.count), slack);
  };
  if (isTwoWay(Kind.Unknown, true)) changeKind(kinds, Kind.Unknown, Kind.Arc);
  // A table may call each direction of a link undirected. A format that does so has the last word, but leaves a doubt.
  const isTable = facts.listing === "unknown";
  if (isTwoWay(Kind.Undirected, isTable)) changeKind(kinds, Kind.Undirected, isTable ? Kind.Arc : Kind.Unknown);
}

/** Reports the links that still count in both directions. The tallies are of a `share` of the links. */
export function bothWaysDiagnostics(
  tallyOf: (kinds: number) => Tally | undefined,
  { share = 1, weaker }: { share?: number; weaker?: () => WeakerReading },
): Diagnostic[] {
  const describe = (counts: Tally): [string, { links: number }] => {
    const links = Math.round(counts.bothWays / share);
    const some = `${share < 1 ? "About " : ""}${counted(links, "link is", "links are")}`;
    return [`${counts.bothWays === counts.links ? "Every link is" : some} listed in both directions.`, { links }];
  };
  const [open, undirected] = [tallyOf(OPEN_KINDS), tallyOf(Kind.Undirected)];
  const found = [];
  if (open?.bothWays) {
    const [fact, data] = describe(open);
    const wording = say`${fact} Each direction counts as a link of its own. Pass ${PAIR} if the two are one link, or ${KEEP} if they are two.`;
    found.push(diagnostic("question", "open-pairing", wording, { data, weaker }));
  }
  if (undirected?.bothWays) {
    const [fact, data] = describe(undirected);
    const wording = say`${fact} The file calls them undirected, so each direction counts. Pass ${PAIR} if the two are one link.`;
    found.push(diagnostic("notice", "undirected-both-ways", wording, { data }));
  }
  return found;
}
