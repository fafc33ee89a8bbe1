/** Drives the kernel's local flows, on which the components above k = 4, the subgraphs and the tree all rest. */
import { withKernel } from "../backend";
import type { Functions, IntsHandle, Kernel } from "../backend/kernel";
import { piecesPart } from "../backend/parts/pieces.generated";
import type { Labels } from "../graph/partition";
import { copyEdges } from "../pipeline/marshal";
import type { Graph } from "../types";
import type { FlowOptions } from "./types";

/** How many nodes the searches visit between two reports of progress. */
const STEP = 2 ** 18;

type PiecesFunctions = Functions<typeof piecesPart.source>;

export interface Splitting {
  kernel: Kernel;
  part: PiecesFunctions;
  pieces: ReturnType<PiecesFunctions["newPieces"]>;
  /** The graph's edges, as they were read. */
  ends: IntsHandle;
}

/** Runs `job` on the graph, loaded for a search for the cuts of fewer than k edges. */
export function withPieces<Result>(
  graph: Graph,
  k: number,
  options: FlowOptions,
  job: (splitting: Splitting) => Result,
): Result {
  const { vertexCount, edges } = graph;
  const edgeCount = edges.length / 2;
  const cap = Math.min(k, edgeCount + 1);
  const bytes = 2 ** 16 + 140 * vertexCount + 32 * edgeCount + 8 * Math.min(2 * edgeCount, cap * vertexCount);
  return withKernel(graph, options, { least: bytes, likely: bytes }, (kernel) => {
    const part = kernel.load(piecesPart);
    const ends = kernel.ints(2 * edgeCount);
    copyEdges(kernel, { vertexCount, edges }, 0, edgeCount, ends);
    const pieces = part.newPieces(vertexCount, edgeCount, cap);
    part.addEdges(pieces.graph, ends, edgeCount);
    return job({ kernel, part, pieces, ends });
  });
}

/** Settles the selected vertices. */
export function settleAll({ part, pieces }: Splitting, onProgress: FlowOptions["onProgress"]): void {
  part.beginSettling(pieces);
  for (part.settleSome(pieces, STEP); pieces.done < pieces.count; part.settleSome(pieces, STEP)) {
    // The first vertices take the longest, since they have few sinks.
    onProgress?.(Math.sqrt(pieces.done / pieces.count));
  }
}

/** The vertices, grouped by representative. */
export function labelsByRepresentative({ kernel, pieces }: Splitting): Labels {
  const { representative, vertexCount } = pieces.graph;
  const count = kernel.numberInOrder(representative, vertexCount, vertexCount);
  return { count, labels: new Uint32Array(kernel.view(representative).subarray(0, vertexCount)) };
}
