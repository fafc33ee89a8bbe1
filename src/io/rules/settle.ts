/** Decides which of the listed links count, and how often, by what the files say and by the `parallel` option. */
import { counted } from "../../words";
import { joined } from "../../graph/arrays";
import { type Draft, Kind } from "../store/draft";
import { mergeRepeats, type Tally, tally } from "../../graph/repeats";
import type { ReadOptions } from "../types";
import { changeKind, type Kinds, kindsOf } from "./direction";
import { RowRules } from "./row-rules";
import { eachOnce, edgesOfKind, narrowed, pairedAmong, repeated, type Selection } from "./selection";
import { bothWaysText, COUNTED_TWICE, listsLargelyTwoWay, listsTwoWay, repeatsDoubt } from "./two-way";

/** One file's rows, with all that this file alone can tell. */
export interface Listed {
  draft: Draft;
  /** How often each row counts. Without it, once. */
  times?: Uint32Array;
  kinds: Kinds;
}

export interface Settled extends Selection {
  /** The edges before any were paired or merged. */
  unpaired: Selection;
  /** Whether two edges in opposite directions may be one link. */
  pairingIsOpen: boolean;
  /** Notices that speak of all the files together. */
  notices: string[];
  /** What takes a pass over all the edges, and does not change them. */
  review(): Review;
}

export interface Review {
  notices: string[];
  doubts: string[];
  ifPaired?: () => Uint32Array;
  /** Known if it came at no cost. */
  parallelEdges?: number;
}

const OPEN_KINDS = Kind.Unknown | Kind.Arc;

export function listRows(draft: Draft): Listed {
  const { edges, skipped, options } = draft;
  const rules = new RowRules(draft);
  const times = rules.times(skipped, edges.length / 2);
  rules.finish();
  const kinds = kindsOf(draft, skipped, edges.length / 2);
  noticeDirection(draft, kinds.present);
  if (options.parallel === undefined && !draft.isCertificate) {
    inferDirections(draft, eachOnce(edges, times), kinds);
  }
  return { draft, times, kinds };
}

export function noticeDirection(draft: Draft, present: number): void {
  if (present & (Kind.Arc | Kind.OneWayStreet) && draft.listing !== "paired") {
    draft.notice("The file declares directed edges. Direction is ignored.");
  }
}

/** Lets the rows themselves speak where the file does not, or where they belie it. */
function inferDirections(draft: Draft, rows: Selection, kinds: Kinds): void {
  const holds = (kind: Kind, test: (edges: Uint32Array, vertexCount: number) => boolean): boolean =>
    (kinds.present & kind) !== 0 && test(edgesOfKind(rows, kinds, kind), draft.names.count);
  if (holds(Kind.Unknown, listsTwoWay)) changeKind(kinds, Kind.Unknown, Kind.Arc);
  // A table may call each direction of a link undirected. A format that does so has the last word, but leaves a doubt.
  const isTable = draft.listing === "unknown";
  if (holds(Kind.Undirected, isTable ? listsTwoWay : listsLargelyTwoWay)) {
    changeKind(kinds, Kind.Undirected, isTable ? Kind.Arc : Kind.Unknown);
  }
}

/** `edges` has the rows of all the files, one file after another. */
export function settle(
  edges: Uint32Array,
  files: Listed[],
  vertexCount: number,
  { parallel, count }: ReadOptions,
): Settled {
  const kindsByFile = files.map(({ kinds }) => kinds.ofRow);
  const kinds = {
    ofRow: files.length === 1 ? kindsByFile[0] : joined(Uint8Array, kindsByFile),
    present: files.reduce((present, { kinds }) => present | kinds.present, 0),
  };
  const unpaired = repeated({ edges }, timesOf(files));
  const toPair = parallel === "pair" ? ~Kind.OneWayStreet : parallel === undefined ? Kind.Arc : 0;
  let kept = unpaired;
  if (parallel === "merge") kept = narrowed(unpaired, mergeRepeats(unpaired.edges, vertexCount));
  else if (kinds.present & toPair) kept = narrowed(unpaired, pairedAmong(unpaired, kinds, toPair, vertexCount));

  const notices = [];
  const hasCertificate = files.some(({ draft }) => draft.isCertificate);
  const dropped = (unpaired.edges.length - kept.edges.length) / 2;
  if (dropped === 0) kept = unpaired;
  else if (parallel === "merge") notices.push(`Merging left out ${counted(dropped, "repeated edge")}.`);
  else if (hasCertificate) notices.push(PAIRED_CERTIFICATE);
  else if (!parallel && files.some(({ draft }) => draft.listing !== "paired")) notices.push(pairedText(dropped, kept));
  const expectsRepeats = count !== undefined || hasCertificate;
  const review = (): Review =>
    parallel ? { notices: [], doubts: [] } : reviewOf(kept, kinds, vertexCount, expectsRepeats);
  return { ...kept, unpaired, pairingIsOpen: !parallel && (kinds.present & Kind.Unknown) !== 0, notices, review };
}

const PAIRED_CERTIFICATE =
  "Pairing a certificate may show cuts that the network does not have. Run sparsify with --parallel pair instead.";

function pairedText(pairs: number, { edges }: Selection): string {
  const count = edges.length / 2;
  const subject = pairs === count ? "Every link is" : `${counted(pairs, "link")} ${pairs === 1 ? "is" : "are"}`;
  return (
    `${subject} listed in both directions, so the ${counted(count + pairs, "entry", "entries")} are paired ` +
    `into ${counted(count, "edge")}. Pass --parallel keep to count them all.`
  );
}

function timesOf(files: Listed[]): Uint32Array | undefined {
  if (files.length === 1 || files.every(({ times }) => !times)) return files[0].times;
  return joined(
    Uint32Array,
    files.map(({ times, kinds }) => times ?? new Uint32Array(kinds.ofRow.length).fill(1)),
  );
}

/** Looks for links that still count in both directions, or more often than is likely. */
function reviewOf(kept: Selection, kinds: Kinds, vertexCount: number, expectsRepeats: boolean): Review {
  const review: Review = { notices: [], doubts: [] };
  const tallyOf = (wanted: number): Tally | undefined => {
    if ((kinds.present & wanted) === 0) return undefined;
    const edges = edgesOfKind(kept, kinds, wanted);
    const counts = tally(edges, vertexCount);
    if (edges === kept.edges) review.parallelEdges = counts.parallel;
    return counts;
  };
  const [open, undirected] = [tallyOf(OPEN_KINDS), tallyOf(Kind.Undirected)];
  if (open?.bothWays) {
    review.doubts.push(`${bothWaysText(open)}. ${COUNTED_TWICE}`);
    review.ifPaired = () => pairedAmong(kept, kinds, OPEN_KINDS, vertexCount).places;
  }
  const repeats = open && !expectsRepeats && repeatsDoubt(open);
  if (repeats) review.doubts.push(repeats);
  review.notices.push(...review.doubts);
  if (undirected?.bothWays) review.notices.push(undirectedText(bothWaysText(undirected)));
  return review;
}

export function undirectedText(bothWays: string): string {
  return `${bothWays}. The file calls them undirected, so each direction counts. Pass --parallel pair if the two are one link.`;
}
