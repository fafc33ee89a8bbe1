/** `COLUMN=VALUE` and `COLUMN!=VALUE`, by which rows, vertices and links are chosen. */
import { isSameValue } from "./values";

export interface Condition {
  column: string;
  /** False for `!=`. */
  equal: boolean;
  /** As it was written: one value, or several with commas between them. */
  value: string;
}

/** The condition that a text states, if it is one. */
export function parseCondition(text: string): Condition | undefined {
  const [, column, sign, value] = /^(.*?[^\s!=<>])\s*(!=|==?)(.*)$/s.exec(text) ?? [];
  return sign && !column.includes("=") ? { column, equal: sign !== "!=", value: value.trim() } : undefined;
}

/**
 * The values that a condition lists. A value may have a comma in it, so the text is one value if a cell has it whole.
 * `cells` gives the column's values, and is called only if there is a comma.
 */
export function valuesIn({ value }: Condition, cells: () => Iterable<string | undefined>): string[] {
  if (!value.includes(",")) return [value];
  for (const cell of cells()) if (cell?.includes(",") && isSameValue(cell, value)) return [value];
  return value.split(",").map((part) => part.trim());
}

/** The test of a cell against the conditions on its column: it has one of the values after `=`, and none after `!=`. */
export function conditionTest(
  conditions: readonly Condition[],
  cells: () => Iterable<string | undefined>,
): (cell: string | undefined) => boolean {
  const valuesAfter = (equal: boolean): string[] =>
    conditions.flatMap((condition) => (condition.equal === equal ? valuesIn(condition, cells) : []));
  const [wanted, unwanted] = [valuesAfter(true), valuesAfter(false)];
  return (cell) => {
    const isIn = (values: string[]): boolean => values.some((value) => isSameValue(cell, value));
    return (wanted.length === 0 || isIn(wanted)) && !isIn(unwanted);
  };
}
