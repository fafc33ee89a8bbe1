/**
 * What the failure of each single vertex cuts off, in O(n). It leaves one piece for each child that starts a block, and
 * the rest of its tree as one more. All are lost but the one that has the supply, or without one the heaviest.
 */
import { float, Floats, floats, int, Ints, ints, oneIf } from "platform";
import { NONE } from "../base/arrays";
import { layerOf, WeighedForest } from "./weights";

/**
 * The first `count` entries are the vertices whose failure cuts others off, ascending, and the weight of those others.
 */
export class Sites {
  vertices: Ints;
  weights: Floats;
  count: int = 0;

  constructor(capacity: int) {
    this.vertices = ints(capacity);
    this.weights = floats(capacity);
  }
}

/** `superSource` is a preorder number, or NONE without a supply. `blocksAt` is used up. */
export function findSites(
  forest: WeighedForest,
  preorder: Ints,
  blockTop: Ints,
  blocksAt: Ints,
  superSource: int,
): Sites {
  const size = preorder.length;
  const sites = new Sites(size);
  // Weighing in preorder keeps to the processor's cache.
  const losses = floats(size);
  const siteAt = blocksAt;
  let count = 0;
  for (let v = 0; v < size; v++) {
    const isSite =
      blocksAt[v] > 1 && (superSource === NONE || (v !== superSource && forest.root[v] === forest.root[superSource]));
    siteAt[v] = isSite ? count : NONE;
    if (isSite) losses[count++] = lossAt(forest, blockTop, v, superSource);
  }
  for (let vertex = 0; sites.count < count; vertex++) {
    const site = siteAt[preorder[vertex]];
    sites.vertices[sites.count] = vertex;
    sites.weights[sites.count] = losses[site * oneIf(site !== NONE)];
    sites.count += oneIf(site !== NONE);
  }
  return sites;
}

/** What is lost is least when the heaviest piece stays. */
function lossAt(forest: WeighedForest, blockTop: Ints, v: int, superSource: int): float {
  const end = forest.end;
  let loss: float = 0;
  for (let layer = 0; layer < forest.width; layer++) {
    let loose: float = 0;
    for (let child = v + 1; child < end[v]; child = end[child]) {
      if (blockTop[child] === child) loose += layerOf(forest, layer, child, end[child]);
    }
    loss += loose;
  }
  for (let child = v + 1; child < end[v]; child = end[child]) {
    if (blockTop[child] !== child) continue;
    if (superSource === NONE) loss = Math.min(loss, allBut(forest, v, child));
    else if (child <= superSource && superSource < end[child]) return allBut(forest, v, child);
  }
  return loss;
}

/** The weight of v's tree without v and the subtree of one child. @inline */
function allBut(forest: WeighedForest, v: int, child: int): float {
  const root = forest.root[v];
  let weight: float = 0;
  for (let layer = 0; layer < forest.width; layer++) {
    const tree = layerOf(forest, layer, root, forest.end[root]);
    weight += tree - layerOf(forest, layer, v, v + 1) - layerOf(forest, layer, child, forest.end[child]);
  }
  return weight;
}
