/** Finds the column that names a file's links. */
import { isMissing } from "../../network/values";
import type { Column } from "../store/column";
import { ID_NAMES } from "../store/fields";
import { roleOf } from "./columns";
import type { ParsedFile } from "./parsed-file";

const JUDGED_ROWS = 1000;

/** The option wins, then the format. Otherwise a column must be named like an id and tell the links apart. */
export function idColumn(file: ParsedFile): Column | undefined {
  const { links, options } = file;
  const candidates = ID_NAMES.flatMap((field) => links.matching(field));
  return (
    (options.id === undefined ? undefined : links.find(options.id)) ??
    file.ids ??
    candidates.find((column) => !["source", "target"].includes(roleOf(file, column)) && tellsApart(column, file))
  );
}

/** Whether nine in ten of the first rows have a value that no link between other vertices has. */
function tellsApart(column: Column, { ends, firstLink, rowCount }: ParsedFile): boolean {
  const rows = Math.min(JUDGED_ROWS, rowCount);
  const endsById = new Map<string | undefined, string>();
  let named = 0;
  for (let row = 0; row < rows; row++) {
    const id = column.get(firstLink + row);
    if (isMissing(id)) continue;
    const itsEnds = ends
      .slice(2 * row, 2 * row + 2)
      .sort()
      .join();
    if (!endsById.has(id)) endsById.set(id, itsEnds);
    if (endsById.get(id) === itsEnds) named++;
  }
  return named >= 0.9 * rows;
}
