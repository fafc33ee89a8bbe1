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

  // Weighing in the order of places keeps to the processor's cache. `blocksAt` then holds the number of each site.
  const losses: number[] = [];
  const siteAt = blocksAt;
  const [from, to] = hub === NONE ? [0, place.length] : [root[hub], end[root[hub]]];
  for (let v = 0; v < place.length; v++) {
    const isSite = blocksAt[v] > 1 && v !== hub && from <= v && v < to;
    siteAt[v] = isSite ? losses.length : NONE;
    if (!isSite) continue;
    const kept = survivor(v);
    if (kept === NONE) addLoose(v, 1);
    else addOthers(v);
    forest.addSubtree(kept, -1);
    losses.push(scales.take());
  }
  const siteVertices = new Uint32Array(losses.length);
  const siteWeights = new Float64Array(losses.length);
  for (let vertex = 0, count = 0; count < losses.length; vertex++) {
    const site = siteAt[place[vertex]];
    if (site === NONE) continue;
    siteVertices[count] = vertex;
    siteWeights[count++] = losses[site];
  }
  return { siteVertices, siteWeights };
}
