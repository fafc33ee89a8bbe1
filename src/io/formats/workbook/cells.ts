import { withRoom } from "../../../graph/arrays";
import type { Interner } from "../../store/interner";

export interface SheetRow {
  line: number;
  /** By column, from 0. Empty cells are left out. */
  cells: Record<number, string>;
}

/** The cells of a sheet that have a value. They are kept in typed arrays, since a large sheet would fill the heap. */
export class SheetCells {
  /** Of the rows that have a value. */
  rowCount = 0;
  /** For each cell its column, and the number of its text. */
  private cells = new Uint32Array(64);
  private length = 0;
  /** For each row its line, and where its cells end. */
  private rowEnds = new Uint32Array(64);

  constructor(private readonly texts: Interner) {}

  add(column: number, text: number): void {
    this.cells = withRoom(this.cells, this.length + 2);
    this.cells[this.length++] = column;
    this.cells[this.length++] = text;
  }

  /** The cells that were added since the last call are the row on this line. */
  endRow(line: number): void {
    if (this.length === this.#endOf(this.rowCount)) return;
    this.rowEnds = withRoom(this.rowEnds, 2 * this.rowCount + 2);
    this.rowEnds.set([line, this.length], 2 * this.rowCount++);
  }

  /** The first `limit` rows, made anew for each call. */
  *rows(limit = Infinity): Generator<SheetRow> {
    for (let row = 0, at = 0; row < Math.min(limit, this.rowCount); row++) {
      const cells: SheetRow["cells"] = {};
      for (; at < this.#endOf(row + 1); at += 2) cells[this.cells[at]] = this.texts.nameOf(this.cells[at + 1]);
      yield { line: this.rowEnds[2 * row], cells };
    }
  }

  /** The columns that have a value in the first `limit` rows, in order. */
  usedColumns(limit = Infinity): number[] {
    const used = new Set<number>();
    for (let at = 0, end = this.#endOf(Math.min(limit, this.rowCount)); at < end; at += 2) used.add(this.cells[at]);
    return [...used].sort((a, b) => a - b);
  }

  /** Where the cells of the first `count` rows end. */
  #endOf(count: number): number {
    return count === 0 ? 0 : this.rowEnds[2 * count - 1];
  }
}
