/** How often each row counts: never if it is out of service or fails `where`, and else once or as `count` says. */
import { show } from "../../errors";
import { allocate } from "../../graph/arrays";
import { type Condition, conditionTest } from "../../network/condition";
import { folded, isMissing, truthOf } from "../../network/values";
import { option, say, type Wording } from "../../wording";
import { counted, listed } from "../../words";
import { Fault } from "../errors";
import { type Column, endOfRun } from "../store/column";
import { bare, OUT_OF_SERVICE, STATUS } from "../store/fields";
import { conditionsOn, linksWhere, roleOf } from "./columns";
import type { ParsedFile } from "./parsed-file";

/** The most links that one row may stand for. */
const MAX_COUNT = 1_000_000;
export const SHOWN_VALUES = 8;

/** Some rows, from link `first` on, and how often each counts so far. */
interface Chunk {
  first: number;
  times: Uint32Array;
}

/** A rule sees all the rows of a file, at once or in chunks, and then says what it did. */
interface Rule {
  apply(chunk: Chunk): void;
  finish(): void;
}

export class RowRules {
  private readonly rules: Rule[] = [];
  /** The columns that have their rules. In a stream, more may turn up in later rows. */
  private readonly ruled = new Set<Column>();

  /** Options that name a column which this file lacks are left to the caller. */
  constructor(private readonly file: ParsedFile) {}

  /** How often each of these links counts, or `undefined` if each does once. */
  times(first: number, count: number): Uint32Array | undefined {
    this.#addRules();
    if (this.rules.length === 0) return undefined;
    const chunk = { first, times: allocate(Uint32Array, count).fill(1) };
    for (const rule of this.rules) rule.apply(chunk);
    for (let row = 0; row < count; row++) if (chunk.times[row] !== 1) return chunk.times;
    return undefined;
  }

  finish(): void {
    for (const rule of this.rules) rule.finish();
  }

  #addRules(): void {
    const { file, rules, ruled } = this;
    const columns = file.links.kept.filter((column) => !ruled.has(column));
    const count = file.options.count === undefined ? undefined : file.links.find(file.options.count);
    for (const column of columns) {
      ruled.add(column);
      const conditions = conditionsOn(file, column);
      if (conditions.length > 0) rules.push(whereRule(file, column, conditions));
    }
    for (const column of columns) if (roleOf(file, column) === "service") rules.push(serviceRule(file, column));
    if (count && columns.includes(count)) rules.push(countRule(file, count));
  }
}

/** How many of the rows that still count have a value that passes the test. Those are left out if it `drops`. */
function countRows({ first, times }: Chunk, column: Column, test: (value?: string) => boolean, drops = false): number {
  const [passes, codes] = [column.decoder(test), column.codesFrom(first)];
  let count = 0;
  // Most rows have the value of the row before, so each run of equal values is tested once.
  for (let row = 0, end: number; row < times.length; row = end) {
    end = row < codes.length ? endOfRun(codes, row, times.length) : times.length;
    while (row < end && times[row] === 0) row++;
    if (row === end || !passes(first + row)) continue;
    for (let at = row; at < end; at++) if (times[at] > 0) count++;
    if (drops) for (let at = row; at < end; at++) times[at] = 0;
  }
  return count;
}

/** Adds to the first few values of a column, which are for showing the user. */
function remember(values: Set<string>, value: string | undefined): true {
  if (!isMissing(value) && values.size <= SHOWN_VALUES) values.add(value!);
  return true;
}

function* cellsOf(column: Column, { first, times }: Chunk): Generator<string | undefined> {
  for (let row = 0; row < times.length; row++) yield column.get(first + row);
}

