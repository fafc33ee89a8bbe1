/** The fast path: runs of rows that the kernel can read straight from bytes. */
import { Scan, Start } from "../../../assembly/scan/rows";
import { checkSize } from "../limits";
import { BLANKS } from "../sniff/cells";
import type { TableLayout } from "../sniff/table-layout";
import type { Column } from "../store/column";
import { DIRECT_LIMIT } from "../store/interner";
import { RUN_CELLS, RUN_ROWS, type ScanMemory } from "./memory";
import type { RowLinks } from "./row-links";

const TAB = 9;
const BACKSLASH = 92;
/** Only so much of the source's heading has room. */
const MAX_HEADING = 300;

/** Whether the kernel can read any row of such a table. */
export function hasPlainRows({ delimiter, header, preamble, source, target, width }: TableLayout): boolean {
  const fits =
    Math.max(source, target) < width && width <= RUN_CELLS && (header?.cells[source] ?? "").length <= MAX_HEADING;
  return fits && !preamble.bipartite && /^[^"'\n\x80-\uffff]$/.test(delimiter);
}

export class PlainRuns {
  private readonly maxRows: number;
  private length = 0;

  constructor(
    private readonly links: RowLinks,
    private readonly memory: ScanMemory,
  ) {
    const { delimiter, header, source, target, width } = links.layout;
    const { scan, starts, heading } = memory;
    const lastKept = links.columns.findLastIndex((column, at) => at < width && column && !column.isWatched);
    scan[Scan.Width] = width;
    scan[Scan.LeastCells] = Math.max(source, target, lastKept) + 1;
    scan[Scan.Source] = source;
    scan[Scan.Target] = target;
    scan[Scan.HasBlanks] = Number(delimiter === BLANKS);
    scan[Scan.HasDictionary] = Number(
      delimiter === BLANKS && width === 3 && source + target === 1 && !links.columns[2],
    );
    scan[Scan.HeadingLength] = header ? heading.encode(header.cells[source] ?? "") : -1;
    scan[Scan.MaxRows] = this.maxRows = Math.min(RUN_ROWS, Math.floor(RUN_CELLS / width));
    const kinds: [Start, string][] = [
      [Start.Total, header ? "tTgGsS" : ""],
      [Start.SpecialIfDoubled, "/-"],
      [Start.SpecialIfFirst, ";!*".replace(delimiter, "")],
      [Start.Special, delimiter === BLANKS ? "#%({" : "#%'"],
    ];
    for (let byte = 0; byte < 256; byte++) starts.setUint8(byte, Start.Plain);
    for (const [kind, characters] of kinds) for (const one of characters) starts.setUint8(one.charCodeAt(0), kind);
  }

  /** Finds the cells of the block of lines that ends at `length`. */
  startBlock(length: number): void {
    const { kernel, text, cellEnds, quoteCounts, scan } = this.memory;
    const delimiter = this.links.layout.delimiter.charCodeAt(0);
    const [alternative, escape] = scan[Scan.HasBlanks] ? [TAB, BACKSLASH] : [delimiter, -1];
    kernel.findCells(text, (this.length = length), delimiter, alternative, escape, cellEnds, quoteCounts);
    scan[Scan.Cell] = scan[Scan.Line] = 1;
  }

  /**
   * Adds the links from a byte of the block on, moves `position` past them, and returns the first byte that it leaves.
   */
  read(at: number, position: { line: number }): number {
    const { kernel, text, cellEnds, quoteCounts, scan, starts, heading, spans } = this.memory;
    scan[Scan.Position] = at;
    for (let rows = this.maxRows; rows === this.maxRows && at < this.length; at = scan[Scan.Position]) {
      rows = kernel.cutRows(text, this.length, cellEnds, quoteCounts, scan, starts, heading.view, spans);
      if (rows === 0) break;
      this.links.columns.forEach((column, index) => {
        if (column && index < this.links.layout.width) this.#store(column, this.#spansOf(index), rows);
      });
      this.#addEnds(rows, scan[Scan.Position] - at, position.line);
      position.line += rows;
    }
    return at;
  }

  #spansOf(column: number): number {
    return 2 * this.maxRows * column;
  }

  #addEnds(rows: number, bytes: number, line: number): void {
    const { memory } = this;
    const { names, layout, out } = this.links;
    const { text, spans, seeds, ends, results } = memory;
    const [sources, targets] = [this.#spansOf(layout.source), this.#spansOf(layout.target)];
    const highest = memory.kernel.listEnds(text, spans, sources, targets, rows, DIRECT_LIMIT, seeds, ends);
    const numbers = results.subarray(0, 2 * rows);
    if (out.takesIds && memory.kernel.copyIntegers(ends, 2 * rows, results)) return out.addIds!(numbers, line);
    out.numberIds?.();
    names.reserve(2 * rows, bytes, highest, memory.kernelFor(names).doubleSlots);
    const { sizes, slots, arena, direct, records } = names;
    memory.kernelFor(names).addNames(text, ends, 2 * rows, sizes, slots, arena.view, direct, records, results);
    checkSize(names.count);
    out.addRows(numbers, line);
  }

  #store(column: Column, first: number, rows: number): void {
    const { kernel, text, spans, seeds, dictionary, packed, results } = this.memory;
    const { sizes, slots, arena } = dictionary;
    const link = this.links.out.nextLink;
    let row = 0;
    // The kernel looks values up in a copy of the dictionary, and stops at each new one for the column to add it.
    while (row < rows && column.usesDictionary && !column.isDropped) {
      column.dictionary.copyTableTo(dictionary);
      const end = kernel.lookUpCells(text, spans, first, row, rows, seeds, sizes, slots, arena.view, results);
      column.setCodes(link + row, results.subarray(row, end));
      if (end < rows) column.setBytes(link + end, text, spans[first + 2 * end], spans[first + 2 * end + 1]);
      row = end + 1;
    }
    if (row >= rows || column.isDropped) return;
    const words = kernel.packCells(text, spans, first, row, rows, column.nextOffset(), packed.view, results);
    column.addPacked(packed.bytes.subarray(0, 4 * words));
    column.setCodes(link + row, results.subarray(row, rows));
  }
}
