import { int, ints, mark, oneIf, release } from "platform";
import { NONE } from "../base/arrays";
import { EdgeList } from "../base/edge-list";
import { find, labelSets, link, singletons, unionAll } from "../base/union-find";
import { Forest } from "../forest/forest";

/**
 * Section 4.4: the cuts of three tree edges are the 3-cuts of the graph with all back edges contracted.
 * That graph is 3-edge-connected again and has at most two thirds of the edges, so the rounds add up to linear time.
 *
 * It is written to `graph`, with each edge named by its lower vertex in the forest. Returns the number of vertices.
 */
export function contractBackEdges(forest: Forest, graph: EdgeList): int {
  const size = forest.size;
  const parent = forest.parent;
  const ends = graph.ends;
  const ids = graph.ids;
  const scratch = mark();
  const sets = singletons(size);
  unionAll(sets, forest.back, forest.backCount);
  // A tree that is down to one vertex is finished. Merging it away keeps later rounds from paying for it.
  for (let v = 1; v < size; v++) {
    if (parent[v] === NONE && parent[v - 1] === NONE) link(sets, find(sets, v - 1), find(sets, v));
  }
  const label = ints(size);
  const vertexCount = labelSets(sets, size, label);
  let count = 0;
  for (let v = 1; v < size; v++) {
    if (parent[v] === NONE) continue;
    const upper = label[parent[v]];
    const lower = label[v];
    ends[2 * count] = upper;
    ends[2 * count + 1] = lower;
    ids[count] = v;
    count += oneIf(upper !== lower);
  }
  graph.count = count;
  release(scratch);
  return vertexCount;
}
