/** For formats whose links and nodes are rows of values in a fixed order. */
import type { Attributes } from "../store/attributes";

/** Hands over the values of a row that have a name and are wanted. */
export function rowWriter(
  attributes: Attributes,
  names: (string | undefined)[],
): (row: number, values: (string | number)[]) => void {
  const wanted = names.flatMap((name, at) => {
    const column = name && attributes.column(name);
    return column ? [{ column, at }] : [];
  });
  return (row, values) => {
    for (const { column, at } of wanted) column.set(row, String(values[at] ?? ""));
  };
}
