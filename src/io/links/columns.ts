/** Holds the columns that options name against those that the files have. */
import { show } from "../../errors";
import { Fault, listed } from "../errors";
import type { Attributes } from "../graph/attributes";
import type { Draft } from "../graph/draft";
import { conditionOf } from "../options";

/** A column of links must be in one of the files at least. */
export function checkColumns(drafts: Draft[]): void {
  const { where = [], count, id, linkAttributes = [] } = drafts[0].options;
  const filters = where.map((text) => conditionOf(text)!.column);
  const sources = drafts.map(({ links }) => links);
  for (const name of [filters, count ?? [], id ?? [], linkAttributes].flat()) requireColumn(sources, name, "links");
  for (const draft of drafts) {
    for (const name of filters.filter((name) => !draft.links.find(name))) {
      draft.doubt(`There is no column ${show(name)}, so --where leaves out none of these links for it.`);
    }
  }
}

export function requireColumn(sources: Attributes[], name: string, owners: "links" | "vertices"): void {
  if (sources.some((source) => source.find(name))) return;
  const names = [...new Set(sources.flatMap((source) => source.names))];
  const hint = owners === "vertices" ? "; --nodes brings a table of them" : "";
  const others = names.length > 0 ? `; they have ${listed(names)}` : `, nor any other with a name${hint}`;
  throw new Fault(`the ${owners} have no column ${show(name)}${others}`, "none");
}
