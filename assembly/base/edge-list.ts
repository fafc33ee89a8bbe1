import { int, Ints, ints, oneIf } from "platform";
import { lookUp } from "./arrays";

/** Edges with their ids. Edge i joins `ends[2i]` and `ends[2i + 1]`. */
export class EdgeList {
  ends: Ints;
  ids: Ints;
  count: int = 0;

  constructor(ends: Ints, ids: Ints) {
    this.ends = ends;
    this.ids = ids;
  }
}

export function newEdgeList(capacity: int): EdgeList {
  return new EdgeList(ints(2 * capacity), ints(capacity));
}

/** Takes in the `count` edges that the wrapper has written to `ends`, with ids from `firstId` on. */
export function numberEdges(list: EdgeList, count: int, firstId: int): void {
  const ids = list.ids;
  for (let edge = 0; edge < count; edge++) ids[edge] = firstId + edge;
  list.count = count;
}

export function appendEdges(list: EdgeList, more: EdgeList): void {
  for (let edge = 0, at = list.count; edge < more.count; edge++, at++) {
    list.ends[2 * at] = more.ends[2 * edge];
    list.ends[2 * at + 1] = more.ends[2 * edge + 1];
    list.ids[at] = more.ids[edge];
  }
  list.count += more.count;
}

/** Renames the ends by `label`, and drops the edges that become loops. */
export function contractEdges(list: EdgeList, label: Ints): void {
  const ends = list.ends;
  const ids = list.ids;
  lookUp(ends, 2 * list.count, label);
  let kept = 0;
  for (let edge = 0, count = list.count; edge < count; edge++) {
    const u = ends[2 * edge];
    const v = ends[2 * edge + 1];
    ends[2 * kept] = u;
    ends[2 * kept + 1] = v;
    ids[kept] = ids[edge];
    kept += oneIf(u !== v);
  }
  list.count = kept;
}
