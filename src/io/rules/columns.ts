/** Holds the columns that options name against those that the files have. */
import { show } from "../../errors";
import { Fault } from "../errors";
import { listed } from "../../words";
import type { Attributes } from "../store/attributes";
import type { Draft } from "../store/draft";
import { askedColumns, conditionsOf } from "../options";

/** A column of links must be in one of the files at least. */
export function checkColumns(drafts: Draft[]): void {
  const { options } = drafts[0];
  const sources = drafts.map(({ links }) => links);
  for (const name of askedColumns(options)) requireColumn(sources, name, "links");
  for (const draft of drafts) {
    for (const { column } of conditionsOf(options)) {
      if (!draft.links.find(column))
        draft.doubt(`There is no column ${show(column)}, so --where leaves out none of these links for it.`);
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
