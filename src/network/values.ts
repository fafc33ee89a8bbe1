/** What the text in a cell means: nothing, a yes or a no, or a number. */

/**
 * What spreadsheets, databases, R and pandas write where a value is missing. The spellings are listed one by one,
 * since others are real names: "Na" is an element, "Nan" a province and "NAT" a router.
 */
export const MISSING_VALUES: readonly string[] = (
  "- ? NA na N/A n/a N/a <NA> <na> NaN nan NAN NaT NULL Null null NONE None none undefined \\N " +
  "#N/A #REF! #VALUE! #NAME? #NUM! #NULL! #DIV/0!"
).split(" ");

const MISSING = new Set(["", ...MISSING_VALUES]);

const YES = /^(?:1(?:[.,]0+)?|t(?:rue)?|y(?:es)?)$/i;
const NO = /^(?:0(?:[.,]0+)?|f(?:alse)?|no?)$/i;
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
/** A number with a comma that cannot be setting off the thousands. */
const DECIMAL_COMMA = /^(?:\d*,(?!\d{3}$)\d+|(?:0|\d{4,}),\d{3})$/;
/** Longer numbers are ids, of which two may round to the same double. */
const SHORT_DECIMAL = /^[+-]?[\d.]{1,15}$/;

/** Whether a cell is empty, or holds one of `MISSING_VALUES`. */
export function isMissing(cell: string | undefined): boolean {
  return cell === undefined || MISSING.has(cell.trim());
}

/** What a cell says, if it is a yes or a no. */
export function truthOf(cell = ""): boolean | undefined {
  if (YES.test(cell.trim())) return true;
  return NO.test(cell.trim()) ? false : undefined;
}

/** A cell without the letter case and the spaces around it, which never make two values differ. */
export function folded(cell = ""): string {
  return cell.trim().toLowerCase();
}

/** Whether two cells mean the same, however they spell a number or a truth value: 380 is 380.0, and true is 1. */
export function isSameValue(one: string | undefined, other: string | undefined): boolean {
  const [a, b] = [folded(one), folded(other)];
  if (a === b || decimalIn(a) === decimalIn(b)) return true;
  // Two single letters or digits, such as "t" and "y", are more likely codes.
  return a.length + b.length > 2 && truthOf(a) !== undefined && truthOf(a) === truthOf(b);
}

function decimalIn(text: string): number {
  const pointed = DECIMAL_COMMA.test(text) ? text.replace(",", ".") : text;
  return SHORT_DECIMAL.test(pointed) ? Number(pointed) : NaN;
}

/** The numbers in a column: `ifMissing` for a missing value, and NaN for what is no finite number of 0 or more. */
export function amountsOf(column: readonly (string | undefined)[], ifMissing = 0): Float64Array {
  const cells = column.map((cell) => (isMissing(cell) ? "" : cell!.trim()));
  const hasDecimalComma = cells.some((cell) => DECIMAL_COMMA.test(cell)) && !cells.some((cell) => cell.includes("."));
  return Float64Array.from(cells, (cell) => {
    if (cell === "") return ifMissing;
    const text = hasDecimalComma ? cell.replace(",", ".") : cell;
    const amount = NUMBER.test(text) ? Number(text) : NaN;
    return amount >= 0 && amount < Infinity ? Math.abs(amount) : NaN;
  });
}

/** A sum without its last digits, in which 0.1 + 0.2 differs from 0.3. */
export function rounded(sum: number): number {
  return Number.isInteger(sum) ? sum : Number(sum.toPrecision(15));
}
