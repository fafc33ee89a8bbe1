/** Vertices and links in words, for people. The text is safe for a terminal. */
import { terminalText } from "../escape";
import { numberOf } from "../network/change";
import { haveSameEnds } from "../network/select-links";
import type { EdgeOrigin, Network } from "../network/types";
import { isMissing } from "../network/values";
import { counted, grouped } from "../words";

const MAX_NAME_LENGTH = 100;
const LINE_WIDTH = 100;

/** What it takes to name the vertices and links of a result. A `Network` has it all. */
export interface Labelled
  extends
    Pick<Network, "vertexCount" | "edges" | "nameOf" | "labelOf">,
    Partial<Pick<Network, "edgeId" | "edgeOrigin" | "edgeNumber">> {}

/** An edge's id, if the file gives it one, and its line. */
export function originOf(graph: Labelled, edge: number): EdgeOrigin | undefined {
  const origin = graph.edgeOrigin?.(edge);
  if (origin?.id === undefined) return origin?.line ? origin : undefined;
  const id = graph.edgeId?.(edge) ?? origin.id;
  return id === origin.id ? origin : { ...origin, id };
}

/** The id of a link, or else words such as "line 12". A selector takes either. */
export function linkName(graph: Labelled, edge: number): string {
  const origin = originOf(graph, edge);
  if (!origin) return `edge ${numberOf(graph, edge)}`;
  return origin.id ?? (origin.file === undefined ? `line ${origin.line}` : `${origin.file}:${origin.line}`);
}

/** A vertex's label, unless that only repeats its id or stands for a missing value. */
export function shownLabel(graph: Labelled, vertex: number): string | undefined {
  const label = graph.labelOf(vertex);
  return isMissing(label) || label === graph.nameOf(vertex) ? undefined : label;
}

/** The id, and beside it the label where the file has one. */
export function vertexText(graph: Labelled, vertex: number): string {
  const name = graph.nameOf(vertex);
  const label = shownLabel(graph, vertex);
  return label ? `${shown(name)} (${shown(label)})` : shown(name);
}

/** A vertex that fails, by the format's own noun if it has one: "bus 18". */
export function siteName(network: Labelled & Pick<Network, "vertexNoun">, vertex: number): string {
  return `${network.vertexNoun ? `${network.vertexNoun} ` : ""}${vertexText(network, vertex)}`;
}

function shown(name: string): string {
  if (name.length <= MAX_NAME_LENGTH) return terminalText(name);
  const start = name.slice(0, MAX_NAME_LENGTH).replace(/[\ud800-\udbff]$/, "");
  return `${terminalText(start)}…`;
}

function endsText(graph: Labelled, edge: number): string {
  return `${vertexText(graph, graph.edges[2 * edge])} – ${vertexText(graph, graph.edges[2 * edge + 1])}`;
}

/**
 * "id L7", or "line 12" where the file has no ids, or its number, "link 3", where a line does not tell which link is
 * meant.
 */
export function idText(graph: Labelled, edge: number): string {
  const origin = originOf(graph, edge);
  if (origin?.id !== undefined) return `id ${shown(origin.id)}`;
  if (!origin || [edge - 1, edge + 1].some((other) => sharesLine(graph, edge, other)))
    return `link ${numberOf(graph, edge)}`;
  return origin.file === undefined ? `line ${origin.line}` : `${shown(origin.file)}:${origin.line}`;
}

function sharesLine(graph: Labelled, edge: number, other: number): boolean {
  if (other < 0 || 2 * other >= graph.edges.length || haveSameEnds(graph, edge, other)) return false;
  const [first, second] = [originOf(graph, edge)!, originOf(graph, other)];
  return first.line === second?.line && first.file === second.file;
}

export function edgeText(graph: Labelled, edge: number): string {
  return `${endsText(graph, edge)} [${idText(graph, edge)}]`;
}

/** A line for each edge of a cut. */
export function cutLines(graph: Labelled, cut: number[]): string {
  return cut.map((edge) => `  ${idText(graph, edge)}: ${endsText(graph, edge)}\n`).join("");
}

/** `lead`, then as many items as fit on the line, at least one, then the number left out. */
export function abridged(lead: string, items: ArrayLike<number>, textOf: (item: number) => string): string {
  const rest = (shownCount: number): string =>
    shownCount < items.length ? ` and ${grouped(items.length - shownCount)} more` : "";
  let line = lead + textOf(items[0]);
  let count = 1;
  for (; count < items.length; count++) {
    const longer = `${line}, ${textOf(items[count])}`;
    if (longer.length + rest(count + 1).length > LINE_WIDTH) break;
    line = longer;
  }
  return `${line}${rest(count)}\n`;
}

/** `lead`, and then some of the vertices. */
export function verticesLine(graph: Labelled, lead: string, vertices: ArrayLike<number>): string {
  return abridged(lead, vertices, (vertex) => vertexText(graph, vertex));
}

/** For the vertices that a failure loses. */
export function cutOffLine(graph: Labelled, indent: string, lost: ArrayLike<number>, verb = "cuts off"): string {
  return verticesLine(graph, `${indent}${verb} ${counted(lost.length, "vertex")}: `, lost);
}

/** Columns of equal width, aligned to the right. */
export function alignedColumns(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row: string[]): string => row.map((cell, column) => cell.padStart(widths[column])).join("  ");
  return rows.map((row) => `${line(row).trimEnd()}\n`).join("");
}
