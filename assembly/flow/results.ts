/** What the pieces say once all vertices are settled. */
import { int, Ints } from "platform";
import { NONE } from "../base/arrays";
import { degreeOf, Network } from "./network";

/** Leaves in `hub` one vertex of each vertex's k-edge-connected component. */
export function isolateWeakVertices(network: Network, k: int): void {
  for (let v = 0; v < network.vertexCount; v++) if (network.strength[v] < k) network.hub[v] = v;
}

/**
 * The Gomory–Hu forest. A vertex that stayed in its piece is cut from the hub by its own edges. Each other cut joins
 * the hubs of the pieces in which its two stand-ins ended up.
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
