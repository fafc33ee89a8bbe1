/** How often each row counts: never if it is out of service or fails `where`, and else once or as `count` says. */
import { show } from "../../errors";
import { Fault } from "../errors";
import { counted, listed } from "../../words";
import { allocate } from "../../graph/arrays";
import type { Column } from "../store/column";
import type { Draft } from "../store/draft";
import { COUNT, IN_SERVICE, isBlank, OUT_OF_SERVICE, STATUS, truthOf, UNCLEAR_STATUS } from "../store/fields";
import { type Condition, conditionsOf } from "../options";

/** The most links that one row may stand for. */
const MAX_COUNT = 1_000_000;
const SHOWN_VALUES = 8;

/** Some rows, from link `first` on, and how often each counts so far. */
interface Rows {
  first: number;
  times: Uint32Array;
}

/** A rule sees all the rows of a file, at once or in chunks, and then says what it did. */
interface Rule {
  apply(rows: Rows): void;
  finish(): void;
}

export class RowRules {
  private readonly rules: Rule[] = [];
  /** How many of the kept columns have their rules. In a stream, more may turn up in later rows. */
  private columnCount = 0;

  /** Options that name a column which this file lacks are left to the caller. */
  constructor(private readonly draft: Draft) {}

  #addRules(): void {
    const { draft, rules } = this;
    const { links, options } = draft;
    const columns = links.kept.slice(this.columnCount);
    this.columnCount = links.kept.length;
    const conditions = conditionsOf(options);
    const conditionsOn = (column: Column): Condition[] => conditions.filter((its) => links.find(its.column) === column);
    const called = (field: RegExp): Column[] => links.matching(field).filter((column) => columns.includes(column));
    // Whoever picks a column's values knows what they mean.
    const unsettled = (field: RegExp): Column[] =>
      options.allRows ? [] : called(field).filter((column) => !conditionsOn(column).some(({ equal }) => equal));
    const count = options.count === undefined ? undefined : links.find(options.count);
    const statuses = unsettled(STATUS);
    rules.push(
      ...columns
        .filter((column) => conditionsOn(column).length > 0)
        .map((column) => whereRule(draft, column, conditionsOn(column))),
      ...unsettled(IN_SERVICE).map((column) => serviceRule(draft, column, false)),
      ...unsettled(OUT_OF_SERVICE).map((column) => serviceRule(draft, column, true)),
      ...statuses.map((column) => serviceRule(draft, column, false, true)),
      ...unsettled(UNCLEAR_STATUS)
        .filter((column) => !statuses.includes(column))
        .map((column) => unclearRule(draft, column)),
      ...(count ? [] : called(COUNT).map((column) => unusedCountRule(draft, column))),
      ...columns.filter((column) => column === count).map((column) => countRule(draft, column)),
    );
  }

  /** How often each of these links counts, or `undefined` if each does once. */
  times(first: number, count: number): Uint32Array | undefined {
    this.#addRules();
    if (this.rules.length === 0) return undefined;
    const rows = { first, times: allocate(Uint32Array, count).fill(1) };
    for (const rule of this.rules) rule.apply(rows);
    for (let row = 0; row < count; row++) if (rows.times[row] !== 1) return rows.times;
    return undefined;
  }

  finish(): void {
    for (const rule of this.rules) rule.finish();
  }
}

/** How many of the rows that still count have a value that passes the test. Those are left out if it `drops`. */
function scan({ first, times }: Rows, column: Column, test: (value?: string) => boolean, drops = false): number {
  const passes = column.decoder(test);
  let count = 0;
  // Most rows have the value of the row before.
  for (let row = 0, last = 0, passed: boolean | undefined; row < times.length; row++) {
    if (times[row] === 0) continue;
    const code = column.codeOf(first + row);
    if (code !== last || passed === undefined) passed = passes(first + row);
    last = code;
    if (!passed) continue;
    count++;
    if (drops) times[row] = 0;
  }
  return count;
}

/** The first few values of a column, to show the user. */
class Values {
  private readonly values = new Set<string>();

  add(value: string | undefined): true {
    if (!isBlank(value) && this.values.size <= SHOWN_VALUES) this.values.add(value);
    return true;
  }

  get count(): number {
    return this.values.size;
  }

  toString(): string {
    return listed([...this.values], SHOWN_VALUES);
  }
}

/** Letter case and the spelling of numbers and truth values make no difference. */
function isSame(value: string, wanted: string): boolean {
  const numberOf = (text: string): number => (/^[+-]?[\d.]{1,15}$/.test(text) ? Number(text) : NaN);
  if (value.toLowerCase() === wanted.toLowerCase() || numberOf(value) === numberOf(wanted)) return true;
  return value.length + wanted.length > 2 && truthOf(value) !== undefined && truthOf(value) === truthOf(wanted);
}

