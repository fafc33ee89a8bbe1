import { int, Ints } from "platform";

/**
 * Rem's union-find, in which `sets[x]` is x for the greatest element of a set, and otherwise a greater element of it.
 * This joins the two ends of each of `count` edges, by climbing from both until they meet. An edge costs O(log n) at
 * worst, amortized. But a search lists back edges from the deepest up, so new vertices join old sets and paths stay
 * short.
 */
export function uniteInOrder(sets: Ints, ends: Ints, count: int): void {
  for (let i = 0; i < 2 * count; i += 2) {
    let x = ends[i];
    let y = ends[i + 1];
    let aboveX = sets[x];
    let aboveY = sets[y];
    while (aboveX !== aboveY) {
      if (aboveX < aboveY) {
        sets[x] = aboveY;
        if (aboveX === x) break;
        x = aboveX;
        aboveX = sets[x];
      } else {
        sets[y] = aboveX;
        if (aboveY === y) break;
        y = aboveY;
        aboveY = sets[y];
      }
    }
  }
}
