/** Rows with the same ends that may be one link: parallel links are what makes a network pass for stronger. */
import { show } from "../../errors";
import { mergeRepeats } from "../../graph/repeats";
import { parallelGroups, type Tally } from "../../graph/tally";
import { type Diagnostic, diagnostic, type DiagnosticDetails } from "../../network/diagnostic";
import { option, say } from "../../wording";
import type { FileRows, ListedRows } from "./rows";
import { type RowEdges, withoutRepeats, withoutOthers } from "./selection";

/** Looks in one file's columns for the reason why these groups of its links have the same ends. */
export type RepeatJudge = (
  groups: number[][],
  counts: Tally,
  details: Pick<FileRows, "ids"> & Pick<Diagnostic, "weaker">,
) => Diagnostic | undefined;

const JUDGED_GROUPS = 500;

export function mergeOrKeep(code: string, cause: string, details: DiagnosticDetails): Diagnostic {
  const [merge, keep] = [option("parallel", "merge"), option("parallel", "keep")];
  const wording = say`${cause} Pass ${merge} if such rows are one link, or ${keep} if each is a link of its own.`;
  return diagnostic("doubt", code, wording, details);
}

/** Parallel links are the exception in a network, so a list that is full of them may just repeat itself. */
export function manyRepeats(counts: Tally | undefined, weaker?: Diagnostic["weaker"]): Diagnostic | undefined {
  if (!counts) return undefined;
  const repeated = counts.repeated - counts.bothWays;
  if (repeated < (repeated === counts.links ? 10 : 100) || 4 * repeated < counts.links) return undefined;
  const percent = Math.round((100 * repeated) / counts.links);
  const cause = `${percent}% of the links are listed more than once, and each entry counts.`;
  return mergeOrKeep("many-repeats", cause, { data: { percent }, weaker });
}

/**
 * `all` is the tally of the `kept` edges, and `open` that of the rows among them that may be no links of their own.
 * The `judges` are by file.
 */
export function repeatDoubt(
  kept: RowEdges,
  rows: ListedRows,
  all: Tally,
  open: Tally | undefined,
  judges: (RepeatJudge | undefined)[],
): Diagnostic | undefined {
  const { edges } = kept;
  const rowOf = (edge: number): number => kept.rows?.[edge] ?? edge;
  const weaker: Diagnostic["weaker"] = () => withoutOthers(edges, mergeRepeats(edges, all.hasRepeat.length).positions);
  /** Edges from the same vertex to the same vertex, one for each row. */
  function* groups(): Generator<number[]> {
    for (const group of parallelGroups(edges, all.hasRepeat)) {
      const ownRows = group.filter((edge, at) => at === 0 || rowOf(edge) !== rowOf(group[at - 1]));
      if (ownRows.length > 1) yield ownRows;
    }
  }
  function* repeatsOfIds(): Generator<number> {
    for (const group of groups()) {
      const ids = new Set<string | undefined>();
      for (const edge of group) {
        const { id } = rows.originOf(rowOf(edge));
        if (id !== undefined && ids.has(id)) yield edge;
        ids.add(id);
      }
    }
  }

  if (all.repeated === 0) return undefined;
  const firstGroups = firstOf(groups()).map((group) => group.map(rowOf));
  for (const [at, part] of rows.parts.entries()) {
    const own = firstGroups.filter((group) => group.every((row) => rows.partOf(row) === part));
    const links = own.map((group) => group.map((row) => rows.linkOf(row, part)));
    const found = judges[at]?.(links, all, { ids: part.ids, weaker });
    if (found) return found;
  }
  const repeat = rows.parts.some(({ ids }) => ids) ? repeatsOfIds().next() : undefined;
  const many = manyRepeats(open, weaker);
  if (many || !repeat || repeat.done) return many;
  const { id, line, file } = rows.originOf(rowOf(repeat.value));
  const cause = `The link ${show(id)} is listed again with the same ends, on line ${line}, and counts each time.`;
  return mergeOrKeep("repeated-id", cause, { file, line, data: { id }, weaker: () => withoutRepeats(repeatsOfIds()) });
}

export function firstOf(groups: Iterable<number[]>): number[][] {
  const found: number[][] = [];
  for (const group of groups) if (found.push(group) === JUDGED_GROUPS) break;
  return found;
}
