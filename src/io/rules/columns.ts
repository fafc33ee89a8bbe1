/** What each column of a file's links is for, and whether the columns that options name are there. */
import { show } from "../../errors";
import type { Condition } from "../../network/condition";
import { option, say, type Wording } from "../../wording";
import { listed } from "../../words";
import { Fault } from "../errors";
import { askedColumns, conditionsOf } from "../options";
import type { Attributes } from "../store/attributes";
import type { Column } from "../store/column";
import { bare, DIRECTED, END_COORDINATE, isServiceField, ONE_WAY } from "../store/fields";
import type { ColumnRole } from "../types";
import type { ParsedFile } from "./parsed-file";

export function conditionsOn({ links, options }: ParsedFile, column: Column): Condition[] {
  return conditionsOf(options).filter((condition) => links.find(condition.column) === column);
}

/** The role that the options or its name give a column. A column of ids may also be told by its values. */
export function roleOf(file: ParsedFile, column: Column): ColumnRole {
  const { links, options, facts } = file;
  const isNamed = (name?: string): boolean =>
    name !== undefined && (name === column.name || links.find(name) === column);
  const conditions = conditionsOn(file, column);
  const name = bare(column.name);
  if (isNamed(facts.endColumns?.source)) return "source";
  if (isNamed(facts.endColumns?.target)) return "target";
  // Whoever picks a column's values knows what they mean. Ruling out one value says nothing of the others.
  if (!options.allRows && !conditions.some(({ equal }) => equal) && isServiceField(name)) return "service";
  if (isNamed(options.count)) return "count";
  if (conditions.length > 0) return "filter";
  if (isNamed(options.id)) return "id";
  if (DIRECTED.test(name) || ONE_WAY.test(name)) return "direction";
  return END_COORDINATE.test(name) ? "coordinate" : "unused";
}

const END_KEY = /^(?:source|target|from|to|src|dst|[ft]bus|(?:(?:from|to|hv|mv|lv)_)?bus|(?:init|term)_node)$/i;

/** Some formats have the ends among a link's attributes, so that they reach the columns with those. */
export function isEndKey({ facts }: ParsedFile, name: string): boolean {
  return !facts.table && END_KEY.test(name);
}

/** The file's links that pass a test, by number. */
export function* linksWhere(file: ParsedFile, test: (link: number) => boolean): Generator<number> {
  for (let link = file.firstLink; link < file.nextLink; link++) if (test(link)) yield link;
}

export function linksOnLines(file: ParsedFile, lines: Set<number>): Generator<number> {
  return linksWhere(file, (link) => lines.has(file.list.lines.lineOf(link)));
}

/** A column of links must be in one of the files at least. */
export function checkColumns(files: ParsedFile[]): void {
  const { options } = files[0];
  const sources = files.map(({ links }) => links);
  for (const name of askedColumns(options)) requireColumn(sources, name, "links");
  for (const file of files) {
    for (const { column } of conditionsOf(options).filter(({ column }) => !file.links.find(column))) {
      file.doubt(
        "unfiltered-file",
        say`There is no column ${show(column)}, so ${option("where")} leaves out none of these links for it.`,
        { data: { column }, weaker: () => ({ links: linksWhere(file, () => true) }) },
      );
    }
  }
}

export function requireColumn(sources: Attributes[], name: string, owners: "links" | "vertices"): void {
  if (sources.some((source) => source.find(name))) return;
  throw new Fault(missingColumn(sources, name, owners), "none", { code: "missing-column", data: { column: name } });
}

export function missingColumn(sources: Attributes[], name: string, owners: "links" | "vertices"): Wording {
  const names = [...new Set(sources.flatMap((source) => source.names))];
  const hint = owners === "vertices" ? say`; ${option("nodes")} brings a table of them` : "";
  const others = names.length > 0 ? `; they have ${listed(names)}` : say`, nor any other with a name${hint}`;
  return say`the ${owners} have no column ${show(name)}${others}`;
}
