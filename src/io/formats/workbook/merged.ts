import { option, say } from "../../../wording";
import { counted } from "../../../words";
import type { Sink } from "../../store/sink";
import type { Sheet } from "./xlsx";
import { damaged } from "./zip";

/** Merged ranges never overlap, so a sound sheet comes nowhere near this many steps. */
const MAX_STEPS = 50_000_000;

/**
 * Gives a merged cell's value to the other cells that it covers. Rows and columns that have no value of their own only
 * make a cell larger, and stay empty. So does the rest of a title, which is alone in its row.
 */
export function fillMerged({ rows, merged }: Sheet, usedColumns: number[], sink: Sink): void {
  if (merged.length === 0) return;
  const byLine = new Map(rows.map(({ line, cells }) => [line, cells]));
  const titles = new Set(merged.map(({ top }) => top).filter((top) => Object.keys(byLine.get(top) ?? {}).length === 1));
  /** How many values each row takes from the rows above. */
  const inherited = new Map<number, number>();
  let filled = 0;
  let steps = 0;
  for (const { top, left, bottom, right } of merged) {
    const value = byLine.get(top)?.[left];
    if (value === undefined) continue;
    const columns = titles.has(top) ? [left] : usedColumns.filter((column) => column >= left && column <= right);
    steps += usedColumns.length + Math.abs(bottom - top) * (1 + columns.length);
    if (steps > MAX_STEPS) throw damaged();
    for (let line = top; line <= bottom; line++) {
      const cells = byLine.get(line);
      if (!cells) continue;
      for (const column of columns) cells[column] = value;
      filled += line === top ? columns.length - 1 : columns.length;
      if (line > top) inherited.set(line, (inherited.get(line) ?? 0) + 1);
    }
  }
  if (filled > 0) {
    const cells = counted(filled, "cell takes", "cells take");
    sink.notice("merged-cells", `${cells} the value of the merged cell that covers ${filled > 1 ? "them" : "it"}.`);
  }
  // If both ends of a link are merged down, the row below may only continue it.
  const lines = [...inherited].flatMap(([line, count]) => (count > 1 ? line : []));
  if (lines.length > 0 && sink.options.parallel === undefined) {
    const some = `${counted(lines.length, "row shares", "rows share")} several merged cells with the row above, as row ${lines[0]} does`;
    const wording = say`${some}. Each counts as a link; if one only continues another, pass ${option("parallel", "merge")}.`;
    sink.doubt("merged-rows", wording, { line: lines[0], weaker: () => ({ lines }) });
  }
}
