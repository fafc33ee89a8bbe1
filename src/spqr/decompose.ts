/** Runs the kernel's steps from a list of edges to the SPQR trees. */
import { withKernel } from "../backend";
import type { IntsHandle, Kernel, Opaque } from "../backend/kernel";
import { spqrPart } from "../backend/parts/spqr.generated";
import type { Graph, Options } from "../types";

export { PARALLEL, RIGID, SERIES } from "../backend/kernel";

type Steps = typeof spqrPart.source;

/** The nodes name vertices by their numbers in the palm tree, whose first root is vertex 0. */
interface Decomposition {
  palm: Opaque<ReturnType<Steps["palmTree"]>>;
  nodes: Opaque<ReturnType<Steps["mergeComponents"]>>;
}

export function withRoomToDecompose<Result>(graph: Graph, options: Options, job: (kernel: Kernel) => Result): Result {
  const { vertexCount } = graph;
  const edgeCount = graph.edges.length / 2;
  const least = 76 * vertexCount + 56 * edgeCount;
  return withKernel(graph, options, { least, likely: 2 ** 19 + least + 64 * vertexCount }, job);
}

/** `ends` is used up. */
export function decompose(kernel: Kernel, vertexCount: number, ends: IntsHandle, edgeCount: number): Decomposition {
  const { palmTree, splitComponents, mergeComponents } = kernel.load(spqrPart);
  const forest = kernel.depthFirstForest(vertexCount, ends, edgeCount, kernel.ints(2 * edgeCount));
  const palm = palmTree(forest, ends, edgeCount);
  return { palm, nodes: mergeComponents(splitComponents(palm, edgeCount)) };
}
