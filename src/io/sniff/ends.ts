/** Settles which two columns are the ends: by the options, else by headings and values, else by position and values. */
import { show } from "../../errors";
import { type Diagnostic, diagnostic } from "../../network/diagnostic";
import { option, say, type Wording } from "../../wording";
import { listed } from "../../words";
import { plainInteger } from "../store/names";
import type { EndColumns, ReadOptions } from "../types";
import { BLANKS } from "./cells";
import { columnCalled } from "./columns";
import { type Candidate, type EndsChoice, endsByHeading } from "./ends-by-heading";
import { endsByPosition } from "./ends-by-position";
import { FLAWS, type Pair } from "./pairs";
import type { Row } from "./records";
import type { SniffedColumn } from "./table-layout";
import { filled, isNumber, isWord, valuesOf, widthOf } from "./values";

export const NAME_THE_ENDS = say`${option("source")} and ${option("target")}`;
const MAX_CANDIDATES = 5;

/** The rows that the ends are chosen from. */
interface Sampled {
  header?: Row;
  rows: readonly Row[];
}

export interface Ends {
  pair: Pair;
  candidates: EndColumns[];
  /** Why a column is one of the ends, or is none. */
  roleOf(column: number): Omit<SniffedColumn, "name">;
  /** With the refusal, if there is one. */
  diagnostics: Diagnostic[];
}

export function findEnds(table: Sampled, delimiter: string, options: ReadOptions): Ends {
  const { header, rows } = table;
  const given = [options.source, options.target];
  const isGiven = !given.includes(undefined);
  const choice: EndsChoice = isGiven ? { candidates: [] } : header ? endsByHeading(header, rows) : endsByPosition(rows);
  const [likeliest] = choice.candidates;
  const [source, target] = given.map((name, end) =>
    name === undefined ? (likeliest?.pair[end] ?? end) : columnMeant(name, table),
  );
  const reason = given.some((name) => name !== undefined)
    ? "an option names the ends"
    : likeliest && reasonFor(likeliest, choice.basis);

  const spell = ([source, target]: Pair, reason: string): EndColumns => ({
    source: optionFor(source, header),
    target: optionFor(target, header),
    reason,
  });
  const candidates = choice.candidates.slice(0, MAX_CANDIDATES).map((one) => spell(one.pair, reasonFor(one)));
  const [line, absent] = [(header ?? rows[0])?.line ?? 1, given[[source, target].indexOf(-1)]];
  const cause =
    (absent !== undefined && noSuchColumn(absent, table)) ||
    (!isGiven && !header && unlikeEdgeList(rows, delimiter)) ||
    (!isGiven && !choice.basis && unclear(table, choice, candidates)) ||
    (source === target && say`both endpoints would be column ${source + 1}. Pass ${NAME_THE_ENDS}`);
  if (!cause) candidates[0] = spell([source, target], reason);

  return {
    pair: source < 0 || target < 0 ? [0, 1] : [source, target],
    candidates,
    roleOf: (column) =>
      !cause && (column === source || column === target)
        ? { role: column === source ? "source" : "target", reason }
        : { role: "attribute", reason: whyNoEnd(column, choice, !cause) },
    diagnostics: cause
      ? [diagnostic("error", "unclear-ends", cause, { line, data: { candidates } })]
      : noticesOn(choice, candidates[0], table, options),
  };
}

/** The column that an option means, by its heading or by its position from 1; -1 if none. */
export function columnMeant(name: string, { header, rows }: Sampled): number {
  const called = columnCalled(name, header?.cells ?? []);
  const column = called >= 0 ? called : plainInteger(name) - 1;
  const width = widthOf(header ? [header, ...rows] : rows);
  return column >= 0 && (column < width || width === 0) ? column : -1;
}

export function noSuchColumn(name: string, { header, rows }: Sampled): string {
  const columns = header ? `the columns are ${listed(header.cells)}` : `they are numbered from 1 to ${widthOf(rows)}`;
  return `there is no column ${show(name)}; ${columns}`;
}

/** A column's heading, unless an option would take that for another column. */
function optionFor(column: number, header: Row | undefined): string {
  const name = header?.cells[column];
  return name && columnCalled(name, header.cells) === column ? name : String(column + 1);
}

function settings({ source, target }: EndColumns, between = " "): Wording {
  return say`${option("source", source)}${between}${option("target", target)}`;
}

