// Numbers, vertices and edges in words, for people.
import { counted, grouped } from "../words";
import { terminalText } from "../escape";
import { type Names, numberOf, originOf } from "../report/results";

const MAX_NAME_LENGTH = 100;
const LINE_WIDTH = 100;

/** The id, and beside it the label where the file has one. */
export function vertexText(graph: Names, vertex: number): string {
  const name = graph.nameOf(vertex);
  const label = graph.labelOf(vertex);
  return label && label !== name ? `${shown(name)} (${shown(label)})` : shown(name);
}

function shown(name: string): string {
  if (name.length <= MAX_NAME_LENGTH) return terminalText(name);
  const start = name.slice(0, MAX_NAME_LENGTH).replace(/[\ud800-\udbff]$/, "");
  return `${terminalText(start)}…`;
}

export function endsText(graph: Names, edge: number): string {
  return `${vertexText(graph, graph.edges[2 * edge])} – ${vertexText(graph, graph.edges[2 * edge + 1])}`;
}

/** "id L7", or "line 12" where the file has no ids, or "edge 3" where a line does not tell which link is meant. */
export function idText(graph: Names, edge: number): string {
  const origin = originOf(graph, edge);
  if (origin?.id !== undefined) return `id ${shown(origin.id)}`;
  if (!origin || [edge - 1, edge + 1].some((other) => sharesLine(graph, edge, other)))
    return `edge ${numberOf(graph, edge)}`;
  return origin.file === undefined ? `line ${origin.line}` : `${shown(origin.file)}:${origin.line}`;
}

function sharesLine(graph: Names, edge: number, other: number): boolean {
  if (other < 0 || 2 * other >= graph.edges.length || haveSameEnds(graph, edge, other)) return false;
  const [first, second] = [originOf(graph, edge)!, originOf(graph, other)!];
  return first.line === second.line && first.file === second.file;
}

export function haveSameEnds({ edges }: Names, edge: number, other: number): boolean {
  const [u, v] = edges.subarray(2 * edge, 2 * edge + 2);
  return (
    (edges[2 * other] === u && edges[2 * other + 1] === v) || (edges[2 * other] === v && edges[2 * other + 1] === u)
  );
}

export function edgeText(graph: Names, edge: number): string {
  return `${endsText(graph, edge)} [${idText(graph, edge)}]`;
}

/** A line for each edge of a cut. */
export function cutLines(graph: Names, cut: number[]): string {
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

export function cutOffLine(graph: Names, indent: string, side: ArrayLike<number>): string {
  return abridged(`${indent}cuts off ${counted(side.length, "vertex")}: `, side, (vertex) => vertexText(graph, vertex));
}

/** Columns of equal width, aligned to the right. */
export function table(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row: string[]): string => row.map((cell, column) => cell.padStart(widths[column])).join("  ");
  return rows.map((row) => `${line(row).trimEnd()}\n`).join("");
}
