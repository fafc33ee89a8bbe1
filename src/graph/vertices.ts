/** How results speak of vertices: by number, or by name if the graph has names. */
import { EdgecutError, show } from "../errors";
import type { Graph, NamedGraph } from "../types";
import { isIndex } from "./validate";

export interface Naming<Vertex, Vertices> {
  /** Throws for a vertex that the graph does not have. */
  numberOf(vertex: Vertex): number;
  present(vertices: Uint32Array): Vertices;
}

export function isNamed(graph: Graph): graph is NamedGraph<unknown> {
  const named = graph as NamedGraph<unknown>;
  return typeof named.nameOf === "function" && typeof named.vertexOf === "function";
}

export function namingOf(graph: Graph): Naming<unknown, unknown> {
  return isNamed(graph) ? byName(graph) : byNumber(graph.vertexCount);
}

/** Links that are laid out like `edges`, as pairs of names. */
export function pairsOf<Name>(graph: NamedGraph<Name>, links: ArrayLike<number>): [Name, Name][] {
  return Array.from({ length: links.length / 2 }, (_, i) => [
    graph.nameOf(links[2 * i]),
    graph.nameOf(links[2 * i + 1]),
  ]);
}

function byNumber(vertexCount: number): Naming<number, Uint32Array> {
  return {
    numberOf(vertex) {
      if (isIndex(vertex, vertexCount)) return vertex;
      const message = `there is no vertex ${show(vertex)}: the graph has ${vertexCount}, numbered from 0`;
      throw new EdgecutError("UNKNOWN_VERTEX", message);
    },
    present: (vertices) => vertices,
  };
}

export function vertexNamed<Name>(graph: NamedGraph<Name>, name: Name): number {
  const vertex = graph.vertexOf(name);
  if (isIndex(vertex, graph.vertexCount)) return vertex;
  throw new EdgecutError("UNKNOWN_VERTEX", `there is no vertex named ${show(name)}${hintFor(graph, name)}`);
}

/** The usual slips: a number for a name that is text or the reverse, and an array that only looks like a name. */
function hintFor(graph: NamedGraph<unknown>, name: unknown): string {
  if (Array.isArray(name)) return "; equal arrays are different names, unless fromEdges is given a key";
  try {
    const other = typeof name === "string" ? Number(name) : String(name);
    if (String(other) !== String(name) || !isIndex(graph.vertexOf(other), graph.vertexCount)) return "";
    return `, but there is one named by the ${typeof other} ${show(other)}`;
  } catch {
    // The caller's `key` or `vertexOf` need not take a value of another type.
    return "";
  }
}

function byName<Name>(graph: NamedGraph<Name>): Naming<Name, Name[]> {
  return {
    numberOf: (name) => vertexNamed(graph, name),
    present: (vertices) => Array.from(vertices, (vertex) => graph.nameOf(vertex)),
  };
}