function reasonFor({ named, flaw, meet }: Candidate, basis?: EndsChoice["basis"]): string {
  if (basis === "only-columns") return "the table has only these two columns";
  if (basis === "shared-names") return "only these two columns have names in common";
  if (basis === "position") return "without a header, the first two columns are the ends";
  if (!named)
    return flaw ? FLAWS[flaw] : `the two columns ${meet ? "have values in common" : "hold the same kind of value"}`;
  if (flaw && !basis) return `they are named like ends, but ${FLAWS[flaw]}`;
  return `the headings name the two ends of a link${meet ? ", and the columns have vertices in common" : ""}`;
}

/** Only a column that was weighed as an end needs a reason for being none. */
function whyNoEnd(column: number, { candidates }: EndsChoice, isSettled: boolean): string {
  const candidate = candidates.find(({ pair }) => pair.includes(column));
  if (!candidate) return "";
  if (candidate.flaw) return `it pairs with another column, but in the first rows ${FLAWS[candidate.flaw]}`;
  return isSettled ? "it pairs with another column, but the ends fit better" : "it may be an end";
}

function unclear({ header, rows }: Sampled, choice: EndsChoice, candidates: EndColumns[]): Wording {
  const [likeliest, next] = candidates.filter((_, at) => !choice.candidates[at].flaw);
  const hint = likeliest ? say`, such as ${settings(likeliest)}` : "";
  if (header) {
    const or = next ? say` (or else ${settings(next)})` : "";
    const flawed = candidates.find((_, at) => choice.candidates[at].flaw);
    const why = flawed ? `. As for ${show(flawed.source)} and ${show(flawed.target)}, ${flawed.reason}` : "";
    return say`cannot tell which of the columns ${listed(header.cells)} are the endpoints${why}. Pass ${NAME_THE_ENDS}${hint}${or}`;
  }
  if (candidates.length === 1) {
    const [{ source, target }] = candidates;
    return say`there is no header, and column ${source} or ${target} looks like an id or a weight. Pass ${NAME_THE_ENDS} with column numbers`;
  }
  const mayBeSpaced = widthOf(rows) > 3 && choice.candidates[0].areNames;
  const spaces = mayBeSpaced ? ". If names have spaces in them, put quotes round those" : "";
  return say`there is no header, and the first two columns may not be the endpoints. Pass ${NAME_THE_ENDS} with column numbers${hint}${spaces}`;
}

/** What shows that rows without a header are not two ends and their attributes. */
function unlikeEdgeList(rows: readonly Row[], delimiter: string): Wording | undefined {
  // NetworkX writes names as they are, and then only its attributes show where they end.
  const hasSpacedName = ({ cells }: Row): boolean =>
    cells.length > 3 && /^\{.*\}$/.test(cells.at(-1)!) && cells.slice(0, -1).some(isWord) && cells[2][0] !== "{";
  const spaced = delimiter === BLANKS && rows.find(hasSpacedName);
  if (spaced) {
    return say`${show(spaced.text)} has more than two words before its attributes. Put quotes round a name that has a space in it, or pass ${NAME_THE_ENDS}`;
  }
  const lengths = new Set(rows.filter(({ cells }) => cells.every(isNumber)).map((row) => filled(row).length));
  if (lengths.size <= 3) return undefined;
  const formats = say`${option("format", "adjlist")} or ${option("format", "metis")}`;
  const firstTwo = say`${option("source", "1")} ${option("target", "2")}`;
  return say`the rows have many lengths, like lists of neighbours or half a matrix, and an edge list has one link a row. Pass ${formats}, or ${firstTwo} to read two columns only`;
}

function noticesOn(
  { basis, candidates }: EndsChoice,
  ends: EndColumns,
  table: Sampled,
  { count }: ReadOptions,
): Diagnostic[] {
  const { header, rows } = table;
  if (basis === "shared-names") {
    const wording = say`The endpoints are the only two columns that share names, as if by ${settings(ends)}.`;
    return [diagnostic("notice", "ends-by-value", wording)];
  }
  if (basis === "position" && count === undefined) {
    const isFurther = (cell: string, column: number): boolean =>
      column > candidates[0].pair[1] && !/^(?:\{\})?$/.test(cell);
    const wording = "The first two columns are the endpoints. Weights and other columns are ignored.";
    return rows.some(({ cells }) => cells.some(isFurther)) ? [diagnostic("notice", "ends-by-position", wording)] : [];
  }
  const third = basis === "headings" ? candidates[0].named!.third : -1;
  if (valuesOf(rows, third).length === 0) return [];
  const wording = `Column ${show(header!.cells[third])} may be a third end of some links. It is ignored.`;
  return [diagnostic("notice", "third-end", wording)];
}
