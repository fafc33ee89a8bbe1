/** The values of a column of links, and the rows that have them. */
import { conditionTest } from "../../network/condition";
import { folded, isMissing } from "../../network/values";
import type { Column } from "../store/column";
import { conditionsOn, linksWhere } from "./columns";
import type { ParsedFile } from "./parsed-file";

const MOST_VALUES = 10_000;

export interface ValueCount {
  value: string;
  rows: number;
}

export const rowsOf = (values: ValueCount[]): number => values.reduce((sum, { rows }) => sum + rows, 0);

export class ColumnValues {
  /**
   * Those that `where` lets through, in the order in which they come. The empty value stands for all that are missing.
   */
  readonly values: ValueCount[];
  /** The ways in which the column spells a missing value. */
  private readonly blanks: string[];

  /** `times` is how often each row counts. A column with many values shows none, unless it `isWorthCounting`. */
  constructor(
    readonly file: ParsedFile,
    readonly column: Column,
    private readonly times: Uint32Array | undefined,
    isWorthCounting: boolean,
  ) {
    const found = column.tally() ?? (isWorthCounting && !file.isStreaming ? this.#countAll() : []);
    const byKey = new Map<string, ValueCount>();
    for (const { value, rows } of found) {
      if (isMissing(value)) continue;
      if (!byKey.has(folded(value))) byKey.set(folded(value), { value, rows: 0 });
      byKey.get(folded(value))!.rows += rows;
    }
    const values = [...byKey.values()];
    const missing = file.rowCount - rowsOf(values);
    if (missing > 0 && values.length > 0) values.push({ value: "", rows: missing });
    const meets = conditionTest(conditionsOn(file, column), () => values.map(({ value }) => value));
    const written = found.filter(({ value }) => value !== "" && isMissing(value));
    const hasEmpty = missing > rowsOf(written);
    this.blanks = [...written.map(({ value }) => value), ...(hasEmpty ? [""] : [])].filter(meets);
    this.values = values.filter(({ value }) => (value === "" ? this.blanks.length > 0 : meets(value)));
  }

  get name(): string {
    return this.column.name;
  }

  /** As `where` must be given them. */
  spellings(values: ValueCount[]): string[] {
    return values.flatMap(({ value }) => (value === "" ? this.blanks : value));
  }

  /** The links that have one of these values, and still count. */
  linksWith(values: ValueCount[]): Generator<number> {
    const { file, column, times } = this;
    const keys = new Set(values.map(({ value }) => folded(value)));
    const hasValue = column.decoder((value) => keys.has(isMissing(value) ? "" : folded(value)));
    return linksWhere(file, (link) => times?.[link - file.firstLink] !== 0 && hasValue(link));
  }

  /** Counts the first `MOST_VALUES` values. The rows with any other count for the last of those. */
  #countAll(): ValueCount[] {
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
