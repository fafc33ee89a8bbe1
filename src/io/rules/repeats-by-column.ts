/** A column that explains why rows have the same ends: the table may list each link once for every phase or route. */
import { show } from "../../errors";
import type { Tally } from "../../graph/tally";
import type { Diagnostic } from "../../network/diagnostic";
import { folded, isMissing } from "../../network/values";
import { counted, listed } from "../../words";
import type { Column } from "../store/column";
import { bare, NUMBERING, PHASE_OR_ROUTE } from "../store/fields";
import { attributeColumns } from "./column-doubts";
import { meaningOf } from "./column-names";
import type { ParsedFile } from "./parsed-file";
import { mergeOrKeep } from "./repeat-doubts";
import { countIn } from "./row-rules";

/** The values mostly decide. These names settle the small files in which they cannot. */
const OCCASION =
  /^(?:trip|year|season|month|week|day|date|hour|time(?:stamp|step)|period|scenario|snapshot)(?:id|no)?$/;
const PHASES = /^(?:abc|rst|uvw|bry|l1l2l3)n?$/i;
/** Numbers under these names are more likely routes than circuits. */
const SERVICE = /^(?:(?:bus|tram|metro)?line|service|vlan)/;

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
    return mergeOrKeep("repeated-by-column", cause, { data: { column: column.name }, weaker });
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
  if (NUMBERING.test(name) || differing.length < 0.9 * groups.length) return undefined;
  if (OCCASION.test(name) || differing.every((cells) => PHASES.test([...cells].sort().join("")))) return differing[0];
  // Links that differ in a length, a voltage, a port or an owner are different links.
  if (["measure", "trait"].includes(meaningOf(column.name)!)) return undefined;
  if (!SERVICE.test(name) && areCircuits(differing)) return undefined;

  const cells = differing.flat();
  const recurAmongRepeats = 3 * new Set(cells).size <= 2 * cells.length;
  if (recurAmongRepeats && counts.repeated >= 0.9 * counts.links) return differing[0];
  const values = column.tally();
  // Where single links have the first of the letters too, the others mark further circuits.
  const [first] = [...(values ?? [])].sort((a, b) => (a.value < b.value ? -1 : 1));
  if (first && first.value.length <= 2 && first.rows >= 0.9 * counts.links) return undefined;
  // A few parallel links may differ in a measure by chance, and in a large network in anything.
  if (cells.every((cell) => !Number.isNaN(countIn(cell)))) {
    return recurAmongRepeats && differing.length >= 5 ? differing[0] : undefined;
  }
  const recurElsewhere = values?.some(({ value, rows }) => rows > 1 && cells.includes(value));
  return recurAmongRepeats || (recurElsewhere && 10 * counts.repeated >= counts.links) ? differing[0] : undefined;
}

/** Whether the rows of each link are numbered from 1. Where every link has three, those are more likely its phases. */
function areCircuits(groups: string[][]): boolean {
  const numberOf = (cell: string): number => (/^I+$/.test(cell) ? cell.length : Number(/^\D*(\d+)$/.exec(cell)?.[1]));
  const isNumbered = (cells: string[]): boolean =>
    cells
      .map(numberOf)
      .sort((a, b) => a - b)
      .every((number, at) => number === at + 1);
  return groups.every(isNumbered) && groups.some((cells) => cells.length !== 3);
}

/** Whether there are several values, each equally often: twice for two circuits that have a row for each phase. */
function isOneOfEach(cells: string[]): boolean {
  const counts = new Map<string, number>();
  for (const cell of cells) counts.set(folded(cell), (counts.get(folded(cell)) ?? 0) + 1);
  return !cells.some(isMissing) && counts.size > 1 && new Set(counts.values()).size === 1;
}
