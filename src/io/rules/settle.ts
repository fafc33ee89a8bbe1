/** Decides which of the listed links count, and how often, by what the files say and by the `parallel` option. */
import { joined } from "../../graph/arrays";
import { mergeRepeats } from "../../graph/repeats";
import { type Diagnostic, diagnostic } from "../../network/diagnostic";
import { say, type Wording } from "../../wording";
import { counted } from "../../words";
import { Kind } from "../store/sink";
import { type Kinds, kindsOf, noticeDirection } from "./direction";
import type { ParsedFile } from "./parsed-file";
import { repeatDoubt, type RepeatJudge } from "./repeat-doubts";
import type { ListedRows } from "./rows";
import { eachOnce, narrowed, pairedAmong, repeated, type RowEdges, talliesByKind, withoutOthers } from "./selection";
import { bothWaysDiagnostics, inferKinds, KEEP, OPEN_KINDS, PAIR } from "./two-way";

/** What one file alone can tell of its rows. */
export interface Judged {
  /** How often each row counts. Without it, once. */
  times?: Uint32Array;
  /** Its rows, each as often as it counts. */
  counting: RowEdges;
  kinds: Kinds;
  judgeRepeats?: RepeatJudge;
}

export interface Settled extends RowEdges {
  /** The edges before any were paired or merged. */
  unpaired: RowEdges;
  /** Whether two edges in opposite directions may be one link. */
  pairingIsOpen: boolean;
  /** Those that speak of all the files together. */
  diagnostics: Diagnostic[];
  /** What takes a pass over all the edges, and does not change them. */
  review(): Review;
}

export interface Review {
  diagnostics: Diagnostic[];
  ifPaired?: () => Uint32Array;
  parallelEdges: () => number;
}

export async function judgeRows(file: ParsedFile): Promise<Judged> {
  const { ends, firstLink, rowCount, links, facts } = file;
  const hasColumns = links.kept.length + links.watched.length > 0 || (facts.table?.columns.length ?? 0) > 2;
  const byColumn = hasColumns ? (await import("./by-column")).judgeColumns(file) : undefined;
  const kinds = kindsOf(file, firstLink, rowCount);
  noticeDirection(file, kinds.present);
  const counting = repeated({ edges: ends }, byColumn?.times);
  const { parallel, count } = file.options;
  if (parallel === undefined) inferKinds(file, count === undefined ? counting : eachOnce(ends, byColumn?.times), kinds);
  return { ...byColumn, counting, kinds };
}

/** `edges` has the ends of all the `rows`, and `judged` what each of their files says of them. */
export function settle(edges: Uint32Array, rows: ListedRows, judged: Judged[], vertexCount: number): Settled {
  const facts = rows.parts.map(({ file }) => file.facts);
  const { parallel, count } = rows.parts[0].file.options;
  const { counting: unpaired, kinds } = judged.length === 1 ? judged[0] : together(edges, judged);
  const toPair = parallel === "pair" ? ~Kind.OneWayStreet : parallel === undefined ? Kind.Arc : 0;
  let kept = unpaired;
  if (parallel === "merge") kept = narrowed(unpaired, mergeRepeats(unpaired.edges, vertexCount));
  else if (kinds.present & toPair) kept = narrowed(unpaired, pairedAmong(unpaired, kinds, toPair, vertexCount));

  const diagnostics: Diagnostic[] = [];
  const hasCertificate = facts.some(({ isCertificate }) => isCertificate);
  const dropped = (unpaired.edges.length - kept.edges.length) / 2;
  const notice = (code: string, wording: Wording): number =>
    diagnostics.push(diagnostic("notice", code, wording, { data: { rows: dropped } }));
  if (dropped === 0) kept = unpaired;
  else if (parallel === "merge") notice("merged", `Merging left out ${counted(dropped, "repeated link")}.`);
  else if (hasCertificate) notice("paired-certificate", PAIRED_CERTIFICATE);
  else if (!parallel && facts.some(({ listing }) => listing !== "paired")) notice("paired", pairedText(dropped, kept));

  const review = (): Review => {
    const tallyOf = talliesByKind(kept, kinds, vertexCount);
    const ifPaired = (): Uint32Array => pairedAmong(kept, kinds, OPEN_KINDS, vertexCount).positions;
    const diagnostics = parallel
      ? []
      : bothWaysDiagnostics(tallyOf, { weaker: () => withoutOthers(kept.edges, ifPaired()) });
    // Pairing two directions leaves open what the rows in one direction are.
    const all = (parallel ?? "pair") === "pair" && !hasCertificate ? tallyOf(kinds.present) : undefined;
    const judges = judged.map(({ judgeRepeats }) => judgeRepeats);
    const repeats = all && repeatDoubt(kept, rows, all, count === undefined ? tallyOf(OPEN_KINDS) : undefined, judges);
    return {
      diagnostics: repeats ? [...diagnostics, repeats] : diagnostics,
      ifPaired: !parallel && tallyOf(OPEN_KINDS)?.bothWays ? ifPaired : undefined,
      parallelEdges: () => tallyOf(kinds.present)?.parallel ?? 0,
    };
  };
  return { ...kept, unpaired, pairingIsOpen: !parallel && (kinds.present & Kind.Unknown) !== 0, diagnostics, review };
}

const PAIRED_CERTIFICATE = say`Pairing a certificate may show cuts that the network does not have. Sparsify with ${PAIR} instead.`;

function pairedText(pairs: number, { edges }: RowEdges): Wording {
  const count = edges.length / 2;
  const subject = pairs === count ? "Every link is" : counted(pairs, "link is", "links are");
  const result = `the ${counted(count + pairs, "entry", "entries")} are paired into ${counted(count, "link")}`;
  return say`${subject} listed in both directions, so ${result}. Pass ${KEEP} to count them all.`;
}

function together(edges: Uint32Array, judged: Judged[]): Judged {
  const ofRow = joined(
    Uint8Array,
    judged.map(({ kinds }) => kinds.ofRow),
  );
  const kinds = { ofRow, present: judged.reduce((present, { kinds }) => present | kinds.present, 0) };
  if (judged.every(({ times }) => !times)) return { kinds, counting: { edges } };
  const times = judged.map(({ times, kinds }) => times ?? new Uint32Array(kinds.ofRow.length).fill(1));
  return { kinds, counting: repeated({ edges }, joined(Uint32Array, times)) };
}
