import { fill, int, Ints, ints, mark, release } from "platform";

/**
 * Adjacency lists, laid out so that visiting a vertex costs one cache miss. Vertex v is a run of cells from `start[v]`
 * on: first ~degree, and then the cell at which each neighbour's run starts.
 */
export function adjacencyCells(vertexCount: int, ends: Ints, edgeCount: int, start: Ints): Ints {
  const cells = ints(vertexCount + 2 * edgeCount);
  const scratch = mark();
  // With each end's position in its run known, the last loop only writes to `cells`, and never waits for it.
  const position = ints(2 * edgeCount);
  const degree = start;
  fill(degree, vertexCount, 0);
  for (let i = 0; i < 2 * edgeCount; i++) {
    const count = degree[ends[i]] + 1;
    degree[ends[i]] = count;
    position[i] = count;
  }
  for (let v = 0, next = 0; v < vertexCount; v++) {
    const count = degree[v];
    cells[next] = ~count;
    start[v] = next;
    next += count + 1;
  }
  for (let i = 0; i < 2 * edgeCount; i += 2) {
    const u = start[ends[i]];
    const v = start[ends[i + 1]];
    cells[u + position[i]] = v;
    cells[v + position[i + 1]] = u;
  }
  release(scratch);
  return cells;
}
