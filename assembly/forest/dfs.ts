/** Depth-first search without recursion, in O(n + m). */
import { int, Ints, ints, mark, oneIf, release } from "platform";
import { adjacencyCells, countDegrees } from "../base/adjacency";
import { lookUp, NONE } from "../base/arrays";
import { countLeaps, Forest } from "./forest";

/**
 * Searches the graph whose edge i joins `ends[2i]` and `ends[2i + 1]`, and drops its loops. The back edges are written
 * to `back`, which needs room for all the edges and may be `ends` itself.
 *
 * A vertex goes on to its first unvisited neighbour, and stacks its edges to the other unvisited ones. An edge whose
 * far end has been visited by the time it is popped is a back edge. So the back edges over any one tree edge come out
 * with the deepest head first, which is the order that MaxUp needs.
 */
export function depthFirstForest(vertexCount: int, ends: Ints, edgeCount: int, back: Ints): Forest {
  const forest = new Forest(vertexCount, back);
  const scratch = mark();
  // The positions are done with before the first back edge is written.
  const position = back === ends ? ints(2 * edgeCount) : back;
  countDegrees(ends, edgeCount, forest.preorder, position);
  searchForest(forest, ends, edgeCount, position);
  release(scratch);
  return forest;
}

/**
 * The search itself, for a caller that has looked at the degrees, which `countDegrees` left in the forest's `preorder`.
 */
export function searchForest(forest: Forest, ends: Ints, edgeCount: int, position: Ints): void {
  const vertexCount = forest.size;
  const parent = forest.parent;
  const back = forest.back;
  const start = forest.preorder;
  const cells = adjacencyCells(ends, edgeCount, start, position);

  // No edge is both stacked and listed, so the stack can grow down from the far end of the same array.
  const bottom = 2 * edgeCount;
  let top = bottom;
  let listed = 0;
  let visited = 0;
  for (let root = 0; visited < vertexCount; root++) {
    let cell = start[root];
    let from = NONE;
    while (cells[cell] < 0) {
      const v = visited++;
      const last = cell + ~cells[cell];
      cells[cell] = v; // From now on the cell holds the preorder, so it is negative exactly while unvisited.
      parent[v] = from;
      let child = cell + 1;
      while (child <= last && cells[cells[child]] >= 0) child++;
      if (child <= last) {
        for (let i = last; i > child; i--) {
          const neighbour = cells[i];
          back[top - 2] = neighbour;
          back[top - 1] = v;
          top -= 2 * oneIf(cells[neighbour] < 0);
        }
        cell = cells[child];
        from = v;
        continue;
      }
      while (top < bottom) {
        cell = back[top];
        from = back[top + 1];
        top += 2;
        if (cells[cell] < 0) break;
        back[listed] = cells[cell];
        back[listed + 1] = from;
        listed += 2;
      }
    }
  }
  lookUp(forest.preorder, vertexCount, cells);
  forest.backCount = listed >> 1;
  countLeaps(forest);
}
