/** `augment` in the steps that the pool needs: check the arguments, and then compute from plain data. */
import { withKernel } from "../backend";
import { EdgecutError, show } from "../errors";
import { checkGraph, checkK, checkOptions, invalidArgument, isIndex, isList } from "../graph/validate";
import type { Graph, Options } from "../types";
import { cheapestLinks } from "./cheapest";
import { fewestLinks } from "./fewest";
import { Toolkit } from "./toolkit";
import type { Augmentation, AugmentOptions } from "./types";

/** With this many, every index in the kernel fits a signed 32-bit integer. */
const MAX_CANDIDATES = 2 ** 27;

/** Checked arguments. The arrays are copies, so they can be transferred. */
export interface AugmentJob {
  k: number;
  offer?: { candidates: Uint32Array; costs: Float64Array };
}

export function augmentJob(graph: Graph, k: number, options: AugmentOptions = {}): AugmentJob {
  checkGraph(graph);
  checkK(k);
  checkOptions(options);
  const { candidates, costs } = options;
  if (candidates === undefined) {
    if (costs !== undefined) throw invalidArgument("candidates", "given along with costs", candidates);
    return { k };
  }
  const ends = readCandidates(candidates, graph.vertexCount);
  return { k, offer: { candidates: ends, costs: readCosts(costs, ends.length / 2) } };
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
    const tools = new Toolkit(kernel, k);
    const bare = { vertexCount, edges };
    return offer ? cheapestLinks(tools, bare, offer.candidates, offer.costs) : fewestLinks(tools, bare);
  });
}

function readCandidates(candidates: ArrayLike<number>, vertexCount: number): Uint32Array {
  if (!isList(candidates) || candidates.length % 2 !== 0 || Array.isArray(candidates[0])) {
    throw invalidArgument("candidates", "a flat list of pairs of vertex numbers, [u0, v0, u1, v1, …]", candidates);
  }
  if (candidates.length / 2 > MAX_CANDIDATES) {
    throw new EdgecutError(
      "TOO_LARGE",
      `there are ${candidates.length / 2} candidates, but the limit is ${MAX_CANDIDATES}`,
    );
  }
  const ends = new Uint32Array(candidates.length);
  for (let end = 0; end < ends.length; end++) {
    const vertex = candidates[end];
    if (!isIndex(vertex, vertexCount)) {
      const known = `the graph has ${vertexCount} vertices, numbered from 0`;
      throw new EdgecutError("UNKNOWN_VERTEX", `candidate ${end >> 1} has the endpoint ${show(vertex)}, but ${known}`);
    }
    ends[end] = vertex;
  }
  return ends;
}

function readCosts(costs: ArrayLike<number> | undefined, count: number): Float64Array {
  const values = new Float64Array(count);
  if (costs === undefined) return values.fill(1);
  if (!isList(costs)) throw invalidArgument("costs", "an array or typed array of numbers", costs);
  if (costs.length > count) throw invalidArgument("the number of costs", `${count}, one a candidate`, costs.length);
  for (let id = 0; id < count; id++) {
    const cost = costs[id];
    if (!Number.isFinite(cost) || cost < 0) {
      throw invalidArgument(`the cost of candidate ${id}`, "a finite number of 0 or more", cost);
    }
    values[id] = cost;
  }
  return values;
}
