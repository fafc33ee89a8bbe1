/** What merged cells mean in a table: a value that several rows share, or a heading over several columns. */
import { option, say } from "../../../wording";
import { counted } from "../../../words";
import { namedColumns } from "../../sniff/columns";
import { MAX_TITLE_ROWS } from "../../sniff/records";
import type { Sink } from "../../store/sink";
import type { SheetRow } from "./cells";
import type { Sheet } from "./xlsx";

/** A merged cell that has a value, and the last line that it covers. */
interface MergedValue {
  value: string;
  bottom: number;
}

/**
 * The rows, with each merged cell's value in all the cells that it covers. Rows and columns that have no value of their
 * own only make a cell larger, and stay empty. So does the rest of a title, which is alone in its row.
 */
export function* unmergedRows(sheet: Sheet, columns: number[], sink: Sink): Generator<SheetRow> {
  if (sheet.merged.length === 0) return yield* sheet.cells.rows();
  const waiting = [...sheet.merged].sort((a, b) => b.top - a.top);
  const covering = new Map<number, MergedValue>();
  const groupLine = sink.options.header === false ? undefined : lineOfGroupHeadings(sheet);
  const ends = sink.options.source === undefined ? namedEnds(sheet) : [];
  const continued: number[] = [];
  let groups: SheetRow["cells"] | undefined;
  let filled = 0;

  for (const { line, cells } of sheet.cells.rows()) {
    for (const [column, { bottom }] of covering) if (bottom < line) covering.delete(column);
    if (!groups && mayContinue(covering, ends)) continued.push(line);
    const isTitle = covering.size === 0 && Object.keys(cells).length === 1;
    while (waiting.length > 0 && waiting.at(-1)!.top <= line) {
      const { top, left, bottom, right } = waiting.pop()!;
      if (top < line || !(left in cells)) continue;
      const merged = { value: cells[left], bottom };
      for (const column of columns) {
        if (column >= left && column <= (isTitle ? left : right)) covering.set(column, merged);
      }
    }
    for (const [column, { value }] of covering) {
      if (cells[column] !== value) filled++;
      cells[column] = value;
    }
    if (line !== groupLine) yield { line, cells: groups ? headingsUnder(groups, cells) : cells };
    groups = line === groupLine ? cells : undefined;
  }
  report(sink, filled, continued);
}

/** The upper line of a header of two: some of its cells span several headings, and others reach down beside those. */
function lineOfGroupHeadings({ cells, merged }: Sheet): number | undefined {
  const [upper, lower] = [...cells.rows(MAX_TITLE_ROWS)].filter((row) => Object.keys(row.cells).length > 1);
  if (!lower) return undefined;
  const ranges = merged.filter(({ top }) => top === upper.line);
  const headings = Object.keys(lower.cells).map(Number);
  const hasGroup = ranges.some(({ left, right }) => headings.filter((at) => at >= left && at <= right).length > 1);
  return hasGroup && ranges.some(({ bottom }) => bottom === lower.line) ? upper.line : undefined;
}

/** A heading that comes twice is told apart by its group, as in "From name" and "To name". */
function headingsUnder(groups: SheetRow["cells"], headings: SheetRow["cells"]): SheetRow["cells"] {
  const names = Object.values(headings);
  const joined = { ...groups, ...headings };
  for (const [column, name] of Object.entries(headings)) {
    const group = groups[Number(column)] ?? name;
    if (group !== name && names.indexOf(name) < names.lastIndexOf(name)) joined[Number(column)] = `${group} ${name}`;
  }
  return joined;
}

/** The pairs of columns whose headings suggest the ends of a link. There are none unless one pair clearly does. */
export function namedEnds({ cells }: Sheet): number[][] {
  for (const row of cells.rows(MAX_TITLE_ROWS)) {
    const pairs = namedColumns(Object.values(row.cells));
    const columns = Object.keys(row.cells).map(Number);
    if (pairs[0]?.claim > 0) return pairs.map(({ source, target }) => [columns[source], columns[target]]);
  }
  return [];
}

/**
 * If both ends of a link are merged down, the row below may only continue it. Unless named, any two could be the ends.
 */
function mayContinue(fromAbove: Map<number, MergedValue>, ends: number[][]): boolean {
  if (ends.length === 0) return new Set(fromAbove.values()).size > 1;
  return ends.some((pair) => pair.every((column) => fromAbove.has(column)));
}

function report(sink: Sink, filled: number, lines: number[]): void {
  if (filled > 0) {
    const cells = counted(filled, "cell takes", "cells take");
    sink.notice("merged-cells", `${cells} the value of the merged cell that covers ${filled > 1 ? "them" : "it"}.`);
  }
  if (lines.length === 0 || sink.options.parallel !== undefined) return;
  const some = `${counted(lines.length, "row shares", "rows share")} several merged cells with the row above, as row ${lines[0]} does`;
  const wording = say`${some}. Each counts as a link; if one only continues another, pass ${option("parallel", "merge")}.`;
  sink.doubt("merged-rows", wording, { line: lines[0], weaker: () => ({ lines }) });
}
