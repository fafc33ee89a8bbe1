/** What the values in a table's first rows say of its columns. */
import { PLACEHOLDERS } from "../store/fields";
import type { Row } from "./records";

/** Columns past these are never weighed, though an option may name them. */
export const MAX_WEIGHED_COLUMNS = 1000;

export function isNumber(cell: string): boolean {
  return /^[+-]?(?:\d[\d.,]*|[.,]\d+)(?:e[+-]?\d+)?$/i.test(cell);
}

export function isMissing(cell: string | undefined): boolean {
  return !cell || PLACEHOLDERS.includes(cell) || /^[+-]?inf(?:inity)?$/i.test(cell);
}

/** Text that could be a column's name. */
export function isWord(cell: string | undefined): boolean {
  return !isMissing(cell) && !isNumber(cell!);
}

export function filled({ cells }: Row): string[] {
  return cells.filter(Boolean);
}

export function widthOf(rows: Row[]): number {
  return Math.max(0, ...rows.map(({ cells }) => cells.length));
}

export function valuesOf(rows: Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column]).filter((cell) => !isMissing(cell));
}

export function filledColumns(rows: Row[]): number[] {
  const columns = Array.from({ length: Math.min(MAX_WEIGHED_COLUMNS, widthOf(rows)) }, (_, column) => column);
  return columns.filter((column) => rows.some(({ cells }) => cells[column]));
}

/** A fraction or a date measures something, and hardly ever names a vertex. */
export type Kind = "empty" | "integer" | "measure" | "attributes" | "text";

export function kindOf(values: string[]): Kind {
  if (values.length === 0) return "empty";
  if (values.every((value) => /^-?\d+$/.test(value))) return "integer";
  const isMeasure = (value: string): boolean =>
    Number.isFinite(Number(value.replace(",", "."))) || /^\d{4}-\d\d-\d\d\b/.test(value);
  if (values.every(isMeasure)) return "measure";
  return values.every((value) => value[0] === "{") ? "attributes" : "text";
}

/** Whether the test holds for more than four values in five, so that a stray remark changes nothing. */
export function mostly(values: string[], test: (value: string) => boolean): boolean {
  return values.filter(test).length > 0.8 * values.length;
}
