import { fill, int, Ints, ints, oneIf } from "platform";

/** Fills in `degree`, to which a loop adds two, and each end's `position`, from 1, among the ends at its vertex. */
export function countDegrees(ends: Ints, edgeCount: int, degree: Ints, position: Ints): void {
  fill(degree, degree.length, 0);
  for (let i = 0; i < 2 * edgeCount; i += 2) {
    const u = ends[i];
    const v = ends[i + 1];
    const atU = degree[u] + 1;
    degree[u] = atU;
    position[i] = atU;
    const atV = degree[v] + 1;
    degree[v] = atV;
    position[i + 1] = atV;
  }
}

/** Do `wanted` vertices, or more, have a degree of at least `least`? */
export function haveDegree(degree: Ints, least: int, wanted: int): boolean {
  let missing = wanted;
  for (let v = degree.length - 1; missing > 0 && missing <= v + 1; v--) missing -= oneIf(degree[v] >= least);
  return missing <= 0;
}

/**
 * Adjacency lists, laid out so that visiting a vertex costs one cache miss. A vertex is a run of cells: first ~degree,
 * and then the cell at which each neighbour's run starts. Each `degree` is replaced by the start of that vertex's run.
 */
export function adjacencyCells(ends: Ints, edgeCount: int, degree: Ints, position: Ints): Ints {
  const cells = ints(degree.length + 2 * edgeCount);
  const start = degree;
  for (let v = 0, next = 0, end = degree.length; v < end; v++) {
    const count = degree[v];
    cells[next] = ~count;
    start[v] = next;
    next += count + 1;
  }
  // With each end's position known, this only writes to `cells`, and never waits for it.
  for (let i = 0; i < 2 * edgeCount; i += 2) {
    const u = start[ends[i]];
    const v = start[ends[i + 1]];
    cells[u + position[i]] = v;
    cells[v + position[i + 1]] = u;
  }
  return cells;
}
