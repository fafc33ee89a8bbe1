/**
 * Without a supply: the few cycles and families that may hold a cut with half of the weight or more on its far side.
 */
import { float, floats, int, Ints, ints } from "platform";
import { below } from "../outages/cuts";
import { CutSums } from "./cut-sums";

/** A little under a half, since the bounds are added up with rounding. */
const NEARLY_HALF: float = 0.499999;

export class HeavyCuts {
  cycleCount: int = 0;
  familyCount: int = 0;
  cycles: Ints;
  families: Ints;

  constructor(cycleCapacity: int, familyCapacity: int) {
    this.cycles = ints(cycleCapacity);
    this.families = ints(familyCapacity);
  }
}

/** A family's cuts lose at most what its innermost does, and all that lies on the cycles of its arms. */
export function findHeavyCuts(sums: CutSums): HeavyCuts {
  const cuts = sums.cuts;
  const forest = cuts.forest;
  const families = sums.families;
  const onCycle = floats(cuts.cycleStart.length - 1);
  const heavy = new HeavyCuts(onCycle.length, families.count);
  for (let cycle = 0; cycle < onCycle.length; cycle++) {
    const first = cuts.cycleStart[cycle];
    let weight: float = 0;
    for (let slot = first; slot + 1 < cuts.cycleStart[cycle + 1]; slot++) weight += sums.gap[slot];
    onCycle[cycle] = weight;
    if (weight >= NEARLY_HALF * below(forest, forest.root[cuts.ringPreorder[first]])) {
      heavy.cycles[heavy.cycleCount++] = cycle;
    }
  }
  for (let family = 0; family < families.count; family++) {
    let most = families.least[family];
    for (let i = 3 * family; i < 3 * family + 3; i++) {
      if (families.arms[i] >= 0) most += onCycle[cuts.cycleOfSlot[families.arms[i] >> 1]];
    }
    if (most >= NEARLY_HALF * below(forest, families.roots[family])) heavy.families[heavy.familyCount++] = family;
  }
  return heavy;
}
