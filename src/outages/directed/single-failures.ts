/** What each single edge and vertex cuts off where some edges are one-way, all at once from the dominator tree. */
import { type Backend, withKernel } from "../../backend";
import { NONE } from "../../backend/kernel";
import { directedPart } from "../../backend/parts/directed.generated";
import { copyIn } from "../../pipeline/marshal";
import type { NumberedFailure } from "../failures";
import type { OneWayGraph } from "./graph";

/** Each array has the weight that a failure loses, or -1 if it cuts off no vertex. */
export interface SingleFailures {
  byEdge: Float64Array;
  /** The same for the edges that no other such edge cuts off. */
  byOutermostEdge: Float64Array;
  byVertex: Float64Array;
}

/** The losses are those on top of what the failure `already` loses. */
export function singleFailures(
  network: OneWayGraph,
  weights: Float64Array | undefined,
  backend: Backend | undefined,
  already: NumberedFailure,
): SingleFailures {
  const { vertex, dominator, bridge } = dominatorTree(network, backend, already);
  const { vertexCount, edges } = network.graph;
  const byEdge = new Float64Array(edges.length / 2).fill(NONE);
  const byVertex = new Float64Array(vertexCount).fill(NONE);
  for (let v = vertex.length - 1; v > 0; v--) {
    const subtree = (weights?.[vertex[v]] ?? 1) + Math.max(0, byVertex[vertex[v]]);
    if (bridge[v] !== NONE) byEdge[bridge[v]] = subtree;
    const above = vertex[dominator[v]];
    if (dominator[v] > 0) byVertex[above] = Math.max(0, byVertex[above]) + subtree;
  }
  const byOutermostEdge = byEdge.slice();
  const isBehindBridge = new Uint8Array(vertex.length);
  for (let v = 1; v < vertex.length; v++) {
    if (isBehindBridge[dominator[v]] && bridge[v] !== NONE) byOutermostEdge[bridge[v]] = NONE;
    isBehindBridge[v] = isBehindBridge[dominator[v]] | Number(bridge[v] !== NONE);
  }
  return { byEdge, byOutermostEdge, byVertex };
}

function dominatorTree(
  { graph, supply, oneWay, adjacency }: OneWayGraph,
  backend: Backend | undefined,
  failed: NumberedFailure,
): Record<"vertex" | "dominator" | "bridge", Int32Array> {
  const bytes = 2 ** 16 + 80 * graph.vertexCount + 12 * graph.edges.length;
  return withKernel(graph, { backend }, { least: bytes, likely: bytes }, (kernel) => {
    const ends = kernel.ints(graph.edges.length);
    kernel.view(ends).set(graph.edges);
    const blocked = kernel.filled(graph.edges.length, 0);
    const isBlocked = kernel.view(blocked);
    for (let edge = 0; edge < oneWay.length; edge++) isBlocked[2 * edge + 1] = oneWay[edge];
    for (const edges of [failed.edges, ...failed.vertices.map((vertex) => adjacency.edgesAt(vertex))]) {
      for (const edge of edges) isBlocked.fill(1, 2 * edge, 2 * edge + 2);
    }
    const tree = kernel
      .load(directedPart)
      .findDominators(graph.vertexCount, ends, blocked, copyIn(kernel, Int32Array.from(supply)));
    const [vertex, dominator, bridge] = [tree.vertex, tree.dominator, tree.bridge].map((array) =>
      kernel.view(array).slice(0, tree.count),
    );
    return { vertex, dominator, bridge };
  });
}
