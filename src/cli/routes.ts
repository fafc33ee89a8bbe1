// The paths of `between`: their lengths from a column, and the paths by the user's names and ids.
import { lengthOfPath, verticesAlong } from "../connectivity/paths";
import { show } from "../errors";
import { counted } from "../words";
import type { Names } from "../report/results";
import { amountsOf } from "../network/supply";
import type { GraphFile } from "../io/types";
import { cutRecords, Rows } from "./json";
import { CommandError } from "./messages";
import { edgeText, idText, vertexText } from "./text";

export interface Routes {
  from: number;
  paths: number[][];
  lengths?: Float64Array;
}

export function lengthsIn(graph: GraphFile, column: string): Float64Array {
  const cells = graph.linkAttribute(column).map((cell) => cell?.trim() ?? "");
  const lengths = amountsOf(cells);
  const edge = cells.findIndex((cell, at) => cell === "" || Number.isNaN(lengths[at]));
  if (edge < 0) return lengths;
  const found = cells[edge] === "" ? "none" : show(cells[edge]);
  throw new CommandError(`${show(column)} must be a number of 0 or more, but ${edgeText(graph, edge)} has ${found}`);
}

/** Without the digits that adding up decimal fractions leaves behind. */
function measured(edges: number[], lengths?: Float64Array): number | undefined {
  return lengths && Number(lengthOfPath(edges, lengths).toPrecision(14));
}

export function routesJson(graph: Names, { from, paths, lengths }: Routes): object {
  const records = paths.map((path) => ({
    length: measured(path, lengths),
    vertices: verticesAlong(graph, from, path).map((vertex) => graph.nameOf(vertex)),
    edges: cutRecords(graph, path),
  }));
  return { totalLength: measured(paths.flat(), lengths), paths: new Rows(records) };
}

export function* routesText(graph: Names, { from, paths, lengths }: Routes): Generator<string> {
  for (const [number, path] of paths.entries()) {
    const length = lengths ? `, length ${measured(path, lengths)}` : "";
    yield `\nPath ${number + 1}: ${counted(path.length, "edge")}${length}\n`;
    const names = verticesAlong(graph, from, path).map((vertex) => vertexText(graph, vertex));
    for (const [step, edge] of path.entries()) yield `  ${idText(graph, edge)}: ${names[step]} – ${names[step + 1]}\n`;
  }
  if (lengths && paths.length > 1) yield `\nTotal length ${measured(paths.flat(), lengths)}\n`;
}
