/**
 * The search for a cheap plan, for k of 2 or more. Each round adds the cuts that the last choice missed as rows, prices
 * the rows, and chooses links that meet them all. What that choice still misses is a smaller problem of the same kind.
 */
import type { IntsHandle } from "../backend/kernel";
import { type Costs, safeBound, sumOf } from "./costs";
import { contract, prune } from "./prune";
import { addRows } from "./rows";
import type { ChoiceHandle, CoverHandle, NetworkHandle, Toolkit } from "./toolkit";

/**
 * Work is counted in entries of rows looked at, so that the plan does not depend on the clock. Rounds go on while they
 * fit in the total. The largest problems get one.
 */
const WORK = { total: 1e8, sides: 1e6, prices: 1e6, exchange: 5e6, branching: 3e7, contraction: 5e3, node: 200 };
/** Finding sides also gets this much work for each node, edge and link, which is enough to follow a chain. */
const SIDE_WORK = 8;
/** Over the rows: to balance the first prices, and in each round to relax them. */
const SWEEPS = { first: 3, least: 2, most: 60 };
/** Beyond so many nodes, exchanging links gets less and less work. */
const FULL_EFFORT_NODES = 1e4;
const EXCHANGE_PASSES = 20;
/** How often what is left is taken as a new problem, before a plainer method finishes it. */
const MAX_DEPTH = 6;
/** Up to so many links, none is set aside and the search tries to prove its plan the best. */
const FEW_LINKS = 2000;
/**
 * Shares of a plan's cost that its bound leaves open. The first is good enough with few links, and the second with
 * more. The third is worth all the work, so a round must have its share of that to win. Each `wide` earns the total
 * work once, up to `MAX_TOTALS` times.
 */
const GAP = { rounding: 1e-9, close: 1e-3, worthAll: 0.03, wide: 0.1 };
const MAX_TOTALS = 3;
/** The share of the bound that links off the list must take for the search to start again with them. */
const SHORT_LIST = 0.03;

export interface Plan {
  /** Candidates, ascending. */
  chosen: Uint32Array;
  lowerBound: number;
}

/** The network must be contracted, and have nodes that wait. */
export function searchPlan(tools: Toolkit, network: NetworkHandle, costs: Costs): Plan {
  return new Search(tools, network, costs).run();
}

class Search {
  /** By candidate: 1 if the plan in the making has it. */
  private readonly isTaken: IntsHandle;
  /** By candidate: 1 if the search looks at it. */
  private readonly isListed: IntsHandle;
  /** The same for the next fresh start. */
  private readonly isWanted: IntsHandle;
  private readonly isSmall: boolean;
  private best = { chosen: new Uint32Array(0) as Uint32Array, cost: Infinity };
  private lowerBound = 0;
  private rounds = 0;
  private work = 0;
  private seed = 0;

  constructor(
    private readonly tools: Toolkit,
    private readonly whole: NetworkHandle,
    private readonly costs: Costs,
  ) {
    this.isTaken = tools.kernel.ints(costs.count);
    this.isListed = tools.kernel.ints(costs.count);
    this.isWanted = tools.kernel.filled(costs.count, 0);
    this.isSmall = whole.linkCount <= FEW_LINKS;
  }

  run(): Plan {
    const { tools, whole, isListed, isWanted } = this;
    tools.scoped(() => this.shortlist(whole, 0));
    do {
      tools.kernel.view(isListed).set(tools.kernel.view(isWanted));
      tools.scoped(() => this.improve(tools.part.keepMarked(whole, isListed)));
    } while (!this.isDone());
    return { chosen: this.best.chosen, lowerBound: this.lowerBound };
  }

  private isDone(): boolean {
    const roundWork = this.work / this.rounds;
    const gap = this.best.cost > 0 ? 1 - this.lowerBound / this.best.cost : 0;
    const goodEnough = this.isSmall ? GAP.rounding : Math.max(GAP.close, (GAP.worthAll * roundWork) / WORK.total);
    return gap <= goodEnough || this.work + roundWork > WORK.total * within(1, gap / GAP.wide, MAX_TOTALS);
  }

  /** Goes round until the search is done, or the prices show that the list lacks links that matter. */
  private improve(network: NetworkHandle): void {
    const { tools, whole, costs } = this;
    const { kernel, part } = tools;
    const cover = this.newCover(network);
    let isSettled = false;
    let isListShort = false;
    do {
      const rowsBefore = cover.rowCount;
      let bound: number = tools.scoped(() => this.prove(this.choose(cover), this.isSmall && isSettled));
      isSettled ||= cover.rowCount === rowsBefore;
      if (network.linkCount < whole.linkCount) {
        const listedBound = bound;
        part.capPrices(cover, whole, costs.values, this.isListed, this.isWanted);
        bound = part.priceBound(cover);
        isListShort = bound < listedBound * (1 - SHORT_LIST);
        this.work += 5 * whole.linkCount;
      }
      this.lowerBound = Math.max(this.lowerBound, safeBound(bound, costs));

      const chosen = tools.scoped(() => this.finish(network));
      const cost = sumOf(chosen, kernel.viewFloats(costs.values));
      if (cost < this.best.cost) this.best = { chosen, cost };
      this.rounds++;
    } while (!isListShort && !this.isDone());
  }

