/** The fewest links, when any may be added. It takes two analyses at most. */
import type { Indexes } from "../analysis/indexes";
import { type IntsHandle, NONE } from "../backend/kernel";
import type { AnalysisData } from "../pipeline";
import { load } from "../pipeline/load";
import type { Graph } from "../types";
import type { AugmentKernel } from "./kernel";
import type { Augmentation } from "./types";

export function fewestLinks(tools: AugmentKernel, graph: Graph): Augmentation {
  const { kernel, part, k } = tools;
  if (k === 1) return joinComponents(tools, graph);
  const { vertexCount, edgeCount, ends: given, contraction } = load(kernel, graph, k);
  if (vertexCount < 2) return { links: new Uint32Array(0), cost: 0, lowerBound: 0, complete: true };

  // No vertex needs more than k new ends.
  const ends = kernel.ints(2 * edgeCount + k * vertexCount + 1);
  kernel.view(ends).set(kernel.view(given).subarray(0, 2 * edgeCount));
  let indexes = tools.analyze(tools.graphOf(vertexCount, ends, edgeCount));
  const { count, lowerBound } = tools.scoped(() => joinExtremeSets(tools, indexes, ends));
  let total = count;
  if (lowerBound > 0) {
    if (count > edgeCount) indexes = tools.analyze(tools.graphOf(vertexCount, ends, count));
    const parent = tools.copyIn(minimumCutTree(indexes.data, k));
    total += part.joinLeaves(parent, tools.copyIn(indexes.keys[k - 1]()), k, ends, count);
  }

  const links = new Uint32Array(kernel.view(ends).subarray(2 * edgeCount, 2 * total));
  if (contraction) toFirstMembers(links, kernel.view(contraction.vertexOf), vertexCount);
  return { links, cost: links.length / 2, lowerBound, complete: true };
}

/** A path through the first vertices of the connected components. */
function joinComponents(tools: AugmentKernel, graph: Graph): Augmentation {
  const { count, labels } = tools.labels(graph);
  const cost = Math.max(0, count - 1);
  const links = new Uint32Array(2 * cost).map((_, end) => (end + 1) >> 1);
  toFirstMembers(links, labels, count);
  return { links, cost, lowerBound: cost, complete: true };
}

/** Replaces each label in `links` by the first vertex that has it. */
function toFirstMembers(links: Uint32Array, labels: Int32Array | Uint32Array, labelCount: number): void {
  const first = new Uint32Array(labelCount);
  for (let vertex = labels.length - 1; vertex >= 0; vertex--) first[labels[vertex]] = vertex;
  for (let end = 0; end < links.length; end++) links[end] = first[links[end]];
}

/**
 * Appends links to `ends` until the connectivity is k - 1, and gives the new number of edges. A path through extreme
 * sets makes no new one, so the sets of the first analysis serve for every round.
 */
function joinExtremeSets(
  tools: AugmentKernel,
  indexes: Indexes,
  ends: IntsHandle,
): { count: number; lowerBound: number } {
  const { part, k } = tools;
  const sets = tools.nesting(indexes, ends);
  let count = indexes.data.edgeCount;
  let lowerBound: number | undefined;
  for (let added = Infinity; added > 0; count += added) {
    added = tools.scoped(() => {
      const needs = part.findNeeds(sets, k);
      lowerBound ??= Math.ceil(needs.total / 2);
      return part.joinExtremeSets(sets, needs, k, ends, count);
    });
    part.countEdges(sets, ends, count, count + added);
  }
  return { count, lowerBound: lowerBound! };
}

/**
 * For a (k - 1)-edge-connected graph, the parents of a tree on the keys of level k, in whose preorder one side of each
 * minimum cut is a run. For k = 3 that is the cactus with each cycle's nodes as children of its top node.
 */
function minimumCutTree(data: AnalysisData, k: number): Int32Array {
  const { parent, top, cycleStart, ringPreorder } = data;
  if (k !== 3) return k === 2 ? parent : data.nodeParent;
  const above = top.slice();
  for (let cycle = 0; cycle + 1 < cycleStart.length; cycle++) {
    const head = top[parent[ringPreorder[cycleStart[cycle]]]];
    for (let slot = cycleStart[cycle]; slot < cycleStart[cycle + 1]; slot++) {
      if (ringPreorder[slot] !== NONE) above[ringPreorder[slot]] = head;
    }
  }
  return above;
}
