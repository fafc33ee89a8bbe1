import { subgraphsPart } from "../backend/parts/subgraphs.generated";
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
    const { peel, dropCutEdges } = kernel.load(subgraphsPart);
    part.selectVertices(pieces, 0);
    for (let left = 1; ; left *= 1 - ROUND_SHARE) {
      peel(pieces);
      settleAll(splitting, (fraction) => onProgress?.(1 - left * (1 - ROUND_SHARE * fraction)));
      dropCutEdges(pieces);
      if (pieces.count === 0) return labelsByHub(splitting);
      onProgress?.(1 - left * (1 - ROUND_SHARE));
    }
  });
}