function whereRule(file: ParsedFile, column: Column, conditions: Condition[]): Rule {
  const values = new Set<string>();
  let meets: ((value?: string) => boolean) | undefined;
  let rows = 0;
  let dropped = 0;
  return {
    apply(chunk) {
      meets ??= conditionTest(conditions, () => cellsOf(column, chunk));
      rows += countRows(chunk, column, (value) => remember(values, value));
      dropped += countRows(chunk, column, (value) => !meets!(value), true);
    },
    finish() {
      const where = conditions
        .map(({ equal, value }): Wording => [option("where", `${column.name}${equal ? "=" : "!="}${value}`)])
        .reduce((all, next) => say`${all} ${next}`);
      const data = { column: column.name, rows: dropped };
      if (dropped > 0 && dropped < rows) {
        const what = say`${where} leaves out ${counted(dropped, "row")}.`;
        return file.notice("filtered", say`${what} A vertex that loses all its links stays, isolated.`, { data });
      }
      const has = values.size > 0 ? `has the values ${listed([...values], SHOWN_VALUES)}` : "is empty";
      const wording = say`${where} leaves out ${dropped > 0 ? "every" : "no"} row. The column ${has}.`;
      if (dropped === 0 && conditions.some(({ equal }) => equal)) return file.notice("filtered", wording, { data });
      // The value may be misspelt, and then any but the usual one may have been meant.
      const isUnusual = (
        usual = column.tally()?.sort((a, b) => b.rows - a.rows)[0]?.value,
      ): ((link: number) => boolean) => column.decoder((value) => !isMissing(value) && folded(value) !== folded(usual));
      file.doubt("idle-filter", wording, { data, weaker: () => ({ links: linksWhere(file, isUnusual()) }) });
    },
  };
}

/** A column called `status` may hold codes, so it has a say only if it holds nothing but yes and no. */
function serviceRule(file: ParsedFile, column: Column): Rule {
  const { name } = column;
  const [outTruth, isStatus] = [OUT_OF_SERVICE, STATUS].map((field) => field.test(bare(name)));
  const [allRows, where] = [option("allRows", true), option("where", `${name}=VALUE`)];
  const values = new Set<string>();
  let hasWords = false;
  let rows = 0;
  let dropped = 0;
  let outValue: string | undefined;
  const look = (value?: string): boolean => {
    hasWords ||= !isMissing(value) && truthOf(value) === undefined;
    if (truthOf(value) === outTruth) outValue = value;
    return remember(values, value);
  };
  return {
    apply(chunk) {
      rows += countRows(chunk, column, look);
      const applies = !(isStatus && hasWords);
      if (applies && outValue) dropped += countRows(chunk, column, (value) => truthOf(value) === outTruth, true);
      if (applies || dropped === 0) return;
      const cause = `the column ${show(name)} has values other than 0 and 1, which a stream cannot know in advance`;
      throw new Fault(
        say`${cause}: ${listed([...values], SHOWN_VALUES)}. Pass ${where} for those that count, or ${allRows}`,
        "none",
        { code: "late-status", data: { column: name } },
      );
    },
    finish() {
      if (dropped === 0) return;
      const which = `${counted(dropped, "row")} with ${name}=${outValue}`;
      const data = { column: name, rows: dropped };
      if (2 * dropped > rows && file.facts.listing !== "distinct") {
        const cause = `the column ${show(name)} seems to put most links out of service: ${which}, of ${counted(rows, "row")}`;
        throw new Fault(
          say`${cause}. Pass ${allRows} to count them, or ${where} to choose among ${listed([...values], SHOWN_VALUES)}`,
          "none",
          { code: "mostly-out-of-service", data },
        );
      }
      file.notice("out-of-service", say`Left out as out of service: ${which}. Pass ${allRows} to count every row.`, {
        data,
      });
    },
  };
}

/** The number in a cell, where a spreadsheet may have written 2 as "2,00". It is NaN if there is none. */
export function countIn(cell: string): number {
  return Number(cell.replace(/,(?=0{1,2}$)/, "."));
}

function countRule(file: ParsedFile, column: Column): Rule {
  const countOf = (value: string | undefined, link: number): number => {
    const count = isMissing(value) ? 1 : countIn(value!);
    if (Number.isInteger(count) && count >= 0 && count <= MAX_COUNT) return count;
    const expected = `a whole number of links up to ${MAX_COUNT / 1e6} million`;
    throw new Fault(
      `expected ${expected} in the column ${show(column.name)}, got ${show(value)}`,
      file.list.lines.lineOf(link),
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
      const data = { column: column.name, rows: none };
      if (none > 0) file.notice("counted-zero", `Left out ${counted(none, "row")} with ${column.name}=0.`, { data });
    },
  };
}