/** A row must have one of the values after `=`, and none of those after `!=`. */
function whereRule(draft: Draft, column: Column, conditions: Condition[]): Rule {
  const values = new Values();
  const meets = (value = ""): boolean => {
    const met = conditions.filter((condition) => isSame(value.trim(), condition.value));
    return met.length > 0 ? met.every(({ equal }) => equal) : !conditions.some(({ equal }) => equal);
  };
  let rows = 0;
  let dropped = 0;
  return {
    apply(chunk) {
      rows += scan(chunk, column, (value) => values.add(value));
      dropped += scan(chunk, column, (value) => !meets(value), true);
    },
    finish() {
      const where = conditions
        .map(({ equal, value }) => `--where ${column.name}${equal ? "=" : "!="}${value}`)
        .join(" ");
      const has = values.count > 0 ? `has the values ${values}` : "is empty";
      const what = `${where} leaves out ${dropped === rows ? "every row" : dropped === 0 ? "no row" : counted(dropped, "row")}`;
      if (dropped === 0 || dropped === rows) draft.doubt(`${what}. The column ${has}.`);
      else draft.notice(`${what}. A vertex that loses all its links stays, isolated.`);
    },
  };
}

/** `out` is the truth value that takes a link out. A `strict` column has a say only if it holds nothing else. */
function serviceRule(draft: Draft, column: Column, out: boolean, strict = false): Rule {
  const name = show(column.name);
  const values = new Values();
  let hasWords = false;
  let rows = 0;
  let dropped = 0;
  let outValue: string | undefined;
  const look = (value?: string): boolean => {
    hasWords ||= !isBlank(value) && truthOf(value) === undefined;
    if (truthOf(value) === out) outValue = value;
    return values.add(value);
  };
  return {
    apply(chunk) {
      rows += scan(chunk, column, look);
      const applies = !(strict && hasWords);
      if (applies && outValue) dropped += scan(chunk, column, (value) => truthOf(value) === out, true);
      if (applies || dropped === 0) return;
      throw new Fault(
        `the column ${name} has values other than 0 and 1, which a stream cannot know in advance: ${values}. ` +
          `Pass --where ${column.name}=VALUE for those that count, or --all-rows`,
        "none",
      );
    },
    finish() {
      const why = `${counted(dropped, "row")} with ${column.name}=${outValue}`;
      if (2 * dropped > rows) {
        throw new Fault(
          `the column ${name} seems to put most links out of service: ${why}, of ${counted(rows, "row")}. ` +
            `Pass --all-rows to count them, or --where ${column.name}=VALUE to choose among ${values}`,
          "none",
        );
      }
      if (dropped > 0) draft.notice(`Left out as out of service: ${why}. Pass --all-rows to count every row.`);
      if (hasWords) draft.doubt(unreadStatus(column, values));
    },
  };
}

function unclearRule(draft: Draft, column: Column): Rule {
  const values = new Values();
  return {
    apply: (chunk) => scan(chunk, column, (value) => values.add(value)),
    finish() {
      if (values.count > 1) draft.doubt(unreadStatus(column, values));
    },
  };
}

function unreadStatus({ name }: Column, values: Values): string {
  return (
    `The column ${show(name)} has the values ${values}. ` +
    `If one means out of service, pass --where ${name}!=VALUE to leave those links out.`
  );
}

function countRule(draft: Draft, column: Column): Rule {
  const countOf = (value: string | undefined, link: number): number => {
    if (isBlank(value)) return 1;
    const count = Number(value.replace(/,(?=0{1,2}$)/, "."));
    if (Number.isInteger(count) && count >= 0 && count <= MAX_COUNT) return count;
    const expected = `a whole number of links up to ${MAX_COUNT / 1e6} million`;
    throw new Fault(
      `expected ${expected} in the column ${show(column.name)}, got ${show(value)}`,
      draft.lines.lineOf(link),
    );
  };
  let none = 0;
  return {
    apply({ first, times }) {
      const count = column.decoder(countOf);
      for (let row = 0; row < times.length; row++)
        if (times[row] > 0 && (times[row] = count(first + row)) === 0) none++;
    },
    finish() {
      if (none > 0) draft.notice(`Left out ${counted(none, "row")} with ${column.name}=0.`);
    },
  };
}

function unusedCountRule(draft: Draft, column: Column): Rule {
  const isOtherCount = (value?: string): boolean => !isBlank(value) && Number(value) >= 0 && Number(value) !== 1;
  let matters = false;
  let hasZero = false;
  return {
    apply(chunk) {
      matters ||= scan(chunk, column, isOtherCount) > 0;
      hasZero ||= matters && scan(chunk, column, (value) => !isBlank(value) && Number(value) === 0) > 0;
    },
    finish() {
      const { name } = column;
      const text = `Each row counts once. If ${show(name)} is its number of parallel links, pass --count ${name}.`;
      if (hasZero) draft.doubt(text);
      else if (matters) draft.notice(text);
    },
  };
}
