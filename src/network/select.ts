/** From a `VertexSelector` to vertex numbers. */
import { EdgecutError, show } from "../errors";
import { numbersWhere } from "../graph/numbers-where";
import { isIterable } from "../graph/validate";
import { vertexNamed } from "../graph/vertices";
import { counted, listed } from "../words";
import { verticesNow } from "./change";
import { type Condition, parseCondition, valuesIn } from "./condition";
import type { DescribedGraph, Lineage, VertexSelector } from "./types";
import { folded, isSameValue } from "./values";

/** A selector means what it does in the original, whatever has been taken out since. */
export type Selectable<Name> = DescribedGraph<Name> & { lineage?: Lineage<Name> };

/** The columns that these selectors may ask for. A text that looks like a condition can still be a name. */
export function columnsIn(...selectors: unknown[]): string[] {
  const texts = selectors.flat().filter((selector) => typeof selector === "string");
  return texts.flatMap((text) => parseCondition(text)?.column ?? []);
}

export function ascending(numbers: Iterable<number>): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}

/** The chosen vertices, ascending. */
export function selectVertices<Name>(graph: Selectable<Name>, selector: VertexSelector<Name>): number[] {
  const isList = isIterable(selector) && !isNameIn(graph, selector);
  return ascending((isList ? [...selector] : [selector]).flatMap((item) => verticesMeant(graph, item)));
}

/** The vertex of a selector that must choose exactly one. */
export function selectOne<Name>(graph: Selectable<Name>, selector: VertexSelector<Name>): number {
  const vertices = selectVertices(graph, selector);
  if (vertices.length === 1) return vertices[0];
  const message = `${show(selector)} chooses ${counted(vertices.length, "vertex")}, where one is needed`;
  throw new EdgecutError("INVALID_ARGUMENT", message);
}

/** The vertex that a name or a label means. */
export function selectVertex<Name>(graph: Selectable<Name>, name: Name | string): number {
  const original = graph.lineage?.original ?? graph;
  const [vertex] = verticesNow(graph, [onlyOne(original, name, verticesCalled(original, name))]);
  if (vertex !== undefined) return vertex;
  throw new EdgecutError("UNKNOWN_VERTEX", `the vertex ${show(name)} is already out`);
}

/** A name may itself be a list, such as a pair of coordinates. */
function isNameIn<Name>(graph: Selectable<Name>, list: unknown): boolean {
  try {
    return (graph.lineage?.original ?? graph).vertexOf(list as Name) >= 0;
  } catch {
    // The caller's `key` need not take a list.
    return false;
  }
}

function verticesMeant<Name>(graph: Selectable<Name>, item: unknown): number[] {
  const original = graph.lineage?.original ?? graph;
  if (typeof item !== "string" || verticesCalled(original, item).length > 0) return [selectVertex(graph, item as Name)];
  const condition = parseCondition(item);
  if (!condition) return item.split(",").map((name) => selectVertex(graph, item.includes(",") ? name.trim() : name));
  const cells = original.nodeAttribute(condition.column);
  return verticesNow(graph, rowsWhere(cells, condition, "vertex"));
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

/**
 * The positions of the cells that meet a condition. A value that some cell has as written takes only such cells, so
 * the code 7 leaves out 007. A value that no cell has is an error, since a slip must not pass for a smaller choice.
 */
export function rowsWhere(cells: (string | undefined)[], condition: Condition, noun: string): Uint32Array {
  const values = cells.map((cell) => folded(cell));
  const present = new Set(values);
  const refusal = (fault: string): Error => {
    const column = `the column ${show(condition.column)}, which has ${listed([...present], 10)}`;
    return new EdgecutError("INVALID_ARGUMENT", `no ${noun} has ${fault} in ${column}`);
  };
  const spellingsOf = (value: string): string[] => {
    const found = present.has(folded(value)) ? [folded(value)] : [...present].filter((its) => isSameValue(its, value));
    if (found.length === 0) throw refusal(`the value ${show(value)}`);
    return found;
  };
  const named = new Set(valuesIn(condition, () => present).flatMap(spellingsOf));
  const rows = numbersWhere(values.length, (row) => named.has(values[row]) === condition.equal);
  if (rows.length === 0) throw refusal(`another value than ${show(condition.value)}`);
  return rows;
}
