/** Columns that no rule reads, but whose values suggest that some of the rows are no links. */
import { show } from "../../errors";
import { parallelGroups } from "../../graph/repeats";
import { conditionTest } from "../../network/condition";
import { folded, isMissing, truthOf } from "../../network/values";
import { option, say, type Wording } from "../../wording";
import { counted, listed } from "../../words";
import { ALWAYS_WATCHED_ROWS, type Column } from "../store/column";
import {
  bare,
  COUNT,
  FREQUENCY,
  isDisplayField,
  isServiceField,
  isSuspectField,
  NUMBERING,
  OUT_OF_SERVICE,
  plainWords,
  STATUS,
  UNCLEAR_STATUS,
} from "../store/fields";
import { conditionsOn, isEndKey, linksWhere, roleOf } from "./columns";
import { idColumn } from "./ids";
import type { ParsedFile } from "./parsed-file";
import { countIn, SHOWN_VALUES } from "./row-rules";
import { fearedValues, rowsOf, type ValueCount } from "./states";

/** A count is at most this on some row, unless its name says what it is. */
const SMALL_COUNT = 50;
const MOST_VALUES = 10_000;
/** Names of a number that may be large or a fraction, and is still 0 only where there is no link. */
const STRENGTH = /^(?:weight|value|trips|flights|links|connections)$|^(?:n|n[bor]|num|number|anz|anzahl)[ .]/;
/** A word in the name of a measure or a code, of which 0 is a value like any other. */
const MEASURE = new RegExp(
  "(?:^|[^a-z])(?:k?m|mi|ft|k?v|mw|mva|ms|min|[bgrxy]|deg|age|tap|id|no|nr|idx|if|port|slot|vlan)(?:$|[^a-z])|" +
    "len|la(?:e)?nge|longu|longi|lungh|dist|cost|kost|price|toll|level|layer|floor|elev|height|depth|angle|shift|" +
    "delay|laten|time|year|hour|loss|flow|load|volt|speed|slope|grade|zone|area|region|group|type|class|code|" +
    "index|owner|operator|phase|rat(?:e|ing)|priority|rank|order|seq",
);
/** What a matrix may hold, beside 0 and nothing, for two vertices that no link joins. */
const NO_LINK = /^(?:-1|-?9{3,}|\+?inf(?:inity)?|∞)(?:\.0+)?$/i;

/**
 * The columns that may say more than is read from them. In a long file, one with many values is left out unless its name
 * has it kept anyway, so that the doubts do not depend on which columns a caller keeps.
 */
export function attributeColumns(file: ParsedFile): Column[] {
  return [...file.links.kept, ...file.links.watched].filter(
    (column) =>
      ["unused", "service", "filter"].includes(roleOf(file, column)) &&
      !isEndKey(file, column.name) &&
      (file.nextLink <= ALWAYS_WATCHED_ROWS ||
        isSuspectField(column.name) ||
        isDisplayField(column.name) ||
        column.tally()),
  );
}

/** `times` is how often each row counts, where that is known and not always once. */
export function doubtColumns(file: ParsedFile, times?: Uint32Array): void {
  if (file.facts.listing === "distinct") return;
  const { options, links } = file;
  const isMelted = listsAllPairs(file);
  const usedByCaller = (options.linkAttributes ?? []).map((name) => links.find(name));
  const columns = attributeColumns(file);
  // A column called `switch` or `link` may name the links, or say which are there.
  const isId = (column: Column): boolean =>
    isDisplayField(column.name) &&
    (file.isStreaming ? column.tally()?.every(({ rows }) => rows === 1) !== false : column === idColumn(file));

  for (const column of columns) {
    const name = bare(column.name);
    const isStatus = isServiceField(name) || UNCLEAR_STATUS.test(name);
    const isAmount = isMelted || COUNT.test(name) || FREQUENCY.test(name) || STRENGTH.test(plainWords(column.name));
    const isChosen = conditionsOn(file, column).some(({ equal }) => equal);
    if (isChosen || isId(column) || NUMBERING.test(name) || (usedByCaller.includes(column) && !isStatus)) continue;
    const suspect = new Suspect(file, column, isStatus || isAmount, times);
    if (!isStatus && suspect.doubtZeros(isAmount, isMelted)) continue;
    if (!options.allRows) suspect.doubtStates(isStatus);
    if (COUNT.test(name) && options.count === undefined) suspect.noticeCount();
  }

  const width = file.facts.table?.columns.length ?? 0;
  const hasUnseenValues = file.nextLink > ALWAYS_WATCHED_ROWS && width > 2 + columns.length;
  if (isMelted && hasUnseenValues && file.facts.endColumns && !options.where?.length && options.count === undefined) {
    const cause = "There is a row for every pair of vertices, as in a matrix, and each counts as a link.";
    file.doubt("all-pairs", say`${cause} If a column says which are links, pass ${option("where", "COLUMN!=0")}.`);
  }
}

