// From the names that the user types to vertices and edges.
import { show } from "../errors";
import type { GraphFile } from "../io/types";
import { CommandError, inputName } from "./messages";
import { abridged, vertexText } from "./text";

/** An id always wins. A label serves where only one vertex has it. */
export function findVertex(graph: GraphFile, name: string, file: string): number {
  const byId = graph.vertexOf(name);
  if (byId >= 0) return byId;

  const byLabel = verticesWhere(graph, (vertex) => graph.labelOf(vertex) === name);
  if (byLabel.length === 1) return byLabel[0];
  const list = (vertices: number[]): string => abridged("", vertices, (vertex) => vertexText(graph, vertex)).trimEnd();
  if (byLabel.length > 1) {
    throw new CommandError(`${byLabel.length} vertices have the label ${show(name)}; give an id: ${list(byLabel)}`);
  }

  const isAlike = (text?: string): boolean => text?.toLowerCase() === name.toLowerCase();
  const alike = verticesWhere(graph, (vertex) => isAlike(graph.nameOf(vertex)) || isAlike(graph.labelOf(vertex)));
  const hint = alike.length > 0 ? `; did you mean ${list(alike)}?` : "";
  throw new CommandError(`${inputName(file)} has no vertex ${show(name)}${hint}`);
}

function verticesWhere(graph: GraphFile, test: (vertex: number) => boolean): number[] {
  const found = [];
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) if (test(vertex)) found.push(vertex);
  return found;
}

/** The edges of the link with this id, or on this line if the file has no ids. */
export function findEdges(graph: GraphFile, id: string, file: string): number[] {
  const edges = graph.edgesWithId(id);
  if (edges.length > 0) return edges;
  throw new CommandError(`${inputName(file)} has no link ${show(id)}`);
}
