/** Contracts a dense graph without ever copying it whole. */
import type { CertificateHandle, CoreHandle, EdgeListHandle, IntsHandle, Kernel } from "../backend/kernel";
import type { Graph } from "../types";
import { CHUNK_EDGES, copyEdges, forEachChunk } from "./marshal";

/** Where contracting starts to pay on random graphs, for k = 4. */
export const DENSE_EDGES_PER_VERTEX = 3;

const MAX_CORE_PASSES = 12;

/** A graph with the same k-edge-connected components as the caller's, and the same cuts of fewer than k edges. */
export interface Contraction {
  vertexCount: number;
  /** With the caller's ids. */
  edges: EdgeListHandle;
  /** The vertex that each of the caller's became. */
  vertexOf: IntsHandle;
}

export function contract(kernel: Kernel, graph: Graph, k: number): Contraction {
  const vertexOf = kernel.ints(graph.vertexCount);
  const edges = kernel.newEdgeList(Math.min(k * graph.vertexCount, graph.edges.length / 2));
  const scratch = kernel.mark();
  const chunk = kernel.newEdgeList(CHUNK_EDGES);
  const core = findCore(kernel, graph, k, chunk);
  let vertexCount = kernel.labelWithCore(core, vertexOf);

  // Around the core of a social graph, too few edges are left to be worth a certificate.
  let certificate: CertificateHandle | undefined;
  forEachChunk(kernel, graph, chunk, (first, count) => {
    kernel.contractCore(core, chunk, count, first, vertexOf);
    if (!certificate && edges.count + chunk.count > Math.min(k, DENSE_EDGES_PER_VERTEX) * vertexCount) {
      certificate = kernel.newCertificate(k, vertexCount);
      kernel.siftEdges(certificate, edges);
    }
    if (certificate) kernel.siftEdges(certificate, chunk);
    kernel.appendEdges(edges, chunk);
  });

  if (certificate) {
    const label = kernel.ints(vertexCount);
    vertexCount = kernel.labelClasses(certificate, label);
    kernel.contractEdges(edges, label);
    kernel.lookUp(vertexOf, graph.vertexCount, label);
  }
  kernel.release(scratch);
  return { vertexCount, edges, vertexOf };
}

/**
 * Passes over the edges while that pays. Any core is sound, so the root and the stopping rule affect the speed alone.
 */
function findCore(kernel: Kernel, graph: Graph, k: number, chunk: EdgeListHandle): CoreHandle {
  const { vertexCount } = graph;
  const edgeCount = graph.edges.length / 2;
  const ends = chunk.ends;
  const sampled = Math.min(CHUNK_EDGES, edgeCount);
  copyEdges(kernel, graph, 0, sampled, ends);
  const core = kernel.newCore(k, kernel.busiestVertex(ends, sampled, vertexCount), vertexCount, edgeCount);
  const grow = (first: number, count: number): void => kernel.growCore(core, ends, count, first);
  forEachChunk(kernel, graph, chunk, grow);

  // Go round again until a sixteenth of the edges makes the trees grow by less than a five-hundredth.
  let offered = 0;
  let taken = core.edgeCount;
  let hasStalled = false;
  for (let pass = 1; pass < MAX_CORE_PASSES && !hasStalled; pass++) {
    forEachChunk(kernel, graph, chunk, (first, count) => {
      grow(first, count);
      if ((offered += count) < edgeCount / 16) return false;
      hasStalled = core.edgeCount <= 1.002 * taken;
      taken = core.edgeCount;
      offered = 0;
      return hasStalled;
    });
  }
  return core;
}
