/** Rows with the same ends that may be one link: parallel links are what makes a network pass for stronger. */
import { show } from "../../errors";
import { mergeRepeats, parallelGroups, type Tally } from "../../graph/repeats";
import { type Diagnostic, diagnostic, type DiagnosticDetails } from "../../network/diagnostic";
import { folded, isMissing } from "../../network/values";
import { option, say } from "../../wording";
import { counted, listed } from "../../words";
import type { Column } from "../store/column";
import { bare, NUMBERING, PHASE_OR_ROUTE } from "../store/fields";
import { attributeColumns } from "./column-doubts";
import type { ParsedFile } from "./parsed-file";
import { countIn } from "./row-rules";
import type { Rows } from "./rows";
import { type Selection, withoutRepeats, withoutOthers } from "./selection";

const JUDGED_GROUPS = 500;
/** The values mostly decide. These names settle the small files in which they cannot. */
const OCCASION = /^(?:trip|year|date|hour|scenario|snapshot)(?:id|no)?$/;
const PHASES = /^(?:abc|rst|uvw|bry)n?$/i;
const TELLS_LINKS_APART =
  /kv|volt|spannung|tensi|owner|operator|betreiber|carrier|provider|vendor|company|kind|type|material|medium|techn/;

function doubt(code: string, cause: string, details: DiagnosticDetails): Diagnostic {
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
  return doubt("many-repeats", cause, { data: { percent }, weaker });
}

/** `all` is the tally of the `kept` edges, and `open` that of the rows among them that may be no links of their own. */
export function repeatDoubt(kept: Selection, rows: Rows, all: Tally, open: Tally | undefined): Diagnostic | undefined {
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
  for (const part of rows.parts) {
    const own = firstGroups.filter((group) => group.every((row) => rows.partOf(row) === part));
    const links = own.map((group) => group.map((row) => rows.linkOf(row, part)));
    const found = repeatsByColumn(part.file, links, all, { ids: part.ids, weaker });
    if (found) return found;
  }
  const repeat = rows.parts.some(({ ids }) => ids) ? repeatsOfIds().next() : undefined;
  const many = manyRepeats(open, weaker);
  if (many || !repeat || repeat.done) return many;
  const { id, line, file } = rows.originOf(rowOf(repeat.value));
  const cause = `The link ${show(id)} is listed again with the same ends, on line ${line}, and counts each time.`;
  return doubt("repeated-id", cause, { file, line, data: { id }, weaker: () => withoutRepeats(repeatsOfIds()) });
}

export function firstOf(groups: Iterable<number[]>): number[][] {
  const found: number[][] = [];
  for (const group of groups) if (found.push(group) === JUDGED_GROUPS) break;
  return found;
}

/** The doubt that a link has a row for each value of some column. `groups` are the file's links with the same ends. */
export function repeatsByColumn(
  file: ParsedFile,
  groups: number[][],
  counts: Tally,
  { ids, weaker }: { ids?: Column; weaker?: Diagnostic["weaker"] } = {},
): Diagnostic | undefined {
  if (file.facts.listing === "distinct" || groups.length === 0) return undefined;
  for (const column of attributeColumns(file).filter((column) => column !== ids)) {
    const cells = groups.map((group) => group.map((link) => column.get(link) ?? ""));
    const values = valuesOfRepeats(column, cells, counts);
    if (!values) continue;
    const some = file.isStreaming ? "Some links have" : counted(counts.repeated, "link has", "links have");
    const cause = `${some} a row for each ${show(column.name)}, such as ${listed([...new Set(values)], 3)}, and each row counts.`;
    return doubt("repeated-by-column", cause, { data: { column: column.name }, weaker });
  }
  return undefined;
}

/**
 * If a link has a row for each value of this column, as for each phase or route, returns the values of one link.
 * The rows of such a link differ in the column, while the same few values come again on other links.
 */
function valuesOfRepeats(column: Column, groups: string[][], counts: Tally): string[] | undefined {
  const name = bare(column.name);
  const differing = groups.filter(isOneOfEach);
  if (differing.length === 0 || PHASE_OR_ROUTE.test(name)) return differing[0];
  if (NUMBERING.test(name) || TELLS_LINKS_APART.test(name) || differing.length < 0.9 * groups.length) return undefined;
  if (OCCASION.test(name) || differing.every((cells) => PHASES.test([...cells].sort().join("")))) return differing[0];

  const cells = differing.flat();
  const recurAmongRepeats = 3 * new Set(cells).size <= 2 * cells.length;
  if (recurAmongRepeats && counts.repeated >= 0.9 * counts.links) return differing[0];
  const values = column.tally();
  // Circuits are numbered 1, 2 or lettered A, B, so that every link has the first.
  if (values?.some(({ value, rows }) => value.length <= 2 && rows >= 0.9 * counts.links)) return undefined;
  // A few parallel links may differ in a measure by chance, and in a large network in anything.
  if (cells.every((cell) => !Number.isNaN(countIn(cell)))) {
    return recurAmongRepeats && differing.length >= 5 ? differing[0] : undefined;
  }
  const recurElsewhere = values?.some(({ value, rows }) => rows > 1 && cells.includes(value));
  return recurAmongRepeats || (recurElsewhere && 10 * counts.repeated >= counts.links) ? differing[0] : undefined;
}

/** Whether there are several values, each equally often: twice for two circuits that have a row for each phase. */
function isOneOfEach(cells: string[]): boolean {
  const counts = new Map<string, number>();
  for (const cell of cells) counts.set(folded(cell), (counts.get(folded(cell)) ?? 0) + 1);
  return !cells.some(isMissing) && counts.size > 1 && new Set(counts.values()).size === 1;
}
