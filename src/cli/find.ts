// From the names that the user types to vertices and edges.
import { show } from "../errors";
import { type Names, numberOf } from "../io/results";
import type { GraphFile } from "../io/types";
import { CommandError, inputName } from "./messages";
import { abridged, endsText, haveSameEnds, vertexText } from "./text";

/** An id always wins. A label serves where only one vertex has it. */
export function findVertex(graph: GraphFile, name: string, file: string): number {
  const byId = graph.vertexOf(name);
  if (byId >= 0) return byId;

  const byLabel = numbersWhere(graph.vertexCount, (vertex) => graph.labelOf(vertex) === name);
  if (byLabel.length === 1) return byLabel[0];
  const list = (vertices: number[]): string => abridged("", vertices, (vertex) => vertexText(graph, vertex)).trimEnd();
  if (byLabel.length > 1) {
    throw new CommandError(`${byLabel.length} vertices have the label ${show(name)}; give an id: ${list(byLabel)}`);
  }

  const isAlike = (text?: string): boolean => text?.toLowerCase() === name.toLowerCase();
  const alike = numbersWhere(
    graph.vertexCount,
    (vertex) => isAlike(graph.nameOf(vertex)) || isAlike(graph.labelOf(vertex)),
  );
  const hint = alike.length > 0 ? `; did you mean ${list(alike)}?` : "";
  throw new CommandError(`${inputName(file)} has no vertex ${show(name)}${hint}`);
}

function numbersWhere(count: number, test: (number: number) => boolean): number[] {
  const found = [];
  for (let number = 0; number < count; number++) if (test(number)) found.push(number);
  return found;
}

/** The edges of one link: by its id, by its line if the file has no ids, or as `line:12` or `edge:3`. */
export function findEdges(graph: GraphFile & Names, name: string, file: string): number[] {
  const byId = graph.edgesWithId(name);
  const edges = byId.length > 0 ? byId : edgesByPlace(graph, name);
  if (edges.length === 0) throw new CommandError(`${inputName(file)} has no link ${show(name)}${hintFor(graph)}`);

  // One row may be several edges: circuits side by side, or the stretches of a line on a map.
  const first = graph.edgeOrigin(edges[0]);
  const isOneRow = (edge: number): boolean => first.id !== undefined && graph.edgeOrigin(edge).line === first.line;
  if (edges.every((edge) => isOneRow(edge) || haveSameEnds(graph, edge, edges[0]))) return edges;
  const choices = abridged("", edges, (edge) => `edge:${numberOf(graph, edge)} (${endsText(graph, edge)})`);
  throw new CommandError(`${show(name)} may be any of ${edges.length} links; give one of ${choices.trimEnd()}`);
}

function edgesByPlace(graph: GraphFile & Names, name: string): number[] {
  const [, kind, number] = /^(edge|line)[: ](\d+)$/.exec(name) ?? [];
  if (!kind) return [];
  return numbersWhere(graph.edges.length / 2, (edge) => {
    if (kind === "edge") return numberOf(graph, edge) === Number(number);
    const { line, file } = graph.edgeOrigin(edge);
    return line === Number(number) && file === undefined;
  });
}

function hintFor(graph: GraphFile): string {
  if (graph.edges.length === 0) return "";
  const { id, line } = graph.edgeOrigin(0);
  return id === undefined
    ? ` in service. Its links are known by their lines, such as ${line}; --id names a column of ids`
    : ` in service. Its links are known by ids such as ${show(id)}`;
}
