/** The columns in which every table gives a link or a vertex. */
import { numberOf } from "../network/change";
import type { EdgeOrigin } from "../network/types";
import { type Labelled, originOf } from "./names";
import {
  column,
  csvOnly,
  itemColumns,
  jsonOnly,
  listColumn,
  type Table,
  type TableColumn,
  vertexColumn,
} from "./table";

export interface LabelChoice {
  /** Adds CSV columns for the labels that the file gives its vertices. JSON always has them. */
  labels?: boolean;
}

/** The positions of the edges in a cut. */
export const POSITIONS = [1, 2, 3];

export function labelColumn<Row>(
  name: string,
  graph: Labelled,
  vertexOf: (row: Row) => number,
  { labels }: LabelChoice,
): TableColumn<Row> {
  const label = column<Row>(name, (row) => graph.labelOf(vertexOf(row)));
  return labels ? label : jsonOnly(label);
}

/** `edge`, `source` and `target`, and their labels. */
export function endColumns(graph: Labelled, choice: LabelChoice = {}): TableColumn<number>[] {
  const sourceOf = (edge: number): number => graph.edges[2 * edge];
  const targetOf = (edge: number): number => graph.edges[2 * edge + 1];
  return [
    column("edge", (edge) => numberOf(graph, edge)),
    vertexColumn("source", graph, sourceOf),
    vertexColumn("target", graph, targetOf),
    labelColumn("source_label", graph, sourceOf, choice),
    labelColumn("target_label", graph, targetOf, choice),
  ];
}

/** `id` and `line`. The name of an added file goes before the line in CSV, and is a key of its own in JSON. */
export function originColumns(graph: Labelled): TableColumn<number>[] {
  const lineWithFile = (edge: number): string | number | undefined => {
    const { line, file } = originOf(graph, edge) ?? {};
    return file === undefined ? line : `${file}:${line}`;
  };
  return [
    column("id", (edge) => originOf(graph, edge)?.id),
    csvOnly(column("line", lineWithFile)),
    jsonOnly(column("line", (edge) => originOf(graph, edge)?.line)),
    jsonOnly(column("file", (edge) => originOf(graph, edge)?.file)),
  ];
}

/** In CSV alone: these columns for each of up to three edges, as in `id1`, `line1`, `id2` and so on. */
export function columnsOfEach<Row>(
  columns: TableColumn<number>[],
  edgesOf: (row: Row) => number[],
): TableColumn<Row>[] {
  return POSITIONS.map((position) => csvOnly(itemColumns(columns, (row: Row) => edgesOf(row)[position - 1], position)));
}

/** In JSON alone: `edges`, a list of `EdgeRecord`. */
export function edgesColumn<Row>(graph: Labelled, edgesOf: (row: Row) => ArrayLike<number>): TableColumn<Row> {
  return listColumn("edges", [...endColumns(graph), ...originColumns(graph)], edgesOf);
}

/** An edge in JSON. */
interface EdgeRecord extends Partial<EdgeOrigin> {
  edge: number;
  source: string;
  target: string;
  sourceLabel?: string;
  targetLabel?: string;
}

export function edgeRecord(graph: Labelled, edge: number): EdgeRecord {
  const source = graph.edges[2 * edge];
  const target = graph.edges[2 * edge + 1];
  return {
    edge: numberOf(graph, edge),
    source: graph.nameOf(source),
    target: graph.nameOf(target),
    sourceLabel: graph.labelOf(source),
    targetLabel: graph.labelOf(target),
    ...originOf(graph, edge),
  };
}

export function cutRecords(graph: Labelled, cut: number[]): EdgeRecord[] {
  return cut.map((edge) => edgeRecord(graph, edge));
}

export function namesOf(graph: Labelled, vertices: ArrayLike<number>): string[] {
  return Array.from(vertices, (vertex) => graph.nameOf(vertex));
}

/** The same table with the columns that start with these headers first, in this order. */
export function leadingWith<Row>(headers: string[], { columns, rows }: Table<Row>): Table<Row> {
  const leading = headers.flatMap((header) => columns.filter((one) => one.headers[0] === header));
  return { columns: [...leading, ...columns.filter((one) => !leading.includes(one))], rows };
}
