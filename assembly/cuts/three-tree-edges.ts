import { int, Ints, ints, larger, mark, oneIf, pick, release } from "platform";
import { NONE } from "../base/arrays";
import { EdgeList } from "../base/edge-list";
import { uniteInOrder } from "../base/ordered-union";
import { Forest } from "../forest/forest";

/** The id of a back edge that is not contracted. It sorts after every tree edge. */
export const UNNAMED: int = 0x7fffffff;

/**
 * Section 4.4: the cuts of three tree edges are the 3-cuts of the graph with all back edges contracted.
 * That graph is 3-edge-connected again and has at most two thirds of the edges, so the rounds add up to linear time.
 *
 * This contracts the first `count` back edges. It merges the roots too, which changes no cut and leaves one graph.
 * That is written to `graph`, with each tree edge named by its lower vertex. Returns the number of vertices.
 */
export function contractBackEdges(forest: Forest, count: int, graph: EdgeList): int {
  const size = forest.size;
  const parent = forest.parent;
  const back = forest.back;
  const ends = graph.ends;
  const ids = graph.ids;
  const scratch = mark();
  const sets = ints(size);
  let lastRoot = size - 1;
  while (lastRoot > 0 && parent[lastRoot] !== NONE) lastRoot--;
  for (let v = 0; v < size; v++) sets[v] = pick(parent[v] === NONE, lastRoot, v);
  uniteInOrder(sets, back, count);

  // Every element points to a later one, so one pass can replace it by its set's label.
  const label = sets;
  let vertexCount = 0;
  for (let v = size - 1; v >= 0; v--) {
    const isNew = sets[v] === v;
    label[v] = pick(isNew, vertexCount, label[sets[v]]);
    vertexCount += oneIf(isNew);
  }

  let kept = 0;
  for (let v = 1; v < size; v++) kept += putEdge(ends, ids, kept, label[larger(parent[v], 0)], label[v], v);
  for (let edge = count; edge < forest.backCount; edge++) {
    kept += putEdge(ends, ids, kept, label[back[2 * edge + 1]], label[back[2 * edge]], UNNAMED);
  }
  graph.count = kept;
  release(scratch);
  return vertexCount;
}

/** Writes an edge, and returns 1 if it is to be kept and 0 for a loop. @inline */
function putEdge(ends: Ints, ids: Ints, edge: int, u: int, v: int, id: int): int {
  ends[2 * edge] = u;
  ends[2 * edge + 1] = v;
  ids[edge] = id;
  return oneIf(u !== v);
}
