/** Sections 4.2 and 4.3: guess two edges of a cut, and look up the third by its hash. */
import { mark, release } from "platform";
import { firstOfEach, NONE } from "../base/arrays";
import { maxDn, maxUp, minDn } from "../forest/extremes";
import { Forest } from "../forest/forest";
import { lowEdges } from "../forest/low";
import { Random } from "../base/random";
import { CutList } from "./cut-list";
import { Hashes } from "./hashes";

export function cutsByHashing(forest: Forest, random: Random, cuts: CutList): void {
  const size = forest.size;
  const hashes = new Hashes(forest, random);
  const scratch = mark();

  const withLow = hashes.thirdEdges(lowEdges(forest));
  for (let e = 0; e < size; e++) if (withLow[e] >= size) cuts.add(e, NONE);
  release(scratch);

  // The lower and upper cases can meet the same cut, so each accepts a third edge on its own side only.
  const withMaxUp = hashes.thirdEdges(firstOfEach(maxUp(forest)));
  for (let f = 0; f < size; f++) if (withMaxUp[f] !== NONE && withMaxUp[f] < f) cuts.add(withMaxUp[f], f);
  release(scratch);

  for (let side = 0; side < 2; side++) {
    const withTail = hashes.thirdEdges(firstOfEach(side === 0 ? minDn(forest) : maxDn(forest)));
    for (let e = 0; e < size; e++) if (withTail[e] > e && withTail[e] < size) cuts.add(e, withTail[e]);
    release(scratch);
  }
}
