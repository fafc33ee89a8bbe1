import { peelingPart } from "../backend/parts/peeling.generated";
import type { Labels } from "../graph/partition";
import { computeLabels } from "../pipeline";
import type { Graph } from "../types";
import { checkAnyK, checkFlowInput } from "./checks";
import { labelsByHub, settleAll, withPieces } from "./pieces";
import type { FlowOptions } from "./types";

/** Nobody knows how many rounds are to come, so each is taken for this share of what is left. */
const ROUND_SHARE = 0.6;

export function computeSubgraphs(graph: Graph, k: number, options: FlowOptions = {}): Labels {
  checkAnyK(k);
  checkFlowInput(graph, options, "subgraphs");
  // No path between two vertices of a component leaves it by a bridge, so up to here the two notions agree.
  if (k <= 2) return computeLabels(graph, k, options);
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
      if (pieces.count === 0) return labelsByHub(splitting);
      // Most graphs are done in two rounds. The longer one goes on, the larger the sides that are worth a look.
      const horizon = Math.min(k * 2 ** (round + 1), k * Math.sqrt(pieces.count), pieces.count);
      if (round > 0) dropSmallSides(pieces, touched, touchedCount, Math.ceil(horizon));
      report(1);
    }
  });
}
