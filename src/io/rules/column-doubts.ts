/** Columns that no rule reads, but whose values suggest that some of the rows are no links. */
import { show } from "../../errors";
import { parallelGroups } from "../../graph/tally";
import { isMissing, truthOf } from "../../network/values";
import { option, say, type Wording } from "../../wording";
import { counted, listed } from "../../words";
import { ALWAYS_WATCHED_ROWS, type Column } from "../store/column";
import { bare, COUNT, isDisplayField, NUMBERING, OUT_OF_SERVICE, STATUS } from "../store/fields";
import { type ColumnMeaning, isOnlyMeasure, meaningOf } from "./column-names";
import { ColumnValues, rowsOf, type ValueCount } from "./column-values";
import { conditionsOn, isEndKey, roleOf } from "./columns";
import { idColumn } from "./ids";
import { openPoints } from "./open-points";
import type { ParsedFile } from "./parsed-file";
import { countIn, SHOWN_VALUES } from "./row-rules";
import { fearedValues, saysYes } from "./states";

/**
 * Whole numbers look like counts if one is at most this, or if one comes again below a heading that is no measure's.
 */
const SMALL_COUNT = 50;
/** What a matrix may hold, beside 0 and nothing, for two vertices that no link joins. */
const NO_LINK = /^(?:-1|-?9{3,}|\+?inf(?:inity)?|∞)(?:\.0+)?$/i;

/**
 * The columns that may say more than is read from them. In a long file, one with many values is left out unless it is
 * kept anyway, so that the doubts do not depend on which columns a caller keeps.
 */
export function attributeColumns(file: ParsedFile): Column[] {
  return [...file.links.kept, ...file.links.watched].filter(
    (column) =>
      ["unused", "service", "filter"].includes(roleOf(file, column)) &&
      !isEndKey(file, column.name) &&
      (file.nextLink <= ALWAYS_WATCHED_ROWS ||
        file.isSuspect(column.name) ||
        isDisplayField(column.name) ||
        column.tally()),
  );
}

/** `times` is how often each row counts, where that is known and not always once. */
export function doubtColumns(file: ParsedFile, times?: Uint32Array): void {
  if (file.facts.listing === "distinct") return;
  const { options, links } = file;
  const usedByCaller = (options.linkAttributes ?? []).map((name) => links.find(name));
  const columns = attributeColumns(file);
  const isMelted = listsAllPairs(file, columns.length);
  // A column called `switch` or `link` may name the links, or say which are there.
  const isId = (column: Column): boolean =>
    bare(column.name) === "id" ||
    (isDisplayField(column.name) &&
      (file.isStreaming ? column.tally()?.every(({ rows }) => rows === 1) !== false : column === idColumn(file)));

  for (const column of columns) {
    const name = bare(column.name);
    const meaning = meaningOf(column.name);
    const isStatus = meaning === "status";
    const isChosen = conditionsOn(file, column).some(({ equal }) => equal);
    if (isChosen || isId(column) || NUMBERING.test(name) || (usedByCaller.includes(column) && !isStatus)) continue;
    const values = new ColumnValues(file, column, times, isStatus || isMelted || meaning === "amount");
    if (!isStatus && doubtZeros(values, meaning, isMelted)) continue;
    if (!options.allRows) doubtStates(values, meaning);
    if (COUNT.test(name) && options.count === undefined) noticeCount(values);
  }

  const width = file.facts.table?.columns.length ?? 0;
  const hasUnseenValues = file.nextLink > ALWAYS_WATCHED_ROWS && width > 2 + columns.length;
  if (isMelted && hasUnseenValues && file.facts.endColumns && !options.where?.length && options.count === undefined) {
    const cause = "There is a row for every pair of vertices, as in a matrix, and each counts as a link.";
    file.doubt("all-pairs", say`${cause} If a column says which are links, pass ${option("where", "COLUMN!=0")}.`);
  }
}

/** A matrix that was melted into rows has one for each pair of vertices, whether they are linked or not. */
function listsAllPairs({ rowCount, ends, facts }: ParsedFile, attributes: number): boolean {
  const { count } = facts.names;
  // A triangle is an ordinary network, and so are four vertices with more than one value for each pair.
  const mayBeHalf = count > (attributes > 1 ? 4 : 3);
  if (count <= 2 || rowCount < (count * (count - 1)) / (mayBeHalf ? 2 : 1) || rowCount > count * count) return false;
  // Parallel links may make up the number.
  return parallelGroups(ends.subarray(0, 2 * ALWAYS_WATCHED_ROWS), new Uint8Array(count).fill(1)).next().done === true;
}

