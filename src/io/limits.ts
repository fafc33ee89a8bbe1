import { MAX_VERTICES } from "../graph/validate";
import { Fault } from "./errors";
import { counted, grouped } from "../words";

export { MAX_VERTICES };
/** Edges held in memory at once. A streamed edge list may have any number. */
export const MAX_EDGES = 1_000_000_000;
/** Characters in a line, or in a single value of a format that needs no line breaks. */
const MAX_LINE = 64_000_000;
/** A row with quotes or brackets is matched by patterns, whose stack grows with its length. */
const MAX_QUOTED_ROW = 2_000_000;
export const MAX_NESTING = 500;

export function checkSize(vertices: number, edges = 0): void {
  if (vertices > MAX_VERTICES) {
    throw new Fault(`${counted(vertices, "vertex")} are past the limit of ${grouped(MAX_VERTICES)}`);
  }
  if (edges > MAX_EDGES) throw new Fault(`${counted(edges, "link")} are past the limit of ${MAX_EDGES / 1e6} million`);
}

export function checkLength(length: number, what: string): void {
  if (length > MAX_LINE) throw new Fault(`${what} is longer than the limit of ${MAX_LINE / 1e6} million characters`);
}

export function checkQuotedLength(length: number, line?: number): void {
  if (length <= MAX_QUOTED_ROW) return;
  const limit = `the limit of ${MAX_QUOTED_ROW / 1e6} million characters`;
  throw new Fault(`a row with quotes or brackets is longer than ${limit}. A closing quote may be missing`, line);
}

export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) throw new Fault(`the nesting is deeper than the limit of ${MAX_NESTING} levels`);
}
