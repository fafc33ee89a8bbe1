/**
 * Gomory and Hu's step, in place: each side of a minimum cut becomes a piece, with a stand-in for the other side.
 * That keeps the connectivity of any two nodes of a piece, and so every node's strength.
 *
 * The two stand-ins of a cut are numbered one after the other. The first looks towards the root of the tree of cuts.
 */
import { int } from "platform";
import { LocalFlow } from "./local-flow";
import { Network } from "./network";

/**
 * Makes a piece of the nodes that the last search reached, with the flow's source as its hub. No search will go
 * through a node of strength `level` again, so the neighbours of those are left as they are.
 */
export function splitOff(network: Network, flow: LocalFlow, level: int): void {
  const side = flow.queue;
  const source = side[0];
  const oldHub = network.hub[source];
  let holdsWayUp = 0;
  for (let i = 0; i < flow.reached; i++) {
    network.hub[side[i]] = source;
    if (side[i] >= network.vertexCount) holdsWayUp |= ~(side[i] - network.vertexCount) & 1;
  }
  if (flow.units === 0) return;
  const inner = network.nodeCount + holdsWayUp;
  const outer = network.nodeCount + 1 - holdsWayUp;
  addStandIn(network, inner, source, flow.units);
  addStandIn(network, outer, oldHub, flow.units);

  const heads = network.heads;
  const seen = flow.seen;
  const stamp = flow.stamp;
  for (let i = 0, found = 0; found < flow.units; i++) {
    const node = side[i];
    for (let slot = network.start[node], end = network.end[node]; slot < end; slot++) {
      if (seen[heads[slot]] === stamp) continue;
      heads[network.start[inner] + found] = node;
      heads[network.start[outer] + found++] = heads[slot];
      heads[slot] = inner;
      network.near[node] = 0;
    }
  }
  for (let i = network.start[outer]; i < network.end[outer]; i++) {
    const node = heads[i];
    if (network.strength[node] >= level || seen[node] === -stamp) continue;
    seen[node] = -stamp;
    for (let slot = network.start[node], end = network.end[node]; slot < end; slot++) {
      if (seen[heads[slot]] === stamp) heads[slot] = outer;
    }
  }
}

function addStandIn(network: Network, node: int, hub: int, cutSize: int): void {
  network.nodeCount++;
  network.start[node] = network.slotCount;
  network.slotCount += cutSize;
  network.end[node] = network.slotCount;
  network.hub[node] = hub;
  network.strength[node] = cutSize;
  network.near[node] = 0;
}
