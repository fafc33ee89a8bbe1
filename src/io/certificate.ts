import type { Graph } from "../types";
import { pairDirections } from "./graph/repeats";
import { edgeListName } from "./table/cells";
import { CERTIFICATE_MARK } from "./table/delimiter";

/**
 * The lines of an edge list that reads back as this graph, alone or joined to others like it:
 * - the first line tells the reader that no header follows;
 * - every edge runs from its lesser name to its greater, so no mixture of them is a symmetric listing, except that
 *   `opposed` edges run the other way, which tells the reader that they may be no links of their own;
 * - an isolated vertex is a loop, which keeps it in the graph and is in no cut.
 */
export function* certificateLines(
  { vertexCount, edges }: Graph,
  nameOf: (vertex: number) => string,
  opposed: ReadonlySet<number> = new Set(),
): Generator<string> {
  yield `${CERTIFICATE_MARK}\n`;
  const hasEdge = new Uint8Array(vertexCount);
  for (let at = 0; at < edges.length; at += 2) {
    hasEdge[edges[at]] = hasEdge[edges[at + 1]] = 1;
    yield line(nameOf(edges[at]), nameOf(edges[at + 1]), opposed.has(at / 2));
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (!hasEdge[vertex]) yield line(nameOf(vertex), nameOf(vertex));
  }
}

/** The edges that pairing would drop. */
export function opposedEdges(edges: Uint32Array, vertexCount: number): Set<number> {
  const { places } = pairDirections(edges, vertexCount);
  const opposed = new Set<number>();
  for (let edge = 0, kept = 0; edge < edges.length / 2; edge++) {
    if (places[kept] === edge) kept++;
    else opposed.add(edge);
  }
  return opposed;
}

function line(u: string, v: string, reversed = false): string {
  // Shorter first, which puts integers in their numerical order.
  const ascending = (u.length === v.length ? u <= v : u.length < v.length) !== reversed;
  return `${edgeListName(ascending ? u : v)} ${edgeListName(ascending ? v : u)}\n`;
}
