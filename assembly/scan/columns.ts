/** Encodes the cells of an attribute as src/io/store/column.ts keeps them. `column` is where they start in `spans`. */
import { hashBytes, int, Ints, sameBytes, shortInteger, ByteView } from "platform";
import { findName, writeText } from "./interner";

/**
 * A code is 0 for no value, then one more than a number in the dictionary, then an integer. Below 0 it is a text's
 * offset.
 */
export const FIRST_INTEGER: int = 256;

/**
 * Writes the codes of the rows from `row` on, and returns the first row whose value the dictionary lacks, or `rows`.
 */
export function lookUpCells(
  text: ByteView,
  spans: Ints,
  column: int,
  row: int,
  rows: int,
  seeds: Ints,
  sizes: Ints,
  slots: Ints,
  arena: ByteView,
  codes: Ints,
): int {
  for (let code = 0, lastStart = 0, lastLength = 0; row < rows; row++) {
    const start = spans[column + 2 * row];
    const length = spans[column + 2 * row + 1];
    // Most cells repeat the one above, and need no hash.
    if (length === 0) code = 0;
    else if (length !== lastLength || !sameBytes(text, start, text, lastStart, length)) {
      code = findName(text, start, length, hashBytes(text, start, length, seeds), sizes, slots, arena) + 1;
      if (code === 0) break;
    }
    codes[row] = code;
    lastStart = start;
    lastLength = length;
  }
  return row;
}

/** The same without a dictionary. The texts go to `packed`, which will lie at the offset `base`. Returns its words. */
export function packCells(
  text: ByteView,
  spans: Ints,
  column: int,
  row: int,
  rows: int,
  base: int,
  packed: ByteView,
  codes: Ints,
): int {
  let words = 0;
  for (; row < rows; row++) {
    const start = spans[column + 2 * row];
    const length = spans[column + 2 * row + 1];
    const integer = shortInteger(text, start, length);
    codes[row] = length === 0 ? 0 : integer >= 0 ? FIRST_INTEGER + integer : -(base + words);
    if (length > 0 && integer < 0) words = writeText(packed, words, text, start, length);
  }
  return words;
}
