/**
 * The search for a cheap plan, for k of 2 or more. Each round adds the cuts that the last choice missed as rows, prices
 * the rows, and chooses links that meet them all. What that choice still misses is a smaller problem of the same kind.
 */
import type { IntsHandle } from "../backend/kernel";
import { type Costs, safeBound, sumOf } from "./costs";
import { contract, prune } from "./prune";
import { addRows } from "./rows";
import type { CoverHandle, NetworkHandle, Toolkit } from "./toolkit";

/**
 * Work is counted in entries of rows looked at, so that the plan does not depend on the clock. Rounds go on while they
 * fit in the total. A large problem gets one, in which each step has about as much work as a small one gets.
 */
const WORK = { total: 1e8, sides: 1e6, prices: 1e6, exchange: 5e6, branching: 3e7, contraction: 5e3, node: 200 };
const SWEEPS = { least: 3, most: 60 };
const EXCHANGE_PASSES = 20;
/** How often what is left is taken as a new problem, before a plainer method finishes it. */
const MAX_DEPTH = 6;
/** Up to so many links, none is set aside and the search tries to prove its plan the best. */
const FEW_LINKS = 2000;
/** With more links, a plan this near its bound is good enough. */
const CLOSE = 1e-3;

export interface Plan {
  /** Candidates, ascending. */
  chosen: Uint32Array;
  lowerBound: number;
}

/** The network must be contracted, and have nodes that wait. */
export function searchPlan(tools: Toolkit, network: NetworkHandle, costs: Costs): Plan {
  return new Search(tools, costs).run(network);
}

class Search {
  /** By candidate: 1 if the plan in the making has it. */
  private readonly isTaken: IntsHandle;
  /** By candidate: 1 if the search looks at it. */
  private readonly isListed: IntsHandle;
  private work = 0;
  private seed = 0;

  constructor(
    private readonly tools: Toolkit,
    private readonly costs: Costs,
  ) {
    this.isTaken = tools.kernel.filled(costs.count, 0);
    this.isListed = tools.kernel.filled(costs.count, 0);
  }

  run(whole: NetworkHandle): Plan {
    const { tools, costs, isListed } = this;
    const { kernel, part } = tools;
    tools.scoped(() => this.shortlist(whole, 0));
    const network = part.keepMarked(whole, isListed);
    const cover = this.newCover(network);
    const isSmall = whole.linkCount <= FEW_LINKS;
    let best: { chosen: Uint32Array; cost: number } | undefined;
    let lowerBound = 0;
    let isSettled = false;
    for (let round = 1; ; round++) {
      const rowsBefore = cover.rowCount;
      let bound: number = tools.scoped(() => this.choose(cover, isSmall && isSettled));
      isSettled ||= cover.rowCount === rowsBefore;
      if (network.linkCount < whole.linkCount) {
        part.capPrices(cover, whole, costs.values, isListed);
        bound = part.priceBound(cover);
        this.work += 5 * whole.linkCount;
      }
      lowerBound = Math.max(lowerBound, safeBound(bound, costs));

      const chosen = tools.scoped(() => this.finish(network));
      const cost = sumOf(chosen, kernel.viewFloats(costs.values));
      if (!best || cost < best.cost) best = { chosen, cost };
      const isGoodEnough = lowerBound >= best.cost * (1 - (isSmall ? 1e-9 : CLOSE));
      if (isGoodEnough || this.work + this.work / round > WORK.total) return { chosen: best.chosen, lowerBound };
    }
  }

  /** Lists the cheapest links of each node, then those of the parts that these leave apart, until they are enough. */
  private shortlist(network: NetworkHandle, depth: number): void {
    const { tools, isListed } = this;
    if (network.linkCount <= FEW_LINKS || depth === MAX_DEPTH) return tools.part.markLinks(network, isListed, 1);
    const spare = within(2, 2 ** 17 / network.nodeCount, 12);
    tools.part.listCheapest(network, tools.k, spare, this.costs.words, isListed);
    const rest = this.remainder(network, isListed);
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

  /** Adds rows for what the cover's last choice misses, and marks a new choice in `isTaken`. Returns a lower bound. */
  private choose(cover: CoverHandle, isExact: boolean): number {
    const { tools, isTaken } = this;
    const { kernel, part } = tools;
    const { network, rowCount: rowsBefore } = cover;
    const { nodeCount, linkCount } = network;
    const arcsPerNode = 1 + (2 * linkCount) / nodeCount;
    const maxNodes = (WORK.sides * (isLarge(network) ? 0.2 : 4)) / arcsPerNode;
    part.markChoice(cover, isTaken);
    const looked = tools.scoped(() => addRows(tools, cover, part.fixTaken(network, isTaken), maxNodes));

    const size = kernel.view(cover.rowStart)[cover.rowCount] + linkCount;
    const sweeps = within(SWEEPS.least, WORK.prices / size, SWEEPS.most);
    if (rowsBefore === 0) part.balancePrices(cover);
    part.relaxPrices(cover, sweeps);
    const choice = part.chooseGreedily(cover, this.seed++);
    part.exchangeLinks(choice, EXCHANGE_PASSES, WORK.exchange * (isLarge(network) ? 0.2 : 1));
    part.priceBound(cover);
    part.balancePrices(cover);
    let bound = part.priceBound(cover);
    if (isExact) {
      bound = Math.max(bound, part.branchAndBound(choice, this.costs.unit, choice.work + WORK.branching));
      part.priceBound(cover);
    }
    part.markChoice(cover, isTaken);
    this.work += choice.work + (2 * sweeps + 20) * size + arcsPerNode * looked + WORK.node * nodeCount;
    return bound;
  }

  /** Makes a whole plan, with no link to spare, of the links that are taken. */
  private finish(network: NetworkHandle): Uint32Array {
    const { tools, isTaken } = this;
    const { kernel, part } = tools;
    tools.scoped(() => this.complete(network, 0));
    const plan = part.dearestFirst(network, isTaken, 1, this.costs.words);
    const offered = new Uint32Array(kernel.view(plan.ids).subarray(0, plan.linkCount));
    this.work += WORK.contraction * prune(tools, plan, isTaken);
    const taken = kernel.view(isTaken);
    return offered.filter((id) => taken[id]).sort();
  }

  /** Takes more links until the network has enough. */
  private complete(network: NetworkHandle, depth: number): void {
    const { tools, isTaken } = this;
    const rest = this.remainder(network, isTaken);
    if (rest.waiting === 0) return;
    if (depth === MAX_DEPTH) {
      this.work +=
        WORK.contraction * prune(tools, tools.part.dearestFirst(rest, isTaken, 0, this.costs.words), isTaken);
      return;
    }
    tools.scoped(() => this.choose(this.newCover(rest), false));
    this.complete(rest, depth + 1);
  }
}

function isLarge(network: NetworkHandle): boolean {
  return network.linkCount > 2 ** 16;
}

function within(least: number, value: number, most: number): number {
  return Math.max(least, Math.min(most, Math.floor(value)));
}
