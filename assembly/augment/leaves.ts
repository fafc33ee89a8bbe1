/**
 * The fewest new links from connectivity k - 1 to k. In depth-first order of the structure of the minimum cuts, each
 * side of a cut holds a run of consecutive leaves, so links that go half way round cross every cut.
 */
import { filled, int, Ints, ints, mark, release } from "platform";
import { NONE } from "../base/arrays";

/** The preorder of a tree whose parents come before their children, with siblings in ascending order. */
function preorder(parent: Ints): Ints {
  const position = ints(parent.length);
  const next = filled(parent.length, 1);
  for (let node = parent.length - 1; node > 0; node--) next[parent[node]] += next[node];
  position[0] = 0;
  next[0] = 1;
  for (let node = 1; node < parent.length; node++) {
    position[node] = next[parent[node]];
    next[parent[node]] += next[node];
    next[node] = position[node] + 1;
  }
  return position;
}

/** A leaf is a node that k - 1 of the first `edgeCount` edges leave. Appends the links, and returns their number. */
export function joinLeaves(parent: Ints, nodeOfVertex: Ints, k: int, ends: Ints, edgeCount: int): int {
  const scratch = mark();
  const position = preorder(parent);
  const degree = filled(parent.length, 0);
  for (let i = 0; i < 2 * edgeCount; i += 2) {
    const a = nodeOfVertex[ends[i]];
    const b = nodeOfVertex[ends[i + 1]];
    if (a === b) continue;
    degree[a]++;
    degree[b]++;
  }
  const leaves = filled(parent.length, NONE);
  for (let v = nodeOfVertex.length - 1; v >= 0; v--) {
    if (degree[nodeOfVertex[v]] === k - 1) leaves[position[nodeOfVertex[v]]] = v;
  }
  let leafCount = 0;
  for (let i = 0; i < leaves.length; i++) if (leaves[i] !== NONE) leaves[leafCount++] = leaves[i];
  const linkCount = (leafCount + 1) >> 1;
  for (let i = 0; i < linkCount; i++) {
    ends[2 * (edgeCount + i)] = leaves[i];
    ends[2 * (edgeCount + i) + 1] = leaves[i + (leafCount >> 1)];
  }
  release(scratch);
  return linkCount;
}
