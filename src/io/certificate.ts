import { type Diagnostic, isDoubt } from "../network/diagnostic";
import type { Graph } from "../types";
import { storedDoubt } from "./formats/table/stored-doubts";
import { edgeListName } from "./sniff/cells";
import { CERTIFICATE_MARK } from "./sniff/delimiter";

/**
 * The lines of an edge list that reads back as this graph, alone or joined to others like it:
 * - the first line tells the reader that no header follows;
 * - comments keep the doubts among the file's `diagnostics`;
 * - every edge runs from its lesser name to its greater, so no two of them pass for the directions of one link,
 *   unless they may be just that (`keepsDirections`);
 * - an isolated vertex is a loop, which keeps it in the graph and is in no cut.
 */
export function* certificateLines(
  { vertexCount, edges }: Graph,
  nameOf: (vertex: number) => string,
  keepsDirections = false,
  diagnostics: readonly Diagnostic[] = [],
): Generator<string> {
  yield `${CERTIFICATE_MARK}\n`;
  // The directions of the edges keep the question of pairing, so `parallel` can still answer it.
  yield* diagnostics
    .filter((one) => isDoubt(one) && !(keepsDirections && one.code === "open-pairing"))
    .map(storedDoubt);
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
