/** The outermost cuts around the centres, with the weight behind each. Every other cut loses a part of what one of them does. */
import { NONE } from "../backend/kernel";
import type { Centres } from "./centres";
import type { Network, Outage } from "./network";

/** Cuts of one size. Cut i has the edges from `size * i` on. */
export class SpotList {
  count = 0;
  readonly edges: Int32Array;
  readonly weights: Float64Array;
  /** The place of each bridge, the cycle of each pair, and the node of the cut trees below each 3-cut. */
  readonly families: Int32Array;
  /** The spots that have over half of their connected component behind them. */
  readonly overHalf: number[] = [];

  constructor(
    readonly size: number,
    capacity: number,
  ) {
    this.edges = new Int32Array(size * capacity);
    this.weights = new Float64Array(capacity);
    this.families = new Int32Array(capacity);
  }

  add(family: number, weight: number, total: number, e: number, f = NONE, g = NONE): void {
    if (2 * weight > total) this.overHalf.push(this.count);
    const { size, edges } = this;
    const at = size * this.count;
    edges[at] = e;
    if (size > 1) edges[at + 1] = f;
    if (size > 2) edges[at + 2] = g;
    this.families[this.count] = family;
    this.weights[this.count++] = weight;
  }

  at(spot: number): Outage {
    const { size } = this;
    return { edges: Array.from(this.edges.subarray(size * spot, size * (spot + 1))), weight: this.weights[spot] };
  }

  set(spot: number, { edges, weight }: Outage): void {
    this.edges.set(edges, this.size * spot);
    this.weights[spot] = weight;
  }
}

export function findSpots(network: Network, centres: Centres): SpotList[] {
  return [outerBridges(network, centres), outerPairs(network, centres), outerTriples(network, centres)];
}

/** The bridges that leave the central 2-edge-connected component. */
function outerBridges({ indexes, sides, bridgeTop }: Network, centres: Centres): SpotList {
  const { parent, treeEdge, bridgeCount } = indexes.data;
  const spots = new SpotList(1, bridgeCount);
  for (let v = 0; v < parent.length; v++) {
    if (bridgeTop[v] !== v || parent[v] === NONE) continue;
    const centre = centres.top[sides.root[v]];
    if (centre === NONE) continue;
    const isBelow = bridgeTop[parent[v]] === bridgeTop[centre];
    if (isBelow || v === bridgeTop[centre])
      spots.add(v, sides.weighSide(isBelow, v, NONE, NONE), sides.total(v), treeEdge[v]);
  }
  return spots;
}

/** For each cycle of the cactus through the central 3-edge-connected component, its two edges that touch it. */
function outerPairs({ indexes, sides }: Network, centres: Centres): SpotList {
  const { parent, top, cycleStart, ringPlace, ringEdge } = indexes.data;
  const spots = new SpotList(2, cycleStart.length - 1);
  for (let cycle = 0; cycle + 1 < cycleStart.length; cycle++) {
    const first = cycleStart[cycle];
    const last = cycleStart[cycle + 1] - 1;
    const centre = centres.top[sides.root[ringPlace[first]]];
    if (top[parent[ringPlace[first]]] === centre) {
      spots.add(
        cycle,
        sides.weighSide(true, ringPlace[first], ringPlace[last], NONE),
        sides.total(centre),
        ringEdge[first],
        ringEdge[last],
      );
    }
    for (let slot = first; slot < last; slot++) {
      if (ringPlace[slot] !== centre) continue;
      spots.add(
        cycle,
        sides.weighSide(false, centre, ringPlace[slot + 1], NONE),
        sides.total(centre),
        ringEdge[slot],
        ringEdge[slot + 1],
      );
    }
  }
  return spots;
}

/** The edges of the cut tree at its central node. */
function outerTriples({ indexes, sides, cutMarks }: Network, { topPlusOne }: Centres): SpotList {
  const { parent, top, cycleStart, ringPlace, ringEdge, nodeParent, cutEdges } = indexes.data;
  const spots = new SpotList(3, nodeParent.length);
  const edges = new Int32Array(3);
  const places = new Int32Array(3);
  const isFar = (place: number): boolean => sides.isFar(place, places[0], places[1], places[2]);
  for (let node = 0; node < nodeParent.length; node++) {
    if (nodeParent[node] === NONE) continue;
    const anchor = (topPlusOne[nodeParent[node]] || topPlusOne[node]) - 1;
    if (anchor === NONE) continue;
    for (let i = 0; i < 3; i++) {
      edges[i] = cutEdges[3 * node + i];
      places[i] = sides.placeOfMark(cutMarks[3 * node + i]);
    }
    // The anchor is at the root of the cut tree, so only the cut above the centre loses it.
    const losesAnchor = topPlusOne[node] > 0;

    // A special edge stands for a whole cycle. Of its two ends, take the one that loses the rest of the cycle too.
    for (let i = 0; i < 3; i++) {
      const slot = ~cutMarks[3 * node + i];
      if (slot < 0) continue;
      const cycle = sides.cycleOfSlot[slot];
      const highest = ringPlace[cycleStart[cycle]];
      const onCycle = top[highest] === anchor ? parent[highest] : highest;
      if ((isFar(onCycle) === isFar(anchor)) === losesAnchor) continue;
      const before = (slot > cycleStart[cycle] ? slot : cycleStart[cycle + 1]) - 1;
      edges[i] = ringEdge[before];
      places[i] = ringPlace[before];
    }
    const weight = sides.weighSide(isFar(anchor) === losesAnchor, places[0], places[1], places[2]);
    spots.add(node, weight, sides.total(anchor), edges[0], edges[1], edges[2]);
  }
  return spots;
}
