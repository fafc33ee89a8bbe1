/** The edges of a graph, and the way back from each to the row that it came from. */
import { EdgecutError, show } from "../../errors";
import { allocate } from "../../graph/arrays";
import { firstWhere } from "../../graph/buckets";
import { isIndex } from "../../graph/validate";
import type { ParsedFile } from "../rules/parsed-file";
import type { ListedRows } from "../rules/rows";
import type { RowEdges } from "../rules/selection";
import type { Settled } from "../rules/settle";
import type { EdgeMember, GraphFile } from "../types";
import { keptColumns } from "./kept-columns";
import { edgeFinder, RowIds } from "./look-up";
import type { Vertices } from "./vertices";

type Members = Omit<Pick<GraphFile, EdgeMember>, "parallelEdges" | "ifPaired">;

export class Edges {
  private readonly between: ReturnType<typeof edgeFinder>;
  private readonly entriesBetween: ReturnType<typeof edgeFinder>;

  constructor(
    private readonly rows: ListedRows,
    private readonly settled: Settled,
    private readonly vertices: Vertices,
  ) {
    this.between = edgeFinder(settled.edges, vertices.count);
    this.entriesBetween = edgeFinder(settled.unpaired.edges, vertices.count);
  }

  describe(): Members {
    const { rows, settled, vertices } = this;
    const { edges } = settled;
    const count = edges.length / 2;
    const ids = new RowIds(rows);
    const checked = (edge: number): number => {
      if (isIndex(edge, count)) return edge;
      throw new EdgecutError("INVALID_ARGUMENT", `Expected an edge number below ${count}, got ${show(edge)}`);
    };
    const rowOf = (edge: number): number => settled.rows?.[checked(edge)] ?? checked(edge);
    return {
      edges,
      oneWay: this.#oneWay(),
      endpoints: (edge) => [vertices.nameOf(edges[2 * checked(edge)]), vertices.nameOf(edges[2 * edge + 1])],
      edgesBetween: (u, v) => this.between(this.#vertexOf(u), this.#vertexOf(v)),
      edgeId: (edge) => ids.idOf(rowOf(edge)),
      edgeOrigin: (edge) => rows.originOf(rowOf(edge)),
      edgesWithId: (id) => [...this.#ofRows(ids.rowsWith(String(id)))],
      linkAttribute: (name) => {
        const valueOf = this.#valuesOf(name);
        return Array.from({ length: count }, (_, edge) => valueOf(rowOf(edge)));
      },
      linkValues: (name) => {
        const valueOf = this.#valuesOf(name);
        return Array.from({ length: rows.count }, (_, row) => valueOf(row)).flatMap((value, row) =>
          value ? this.#ofRow(row).map((edge): [number, string] => [edge, value]) : [],
        );
      },
    };
  }

  /** The edges of some links of one file, ascending. */
  ofLinks(file: ParsedFile, links: Iterable<number>): Uint32Array {
    const part = this.rows.parts.find((part) => part.file === file);
    const own = part ? [...links].filter((link) => link >= file.firstLink) : [];
    return this.#ofRows(own.map((link) => this.rows.rowOf(part!, link)));
  }

  #ofRows(rows: number[]): Uint32Array {
    const edges = Uint32Array.from(rows.flatMap((row) => this.#ofRow(row))).sort();
    return edges.filter((edge, at) => edge !== edges[at - 1]);
  }

  /** A row that is out of service has no edge. One that was paired or merged away has that of its partner. */
  #ofRow(row: number): number[] {
    const own = edgesOfRow(this.settled, row);
    return own.length > 0 ? own : edgesOfRow(this.settled.unpaired, row).map((entry) => this.#partnerOf(entry));
  }

  /** The n-th entry in one direction goes with the n-th edge in the other. */
  #partnerOf(entry: number): number {
    const { edges, unpaired } = this.settled;
    const [u, v] = unpaired.edges.subarray(2 * entry, 2 * entry + 2);
    const kept = this.between(u, v);
    if (kept.length === 1) return kept[0];
    const alike = this.entriesBetween(u, v).filter((other) => unpaired.edges[2 * other] === u);
    return kept.filter((edge) => edges[2 * edge] === v)[alike.indexOf(entry)] ?? kept[0];
  }

  /** An edge is one-way if all the rows that it stands for are, in its own direction. */
  #oneWay(): Uint8Array | undefined {
    const { rows, settled } = this;
    if (rows.parts.every(({ file }) => !file.oneWay)) return undefined;
    const { edges, unpaired } = settled;
    const oneWay = allocate(Uint8Array, edges.length / 2).fill(1);
    for (let entry = 0; 2 * entry < unpaired.edges.length; entry++) {
      const row = unpaired.rows?.[entry] ?? entry;
      const isOneWay = rows.partOf(row).file.oneWay?.[rows.linkOf(row)];
      for (const edge of edges === unpaired.edges ? [entry] : this.#ofRow(row)) {
        if (!isOneWay || edges[2 * edge] !== unpaired.edges[2 * entry]) oneWay[edge] = 0;
      }
    }
    return oneWay.includes(1) ? oneWay : undefined;
  }

  /** The value of each row in a column. */
  #valuesOf(name: string): (row: number) => string | undefined {
    const { rows } = this;
    const files = rows.parts.map(({ file }) => file);
    const columns = keptColumns(files, "links", name);
    return (row) => {
      const part = rows.partOf(row);
      return columns.get(part.file)?.get(rows.linkOf(row, part));
    };
  }

  #vertexOf(name: string): number {
    const vertex = typeof name === "string" ? this.vertices.vertexOf(name) : -1;
    if (vertex >= 0) return vertex;
    const hint = typeof name === "string" ? "" : ". The names in a file are strings";
    throw new EdgecutError("UNKNOWN_VERTEX", `There is no vertex ${show(name)}${hint}`);
  }
}

function edgesOfRow({ rows }: RowEdges, row: number): number[] {
  if (!rows) return [row];
  const found = [];
  for (let edge = firstWhere(0, rows.length, (at) => rows[at] >= row); rows[edge] === row; edge++) found.push(edge);
  return found;
}
