/** How many k-edge-connected components there are and how large the largest is, without a label for each vertex. */
import { filled, int, Ints, ints, larger, mark, oneIf, release } from "platform";
import { NONE } from "../base/arrays";
import { CountedForest } from "./counted";

/** The number of components at 2(k - 1), and the size of the largest after it. `bridges` is NONE for other edges. */
export function takeCensus(forest: CountedForest, top: Ints, bridges: Ints, nodeOfVertex: Ints, nodeCount: int): Ints {
  const census = ints(8);
  const scratch = mark();
  const parent = forest.parent;
  const sizes = filled(top.length, 0);
  for (let v = 0; v < top.length; v++) sizes[top[v]] += forest.before[v + 1] - forest.before[v];
  tally(sizes, census, 3);

  // Each level merges the components of the last into their parents, from the bottom up.
  for (let v = top.length - 1; v > 0; v--) if (bridges[v] === NONE) mergeUp(parent, sizes, v);
  tally(sizes, census, 2);
  for (let v = top.length - 1; v > 0; v--) mergeUp(parent, sizes, v);
  tally(sizes, census, 1);

  const nodeSizes = filled(nodeCount, 0);
  for (let vertex = 0; vertex < nodeOfVertex.length; vertex++) nodeSizes[nodeOfVertex[vertex]] += 1;
  tally(nodeSizes, census, 4);
  release(scratch);
  return census;
}

/** @inline */
function mergeUp(parent: Ints, sizes: Ints, v: int): void {
  if (parent[v] === NONE) return;
  sizes[parent[v]] += sizes[v];
  sizes[v] = 0;
}

function tally(sizes: Ints, census: Ints, k: int): void {
  let count = 0;
  let largest = 0;
  for (let i = 0; i < sizes.length; i++) {
    count += oneIf(sizes[i] > 0);
    largest = larger(largest, sizes[i]);
  }
  census[2 * k - 2] = count;
  census[2 * k - 1] = largest;
}
