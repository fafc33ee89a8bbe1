import { EdgecutError, show } from "../../errors";
import { option, say } from "../../wording";
import { missingColumn } from "../rules/columns";
import type { ParsedFile } from "../rules/parsed-file";
import type { Column } from "../store/column";

/** Each file's column of this name. An option must have asked for it, so that no caller relies on what rules keep. */
export function keptColumns(
  files: ParsedFile[],
  of: "links" | "nodes",
  name: string,
): Map<ParsedFile, Column | undefined> {
  const listing = of === "links" ? "linkAttributes" : "nodeAttributes";
  const { [listing]: required = [], optionalAttributes: optional = [] } = files[0].options;
  if (optional !== "all" && ![...required, ...optional].includes(name)) {
    throw new EdgecutError(
      "INVALID_ARGUMENT",
      say`The column ${show(name)} was not kept. Name it in ${option(listing)}`,
    );
  }
  const columns = new Map(files.map((file) => [file, file[of].find(name)]));
  if ([...columns.values()].some(Boolean)) return columns;
  const sources = files.map((file) => file[of]);
  throw new EdgecutError("INVALID_ARGUMENT", missingColumn(sources, name, of === "links" ? "links" : "vertices"));
}
