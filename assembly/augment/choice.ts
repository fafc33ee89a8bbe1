/** A choice of links that meets every row, guided by the dual values. */
import { fill, filled, float, int, Ints, ints, smaller, toFloat } from "platform";
import { NONE } from "../base/arrays";
import { Random } from "../base/random";
import { Cover } from "./cover";
import { isFavoured } from "./relaxation";
import { transpose } from "./transpose";

/** At most 2 to this power of a link's rows are looked at to judge it. */
const SAMPLE_BITS: int = 7;

/** It changes the cover's `isChosen`, and holds while no row is added. */
export class Choice {
  cover: Cover;
  cost: float = 0;
  /** Entries looked at so far, which stands in for time, so that the same input gives the same plan. */
  work: float = 0;
  /** Link l is in the rows from `linkStart[l]` up to `linkStart[l + 1]` of `linkRows`. */
  linkStart: Ints;
  linkRows: Ints;
  /** By row: its demand less the links chosen. */
  lack: Ints;
  /** By link: 1 while it must stay as it is. */
  isHeld: Ints;
  /** By link: the entry of `linkRows` for which it was last found to be needed, counted from its first. */
  neededAt: Ints;
  random: Random;

  constructor(cover: Cover, seed: int) {
    this.cover = cover;
    this.linkStart = filled(cover.cost.length + 1, 0);
    this.linkRows = ints(cover.rowStart[cover.rowCount]);
    this.lack = ints(cover.rowCount);
    this.isHeld = filled(cover.cost.length, 0);
    this.neededAt = filled(cover.cost.length, 0);
    this.random = new Random(seed, 0);
  }

  /** Chooses a link that is not chosen, or the other way round. */
  flip(link: int): void {
    const isChosen = this.cover.isChosen;
    const change = isChosen[link] ? 1 : -1;
    isChosen[link] -= change;
    this.cost += change > 0 ? -this.cover.cost[link] : this.cover.cost[link];
    for (let i = this.linkStart[link], end = this.linkStart[link + 1]; i < end; i++) {
      this.lack[this.linkRows[i]] += change;
    }
  }

  /** Goes on from where it last stopped, since a long link is asked about again for each of its rows. */
  isSpare(link: int): boolean {
    const start = this.linkStart[link];
    const count = this.linkStart[link + 1] - start;
    for (let i = 0, at = this.neededAt[link]; i < count; i++, at = at + 1 < count ? at + 1 : 0) {
      if (this.lack[this.linkRows[start + at]] < 0) continue;
      this.neededAt[link] = at;
      return false;
    }
    return true;
  }

  /** @inline */
  below(bound: int): int {
    return (this.random.next() >>> 1) % bound;
  }
}

/** Starts with the links that the fractional plan favours, unless they clash, and meets one row after another. */
export function chooseGreedily(cover: Cover, seed: int): Choice {
  const choice = new Choice(cover, seed);
  transpose(cover.rowStart, cover.rowLinks, cover.rowCount, choice.linkStart, choice.linkRows);
  const linkCount = cover.cost.length;
  fill(cover.isChosen, linkCount, 0);
  for (let row = 0; row < cover.rowCount; row++) choice.lack[row] = cover.demand[row];
  for (let link = 0; link < linkCount; link++) {
    if (isFavoured(cover, link) && wastedDual(choice, link) <= cover.cost[link] / 4) choice.flip(link);
  }
  for (let row = 0; row < cover.rowCount; row++) {
    while (choice.lack[row] > 0) choice.flip(bestLink(choice, row, 1, 0));
  }
  for (let link = 0; link < linkCount; link++) if (cover.isChosen[link] && choice.isSpare(link)) choice.flip(link);
  return choice;
}

/** The dual value of those of a link's rows that are met without it. Of a long link's rows, a sample must do. */
function wastedDual(choice: Choice, link: int): float {
  const end = choice.linkStart[link + 1];
  const stride = 1 + ((end - choice.linkStart[link]) >> SAMPLE_BITS);
  let wasted: float = 0;
  for (let i = choice.linkStart[link] + (stride >> 1); i < end; i += stride) {
    const row = choice.linkRows[i];
    if (choice.lack[row] <= 0) wasted += choice.cover.dual[row];
  }
  return wasted * toFloat(stride);
}

/**
 * The free link of a row with the least reduced cost, once `wasteWeight` times its wasted dual value is added back, and
 * by chance up to `noise` times its cost. NONE if the row has no free link.
 */
export function bestLink(choice: Choice, row: int, wasteWeight: float, noise: float): int {
  const cover = choice.cover;
  const end = cover.rowStart[row + 1];
  let best = NONE;
  let bestScore: float = Infinity;
  let work = end - cover.rowStart[row];
  for (let entry = cover.rowStart[row]; entry < end; entry++) {
    const link = cover.rowLinks[entry];
    if (cover.reduced[link] >= bestScore || cover.isChosen[link] || choice.isHeld[link]) continue;
    const chance = (noise * toFloat(choice.below(1024))) / 1024;
    const score = cover.reduced[link] + wasteWeight * wastedDual(choice, link) + chance * cover.cost[link];
    work += smaller(choice.linkStart[link + 1] - choice.linkStart[link], 1 << SAMPLE_BITS);
    if (score >= bestScore) continue;
    best = link;
    bestScore = score;
  }
  choice.work += toFloat(work);
  return best;
}