  /** Lists the cheapest links of each node, then those of the parts that these leave apart, until they are enough. */
  private shortlist(network: NetworkHandle, depth: number): void {
    const { tools, isWanted } = this;
    if (network.linkCount <= FEW_LINKS || depth === MAX_DEPTH) return tools.part.markLinks(network, isWanted, 1);
    const spare = within(0, 2 ** 17 / network.nodeCount - 2, 10);
    tools.part.listCheapest(network, tools.k, spare, this.costs.words, isWanted);
    const rest = this.remainder(network, isWanted);
    if (rest.waiting > 0) this.shortlist(rest, depth + 1);
  }

  /** What is left to do once the marked links are built. */
  private remainder(network: NetworkHandle, marks: IntsHandle): NetworkHandle {
    const rest = this.tools.part.fixTaken(network, marks);
    contract(this.tools, rest);
    this.work += WORK.contraction;
    return rest;
  }

  private newCover(network: NetworkHandle): CoverHandle {
    const { nodeCount, linkCount } = network;
    const entries = Math.max(8 * linkCount, Math.min(2 ** 22, 4 * nodeCount * linkCount + 2 ** 14));
    const rows = Math.min(entries, 4 * nodeCount + 2 ** 14);
    return this.tools.part.newCover(network, this.costs.values, rows, entries);
  }

  /** Adds rows for what the cover's last choice misses, and marks a new choice in `isTaken`. */
  private choose(cover: CoverHandle): ChoiceHandle {
    const { tools, isTaken } = this;
    const { kernel, part } = tools;
    const { network, rowCount: rowsBefore } = cover;
    const { nodeCount, linkCount } = network;
    const effort = Math.min(1, FULL_EFFORT_NODES / this.whole.nodeCount);
    const maxWork = WORK.sides + SIDE_WORK * (nodeCount + network.fixedCount + linkCount);
    part.markChoice(cover, isTaken);
    const looked = tools.scoped(() => addRows(tools, cover, part.fixTaken(network, isTaken), maxWork));

    const size = kernel.view(cover.rowStart)[cover.rowCount] + linkCount;
    const sweeps = within(SWEEPS.least, WORK.prices / size, SWEEPS.most);
    for (let sweep = 0; rowsBefore === 0 && sweep < SWEEPS.first; sweep++) part.balancePrices(cover);
    part.relaxPrices(cover, sweeps);
    const choice = part.chooseGreedily(cover, this.seed++);
    part.exchangeLinks(choice, EXCHANGE_PASSES, effort * WORK.exchange);
    part.markChoice(cover, isTaken);
    this.work += choice.work + (2 * sweeps + 20) * size + looked + WORK.node * nodeCount;
    return choice;
  }

  /** A lower bound from the cover's rows. With `isExact` it branches, which may also better the choice. */
  private prove(choice: ChoiceHandle, isExact: boolean): number {
    const { part } = this.tools;
    const { cover, work } = choice;
    part.priceBound(cover);
    part.balancePrices(cover);
    const bound = part.priceBound(cover);
    if (!isExact) return bound;
    const branched = part.branchAndBound(choice, this.costs.unit, work + WORK.branching);
    this.work += choice.work - work;
    part.priceBound(cover);
    part.markChoice(cover, this.isTaken);
    return Math.max(bound, branched);
  }

  /** Makes a whole plan, with no link to spare, of the links that are taken. */
  private finish(network: NetworkHandle): Uint32Array {
    const { tools, isTaken } = this;
    const { part } = tools;
    tools.scoped(() => this.complete(network, 0));
    this.prune(part.keepMarked(network, isTaken));
    return tools.takenLinks(network, isTaken);
  }

  /** Takes more links until the network has enough. */
  private complete(network: NetworkHandle, depth: number): void {
    const { tools, isTaken } = this;
    const rest = this.remainder(network, isTaken);
    if (rest.waiting === 0) return;
    if (depth === MAX_DEPTH) return this.prune(rest);
    tools.scoped(() => this.choose(this.newCover(rest)));
    this.complete(rest, depth + 1);
  }

  private prune(network: NetworkHandle): void {
    this.work += WORK.contraction * prune(this.tools, network, this.costs, this.isTaken);
  }
}

function within(least: number, value: number, most: number): number {
  return Math.max(least, Math.min(most, Math.floor(value)));
}
