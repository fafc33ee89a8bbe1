/** The edges of a graph, and the way back from each to the row that it came from. */
import { lazy } from "../../graph/lazy";
import { EdgecutError, show } from "../../errors";
import { type Buckets, bucketsOf, firstWhere } from "../../graph/buckets";
import { isIndex } from "../../graph/validate";
import type { Selection } from "../rules/selection";
import type { Settled } from "../rules/settle";
import type { EdgeOrigin, GraphFile } from "../types";
import { allocate } from "../../graph/arrays";
import type { Column } from "../store/column";
import type { Draft } from "../store/draft";
import { isBlank } from "../store/fields";
import { idColumn } from "./ids";
import { NameTable } from "../store/name-table";
import { mergeRepeats } from "../../graph/repeats";
import { requireAsked, type Vertices } from "./vertices";

type EdgeMember =
  "endpoints" | "edgesBetween" | "edgeId" | "edgeOrigin" | "edgesWithId" | "linkAttribute" | "linkValues";

/** One of the files. */
interface Part {
  draft: Draft;
  /** Rows are counted through all the files. */
  firstRow: number;
  rowCount: number;
  ids?: Column;
  /** What tells its rows from those of other files. */
  name: string;
}

/** The rows of each id. */
interface IdIndex {
  ids: NameTable;
  rows: Buckets;
  /** The files that have an id which an earlier file has too. */
  clashing: Set<Part>;
}

export class Edges {
  private readonly parts: Part[] = [];
  private readonly rowCount: number = 0;
  private readonly index = lazy(() => this.#indexIds());
  private readonly edgesAt = lazy(() => bucketsOf(this.settled.edges, this.vertices.count));
  private readonly entriesAt = lazy(() => bucketsOf(this.settled.unpaired.edges, this.vertices.count));

  constructor(
    drafts: Draft[],
    private readonly settled: Settled,
    private readonly vertices: Vertices,
  ) {
    for (const [at, draft] of drafts.entries()) {
      const name = draft.options.fileName ?? `file ${at + 1}`;
      this.parts.push({ draft, firstRow: this.rowCount, rowCount: draft.edgeCount, ids: idColumn(draft), name });
      this.rowCount += draft.edgeCount;
    }
  }

  get hasIds(): boolean {
    return this.parts.some(({ ids }) => ids);
  }

  describe(): Pick<GraphFile, EdgeMember> {
    const { settled, vertices } = this;
    const count = settled.edges.length / 2;
    const checked = (edge: number): number => {
      if (isIndex(edge, count)) return edge;
      throw new EdgecutError("INVALID_ARGUMENT", `Expected an edge number below ${count}, got ${show(edge)}`);
    };
    const rowOf = (edge: number): number => settled.rows?.[checked(edge)] ?? checked(edge);
    return {
      endpoints: (edge) => [
        vertices.nameOf(settled.edges[2 * checked(edge)]),
        vertices.nameOf(settled.edges[2 * edge + 1]),
      ],
      edgesBetween: (u, v) => between(settled.edges, this.edgesAt(), this.#vertexOf(u), this.#vertexOf(v)),
      edgeId: (edge) => this.#idOf(rowOf(edge)),
      edgeOrigin: (edge) => this.#originOf(rowOf(edge)),
      edgesWithId: (id) =>
        [...new Set(this.#rowsWithId(String(id)).flatMap((row) => this.#edgesFor(row)))].sort((a, b) => a - b),
      linkAttribute: (name) => {
        const valueOf = this.#valuesOf(name);
        return Array.from({ length: count }, (_, edge) => valueOf(rowOf(edge)));
      },
      linkValues: (name) => {
        const valueOf = this.#valuesOf(name);
        return Array.from({ length: this.rowCount }, (_, row) => valueOf(row)).flatMap((value, row) =>
          value ? this.#edgesFor(row).map((edge): [number, string] => [edge, value]) : [],
        );
      },
    };
  }

  /** A doubt if two rows that count have the same id and the same ends, as a join of tables often leaves them. */
  repeatedRows(): string[] {
    const { edges, rows } = this.settled;
    const { places } = mergeRepeats(edges, this.vertices.count);
    const hasRepeat = allocate(Uint8Array, this.vertices.count);
    for (let edge = 0, next = 0; 2 * edge < edges.length; edge++) {
      if (places[next] === edge) next++;
      else hasRepeat[edges[2 * edge]] = hasRepeat[edges[2 * edge + 1]] = 1;
    }
    const seen = new NameTable();
    for (let edge = 0; 2 * edge < edges.length; edge++) {
      const [u, v] = [edges[2 * edge], edges[2 * edge + 1]];
      const row = rows?.[edge] ?? edge;
      if (!hasRepeat[u] || !hasRepeat[v] || u === v || row === rows?.[edge - 1]) continue;
      const { id, line } = this.#originOf(row);
      const known = seen.count;
      if (id === undefined || seen.add(`${u} ${v} ${id}`) === known) continue;
      return [
        `The link ${show(id)} is listed again with the same ends, on line ${line}, and counts each time. ` +
          "Pass --parallel merge if such rows are repeats, or --parallel keep if they are circuits.",
      ];
    }
    return [];
  }

  /** The value of each row in a column. */
  #valuesOf(name: string): (row: number) => string | undefined {
    requireAsked(name, this.parts[0].draft.options.linkAttributes, "linkAttributes");
    const columns = new Map(this.parts.map((part) => [part, part.draft.links.find(name)]));
    return (row) => {
      const [part, link] = this.#linkOf(row);
      return columns.get(part)?.get(link);
    };
  }

  #vertexOf(name: string): number {
    const vertex = typeof name === "string" ? this.vertices.vertexOf(name) : -1;
    if (vertex >= 0) return vertex;
    const hint = typeof name === "string" ? "" : ". The names in a file are strings";
    throw new EdgecutError("UNKNOWN_VERTEX", `There is no vertex ${show(name)}${hint}`);
  }

  /** The file of a row, and its number there. */
  #linkOf(row: number): [Part, number] {
    const part = this.parts.find(({ firstRow, rowCount }) => row < firstRow + rowCount)!;
    return [part, row - part.firstRow + part.draft.skipped];
  }

  #originOf(row: number): EdgeOrigin {
    const [part, link] = this.#linkOf(row);
    const id = part.ids?.get(link);
    const origin = { ...(isBlank(id) ? {} : { id }), line: part.draft.lines.lineOf(link) };
    return part === this.parts[0] ? origin : { ...origin, file: part.name };
  }

