/** Finds the column that names a file's links. */
import type { Column } from "../store/column";
import type { Draft } from "../store/draft";
import { ID_NAMES, isBlank } from "../store/fields";

const JUDGED_ROWS = 1000;

/** The option wins, then the format. Otherwise a column must be named like an id and tell the links apart. */
export function idColumn(draft: Draft): Column | undefined {
  const { links, options, endpointNames = [] as string[] } = draft;
  const candidates = ID_NAMES.flatMap((field) => links.matching(field));
  return (
    (options.id === undefined ? undefined : links.find(options.id)) ??
    draft.ids ??
    candidates.find((column) => !endpointNames.includes(column.name) && tellsApart(column, draft))
  );
}

/** Whether nine in ten of the first rows have a value that no link between other vertices has. */
function tellsApart(column: Column, { edges, skipped }: Draft): boolean {
  const rows = Math.min(JUDGED_ROWS, edges.length / 2);
  const ends = new Map<string, string>();
  let named = 0;
  for (let row = 0; row < rows; row++) {
    const id = column.get(skipped + row);
    if (isBlank(id)) continue;
    const itsEnds = edges
      .slice(2 * row, 2 * row + 2)
      .sort()
      .join();
    if (!ends.has(id)) ends.set(id, itsEnds);
    if (ends.get(id) === itsEnds) named++;
  }
  return named >= 0.9 * rows;
}
