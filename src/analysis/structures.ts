/** The bridge forest, the cactus and the cut trees in the caller's terms. */
import { NONE } from "../backend/kernel";
import type { BridgeForest, Cactus, CutTrees } from "../types";
import type { EdgeNumbering } from "./edge-numbers";
import type { Indexes } from "./indexes";
import { labelsOf } from "./levels";

/** The number of k-edge-connected components, and the one that each vertex of the forest is in. */
function componentsByPreorder({ data, keys }: Indexes, k: number): { count: number; componentAt: Uint32Array } {
  const { count, labels } = labelsOf(keys[k - 1](), data.parent.length);
  const componentAt = new Uint32Array(data.parent.length);
  labels.forEach((label, vertex) => (componentAt[data.preorder[vertex]] = label));
  return { count, componentAt };
}

function numbered(ids: Int32Array, numbering: EdgeNumbering): Float64Array {
  return new Float64Array(ids).map((id) => numbering.numberOf(id));
}

export function bridgeForest(indexes: Indexes, numbering: EdgeNumbering): BridgeForest {
  const { count, componentAt } = componentsByPreorder(indexes, 2);
  const parent = new Int32Array(count).fill(NONE);
  const bridge = new Float64Array(count).fill(NONE);
  indexes.isBridge().forEach((isBridge, preorder) => {
    if (!isBridge) return;
    parent[componentAt[preorder]] = componentAt[indexes.data.parent[preorder]];
    bridge[componentAt[preorder]] = numbering.numberOf(indexes.data.treeEdge[preorder]);
  });
  return { parent, bridge };
}

export function cactus(indexes: Indexes, numbering: EdgeNumbering): Cactus {
  const { cycleStart, ringPreorder, ringEdge, parent } = indexes.data;
  const { componentAt } = componentsByPreorder(indexes, 3);
  const nodes = new Uint32Array(ringPreorder.length);
  ringPreorder.forEach(
    (preorder, slot) => (nodes[slot] = componentAt[preorder === NONE ? ringPreorder[slot - 1] : parent[preorder]]),
  );
  return { cycleStart: new Uint32Array(cycleStart), nodes, edges: numbered(ringEdge, numbering) };
}

export function cutTrees(indexes: Indexes, numbering: EdgeNumbering): CutTrees {
  const { nodeParent, nodeOfVertex, cutEdges, preorder } = indexes.data;
  const { componentAt } = componentsByPreorder(indexes, 3);
  const component = new Uint32Array(nodeParent.length);
  nodeOfVertex.forEach((node, vertex) => (component[node] = componentAt[preorder[vertex]]));
  // A root is never empty, so the empty nodes can take their component from above.
  nodeParent.forEach((parent, node) => (component[node] = component[parent === NONE ? node : parent]));
  const cycles = indexes.cycles();
  return {
    parent: nodeParent.slice(),
    component,
    nodeOfVertex: new Uint32Array(nodeOfVertex),
    cutEdges: numbered(cutEdges, numbering),
    cutCycles: cutEdges.map((edge) => cycles.cycleOf(edge)),
  };
}
