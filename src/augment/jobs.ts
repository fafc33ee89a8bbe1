/** `augment` in the steps that the pool needs: check the arguments, and then compute from plain data. */
import { withKernel } from "../backend";
import { withJsonForm } from "../graph/json";
import { lazy } from "../graph/lazy";
import { checkGraph, checkK, checkOptions, invalidArgument } from "../graph/validate";
import { isNamed, pairsOf } from "../graph/vertices";
import type { Graph, NamedGraph, Options } from "../types";
import { type Offer, readOffer } from "./candidates";
import { cheapestLinks } from "./cheapest";
import { fewestLinks } from "./fewest";
import { AugmentKernel } from "./kernel";
import type { Augmentation, AugmentOptions, NamedAugmentation } from "./types";

/** Checked arguments. */
export interface AugmentJob {
  k: number;
  offer?: Offer;
}

export function augmentJob(graph: Graph, k: number, options: AugmentOptions<unknown> = {}): AugmentJob {
  checkGraph(graph);
  checkK(k);
  checkOptions(options);
  const { candidates, costs } = options;
  if (candidates === undefined) {
    if (costs !== undefined) throw invalidArgument("candidates", "given along with costs", candidates);
    return { k };
  }
  return { k, offer: readOffer(graph, candidates, costs) };
}

export function computeAugmentation(graph: Graph, { k, offer }: AugmentJob, options: Options = {}): Augmentation {
  const { vertexCount, edges } = graph;
  const candidateCount = offer?.costs.length ?? 0;
  const keptEdges = Math.min(edges.length / 2, 4 * vertexCount);
  const searchBytes = offer ? 200 * candidateCount + Math.min(2 ** 26, 64 * vertexCount * candidateCount) : 0;
  const need = {
    least: 8 * vertexCount + 40 * candidateCount,
    likely: 2 ** 20 + 400 * vertexCount + 60 * keptEdges + edges.length / 16 + searchBytes,
  };
  return withKernel(graph, options, need, (kernel) => {
    const tools = new AugmentKernel(kernel, k);
    const bare = { vertexCount, edges };
    return offer ? cheapestLinks(tools, bare, offer.candidates, offer.costs) : fewestLinks(tools, bare);
  });
}

export function augmentationOf<Name>(graph: NamedGraph<Name>, plan: Augmentation): NamedAugmentation<Name>;
export function augmentationOf(graph: Graph, plan: Augmentation): Augmentation;
export function augmentationOf(graph: Graph, plan: Augmentation): Augmentation {
  if (!isNamed(graph)) return withJsonForm(plan);
  // A plan may have a million links, which few callers want by name.
  const get = lazy(() => pairsOf(graph, plan.links));
  return withJsonForm(Object.defineProperty(plan, "pairs", { get, enumerable: true }));
}