/** A matrix that was melted into rows has one for each pair of vertices, whether they are linked or not. */
function listsAllPairs(file: ParsedFile): boolean {
  const { rowCount, ends } = file;
  const { count } = file.facts.names;
  // With up to four vertices, one row for each pair is an ordinary network.
  const fewest = (count * (count - 1)) / (count > 4 ? 2 : 1);
  if (count <= 2 || rowCount < fewest || rowCount > count * count) return false;
  // Parallel links may make up the number.
  return parallelGroups(ends.subarray(0, 2 * ALWAYS_WATCHED_ROWS), new Uint8Array(count).fill(1)).next().done === true;
}

class Suspect {
  /** Those that `where` lets through, in the order in which they come. The empty value stands for all that are missing. */
  private readonly values: ValueCount[];
  /** The ways in which the column spells a missing value. */
  private readonly blanks: string[];

  /** A column with many values is looked into only if it `isLikely` to matter. */
  constructor(
    private readonly file: ParsedFile,
    private readonly column: Column,
    isLikely: boolean,
    private readonly times?: Uint32Array,
  ) {
    const found = column.tally() ?? (isLikely && !file.isStreaming ? this.#tallyAll() : []);
    const byKey = new Map<string, ValueCount>();
    let missing = file.rowCount;
    for (const { value, rows } of found) {
      if (isMissing(value)) continue;
      if (!byKey.has(folded(value))) byKey.set(folded(value), { value, rows: 0 });
      byKey.get(folded(value))!.rows += rows;
      missing -= rows;
    }
    const values = [...byKey.values(), ...(missing > 0 && byKey.size > 0 ? [{ value: "", rows: missing }] : [])];
    const meets = conditionTest(conditionsOn(file, column), () => values.map(({ value }) => value));
    const written = found.filter(({ value }) => value !== "" && isMissing(value));
    const hasEmpty = missing > rowsOf(written);
    this.blanks = [...written.map(({ value }) => value), ...(hasEmpty ? [""] : [])].filter(meets);
    this.values = values.filter(({ value }) => (value === "" ? this.blanks.length > 0 : meets(value)));
  }

  /** Returns whether the column looks like a count or an amount, with none on some rows. */
  doubtZeros(isAmount: boolean, isMelted: boolean): boolean {
    const { name } = this.column;
    const isNone = ({ value }: ValueCount): boolean =>
      value === "" ? isMelted : countIn(value) === 0 || (isMelted && NO_LINK.test(value));
    const none = this.values.filter(isNone);
    const numbers = this.values.flatMap((one) => (one.value === "" || isNone(one) ? [] : countIn(one.value)));
    if (none.length === 0 || numbers.length === 0 || !numbers.every((number) => number > 0)) return false;
    const rows = rowsOf(none);
    const isWhole = numbers.every(Number.isInteger);
    const isRowNumber = this.values.every(({ value, rows }, at) => countIn(value) === at && rows === 1);
    // 0 and 1 alone are a yes and a no, and a column that is mostly 0 is no count of the links that a table lists.
    const isCount =
      isWhole &&
      numbers.some((number) => number > 1) &&
      numbers.some((number) => number <= SMALL_COUNT) &&
      !isRowNumber &&
      2 * rows <= this.file.rowCount;
    if (!isAmount && (!isCount || MEASURE.test(plainWords(name.replace(/(?<=[a-z]{2})(?=[A-Z])/g, " "))))) return false;

    const spelt = this.#spellings(none).map((value) => (value && countIn(value) === 0 ? "0" : value));
    const what = [...new Set(spelt)].map((value) => value || "empty").join(" or ");
    const cause = `The column ${show(name)} is ${what} on ${counted(rows, "row")}, and each counts as a link.`;
    const without = option("where", `${name}!=${[...new Set(spelt)]}`);
    const asCount =
      isWhole && what === "0" ? say`, or ${option("count", name)} if it is each row's number of parallel links` : "";
    this.#doubt("zero-count", none, say`${cause} If ${what} means none, pass ${without}${asCount}.`);
    return true;
  }

  doubtStates(isStatus: boolean): void {
    const { file, column } = this;
    const { name } = column;
    const spelt = this.#spellings(this.values);
    let feared = fearedValues(this.values, isStatus, file.facts.names.count);
    if (roleOf(file, column) === "service") {
      // The rule on service has read the yes and the no, unless this is a `status` with other values beside them.
      const isRead =
        !STATUS.test(bare(name)) || spelt.every((value) => isMissing(value) || truthOf(value) !== undefined);
      if (isRead) feared = feared.filter(({ value }) => value !== "" && truthOf(value) === undefined);
      // In a table that says "yes" of the links in service, a row that says nothing may be none.
      const saysYes = !OUT_OF_SERVICE.test(bare(name)) && spelt.some((value) => truthOf(value));
      if (isRead && saysYes && file.facts.table) {
        const blanks = this.values.filter(({ value }) => value === "");
        // Rows that lack the cell altogether have a doubt of their own.
        const short = [...file.remarks.values()].find(({ code }) => code === "short-row")?.weaker?.().links ?? [];
        if (rowsOf(blanks) > [...short].length) feared.push(...blanks);
      }
    }
    const without = option("where", `${name}!=${this.#spellings(feared).slice(0, SHOWN_VALUES)}`);
    const all = option("where", `${name}=${spelt.length > SHOWN_VALUES ? "VALUE,VALUE" : spelt}`);
    const counting =
      roleOf(file, column) === "service"
        ? `the rows with ${listed(this.#spellings(feared), SHOWN_VALUES)} count`
        : "every row counts";
    const cause = `The column ${show(name)} has the values ${listed(spelt, SHOWN_VALUES)}, and ${counting}.`;
    this.#doubt(
      "unread-state",
      feared,
      say`${cause} Pass ${without} if those are out of service, or ${all} if none is.`,
    );
  }

