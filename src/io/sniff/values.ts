/** What the values in a table's first rows say of its columns. */
import { isMissing } from "../../network/values";
import type { Row } from "./records";

/** Columns past these are never weighed, though an option may name them. */
export const MAX_WEIGHED_COLUMNS = 1000;

/** The words that label a row of totals. */
export const TOTAL = /^(?:(?:grand |sub[ -]?)?tota(?:l[est]?|al|ux)|sum(?:a|ma|me)?|gesamt(?:summe)?)(?:$|[:( ])/i;

const UNIT =
  /^(?:[-–/#]*|[[(<]\D*[\])>]|(?:bus|node|vertex|id|name|no|nr|number|text|str|string|int|integer|int64|object|n\/a|none)\.?)$/i;

const DATES = [
  /^(?:19|2\d|99)\d\d[-/.][01]?\d(?:[-/.]\d\d?\b|$)/, // 2020-01-31
  /^\d\d?([-/.])\d\d?\1(?:19|2\d|99)\d\d\b/, // 31.1.2020
  /^[1-9]?\d\/[1-9]?\d\/[1-9]\d$|^\d\d\/\d\d\/\d\d$/, // 1/31/20
  /^(?:\d\d?[- ])?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[- ]\d\d/i,
  /^(?:q[1-4][- ]20\d\d|20\d\d[- ]?q[1-4])$/i,
  /^(?:mon|tue|wed|thu|fri|sat|sun|(?:mon|tues|wednes|thurs|fri|satur|sun)day)$/i,
  /^\d\d?:[0-5]\d(?::\d\d)?(?: ?[ap]m)?$/i,
];

/** Whether a cell that would name a vertex labels totals instead. "Total load" does, and "Total Energies" does not. */
export function labelsTotals(cell: string): boolean {
  return TOTAL.test(cell) && !/^\p{Lu}\p{Ll}/u.test(cell.replace(TOTAL, ""));
}

export function isNumber(cell: string): boolean {
  return /^[+-]?(?:\d[\d.,]*|[.,]\d+)(?:e[+-]?\d+)?$/i.test(cell);
}

/** With a decimal point or comma. NaN for anything else. */
export function numberIn(cell: string): number {
  return isNumber(cell) ? Number(cell.replace(",", ".")) : NaN;
}

/** Missing or infinite: it says nothing of what its column holds. */
export function isVoid(cell: string | undefined): boolean {
  return isMissing(cell) || /^[+-]?inf(?:inity)?$/i.test(cell!);
}

/** Text that could be a column's name. */
export function isWord(cell: string | undefined): boolean {
  return !isVoid(cell) && !isNumber(cell!);
}

/** Whether a cell could give the unit or the type of a column of names. */
export function isUnit(cell: string): boolean {
  return UNIT.test(cell);
}

export function filled({ cells }: Row): string[] {
  return cells.filter(Boolean);
}

export function widthOf(rows: readonly Row[]): number {
  return Math.max(0, ...rows.map(({ cells }) => cells.length));
}

export function valuesOf(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column]).filter((cell) => !isVoid(cell));
}

export function filledColumns(rows: readonly Row[]): number[] {
  const columns = Array.from({ length: Math.min(MAX_WEIGHED_COLUMNS, widthOf(rows)) }, (_, column) => column);
  return columns.filter((column) => rows.some(({ cells }) => cells[column]));
}

/** `whole` numbers have a decimal point, as when pandas or NumPy writes ids. `fraction`s measure something. */
export type ValueKind = "empty" | "integer" | "whole" | "fraction" | "date" | "attributes" | "text";

export function kindOf(values: string[]): ValueKind {
  if (values.length === 0) return "empty";
  if (values.every((value) => /^-?\d+$/.test(value))) return "integer";
  if (values.every((value) => Number.isFinite(numberIn(value)))) {
    return values.every((value) => Number.isInteger(numberIn(value))) ? "whole" : "fraction";
  }
  if (mostly(values, (value) => DATES.some((date) => date.test(value)))) return "date";
  return values.every((value) => value[0] === "{") ? "attributes" : "text";
}

/** Whether the test holds for more than four values in five, so that a stray remark changes nothing. */
export function mostly<Value>(values: readonly Value[], test: (value: Value) => boolean): boolean {
  let spare = values.length / 5;
  return values.length > 0 && values.every((value) => test(value) || --spare > 0);
}

/** Whether cells count up, as 1, 2, 3 or L1, L2, L3 do. */
export function countsUp(cells: readonly string[]): boolean {
  const numbers = cells.map((cell) => Number(/\d+$/.exec(cell.slice(-15)) ?? NaN));
  return numbers.every((number, row) => number === numbers[0] + row);
}
