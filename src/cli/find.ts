// From the names that the user types to vertices and edges.
import { show } from "../errors";
import { numbersWhere } from "../graph/numbers-where";
import { numberOf } from "../report/results";
import type { InputGraph } from "./input";
import { CommandError } from "./messages";
import { abridged, endsText, haveSameEnds, vertexText } from "./text";

export interface OutFlags {
  edge?: string[];
  vertex?: string[];
}

export interface Failed {
  edges: number[];
  vertices: number[];
}

/** A name means what it does in the whole file, whatever is out. */
export function findVertex(graph: InputGraph, name: string): number {
  const { whole } = graph;
  if (!whole) return findInWhole(graph, name);
  const inWhole = findInWhole(whole, name);
  const vertex = graph.vertexOf(whole.nameOf(inWhole));
  if (vertex >= 0) return vertex;
  throw new CommandError(`--vertex takes out ${vertexText(whole, inWhole)}, which the question is about`);
}

/** An id always wins. A label serves where only one vertex has it. */
function findInWhole(graph: InputGraph, name: string): number {
  const byId = graph.vertexOf(name);
  if (byId >= 0) return byId;

  const byLabel = numbersWhere(graph.vertexCount, (vertex) => graph.labelOf(vertex) === name);
  if (byLabel.length === 1) return byLabel[0];
  const list = (vertices: Uint32Array): string =>
    abridged("", vertices, (vertex) => vertexText(graph, vertex)).trimEnd();
  if (byLabel.length > 1) {
    throw new CommandError(`${byLabel.length} vertices have the label ${show(name)}; give an id: ${list(byLabel)}`);
  }

  const isAlike = (text?: string): boolean => text?.toLowerCase() === name.toLowerCase();
  const alike = numbersWhere(
    graph.vertexCount,
    (vertex) => isAlike(graph.nameOf(vertex)) || isAlike(graph.labelOf(vertex)),
  );
  const hint = alike.length > 0 ? `; did you mean ${list(alike)}?` : "";
  throw new CommandError(`${graph.title} has no vertex ${show(name)}${hint}`);
}

/** What `--edge` and `--vertex` name, each once. */
export function findFailed(graph: InputGraph, { edge = [], vertex = [] }: OutFlags): Failed {
  return {
    edges: [...new Set(edge.flatMap((name) => findEdges(graph, name)))],
    vertices: [...new Set(vertex.map((name) => findVertex(graph, name)))],
  };
}

/** The edges of one link: by its id, by its line if the file has no ids, or as `line:12` or `edge:3`. */
function findEdges(graph: InputGraph, name: string): number[] {
  const byId = graph.edgesWithId(name);
  const edges = byId.length > 0 ? byId : [...edgesByPlace(graph, name)];
  if (edges.length === 0) throw new CommandError(`${graph.title} has no link ${show(name)}${hintFor(graph)}`);

  // One row may be several edges: circuits side by side, or the stretches of a line on a map.
  const first = graph.edgeOrigin(edges[0]);
  const isOneRow = (edge: number): boolean => first.id !== undefined && graph.edgeOrigin(edge).line === first.line;
  if (edges.every((edge) => isOneRow(edge) || haveSameEnds(graph, edge, edges[0]))) return edges;
  const choices = abridged("", edges, (edge) => `edge:${numberOf(graph, edge)} (${endsText(graph, edge)})`);
  throw new CommandError(`${show(name)} may be any of ${edges.length} links; give one of ${choices.trimEnd()}`);
}

function edgesByPlace(graph: InputGraph, name: string): Iterable<number> {
  const [, kind, number] = /^(edge|line)[: ](\d+)$/.exec(name) ?? [];
  if (!kind) return [];
  return numbersWhere(graph.edges.length / 2, (edge) => {
    if (kind === "edge") return numberOf(graph, edge) === Number(number);
    const { line, file } = graph.edgeOrigin(edge);
    return line === Number(number) && file === undefined;
  });
}

function hintFor(graph: InputGraph): string {
  if (graph.edges.length === 0) return "";
  const { id, line } = graph.edgeOrigin(0);
  return id === undefined
    ? ` in service. Its links are known by their lines, such as ${line}; --id names a column of ids`
    : ` in service. Its links are known by ids such as ${show(id)}`;
}
