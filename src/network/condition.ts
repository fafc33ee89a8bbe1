/** `COLUMN=VALUE` and `COLUMN!=VALUE`, by which rows, vertices and links are chosen. */
import { EdgecutError, show } from "../errors";
import { numbersWhere } from "../graph/numbers-where";
import { listed } from "../words";
import { type Diagnostic, diagnostic } from "./diagnostic";
import { folded, isSameValue } from "./values";

/** The code of the notice that a selector tells 380 from 380.0. */
export const OTHER_SPELLINGS = "other-spellings";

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
function valuesIn({ value }: Condition, cells: () => Iterable<string | undefined>): string[] {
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

/**
 * The positions of the cells that meet a selector's condition. A value that some cell has as written takes only such
 * cells, so the code 7 leaves out 007, with a notice. A value that no cell has is an error, since a slip must not pass
 * for a smaller choice.
 */
export function rowsWhere(
  cells: (string | undefined)[],
  condition: Condition,
  noun: string,
  notices: Diagnostic[],
): Uint32Array {
  const values = cells.map((cell) => folded(cell));
  const present = new Set(values);
  const refusal = (fault: string): Error => {
    const column = `the column ${show(condition.column)}, which has ${listed([...present], 10)}`;
    return new EdgecutError("INVALID_ARGUMENT", `no ${noun} has ${fault} in ${column}`);
  };
  const [taken, alike] = [new Set<string>(), new Set<string>()];
  for (const value of valuesIn(condition, () => present)) {
    const spellings = [...present].filter((its) => isSameValue(its, value));
    if (spellings.length === 0) throw refusal(`the value ${show(value)}`);
    for (const spelling of spellings) alike.add(spelling);
    for (const spelling of present.has(folded(value)) ? [folded(value)] : spellings) taken.add(spelling);
  }
  const rows = numbersWhere(values.length, (row) => taken.has(values[row]) === condition.equal);
  if (rows.length === 0) throw refusal(`another value than ${show(condition.value)}`);
  const others = [...alike].filter((spelling) => !taken.has(spelling));
  if (others.length > 0) notices.push(otherSpellings(condition, others));
  return rows;
}

function otherSpellings({ column, equal, value }: Condition, others: string[]): Diagnostic {
  const written = (values: string[]): string => `${column}${equal ? "=" : "!="}${values.join(",")}`;
  const [effect, change] = equal ? ["leaves out", "take"] : ["takes in", "leave out"];
  // A list cannot hold a value with a decimal comma.
  const remedy = others.some((spelling) => spelling.includes(","))
    ? "spell them alike in the file"
    : `write ${written([value, ...others])}`;
  const wording = `${written([value])} goes by spelling, so it ${effect} the cells with ${listed(others)}. To ${change} those too, ${remedy}.`;
  return diagnostic("notice", OTHER_SPELLINGS, wording, { data: { column, value, others } });
}