/** Returns whether the column looks like a count or an amount, with none on some rows. */
function doubtZeros(column: ColumnValues, meaning: ColumnMeaning | undefined, isMelted: boolean): boolean {
  const { name, values } = column;
  const isNone = ({ value }: ValueCount): boolean =>
    value === "" ? isMelted : countIn(value) === 0 || (isMelted && NO_LINK.test(value));
  const none = values.filter(isNone);
  const others = values.filter((one) => one.value !== "" && !isNone(one));
  const numbers = others.map(({ value }) => countIn(value));
  if (none.length === 0 || numbers.length === 0 || !numbers.every((number) => number > 0)) return false;
  const isWhole = numbers.every(Number.isInteger);
  const isRowNumber = values.every(({ value, rows }, at) => countIn(value) === at && rows === 1);
  // 0 and 1 alone are a yes and a no, and a column that is mostly 0 is no count of the links that a table lists.
  const isCount =
    isWhole &&
    numbers.some((number) => number > 1) &&
    others.some(({ value, rows }) => (rows > 1 && hasHeading(column)) || countIn(value) <= SMALL_COUNT) &&
    !isRowNumber &&
    2 * rowsOf(none) <= column.file.rowCount;
  if (!isMelted && (meaning ? meaning !== "amount" : !isCount)) return false;

  const spelt = [...new Set(column.spellings(none).map((value) => (value && countIn(value) === 0 ? "0" : value)))];
  const what = spelt.map((value) => value || "empty").join(" or ");
  const cause = `The column ${show(name)} is ${what} on ${counted(rowsOf(none), "row")}, and each counts as a link.`;
  const without = option("where", `${name}!=${spelt}`);
  const asCount =
    isWhole && what === "0" ? say`, or ${option("count", name)} if it is each row's number of parallel links` : "";
  doubt(column, "zero-count", none, say`${cause} If ${what} means none, pass ${without}${asCount}.`);
  return true;
}

function doubtStates(column: ColumnValues, meaning: ColumnMeaning | undefined): void {
  const { file, name, values } = column;
  const numbers = values.map(({ value }) => countIn(value));
  // Without a heading, -1 is a sign or a relation, as between two autonomous systems.
  if (hasHeading(column) ? isOnlyMeasure(name) && !numbers.includes(NaN) : numbers.includes(-1)) return;
  const isService = roleOf(file, column.column) === "service";
  let feared = fearedValues(values, meaning, file.facts.names.count);
  if (isService) feared = unreadByService(column, feared);
  else if (feared.length === 0 && hasHeading(column) && (meaning ?? "code") === "code") feared = openPoints(column);

  const [spelt, fearedSpelt] = [column.spellings(values), column.spellings(feared)];
  const without = option("where", `${name}!=${fearedSpelt.slice(0, SHOWN_VALUES)}`);
  const all = option("where", `${name}=${spelt.length > SHOWN_VALUES ? "VALUE,VALUE" : spelt}`);
  const counting = isService ? `the rows with ${listed(fearedSpelt, SHOWN_VALUES)} count` : "every row counts";
  const cause = `The column ${show(name)} has the values ${listed(spelt, SHOWN_VALUES)}, and ${counting}.`;
  const choice = say`Pass ${without} if those are out of service, or ${all} if none is.`;
  doubt(column, "unread-state", feared, say`${cause} ${choice}`);
}

/** The values that are still in doubt once the rule on service has read each yes and no of the column. */
function unreadByService({ file, name, values }: ColumnValues, feared: ValueCount[]): ValueCount[] {
  const isUnread = ({ value }: ValueCount): boolean => !isMissing(value) && truthOf(value) === undefined;
  // That rule leaves a `status` alone if it has any other value.
  if (STATUS.test(bare(name)) && values.some(isUnread)) return feared;
  const unread = feared.filter(isUnread);
  if (OUT_OF_SERVICE.test(bare(name)) || !file.facts.table || !values.some(saysYes)) return unread;

  // In a table that says "yes" of the links in service, a row that says nothing may be none.
  const blanks = values.filter(({ value }) => value === "");
  // Rows that lack the cell altogether have a doubt of their own.
  const short = [...file.remarks.values()].find(({ code }) => code === "short-row")?.weaker?.().links ?? [];
  return [...unread.filter((one) => !saysYes(one)), ...(rowsOf(blanks) > [...short].length ? blanks : [])];
}

/** Weak signs count only where a heading had the chance to show that the column is an ordinary one. */
function hasHeading({ name }: ColumnValues): boolean {
  return /\D/.test(name);
}

function noticeCount({ file, name, values }: ColumnValues): void {
  if (!values.some(({ value }) => countIn(value) > 1)) return;
  const wording = say`Each row counts once. If ${show(name)} is its number of parallel links, pass ${option("count", name)}.`;
  file.notice("unread-count", wording, { data: { column: name } });
}

/** Raises the doubt, unless all the rows with a feared value are left out already. */
function doubt(column: ColumnValues, code: string, feared: ValueCount[], wording: Wording): void {
  if (feared.length === 0) return;
  const { file, name } = column;
  const first = file.isStreaming ? undefined : column.linksWith(feared).next();
  if (first?.done) return;
  const line = first && file.list.lines.lineOf(first.value);
  const data = { column: name, values: feared.map(({ value }) => value) };
  file.doubt(code, wording, { line, data, weaker: () => ({ links: column.linksWith(feared) }) });
}
