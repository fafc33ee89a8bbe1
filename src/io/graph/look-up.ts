/**
 * Finds edges by their ends and rows by their ids. A few look-ups cost less as passes over the file than an index does.
 */
import { allocate } from "../../graph/arrays";
import { bucketsOf } from "../../graph/buckets";
import { lazy } from "../../graph/lazy";
import { isMissing } from "../../network/values";
import { linksWhere } from "../rules/columns";
import type { FileRows, ListedRows } from "../rules/rows";
import { Interner } from "../store/interner";
import { plainInteger } from "../store/names";

const LOOK_UPS_WITHOUT_INDEX = 16;

/** Gives the edges between two vertices, in either direction, ascending. */
export function edgeFinder(edges: Uint32Array, vertexCount: number): (u: number, v: number) => number[] {
  const index = lazy(() => bucketsOf(edges, vertexCount));
  let lookUps = 0;
  const endsAt = (u: number, v: number): Iterable<number> => {
    if (++lookUps <= LOOK_UPS_WITHOUT_INDEX) {
      const ends = [];
      for (let end = edges.indexOf(u); end >= 0; end = edges.indexOf(u, end + 1)) ends.push(end);
      return ends;
    }
    const { start, items } = index();
    const sparser = start[u + 1] - start[u] > start[v + 1] - start[v] ? v : u;
    return items.subarray(start[sparser], start[sparser + 1]);
  };
  return (u, v) => {
    const ends = [...endsAt(u, v)].filter((end) => edges[end] + edges[end ^ 1] === u + v);
    return [...new Set(ends.map((end) => end >>> 1))];
  };
}

/** A row's id is the one that its file gives it, or else its line. */
export class RowIds {
  private lookUps = 0;
  private readonly index = lazy(() => {
    const { rows } = this;
    const ids = new Interner();
    const idOfRow = allocate(Uint32Array, rows.count);
    /** The files that have an id which an earlier file has too. */
    const clashing = new Set<FileRows>();
    for (const part of rows.parts) {
      const earlier = ids.count;
      for (let row = part.firstRow; row < part.firstRow + part.file.rowCount; row++) {
        idOfRow[row] = ids.add(this.#plainIdOf(row));
        if (idOfRow[row] < earlier) clashing.add(part);
      }
    }
    return { ids, rowsById: bucketsOf(idOfRow, ids.count), clashing };
  });

  constructor(private readonly rows: ListedRows) {}

  /** An added file's name goes before its ids if an earlier file has one of them too. */
  idOf(row: number): string {
    const part = this.rows.partOf(row);
    const isQualified = part !== this.rows.parts[0] && (!part.ids || this.index().clashing.has(part));
    return isQualified ? `${part.name}:${this.#plainIdOf(row)}` : this.#plainIdOf(row);
  }

  /** An id without a file's name is that of the first file that has it. */
  rowsWith(text: string): number[] {
    const { parts } = this.rows;
    const readings = [
      ...parts.filter((part) => part.ids || part === parts[0]).map((part) => ({ part, id: text })),
      ...parts
        .filter(({ name }) => text.startsWith(`${name}:`))
        .map((part) => ({ part, id: text.slice(part.name.length + 1) })),
    ];
    return readings.map(({ part, id }) => this.#rowsIn(part, id)).find((found) => found.length > 0) ?? [];
  }

  #plainIdOf(row: number): string {
    const { id, line } = this.rows.originOf(row);
    return id ?? String(line);
  }

  #rowsIn(part: FileRows, id: string): number[] {
    const { rows } = this;
    if (++this.lookUps > LOOK_UPS_WITHOUT_INDEX) {
      const {
        ids,
        rowsById: { start, items },
      } = this.index();
      const key = ids.vertexOf(id);
      return key < 0 ? [] : [...items.subarray(start[key], start[key + 1])].filter((row) => rows.partOf(row) === part);
    }
    const { file, ids } = part;
    const line = plainInteger(id);
    const named = ids && !isMissing(id) ? ids.rowsWith(id) : [];
    const onLine =
      line < 0 ? [] : linksWhere(file, (link) => file.list.lines.lineOf(link) === line && isMissing(ids?.get(link)));
    return [...named, ...onLine].filter((link) => link >= file.firstLink).map((link) => rows.rowOf(part, link));
  }
}
