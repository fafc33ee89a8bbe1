/** The graph that is searched for pairs: the caller's own or, if that is dense, a sparse certificate of it. */
import { isDense } from "../../pipeline/load";
import type { OutagesData } from "../compute";
import type { WeighedFailure } from "../failures";
import { loadSparsified, withRoomToSearch } from "../kernel";

/** Only the first `edgeCount` edges count. */
export type WeighedEdges = Pick<OutagesData, "vertexCount" | "edgeCount" | "ends" | "weights" | "backend">;

export function sparseGraphOf(graph: WeighedEdges): WeighedEdges {
  const { vertexCount, edgeCount, weights, backend } = graph;
  if (!isDense(vertexCount, edgeCount)) return graph;
  const whole = { vertexCount, edges: graph.ends.subarray(0, 2 * edgeCount) };
  return withRoomToSearch(whole, { backend }, (kernel) => {
    const kept = loadSparsified(kernel, whole, 3);
    const ends = new Uint32Array(kernel.view(kept.ends).subarray(0, 2 * kept.edgeCount));
    return { vertexCount, edgeCount: kept.edgeCount, ends, weights, backend };
  });
}

/**
 * The same failure by the caller's edge numbers. An edge that the certificate has made up is in no cut, so never fails.
 */
export function renumbered(failure: WeighedFailure, sparse: WeighedEdges, whole: WeighedEdges): WeighedFailure {
  if (sparse === whole) return failure;
  const edges = failure.edges.map((edge) => edgeBetween(whole.ends, sparse.ends[2 * edge], sparse.ends[2 * edge + 1]));
  return { ...failure, edges };
}

/** The first such edge, or -1. */
export function edgeBetween(ends: Uint32Array, u: number, v: number): number {
  let end = ends.indexOf(u);
  while (end >= 0 && ends[end ^ 1] !== v) end = ends.indexOf(u, end + 1);
  return end >> 1;
}
