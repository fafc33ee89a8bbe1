import { filled, int, Ints, mark, release, trailingZeros } from "platform";
import { NONE, readAhead } from "../base/arrays";
import { TreeUnion } from "./tree-union";

/**
 * Theorem 4.3 with k = 2, for paths that run straight up a forest in preorder. Path i runs from `paths[2i]` up to its
 * top `paths[2i + 1]`, and lighter paths come first. The result has the first path over tree edge v at 2v and the
 * second at 2v + 1, or NONE. A path is given as `names[i]`, or as its top if `names` is empty.
 *
 * A tree edge is contracted once it has both answers, so the whole pass is O(n + p). A path takes all its open edges
 * in a block of the union-find at once.
 */
export function pathMinima(parent: Ints, size: int, paths: Ints, pathCount: int, names: Ints): Ints {
  const minima = filled(2 * size, NONE);
  const scratch = mark();
  const open = new TreeUnion(parent, size);
  const micro = open.micro;
  const unlinked = open.unlinked;
  const hasFirst = filled(unlinked.length, 0);
  const named = names.length > 0;
  for (let path = 0; path < pathCount; path++) {
    readAhead(micro, paths, 2, path, pathCount);
    const top = paths[2 * path + 1];
    const name = named ? names[path] : top;
    // Both lie on one root path, so a larger preorder means a deeper vertex.
    for (let v = paths[2 * path]; v > top; v = open.lowestOnSpine(micro[2 * v + 1])) {
      const block = v >> 5;
      const first = block << 5;
      const belowTop = top < first ? -1 : -2 << (top & 31);
      const edges = micro[2 * v] & unlinked[block] & belowTop;
      const seconds = edges & hasFirst[block];
      hasFirst[block] |= edges;
      unlinked[block] ^= seconds;
      for (let left = edges; left !== 0; left &= left - 1) {
        const bit = trailingZeros(left);
        minima[2 * (first + bit) + ((seconds >> bit) & 1)] = name;
      }
      if (top >= first) break;
    }
  }
  release(scratch);
  return minima;
}
