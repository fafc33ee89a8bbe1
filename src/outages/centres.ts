/** Where each connected component is seen from: the supply, or without one its weighted centre. */
import { NONE } from "../backend/kernel";
import type { Network } from "./network";

export interface Centres {
  /** By root of the forest: the first place of the central 3-edge-connected component, or NONE if it has no supply. */
  top: Int32Array;
  /** By node of the cut trees: for a central one, one more than that first place, and otherwise 0. */
  topPlusOne: Int32Array;
}

export function centreAt({ indexes: { data }, sides }: Network, vertex: number): Centres {
  const place = data.place[vertex];
  const top = new Int32Array(data.parent.length).fill(NONE);
  const topPlusOne = new Int32Array(data.nodeParent.length);
  top[sides.root[place]] = data.top[place];
  topPlusOne[data.nodeOfVertex[vertex]] = data.top[place] + 1;
  return { top, topPlusOne };
}

/** Goes down from each root across every cut that has more than half of the weight behind it. */
export function weightedCentres(network: Network): Centres {
  const top = centralComponents(network);
  return { top, topPlusOne: centralNodes(network, top) };
}

function centralComponents({ indexes, sides }: Network): Int32Array {
  const { parent, cycleStart, ringPlace, top: topOf } = indexes.data;
  const { root, end } = sides;
  const isBridge = indexes.isBridge();
  const top = new Int32Array(parent.length);
  // A light subtree has no heavy one in it, so this follows one path of each tree.
  for (let v = 0; v < parent.length;) {
    const isHeavy = parent[v] === NONE || 2 * sides.below(v) > sides.total(v);
    if (isHeavy && (parent[v] === NONE || isBridge[v])) top[root[v]] = v;
    v = isHeavy ? v + 1 : end[v];
  }

  // Of the cycles below that with over half of the weight, the lowest has the centre: its heaviest component.
  const lowest = top.slice();
  for (let cycle = 0; cycle + 1 < cycleStart.length; cycle++) {
    const first = cycleStart[cycle];
    const last = cycleStart[cycle + 1] - 1;
    const highest = ringPlace[first];
    const tree = root[highest];
    const hanging = sides.farSize(highest, ringPlace[last], NONE);
    if (2 * hanging <= sides.total(tree) || highest < lowest[tree]) continue;
    lowest[tree] = highest;
    top[tree] = topOf[parent[highest]];
    for (let slot = first, most = sides.total(tree) - hanging; slot < last; slot++) {
      const weight = sides.farSize(ringPlace[slot], ringPlace[slot + 1], NONE);
      if (weight > most) [most, top[tree]] = [weight, ringPlace[slot]];
    }
  }
  return top;
}

function centralNodes({ indexes, sides, cutMarks }: Network, top: Int32Array): Int32Array {
  const { place, nodeOfVertex, nodeParent } = indexes.data;
  const topPlusOne = new Int32Array(nodeParent.length);
  // The root of a cut tree holds the first place of its component.
  for (let vertex = 0; vertex < place.length; vertex++) {
    if (top[sides.root[place[vertex]]] === place[vertex]) topPlusOne[nodeOfVertex[vertex]] = place[vertex] + 1;
  }
  for (let node = 0; node < nodeParent.length; node++) {
    const above = nodeParent[node];
    if (above === NONE || topPlusOne[above] === 0) continue;
    const anchor = topPlusOne[above] - 1;
    const e = sides.placeOfMark(cutMarks[3 * node]);
    const f = sides.placeOfMark(cutMarks[3 * node + 1]);
    const g = sides.placeOfMark(cutMarks[3 * node + 2]);
    if (2 * sides.weighSide(!sides.isFar(anchor, e, f, g), e, f, g) <= sides.total(anchor)) continue;
    topPlusOne[node] = anchor + 1;
    topPlusOne[above] = 0;
  }
  return topPlusOne;
}
