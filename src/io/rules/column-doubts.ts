/** Columns that no rule reads, but whose values suggest that some of the rows are no links. */
import { tallyOf, watchedOf } from "./pending";
import { show } from "../../errors";
import { conditionTest } from "../../network/condition";
import { folded, isMissing, truthOf } from "../../network/values";
import { option, say, type Wording } from "../../wording";
import { counted, listed } from "../../words";
import type { Column } from "../store/column";
import { bare, COUNT, isDisplayField, isServiceField, NUMBERING, STATUS, UNCLEAR_STATUS } from "../store/fields";
import { conditionsOn, linksWhere, roleOf } from "./columns";
import type { ParsedFile } from "./parsed-file";
import { countIn, SHOWN_VALUES } from "./row-rules";
import { fearedValues, type ValueCount } from "./states";

/** More parallel links than this are rare, so a column with greater numbers is no count, unless its name says so. */
const MOST_CIRCUITS = 8;
/** Names of a number that is 0 only where there is no link, however large it is elsewhere. */
const AMOUNT = /^(?:freq(?:uency)?|weight|n|num|qty|quantity|anzahl|nombre|cantidad|aantal)$|count$/;
/** A length, a level or a price of 0 is nothing special. */
const MEASURE = /^(?:km|m|kv|x|r|age|cost|toll|tap|level|layer|floor)$|length|dist/;

/** The columns whose values are at hand, and which may say more than is read from them. */
export function attributeColumns(file: ParsedFile): Column[] {
  const columns = [...file.links.kept, ...watchedOf(file.links)];
  return columns.filter((column) => ["unused", "service", "filter"].includes(roleOf(file, column)));
}

/** `times` is how often each row counts, where that is known and not always once. */
export function doubtColumns(file: ParsedFile, times?: Uint32Array): void {
  if (file.facts.listing === "distinct") return;
  const { options, links } = file;
  const vertexCount = file.facts.names.count;
  // A matrix that was melted into rows has one for each pair of vertices, whether they are linked or not.
  const listsAllPairs =
    vertexCount > 2 && file.rowCount >= (vertexCount * (vertexCount - 1)) / (vertexCount > 4 ? 2 : 1);
  const usedByCaller = (options.linkAttributes ?? []).map((name) => links.find(name));

  for (const column of attributeColumns(file)) {
    const name = bare(column.name);
    const isStatus = isServiceField(name) || UNCLEAR_STATUS.test(name);
    const isAmount = COUNT.test(name) || AMOUNT.test(name) || listsAllPairs;
    const isChosen = conditionsOn(file, column).some(({ equal }) => equal);
    if (isChosen || isDisplayField(name) || NUMBERING.test(name) || (usedByCaller.includes(column) && !isStatus))
      continue;
    const suspect = new Suspect(file, column, isStatus || isAmount, times);
    if (!isStatus && !MEASURE.test(name) && suspect.doubtZeros(isAmount)) continue;
    if (!options.allRows) suspect.doubtStates(isStatus);
    if (COUNT.test(name) && options.count === undefined) suspect.noticeCount();
  }
}

class Suspect {
  /** Those that `where` lets through, in the order in which they come. The empty value stands for all that are missing. */
  private readonly values: ValueCount[];

  /** A column with many values is looked into only if it `isLikely` to matter. */
  constructor(
    private readonly file: ParsedFile,
    private readonly column: Column,
    isLikely: boolean,
    private readonly times?: Uint32Array,
  ) {
    const found = tallyOf(column) ?? (isLikely && !file.isStreaming ? this.#everyCell() : []);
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
    this.values = values.filter(({ value }) => meets(value));
  }

  /** Returns whether the column looks like a count, with 0 on some rows. */
  doubtZeros(isAmount: boolean): boolean {
    const { name } = this.column;
    const values = this.values.filter(({ value }) => value !== "");
    const numbers = values.map(({ value }) => countIn(value));
    const zeros = values.filter((_, at) => numbers[at] === 0);
    if (zeros.length === 0 || zeros.length === values.length || !numbers.every((number) => number >= 0)) return false;
    const isWhole = numbers.every(Number.isInteger);
    const isRowNumber = numbers.every((number, at) => number === at && values[at].rows === 1);
    const isSmall =
      isWhole && numbers.every((number) => number <= MOST_CIRCUITS) && numbers.some((number) => number > 1);
    if (!isAmount && (!isSmall || isRowNumber || 2 * zeros[0].rows > this.file.rowCount)) return false;
    const asCount = isWhole ? say`, or ${option("count", name)} if it is each row's number of parallel links` : "";
    const cause = `The column ${show(name)} is 0 on ${counted(zeros[0].rows, "row")}, and each counts as a link.`;
    this.#doubt("zero-count", zeros, say`${cause} If 0 means none, pass ${option("where", `${name}!=0`)}${asCount}.`);
    return true;
  }

  doubtStates(isStatus: boolean): void {
    const { file, column } = this;
    const { name } = column;
    const spelt = this.values.map(({ value }) => value);
    let feared = fearedValues(this.values, isStatus, file.facts.names.count);
    if (roleOf(file, column) === "service") {
      // The rule on service has read the yes and the no, unless this is a `status` with other values beside them.
      const isRead = !STATUS.test(bare(name)) || spelt.every((value) => value === "" || truthOf(value) !== undefined);
      if (isRead) feared = feared.filter(({ value }) => value !== "" && truthOf(value) === undefined);
    }
    const without = option("where", `${name}!=${feared.slice(0, SHOWN_VALUES).map(({ value }) => value)}`);
    const all = option("where", `${name}=${spelt.length > SHOWN_VALUES ? "VALUE,VALUE" : spelt}`);
    const cause = `The column ${show(name)} has the values ${listed(spelt, SHOWN_VALUES)}, and every row counts.`;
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

  *#everyCell(): Generator<ValueCount> {
    for (const link of linksWhere(this.file, () => true)) yield { value: this.column.get(link) ?? "", rows: 1 };
  }
}
