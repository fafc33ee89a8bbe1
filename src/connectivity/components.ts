import type { Labels } from "../graph/partition";
import { computeLabels } from "../pipeline";
import type { Graph } from "../types";
import { checkAnyK, checkFlowInput } from "./checks";
import { labelsByRepresentative, settleAll, withPieces } from "./pieces";
import type { FlowOptions } from "./types";

export function computeComponents(graph: Graph, k: number, options: FlowOptions = {}): Labels {
  checkAnyK(k);
  if (k <= 4) return computeLabels(graph, k, options);
  checkFlowInput(graph, options, "k above 4");
  return withPieces(graph, k, options, (splitting) => {
    const { part, pieces } = splitting;
    part.selectVertices(pieces, pieces.cap);
    settleAll(splitting, options.onProgress);
    part.isolateWeakVertices(pieces);
    return labelsByRepresentative(splitting);
  });
}
