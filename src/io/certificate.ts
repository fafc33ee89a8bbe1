import type { Graph } from "../types";
import { edgeListName } from "./sniff/cells";
import { CERTIFICATE_MARK } from "./sniff/delimiter";

/**
 * The lines of an edge list that reads back as this graph, alone or joined to others like it:
 * - the first line tells the reader that no header follows;
 * - every edge runs from its lesser name to its greater, so no two of them pass for the directions of one link,
 *   unless they may be just that (`keepsDirections`);
 * - an isolated vertex is a loop, which keeps it in the graph and is in no cut.
 */
export function* certificateLines(
  { vertexCount, edges }: Graph,
  nameOf: (vertex: number) => string,
  keepsDirections = false,
): Generator<string> {
  yield `${CERTIFICATE_MARK}\n`;
  const hasEdge = new Uint8Array(vertexCount);
  for (let at = 0; at < edges.length; at += 2) {
    hasEdge[edges[at]] = hasEdge[edges[at + 1]] = 1;
    yield line(nameOf(edges[at]), nameOf(edges[at + 1]), keepsDirections);
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (!hasEdge[vertex]) yield line(nameOf(vertex), nameOf(vertex));
  }
}

function line(u: string, v: string, keepsDirection = true): string {
  // Shorter first, which puts integers in their numerical order.
  const inOrder = keepsDirection || (u.length === v.length ? u <= v : u.length < v.length);
  return `${edgeListName(inOrder ? u : v)} ${edgeListName(inOrder ? v : u)}\n`;
}