  noticeCount(): void {
    const { name } = this.column;
    if (!this.values.some(({ value }) => countIn(value) > 1)) return;
    const wording = say`Each row counts once. If ${show(name)} is its number of parallel links, pass ${option("count", name)}.`;
    this.file.notice("unread-count", wording, { data: { column: name } });
  }

  /** As `where` must be given them. */
  #spellings(values: ValueCount[]): string[] {
    return values.flatMap(({ value }) => (value === "" ? this.blanks : value));
  }

  /** Raises the doubt, unless all the rows with a feared value are left out already. */
  #doubt(code: string, feared: ValueCount[], wording: Wording): void {
    if (feared.length === 0) return;
    const { file, column, times } = this;
    const keys = new Set(feared.map(({ value }) => folded(value)));
    const isFeared = column.decoder((value) => keys.has(isMissing(value) ? "" : folded(value)));
    const links = (): Generator<number> =>
      linksWhere(file, (link) => times?.[link - file.firstLink] !== 0 && isFeared(link));
    const first = file.isStreaming ? undefined : links().next();
    if (first?.done) return;
    const line = first && file.list.lines.lineOf(first.value);
    const data = { column: column.name, values: feared.map(({ value }) => value) };
    file.doubt(code, wording, { line, data, weaker: () => ({ links: links() }) });
  }

  /** Counts the first `MOST_VALUES` values. The rows with any other count for the last of those. */
  #tallyAll(): ValueCount[] {
    const counts = new Map<string, ValueCount>();
    let last: ValueCount;
    const countOf = this.column.decoder((value = "") => {
      if (!counts.has(value) && counts.size < MOST_VALUES) counts.set(value, (last = { value, rows: 0 }));
      return counts.get(value) ?? last;
    });
    for (let link = this.file.firstLink; link < this.file.nextLink; link++) countOf(link).rows++;
    return [...counts.values()];
  }
}