  #plainIdOf(row: number): string {
    const { id, line } = this.#originOf(row);
    return id ?? String(line);
  }

  /** An added file's name goes before its ids if an earlier file has one of them too. */
  #idOf(row: number): string {
    const [part] = this.#linkOf(row);
    const isQualified = part !== this.parts[0] && (!part.ids || this.index().clashing.has(part));
    return isQualified ? `${part.name}:${this.#plainIdOf(row)}` : this.#plainIdOf(row);
  }

  #indexIds(): IdIndex {
    const ids = new NameTable();
    const idOfRow = allocate(Uint32Array, this.rowCount);
    const clashing = new Set<Part>();
    for (const part of this.parts) {
      const earlier = ids.count;
      for (let row = part.firstRow; row < part.firstRow + part.rowCount; row++) {
        idOfRow[row] = ids.add(this.#plainIdOf(row));
        if (idOfRow[row] < earlier) clashing.add(part);
      }
    }
    return { ids, rows: bucketsOf(idOfRow, ids.count), clashing };
  }

  /** An id without a file's name is that of the first file that has it. */
  #rowsWithId(text: string): number[] {
    const { ids, rows } = this.index();
    const rowsIn = (part: Part, id: string): number[] => {
      const key = ids.vertexOf(id);
      const all = key < 0 ? [] : [...rows.items.subarray(rows.start[key], rows.start[key + 1])];
      return all.filter((row) => this.#linkOf(row)[0] === part);
    };
    const readings = [
      ...this.parts.map((part) => (part.ids || part === this.parts[0] ? rowsIn(part, text) : [])),
      ...this.parts.map((part) =>
        text.startsWith(`${part.name}:`) ? rowsIn(part, text.slice(part.name.length + 1)) : [],
      ),
    ];
    return readings.find((found) => found.length > 0) ?? [];
  }

  /** A row that is out of service has no edge. One that was paired or merged away has that of its partner. */
  #edgesFor(row: number): number[] {
    const own = edgesOfRow(this.settled, row);
    return own.length > 0 ? own : edgesOfRow(this.settled.unpaired, row).map((entry) => this.#partnerOf(entry));
  }

  /** The n-th entry in one direction goes with the n-th edge in the other. */
  #partnerOf(entry: number): number {
    const { edges, unpaired } = this.settled;
    const [u, v] = unpaired.edges.subarray(2 * entry, 2 * entry + 2);
    const alike = between(unpaired.edges, this.entriesAt(), u, v).filter((other) => unpaired.edges[2 * other] === u);
    const kept = between(edges, this.edgesAt(), u, v);
    return kept.filter((edge) => edges[2 * edge] === v)[alike.indexOf(entry)] ?? kept[0];
  }
}

/** The buckets have the places in `edges` of each vertex. */
function between(edges: Uint32Array, { start, items }: Buckets, u: number, v: number): number[] {
  if (start[u + 1] - start[u] > start[v + 1] - start[v]) [u, v] = [v, u];
  const ends = items.subarray(start[u], start[u + 1]).filter((end) => edges[end ^ 1] === v);
  return [...new Set(ends.map((end) => end >>> 1))];
}

function edgesOfRow({ rows }: Selection, row: number): number[] {
  if (!rows) return [row];
  const found = [];
  for (let edge = firstWhere(0, rows.length, (at) => rows[at] >= row); rows[edge] === row; edge++) found.push(edge);
  return found;
}
