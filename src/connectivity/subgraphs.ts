import { withKernel } from "../backend";
import { peelingPart } from "../backend/parts/peeling.generated";
import type { Labels } from "../graph/partition";
import { computeLabels } from "../pipeline";
import { findLabels } from "../pipeline/labels";
import { isDense } from "../pipeline/load";
import { copyEdges } from "../pipeline/marshal";
import type { Graph } from "../types";
import { checkAnyK, checkFlowInput } from "./checks";
import { labelsByRepresentative, settleAll, withPieces } from "./pieces";
import type { FlowOptions } from "./types";

/** Nobody knows how many rounds are to come, so each is taken for this share of what is left. */
const ROUND_SHARE = 0.6;
const LINEAR_ROUNDS = 2;
/** With fewer, the flows run in the processor's cache, and are the faster way. */
const MANY_EDGES = 2 ** 19;

export function computeSubgraphs(graph: Graph, k: number, options: FlowOptions = {}): Labels {
  checkAnyK(k);
  checkFlowInput(graph, options, "subgraphs");
  // No path between two vertices of a component leaves it by a bridge, so up to here the two notions agree.
  if (k <= 2) return computeLabels(graph, k, options);
  const edgeCount = graph.edges.length / 2;
  const isQuick = k <= 4 && edgeCount >= MANY_EDGES && isDense(graph.vertexCount, edgeCount);
  return (isQuick ? byComponents(graph, k, options) : undefined) ?? byFlows(graph, k, options);
}

/**
 * Components with no edge between them are the subgraphs. A dense graph mostly gets there at once; if not, it gives up.
 */
export function byComponents(graph: Graph, k: number, options: FlowOptions): Labels | undefined {
  const { vertexCount, edges } = graph;
  const least = 4 * edges.length + 8 * vertexCount;
  const need = { least, likely: 2 ** 19 + least + 320 * vertexCount };
  return withKernel(graph, options, need, (kernel) => {
    const { dropEdgesBetween, dropWeakVertices } = kernel.load(peelingPart);
    const [ends, labels] = [kernel.ints(edges.length), kernel.ints(vertexCount)];
    const scratch = kernel.mark();
    let count = edges.length / 2;
    copyEdges(kernel, { vertexCount, edges }, 0, count, ends);
    for (let round = 0; round < LINEAR_ROUNDS; round++) {
      const kept = dropWeakVertices(ends, count, vertexCount, k);
      const found = findLabels(kernel, { vertexCount, edges: kernel.view(ends).subarray(0, 2 * kept) }, k, options);
      kernel.release(scratch);
      kernel.view(labels).set(found.labels);
      count = dropEdgesBetween(ends, kept, labels);
      if (count === kept) return found;
    }
    return undefined;
  });
}

function byFlows(graph: Graph, k: number, options: FlowOptions): Labels {
  const { onProgress } = options;
  return withPieces(graph, k, options, (splitting) => {
    const { kernel, part, pieces } = splitting;
    const { peel, dropCutEdges, dropSmallSides } = kernel.load(peelingPart);
    const touched = kernel.ints(graph.vertexCount);
    part.selectVertices(pieces, 0);
    for (let round = 0; ; round++) {
      const report = (fraction: number): void =>
        onProgress?.(1 - (1 - ROUND_SHARE) ** round * (1 - ROUND_SHARE * fraction));
      peel(pieces, pieces.cap);
      settleAll(splitting, report);
      const touchedCount = dropCutEdges(pieces, touched);
      if (pieces.count === 0) return labelsByRepresentative(splitting);
      // Most graphs are done in two rounds. The longer one goes on, the larger the sides that are worth a look.
      const horizon = Math.min(k * 2 ** (round + 1), k * Math.sqrt(pieces.count), pieces.count);
      if (round > 0) dropSmallSides(pieces, touched, touchedCount, Math.ceil(horizon));
      report(1);
    }
  });
}
