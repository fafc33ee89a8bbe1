/** Rows with the same ends that may be one link: parallel links are what makes a network pass for stronger. */
import { tallyOf } from "./pending";
import { show } from "../../errors";
import { lazy } from "../../graph/lazy";
import { mergeRepeats, parallelGroups, type Tally } from "../../graph/repeats";
import { type Diagnostic, diagnostic, type DiagnosticDetails } from "../../network/diagnostic";
import { folded, isMissing } from "../../network/values";
import { option, say } from "../../wording";
import { counted, listed } from "../../words";
import type { Column } from "../store/column";
import { bare, NUMBERING } from "../store/fields";
import { attributeColumns } from "./column-doubts";
import type { FileRows, Rows } from "./rows";
import { type Selection, withoutRepeats, withoutOthers } from "./selection";

const JUDGED_GROUPS = 500;
/** The values mostly decide. These names settle the small files in which they cannot. */
const REPEATS_A_LINK = /^(?:phase|fase|route|ruta|rota|linie|ligne|trip|year|date|hour|scenario|snapshot)/;
const TELLS_LINKS_APART = /kv|volt|spannung|owner|operator|carrier/;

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
  const firstGroups = lazy(() => {
    const found: number[][] = [];
    for (const group of groups()) if (found.push(group.map(rowOf)) === JUDGED_GROUPS) break;
    return found;
  });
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
  for (const part of rows.parts.filter(({ file }) => file.facts.listing !== "distinct")) {
    for (const column of attributeColumns(part.file).filter((column) => column !== part.ids)) {
      const values = valuesOfRepeats(column, part, rows, firstGroups(), all);
      if (!values) continue;
      const which = `${counted(all.repeated, "link has", "links have")} a row for each ${show(column.name)}`;
      const cause = `${which}, such as ${listed(values, 3)}, and each row counts.`;
      return doubt("repeated-by-column", cause, { data: { column: column.name }, weaker });
    }
  }
  const repeat = rows.parts.some(({ ids }) => ids) ? repeatsOfIds().next() : undefined;
  const many = manyRepeats(open, weaker);
  if (many || !repeat || repeat.done) return many;
  const { id, line, file } = rows.originOf(rowOf(repeat.value));
  const cause = `The link ${show(id)} is listed again with the same ends, on line ${line}, and counts each time.`;
  return doubt("repeated-id", cause, { file, line, data: { id }, weaker: () => withoutRepeats(repeatsOfIds()) });
}

/**
 * If a link has a row for each value of this column, as for each phase or route, returns the values of one link.
 * The rows of such a link all differ in the column, while the same few values come again on other links.
 */
function valuesOfRepeats(
  column: Column,
  part: FileRows,
  rows: Rows,
  all: number[][],
  counts: Tally,
): string[] | undefined {
  const name = bare(column.name);
  if (NUMBERING.test(name) || TELLS_LINKS_APART.test(name)) return undefined;
  const groups = all
    .filter((group) => group.every((row) => rows.partOf(row) === part))
    .map((group) => group.map((row) => column.get(rows.linkOf(row, part)) ?? ""));
  const differing = groups.filter(
    (cells) => !cells.some(isMissing) && new Set(cells.map(folded)).size === cells.length,
  );
  if (differing.length === 0 || differing.length < 0.9 * groups.length) return undefined;
  if (REPEATS_A_LINK.test(name)) return differing[0];

  const cells = differing.flat();
  if (3 * new Set(cells).size > 2 * cells.length) return undefined;
  if (counts.repeated >= 0.9 * counts.links) return differing[0];
  // Circuits are numbered 1, 2 or lettered A, B, so that every link has the first.
  if (tallyOf(column)?.some(({ value, rows }) => value.length <= 2 && rows >= 0.9 * counts.links)) return undefined;
  // A few parallel links may differ in a measure by chance.
  return differing.length >= 5 || cells.some((cell) => Number.isNaN(Number(cell))) ? differing[0] : undefined;
}
