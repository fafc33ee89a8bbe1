/** The Gomory–Hu forest: the steps before and after all vertices are settled. */
import { Ints } from "platform";
import { NONE } from "../base/arrays";
import { degreeOf, Network } from "./network";
import { peel } from "./peel";
import { Pieces } from "./pieces";

/**
 * Takes off the trees that hang from the graph, since they are their own Gomory–Hu trees. Left in, a single leaf would
 * cost its neighbour a search that fails and a split.
 */
export function hangTrees(pieces: Pieces): void {
  const network = pieces.network;
  for (let i = 0, count = peel(pieces, 2); i < count; i++) {
    const v = pieces.flow.queue[i];
    network.strength[v] = 1;
    // It keeps one edge, to the neighbour that went later or stays. The last vertex of a tree has none.
    for (let slot = network.start[v]; slot < network.end[v]; slot++) {
      if (network.strength[network.heads[slot]] === 0) network.hub[v] = network.heads[slot];
    }
    network.end[v] = network.start[v] + 1;
  }
}

/**
 * A vertex that stayed in its piece is cut from the hub by its own edges. Each other cut joins the hubs
 * of the pieces in which its two stand-ins ended up.
 */
export function readForest(network: Network, parent: Ints, weight: Ints): void {
  const hub = network.hub;
  for (let v = 0; v < network.vertexCount; v++) {
    parent[v] = hub[v] === v ? NONE : hub[v];
    weight[v] = hub[v] === v ? 0 : degreeOf(network, v);
  }
  for (let wayUp = network.vertexCount; wayUp < network.nodeCount; wayUp += 2) {
    parent[hub[wayUp]] = hub[wayUp + 1];
    weight[hub[wayUp]] = network.strength[wayUp];
  }
}
