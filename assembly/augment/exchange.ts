/**
 * Local search by ejection chains. A chosen link is dropped, and the rows that then lack one are met by others. Each
 * new link may in turn push out one that shares a row with it. The chain is kept unless it costs more.
 */
import { float, int, Ints, ints, mark, release, toFloat } from "platform";
import { NONE } from "../base/arrays";
import { bestLink, Choice } from "./choice";

const MAX_EJECTIONS: int = 6;
const NOISE: float = 0.2;
/** What a step costs beside the entries that it looks at. */
const STEP_WORK: int = 16;

/** The links that a chain has flipped. Each is held until the chain ends. */
class Chain {
  choice: Choice;
  links: Ints;
  length: int = 0;

  constructor(choice: Choice) {
    this.choice = choice;
    this.links = ints(choice.isHeld.length);
  }

  flip(link: int): void {
    const choice = this.choice;
    choice.flip(link);
    choice.isHeld[link] = 1;
    choice.work += toFloat(STEP_WORK + 3 * (choice.linkStart[link + 1] - choice.linkStart[link]));
    this.links[this.length++] = link;
  }
}

/** Starts a chain at every chosen link, `passes` times over or until the work reaches `maxWork`. */
export function exchangeLinks(choice: Choice, passes: int, maxWork: float): void {
  const scratch = mark();
  const chain = new Chain(choice);
  const isChosen = choice.cover.isChosen;
  for (let pass = 0; pass < passes; pass++) {
    for (let link = 0; link < isChosen.length && choice.work < maxWork; link++) {
      if (!isChosen[link]) continue;
      const before = choice.cost;
      chain.length = 0;
      chain.flip(link);
      const isKept = mend(chain, choice.below(MAX_EJECTIONS)) && choice.cost <= before;
      for (let i = 0; i < chain.length; i++) {
        choice.isHeld[chain.links[i]] = 0;
        if (!isKept) choice.flip(chain.links[i]);
      }
      if (!isKept) choice.cost = before;
    }
  }
  release(scratch);
}

/** Meets the rows of every link that the chain has dropped. Returns false if one cannot be met. */
function mend(chain: Chain, ejections: int): boolean {
  const choice = chain.choice;
  let left = ejections;
  for (let step = 0; step < chain.length; step++) {
    const dropped = chain.links[step];
    if (choice.cover.isChosen[dropped]) continue;
    for (let i = choice.linkStart[dropped]; i < choice.linkStart[dropped + 1]; i++) {
      const row = choice.linkRows[i];
      while (choice.lack[row] > 0) {
        const link = bestLink(choice, row, left > 0 ? 0.25 : 1, NOISE);
        if (link === NONE) return false;
        chain.flip(link);
        const rival = dropSpareLinks(chain, link);
        if (rival !== NONE && left-- > 0) chain.flip(rival);
      }
    }
  }
  return true;
}

/** Drops the links that a new one makes spare. If there is none, returns one of those that it overlaps, or NONE. */
function dropSpareLinks(chain: Chain, added: int): int {
  const choice = chain.choice;
  const cover = choice.cover;
  const length = chain.length;
  let rival = NONE;
  let rivals = 0;
  for (let i = choice.linkStart[added]; i < choice.linkStart[added + 1]; i++) {
    const row = choice.linkRows[i];
    if (choice.lack[row] !== -1) continue;
    const end = cover.rowStart[row + 1];
    choice.work += toFloat(end - cover.rowStart[row]);
    for (let entry = cover.rowStart[row]; entry < end; entry++) {
      const link = cover.rowLinks[entry];
      if (!cover.isChosen[link] || choice.isHeld[link]) continue;
      if (choice.isSpare(link)) chain.flip(link);
      else if (cover.dual[row] > 0 && choice.below(++rivals) === 0) rival = link;
    }
  }
  return chain.length === length ? rival : NONE;
}
