/** From a `VertexSelector` to vertex numbers. */
import { EdgecutError, show } from "../errors";
import { numbersWhere } from "../graph/numbers-where";
import { isIterable } from "../graph/validate";
import { vertexNamed } from "../graph/vertices";
import { counted } from "../words";
import { verticesNow } from "./change";
import { parseCondition, rowsWhere } from "./condition";
import type { Diagnostic } from "./diagnostic";
import type { Changeable, DescribedGraph, VertexSelector } from "./types";
import { folded } from "./values";

export function originalOf<Name>(graph: Changeable<Name>): DescribedGraph<Name> {
  return graph.lineage?.original ?? graph;
}

/** The columns that these selectors may ask for. A text that looks like a condition can still be a name. */
export function columnsIn(...selectors: unknown[]): string[] {
  const texts = selectors.flat().filter((selector) => typeof selector === "string");
  return texts.flatMap((text) => parseCondition(text)?.column ?? []);
}

export function ascending(numbers: Iterable<number>): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}

/** The chosen vertices, ascending. What the user should know of the choice is added to `notices`. */
export function selectVertices<Name>(
  graph: Changeable<Name>,
  selector: VertexSelector<Name>,
  notices: Diagnostic[] = [],
): number[] {
  const isList = isIterable(selector) && !isNameIn(graph, selector);
  return ascending((isList ? [...selector] : [selector]).flatMap((item) => verticesMeant(graph, item, notices)));
}

/** The vertex of a selector that must choose exactly one. */
export function selectOne<Name>(
  graph: Changeable<Name>,
  selector: VertexSelector<Name>,
  notices?: Diagnostic[],
): number {
  const vertices = selectVertices(graph, selector, notices);
  if (vertices.length === 1) return vertices[0];
  const message = `${show(selector)} chooses ${counted(vertices.length, "vertex")}, where one is needed`;
  throw new EdgecutError("INVALID_ARGUMENT", message);
}

/** The vertex that a name or a label means. */
export function selectVertex<Name>(graph: Changeable<Name>, name: Name | string): number {
  const original = originalOf(graph);
  const [vertex] = verticesNow(graph, [onlyOne(original, name, verticesCalled(original, name))]);
  if (vertex !== undefined) return vertex;
  throw new EdgecutError("UNKNOWN_VERTEX", `the vertex ${show(name)} is already out`);
}

/** A name may itself be a list, such as a pair of coordinates. */
function isNameIn<Name>(graph: Changeable<Name>, list: unknown): boolean {
  try {
    return originalOf(graph).vertexOf(list as Name) >= 0;
  } catch {
    // The caller's `key` need not take a list.
    return false;
  }
}

function verticesMeant<Name>(graph: Changeable<Name>, item: unknown, notices: Diagnostic[]): number[] {
  const original = originalOf(graph);
  const isKnown = (name: string): boolean => verticesCalled(original, name).length > 0;
  if (typeof item !== "string" || isKnown(item)) return [selectVertex(graph, item as Name)];
  const names = item.includes(",") ? item.split(",").map((name) => name.trim()) : [item];
  const condition = parseCondition(item);
  if (!condition || names.every(isKnown)) return names.map((name) => selectVertex(graph, name));
  return verticesNow(graph, rowsWhere(original.nodeAttribute(condition.column), condition, "vertex", notices));
}

/** The vertex with this name, or else all with this label. A text also finds the name that is that number. */
export function verticesCalled<Name>(graph: DescribedGraph<Name>, name: unknown): number[] {
  const isText = typeof name === "string";
  for (const reading of isText && String(Number(name)) === name ? [name, Number(name)] : [name]) {
    const vertex = graph.vertexOf(reading as Name);
    if (vertex >= 0) return [vertex];
  }
  return isText ? [...numbersWhere(graph.vertexCount, (vertex) => graph.labelOf(vertex) === name)] : [];
}

function onlyOne<Name>(graph: DescribedGraph<Name>, name: unknown, found: number[]): number {
  if (found.length === 1) return found[0];
  if (typeof name !== "string") return vertexNamed(graph, name as Name);
  const some = (vertices: number[]): string =>
    vertices
      .slice(0, 5)
      .map((vertex) => `${graph.nameOf(vertex)}${graph.labelOf(vertex) ? ` (${graph.labelOf(vertex)})` : ""}`)
      .join(", ") + (vertices.length > 5 ? ", …" : "");
  if (found.length > 1) {
    const message = `${found.length} vertices have the label ${show(name)}; give an id: ${some(found)}`;
    throw new EdgecutError("INVALID_ARGUMENT", message);
  }
  const isAlike = (text: unknown): boolean => typeof text === "string" && folded(text) === folded(name);
  const alike = numbersWhere(graph.vertexCount, (at) => isAlike(graph.nameOf(at)) || isAlike(graph.labelOf(at)));
  const hint = alike.length > 0 ? `; did you mean ${some([...alike])}?` : "";
  throw new EdgecutError("UNKNOWN_VERTEX", `there is no vertex ${show(name)}${hint}`);
}
