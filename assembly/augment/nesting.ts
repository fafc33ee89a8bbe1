/** The vertices and their components for k = 4, 3, 2 and 1, as one forest of nested sets. */
import { fill, filled, int, Ints, ints, mark, release } from "platform";
import { NONE } from "../base/arrays";

/** The first sets are the single vertices. Each level follows the one inside it, so children come before parents. */
export class Nesting {
  count: int;
  /** Where the outermost level starts. */
  outermost: int = 0;
  parent: Ints;
  /** The first vertex of each set. */
  member: Ints;
  /** The number of edges that leave each set. */
  degree: Ints;

  constructor(vertexCount: int, levels: int) {
    const capacity = vertexCount * (levels + 1);
    this.count = vertexCount;
    this.parent = ints(capacity);
    this.member = ints(capacity);
    this.degree = ints(capacity);
  }
}

export function newNesting(vertexCount: int, levels: int): Nesting {
  const sets = new Nesting(vertexCount, levels);
  fill(sets.parent, vertexCount, NONE);
  fill(sets.degree, vertexCount, 0);
  for (let v = 0; v < vertexCount; v++) sets.member[v] = v;
  return sets;
}

/** Groups the outermost sets by the keys of their vertices. */
export function addLevel(sets: Nesting, keyOfVertex: Ints, keyCount: int): void {
  const scratch = mark();
  const setOfKey = filled(keyCount, NONE);
  const end = sets.count;
  for (let child = sets.outermost; child < end; child++) {
    const key = keyOfVertex[sets.member[child]];
    if (setOfKey[key] === NONE) {
      const set = sets.count++;
      setOfKey[key] = set;
      sets.parent[set] = NONE;
      sets.member[set] = sets.member[child];
      sets.degree[set] = 0;
    }
    sets.parent[child] = setOfKey[key];
  }
  sets.outermost = end;
  release(scratch);
}

/** Adds the edges from `first` up to `end` to the degrees. */
export function countEdges(sets: Nesting, ends: Ints, first: int, end: int): void {
  const parent = sets.parent;
  const degree = sets.degree;
  for (let edge = first; edge < end; edge++) {
    for (let a = ends[2 * edge], b = ends[2 * edge + 1]; a !== b; a = parent[a], b = parent[b]) {
      degree[a]++;
      degree[b]++;
    }
  }
}
