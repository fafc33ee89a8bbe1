/** What SNAP and KONECT declare in the comments above an edge list. */
import { type Diagnostic, diagnostic } from "../../network/diagnostic";
import { option, say } from "../../wording";
import { countLineBreaks } from "../text/lines";
import type { ReadOptions } from "../types";
import { looksLikeComment } from "./records";

export interface Preamble {
  readonly directed: boolean;
  /** KONECT numbers each side of a bipartite graph from 1. */
  readonly bipartite: boolean;
  /** Whether it names a format that has no header row. */
  readonly headless: boolean;
  /** The names of the columns, where the format fixes them. */
  readonly columns: readonly (string | undefined)[];
  /** `vertices` has a count for each side. SNAP's ids have gaps, so its count does not say which there are. */
  readonly counts?: { line: number; links: number; vertices: number[]; areIds: boolean };
  readonly refusal?: Diagnostic;
}

const KONECT =
  /^% *(?<kind>sym|asym|bip)[ \t]+(?<weights>\w+)\s*?(?:\n% *(?<links>\d+)[ \t]+(?<left>\d+)[ \t]+(?<right>\d+)\s*?)?$/m;
const SNAP = /^# *Nodes: *(?<left>\d+)\s+Edges: *(?<links>\d+)/m;

const DYNAMIC = say`this is a dynamic network, whose rows add and remove links, so it is not one graph. Export its links at one time, or pass ${option("where", "3!=-1")} to count every link that was ever added`;

export function preambleOf(lines: readonly string[], { where = [] }: ReadOptions): Preamble {
  const end = lines.findIndex((line) => line.trim() !== "" && !looksLikeComment(line));
  const comments = lines.slice(0, end < 0 ? lines.length : end).join("\n");
  const match = KONECT.exec(comments) ?? SNAP.exec(comments);
  const { kind, weights, links, left, right } = match?.groups ?? {};
  const bipartite = kind === "bip";
  const line = 1 + countLineBreaks(comments.slice(0, match?.index));
  const isRefused = weights === "dynamic" && !where.some((condition) => /^\s*3\s*[!=]/.test(condition));
  return {
    directed: kind === "asym" || /^# *Directed\b/m.test(comments),
    bipartite,
    headless: match !== null,
    columns: weights === "positive" ? [undefined, undefined, "multiplicity"] : [],
    counts: links
      ? {
          line: line + countLineBreaks(match![0].trimEnd()),
          links: Number(links),
          vertices: (bipartite ? [left, right] : [left]).map(Number),
          areIds: kind !== undefined,
        }
      : undefined,
    refusal: isRefused ? diagnostic("error", "dynamic-network", DYNAMIC, { line }) : undefined,
  };
}
