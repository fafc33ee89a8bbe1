/** What SNAP and KONECT declare in the comments above an edge list. */
import { Fault } from "../errors";
import { counted, grouped } from "../../words";
import type { Draft } from "../store/draft";
import { checkSize } from "../limits";
import { conditionsOf } from "../options";
import { countLineBreaks } from "../text/lines";
import { type IdRange, withDeclared } from "./declared";
import { looksLikeComment } from "./records";

export interface Preamble {
  /** KONECT numbers each side of a bipartite graph from 1. */
  bipartite: boolean;
  /** Whether it names a format that has no header row. */
  headless: boolean;
  /** The names of the columns, where the format fixes them. */
  columns: (string | undefined)[];
  edges?: number;
  vertices?: IdRange[];
}

const KONECT =
  /^% *(?<kind>sym|asym|bip)[ \t]+(?<weights>\w+)\s*?(?:\n% *(?<edges>\d+)[ \t]+(?<left>\d+)[ \t]+(?<right>\d+)\s*?)?$/m;
const SNAP = /^# *Nodes: *(?<left>\d+)\s+Edges: *(?<edges>\d+)/m;

export function readPreamble(lines: string[], draft: Draft): Preamble {
  const end = lines.findIndex((line) => line.trim() !== "" && !looksLikeComment(line));
  const comments = lines.slice(0, end < 0 ? lines.length : end).join("\n");
  const match = KONECT.exec(comments) ?? SNAP.exec(comments);
  const { kind, weights, edges, left, right } = match?.groups ?? {};
  const bipartite = kind === "bip";
  if (kind === "asym" || /^# *Directed\b/m.test(comments)) draft.directed = true;
  if (!match) return { bipartite, headless: false, columns: [] };

  const { line } = draft;
  draft.line = 1 + countLineBreaks(comments.slice(0, match.index));
  if (weights === "dynamic" && !conditionsOf(draft.options).some(({ column }) => column === "3")) {
    throw new Fault(
      "this is a dynamic network, whose rows add and remove links, so it is not one graph. " +
        "Export its links at one time, or pass --where '3!=-1' to count every link that was ever added",
    );
  }
  draft.line += countLineBreaks(match[0].trimEnd());
  const counts = left === undefined ? [] : bipartite ? [left, right].map(Number) : [Number(left)];
  checkSize(counts.reduce((sum, count) => sum + count, 0));
  draft.line = line;
  const ranges = counts.map((count, side) => ({ prefix: bipartite ? "LR"[side] : "", first: 1, count }));
  return {
    bipartite,
    headless: true,
    columns: weights === "positive" ? [undefined, undefined, "multiplicity"] : [],
    edges: edges === undefined ? undefined : Number(edges),
    // SNAP's ids have gaps.
    vertices: kind && ranges.length > 0 ? ranges : undefined,
  };
}

/** Holds the file against its comments. An excerpt keeps the comments of the whole, so a mismatch is only a notice. */
export function applyPreamble({ bipartite, edges, vertices }: Preamble, draft: Draft): void {
  if (bipartite) draft.notice("The graph is bipartite and numbers each side from 1, so ids get the prefix L or R.");
  if (edges === undefined) return;
  if (edges !== draft.edgeCount && 2 * edges !== draft.edgeCount) {
    const listed = grouped(draft.edgeCount);
    draft.notice(`A comment declares ${counted(edges, "edge")}, but the file lists ${listed}. It may be cut short.`);
  } else if (vertices) {
    draft.names = withDeclared(draft.names, vertices);
  }
}
