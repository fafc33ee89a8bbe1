/** What the failure of each single vertex cuts off, in O(n). */
import { NONE } from "../backend/kernel";
import type { BlockForest } from "./blocks";
import type { WeighedForest } from "./forest";

export interface SiteData {
  /** The vertices whose failure cuts others off, ascending, and the weight of those others. */
  siteVertices: Uint32Array;
  siteWeights: Float64Array;
}

/**
 * A failed vertex leaves one piece for each child that starts a block, and the rest of its tree as one more.
 * All are lost but the one with the place `hub`, or the heaviest if that is NONE.
 */
export function findSites(forest: WeighedForest, { place, blockTop, blocksAt }: BlockForest, hub: number): SiteData {
  const { root, end, scales } = forest;
  const addLoose = (v: number, sign: number): void => {
    for (let child = v + 1; child < end[v]; child = end[child]) {
      if (blockTop[child] === child) forest.addSubtree(child, sign);
    }
  };
  const addOthers = (v: number): void => {
    forest.addSubtree(root[v]);
    scales.add(v, v + 1, -1);
  };
  /** The loose child that stays supplied, or NONE for the rest of the tree. */
  const survivor = (v: number): number => {
    let most = 0;
    if (hub === NONE) {
      addOthers(v);
      addLoose(v, -1);
      most = scales.take();
    }
    let found = NONE;
    for (let child = v + 1; child < end[v]; child = end[child]) {
      if (blockTop[child] !== child) continue;
      if (forest.holds(child, hub)) return child;
      if (hub === NONE && forest.below(child) > most) [found, most] = [child, forest.below(child)];
    }
    return found;
  };

  // Weighing in the order of places keeps to the processor's cache.
  const loss = new Float64Array(place.length);
  const isSite = new Uint8Array(place.length);
  let count = 0;
  for (let v = 0; v < place.length; v++) {
    if (blocksAt[v] < 2 || v === hub || (hub !== NONE && root[v] !== root[hub])) continue;
    const kept = survivor(v);
    if (kept === NONE) addLoose(v, 1);
    else addOthers(v);
    forest.addSubtree(kept, -1);
    loss[v] = scales.take();
    isSite[v] = 1;
    count++;
  }
  const siteVertices = new Uint32Array(count);
  const siteWeights = new Float64Array(count);
  for (let vertex = 0, site = 0; site < count; vertex++) {
    if (!isSite[place[vertex]]) continue;
    siteVertices[site] = vertex;
    siteWeights[site++] = loss[place[vertex]];
  }
  return { siteVertices, siteWeights };
}
