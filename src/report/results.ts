// Components and cuts as CSV. Each generator yields the header and then one row at a time, with its line end.
import type { WeakCut } from "../types";
import { csvField } from "../escape";
import { numberOf } from "../network/change";
import { type Labelled as Names, linkName, originOf } from "./names";

export { linkName, type Names, numberOf, originOf };

export interface CsvOptions {
  /** Adds columns for the labels that the file gives its vertices. */
  labels?: boolean;
}

const PLACES = [1, 2, 3];
const REMEMBERED_EDGES = 4096;

/** A row for each vertex. `columns` maps a header to the `labels` of a partition, as in `{ component: labels }`. */
export function* componentsCsv(
  graph: Names,
  columns: Record<string, ArrayLike<number>>,
  { labels }: CsvOptions = {},
): Generator<string> {
  yield `vertex,${Object.keys(columns).join(",")}${labels ? ",label" : ""}\n`;
  const partitions = Object.values(columns);
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    let row = csvField(graph.nameOf(vertex));
    for (const componentOf of partitions) row += `,${componentOf[vertex]}`;
    yield labels ? `${row},${labelField(graph, vertex)}\n` : `${row}\n`;
  }
}

/** A row for each cut: its size, the number and the endpoints of each edge, and then the id and line of each. */
export function* cutsCsv(graph: Names, cuts: Iterable<number[]>, options: CsvOptions = {}): Generator<string> {
  const [ends, origins] = [edgeColumns(graph, options), originColumns(graph)];
  yield `size${ends.header}${origins.header}\n`;
  for (const cut of cuts) yield `${cut.length}${ends.cells(cut)}${origins.cells(cut)}\n`;
}

/** Like `cutsCsv`, with the vertices cut off, the cuts in the family, and the edges that can stand in for each edge. */
export function* weakCutsCsv(graph: Names, cuts: Iterable<WeakCut>, options: CsvOptions = {}): Generator<string> {
  const [ends, origins] = [edgeColumns(graph, options), originColumns(graph)];
  yield `size,cut_off,count${ends.header}${headerOf(["alternatives"])}${origins.header}${headerOf(["alternative_ids"])}\n`;
  for (const { edges, cutOff, count, alternatives } of cuts) {
    const lists = PLACES.map((_, i) => (alternatives[i]?.length > 1 ? alternatives[i] : []));
    const numbers = lists.map((list) => list.map((edge) => numberOf(graph, edge)).join(" "));
    const ids = lists.map((list) => csvField(list.map((edge) => linkName(graph, edge)).join("|")));
    yield `${edges.length},${cutOff},${count}${ends.cells(edges)},${numbers}${origins.cells(edges)},${ids}\n`;
  }
}

/** Columns for up to three edges, each cell with the comma before it. */
export interface Columns {
  header: string;
  cells(cut: number[]): string;
}

function headerOf(names: string[]): string {
  return PLACES.flatMap((place) => names.map((name) => `,${name}${place}`)).join("");
}

function columnsOf(names: string[], cellsOf: (edge: number) => (string | number)[]): Columns {
  const blank = ",".repeat(names.length);
  const edgeCells = remembered((edge) => `,${cellsOf(edge).join(",")}`);
  return {
    header: headerOf(names),
    cells: (cut) =>
      edgeCells(cut[0]) + (cut.length > 1 ? edgeCells(cut[1]) : blank) + (cut.length > 2 ? edgeCells(cut[2]) : blank),
  };
}

export function edgeColumns(graph: Names, { labels }: CsvOptions): Columns {
  return columnsOf(["edge", "source", "target", ...(labels ? ["source_label", "target_label"] : [])], (edge) => {
    const ends = [graph.edges[2 * edge], graph.edges[2 * edge + 1]];
    const names = ends.map((vertex) => csvField(graph.nameOf(vertex)));
    return [numberOf(graph, edge), ...names, ...(labels ? ends.map((vertex) => labelField(graph, vertex)) : [])];
  });
}

export function originColumns(graph: Names): Columns {
  return columnsOf(["id", "line"], (edge) => originCells(graph, edge));
}

/** The cells `id` and `line`. In an added file, the line follows that file's name. */
export function originCells(graph: Names, edge: number): [id: string, line: string] {
  const { id = "", line = "", file } = originOf(graph, edge) ?? {};
  return [csvField(id), csvField(file === undefined ? String(line) : `${file}:${line}`)];
}

function labelField(graph: Names, vertex: number): string {
  const label = graph.labelOf(vertex);
  return label ? csvField(label) : "";
}

/** Long lists of cuts take the same few edges over and over, so the text of recent edges is worth keeping. */
export function remembered(textOf: (edge: number) => string): (edge: number) => string {
  const edges = new Int32Array(REMEMBERED_EDGES).fill(-1);
  const texts = new Array<string>(REMEMBERED_EDGES);
  return (edge) => {
    const slot = edge % REMEMBERED_EDGES;
    if (edges[slot] !== edge) {
      edges[slot] = edge;
      texts[slot] = textOf(edge);
    }
    return texts[slot];
  };
}
