import type { Graph, NamedGraph } from "../types";
import { augmentationOf, augmentJob, computeAugmentation } from "./jobs";
import type { Augmentation, AugmentOptions, NamedAugmentation } from "./types";

export type * from "./types";

/**
 * The links to add so that the graph stays connected whichever k - 1 edges fail, for k = 1 to 4. Where `analyze` says
 * where a problem breaks, this says what to build.
 *
 * Without `candidates` any link may be added, even beside an old one, and the plan has the fewest possible. With them
 * the problem is NP-hard: the plan is cheap, has no link to spare, and `lowerBound` says how far off it can be.
 *
 * @example
 * augment({ vertexCount: 4, edges: [0, 1, 1, 2, 2, 3] }, 2).links; // [0, 3]
 * @see Benczúr and Karger, "Augmenting undirected edge connectivity in Õ(n²) time"
 */
export function augment<Name>(
  graph: NamedGraph<Name>,
  k: number,
  options?: AugmentOptions<Name>,
): NamedAugmentation<Name>;
export function augment(graph: Graph, k: number, options?: AugmentOptions): Augmentation;
export function augment(graph: Graph, k: number, options?: AugmentOptions<unknown>): Augmentation {
  return augmentationOf(graph, computeAugmentation(graph, augmentJob(graph, k, options), options));
}
