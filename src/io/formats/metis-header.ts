/** The start of a METIS file, `n m [fmt [ncon]]`, and how to tell it from an edge list. */
import { headLines, type Text, wordsOf } from "../text/lines";

export interface Header {
  vertices: number;
  edges: number;
  /** The vertex size and weights that come before the neighbours. */
  leading: number;
  /** The place of the first vertex weight among them. */
  weightAt: number;
  /** 2 if each neighbour is followed by a weight. */
  stride: number;
}

const HEADER = /^(\d+)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d+))?)?$/;

export function parseHeader(line: string): Header | undefined {
  const match = HEADER.exec(line);
  if (!match) return undefined;
  const [sizes, vertexWeights, edgeWeights] = [...(match[3] ?? "").padStart(3, "0")].map(Number);
  return {
    vertices: Number(match[1]),
    edges: Number(match[2]),
    leading: sizes + vertexWeights * (Number(match[4]) || 1),
    weightAt: sizes,
    stride: 1 + edgeWeights,
  };
}

export const isComment = (line: string): boolean => line[0] === "%" || line[0] === "#";

/** METIS has no signature. It shows in lines that list each other, where an edge list's would not. */
export function looksLikeMetis(text: Text, hasExtension: boolean): boolean {
  const lines = headLines(text)
    .map((line) => line.trim())
    .filter((line) => !isComment(line));
  const start = lines.findIndex(Boolean);
  const header = parseHeader(lines[start] ?? "");
  if (!header) return false;
  const rows = lines.slice(start + 1).map(wordsOf);
  const widths = new Set(rows.map((row) => row.length).filter(Boolean));
  if (hasExtension && !(widths.size === 1 && widths.has(2) && header.stride === 1)) return true;

  const { vertices, edges, leading, stride } = header;
  const neighbours = rows.map((row) =>
    row
      .slice(leading)
      .filter((_, at) => at % stride === 0)
      .map(Number),
  );
  const sets = neighbours.map((row) => new Set(row));
  let answered = 0;
  for (const [vertex, row] of neighbours.entries()) {
    for (const id of row) {
      if (!Number.isInteger(id) || id < 1 || id > vertices || id === vertex + 1 || vertex >= vertices) return false;
      if (id > rows.length) continue;
      if (!sets[id - 1].has(vertex + 1)) return false;
      answered++;
    }
  }
  if (hasExtension) return true;
  if (widths.size > 1)
    return answered > 0 || (rows.length >= 50 && widths.size > 2) || (!text.short && rows.length < 50);
  return answered > 0 && (!text.short || answered === 2 * edges);
}
