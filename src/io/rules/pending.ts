import type { Attributes } from "../store/attributes";
import type { Column } from "../store/column";
import type { ValueCount } from "./states";

export const watchedOf = (links: Attributes): Column[] => (links as { watched?: Column[] }).watched ?? [];

function cells(column: Column): (string | undefined)[] {
  return Array.from({ length: (column as unknown as { end: number }).end }, (_, row) => column.get(row));
}

export function tallyOf(column: Column): ValueCount[] | undefined {
  if ("tally" in column) return (column as { tally(): ValueCount[] }).tally();
  const counts = new Map<string, number>();
  for (const cell of cells(column)) if (cell) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  return counts.size > 16 ? undefined : [...counts].map(([value, rows]) => ({ value, rows }));
}

export const rowsWith = (column: Column, text: string): number[] =>
  cells(column).flatMap((cell, row) => (cell === text ? [row] : []));
