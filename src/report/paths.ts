/** Paths between two vertices: as a table, as JSON and in words. */
import { lengthOfPath, verticesAlong } from "../connectivity/paths";
import { numberOf } from "../network/change";
import { counted } from "../words";
import { cutRecords, namesOf, originColumns } from "./columns";
import { idText, type Labelled, linkName, vertexText } from "./names";
import { column, itemColumns, recordTable, type Table, type TableColumn, vertexColumn } from "./table";

export interface Routes {
  /** The vertex at which every path starts. */
  from: number;
  paths: number[][];
  /** By edge. */
  lengths?: Float64Array;
  unit?: string;
}

interface Step {
  path: number;
  edge: number;
  from: number;
  to: number;
}

/** Without the digits that adding up decimal fractions leaves behind. */
function measured(edges: number[], lengths?: Float64Array): number | undefined {
  return lengths && Number(lengthOfPath(edges, lengths).toPrecision(14));
}

function stepsOf(graph: Labelled, { from, paths }: Routes): Step[][] {
  return paths.map((edges, at) => {
    const stops = verticesAlong(graph, from, edges);
    return edges.map((edge, step) => ({ path: at + 1, edge, from: stops[step], to: stops[step + 1] }));
  });
}

/** A row for each link of each path, in the order in which it is walked. */
export function pathsTable(graph: Labelled, routes: Routes): Table<Step> {
  const columns: TableColumn<Step>[] = [
    column("path", ({ path }) => path),
    column("link", ({ edge }) => linkName(graph, edge)),
    vertexColumn("from", graph, ({ from }) => from),
    vertexColumn("to", graph, ({ to }) => to),
    column("length", ({ edge }) => routes.lengths?.[edge]),
    column("edge", ({ edge }) => numberOf(graph, edge)),
    itemColumns(originColumns(graph), ({ edge }) => edge),
  ];
  return { columns, rows: stepsOf(graph, routes).flat() };
}

export function pathsJson(graph: Labelled, { from, paths, lengths, unit }: Routes): object {
  return {
    totalLength: measured(paths.flat(), lengths),
    paths: recordTable(paths, (path) => ({
      length: measured(path, lengths),
      vertices: namesOf(graph, verticesAlong(graph, from, path)),
      edges: cutRecords(graph, path),
    })),
    lengthUnit: unit,
  };
}

export function* pathsText(graph: Labelled, routes: Routes): Generator<string> {
  const { paths, lengths, unit } = routes;
  const lengthText = (edges: number[]): string => {
    const length = measured(edges, lengths)!;
    return unit ? `${Number(length.toPrecision(5))} ${unit}` : String(length);
  };
  for (const [at, steps] of stepsOf(graph, routes).entries()) {
    yield `\nPath ${at + 1}: ${counted(steps.length, "link")}${lengths ? `, length ${lengthText(paths[at])}` : ""}\n`;
    for (const { edge, from, to } of steps) {
      yield `  ${idText(graph, edge)}: ${vertexText(graph, from)} – ${vertexText(graph, to)}\n`;
    }
  }
  if (lengths && paths.length > 1) yield `\nTotal length ${lengthText(paths.flat())}\n`;
}
