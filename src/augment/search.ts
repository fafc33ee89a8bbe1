/**
 * The search for a cheap plan, for k of 2 or more, as a covering problem: a column for each candidate link, and a row
 * for each cut of fewer than k edges. Both are too many to list, so both are generated.
 *
 * 1. The columns are restricted to the cheap links at each node.
 * 2. The graph is analysed with the last choice of links built, and each cut that is still too small becomes a row.
 * 3. The linear relaxation gives each row a dual value, and a greedy choice guided by those meets every row.
 * 4. The dual values give a lower bound, once they are lowered so far that no link outside the columns undercuts them.
 * 5. The choice may miss cuts that are no rows yet. Those are a smaller problem of the same kind, which completes the
 *    plan.
 *
 * Steps 2 to 5 are a round. If step 4 costs the bound much, the search starts again with the links that undercut it.
 * Every plan is valid and every bound is true, whenever the search stops: the constants below trade time for cost
 * alone.
 */
import type { IntsHandle } from "../backend/kernel";
import { type Costs, safeBound, sumOf } from "./costs";
import { contract, prune } from "./prune";
import { addRows } from "./rows";
import type { ChoiceHandle, CoverHandle, ProblemHandle, AugmentKernel } from "./kernel";

/**
 * Work is counted in entries of rows looked at, so that the plan does not depend on the clock. Rounds go on while they
 * fit in the total. The largest problems get one.
 */
const WORK = { total: 1e8, sides: 1e6, duals: 1e6, exchange: 5e6, branching: 3e7, contraction: 5e3, node: 200 };
/** Finding the rows also gets this much work for each node, edge and link, which is enough to follow a chain. */
const SIDE_WORK = 8;
/** Passes over the rows: to balance the first dual values, and in each round to solve the relaxation. */
const SWEEPS = { first: 3, least: 2, most: 60 };
/** Beyond this many nodes, exchanging links gets less and less work. */
const FULL_EFFORT_NODES = 1e4;
const EXCHANGE_PASSES = 20;
/** How often what is left is taken as a new problem, before a plainer method finishes it. */
const MAX_DEPTH = 6;
/** Up to this many links, all are columns, and the search tries to prove its plan the best. */
const FEW_LINKS = 2000;
/** Limits on the gap, which is (cost - lower bound) / cost. */
const GAP = {
  /** With few links, the search stops only at a gap that rounding explains. */
  rounding: 1e-9,
  /** With more, it stops at this gap. */
  close: 1e-3,
  /** Closing this gap is worth the total work. The search stops if the gap left is worth less than one more round. */
  worthAll: 0.03,
  /** Each such gap earns the total work once, up to `MAX_TOTALS` times. */
  wide: 0.1,
};
const MAX_TOTALS = 3;
/** If pricing the other columns lowers the bound by this fraction, the search starts again with them. */
const RESTART_LOSS = 0.03;

export interface Plan {
  /** Candidates, ascending. */
  chosen: Uint32Array;
  lowerBound: number;
}

/** The problem must be contracted, and have terminals. */
export function searchPlan(tools: AugmentKernel, problem: ProblemHandle, costs: Costs): Plan {
  return new PlanSearch(tools, problem, costs).run();
}

class PlanSearch {
  /** By candidate: 1 if the plan in the making has it. */
  private readonly isTaken: IntsHandle;
  /** By candidate: 1 if it is among the restricted columns. */
  private readonly isRestricted: IntsHandle;
  /** The same for the next start. */
  private readonly isWanted: IntsHandle;
  private readonly isSmall: boolean;
  private best = { chosen: new Uint32Array(0) as Uint32Array, cost: Infinity };
  private lowerBound = 0;
  private rounds = 0;
  private work = 0;
  private seed = 0;

  constructor(
    private readonly tools: AugmentKernel,
    private readonly whole: ProblemHandle,
    private readonly costs: Costs,
  ) {
    this.isTaken = tools.kernel.ints(costs.count);
    this.isRestricted = tools.kernel.ints(costs.count);
    this.isWanted = tools.kernel.filled(costs.count, 0);
    this.isSmall = whole.linkCount <= FEW_LINKS;
  }

  run(): Plan {
    const { tools, whole, isRestricted, isWanted } = this;
    tools.scoped(() => this.restrictColumns(whole, 0));
    do {
      tools.kernel.view(isRestricted).set(tools.kernel.view(isWanted));
      tools.scoped(() => this.improve(tools.part.keepMarked(whole, isRestricted)));
    } while (!this.isDone());
    return { chosen: this.best.chosen, lowerBound: this.lowerBound };
  }

  private isDone(): boolean {
    const roundWork = this.work / this.rounds;
    const gap = this.best.cost > 0 ? 1 - this.lowerBound / this.best.cost : 0;
    const goodEnough = this.isSmall ? GAP.rounding : Math.max(GAP.close, (GAP.worthAll * roundWork) / WORK.total);
    return gap <= goodEnough || this.work + roundWork > WORK.total * within(1, gap / GAP.wide, MAX_TOTALS);
  }

  /** Goes round until the search is done, or pricing shows that the restricted columns lack links that matter. */
  private improve(problem: ProblemHandle): void {
    const { tools, whole, costs } = this;
    const { kernel, part } = tools;
    const cover = this.newCover(problem);
    let isSettled = false;
    let lacksColumns = false;
    do {
      const rowsBefore = cover.rowCount;
      let bound: number = tools.scoped(() => this.prove(this.choose(cover), this.isSmall && isSettled));
      isSettled ||= cover.rowCount === rowsBefore;
      if (problem.linkCount < whole.linkCount) {
        const restrictedBound = bound;
        part.priceOtherColumns(cover, whole, costs.values, this.isRestricted, this.isWanted);
        bound = part.dualBound(cover);
        lacksColumns = bound < restrictedBound * (1 - RESTART_LOSS);
        this.work += 5 * whole.linkCount;
      }
      this.lowerBound = Math.max(this.lowerBound, safeBound(bound, costs));

      const chosen = tools.scoped(() => this.finish(problem));
      const cost = sumOf(chosen, kernel.viewFloats(costs.values));
      if (cost < this.best.cost) this.best = { chosen, cost };
      this.rounds++;
    } while (!lacksColumns && !this.isDone());
  }

  /** Marks the cheapest links of each node, then those of the parts that these leave apart, until they are enough. */
  private restrictColumns(problem: ProblemHandle, depth: number): void {
    const { tools, isWanted } = this;
    if (problem.linkCount <= FEW_LINKS || depth === MAX_DEPTH) return tools.part.markLinks(problem, isWanted, 1);
    const spare = within(0, 2 ** 17 / problem.nodeCount - 2, 10);
    tools.part.markCheapest(problem, tools.k, spare, this.costs.words, isWanted);
    const rest = this.remainder(problem, isWanted);
    if (rest.terminalCount > 0) this.restrictColumns(rest, depth + 1);
  }

  /** What is left to do once the marked links are built. */
  private remainder(problem: ProblemHandle, marks: IntsHandle): ProblemHandle {
    const rest = this.tools.part.fixTaken(problem, marks);
    contract(this.tools, rest);
    this.work += WORK.contraction;
    return rest;
  }

  private newCover(problem: ProblemHandle): CoverHandle {
    const { nodeCount, linkCount } = problem;
    const entries = Math.max(8 * linkCount, Math.min(2 ** 22, 4 * nodeCount * linkCount + 2 ** 14));
    const rows = Math.min(entries, 4 * nodeCount + 2 ** 14);
    return this.tools.part.newCover(problem, this.costs.values, rows, entries);
  }

  /** Adds rows for what the cover's last choice misses, and marks a new choice in `isTaken`. */
  private choose(cover: CoverHandle): ChoiceHandle {
    const { tools, isTaken } = this;
    const { kernel, part } = tools;
    const { problem, rowCount: rowsBefore } = cover;
    const { nodeCount, linkCount } = problem;
    const effort = Math.min(1, FULL_EFFORT_NODES / this.whole.nodeCount);
    const maxWork = WORK.sides + SIDE_WORK * (nodeCount + problem.fixedCount + linkCount);
    part.markChoice(cover, isTaken);
    const looked = tools.scoped(() => addRows(tools, cover, part.fixTaken(problem, isTaken), maxWork));

    const size = kernel.view(cover.rowStart)[cover.rowCount] + linkCount;
    const sweeps = within(SWEEPS.least, WORK.duals / size, SWEEPS.most);
    for (let sweep = 0; rowsBefore === 0 && sweep < SWEEPS.first; sweep++) part.balanceDuals(cover);
    part.solveRelaxation(cover, sweeps);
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
    part.dualBound(cover);
    part.balanceDuals(cover);
    const bound = part.dualBound(cover);
    if (!isExact) return bound;
    const branched = part.branchAndBound(choice, this.costs.unit, work + WORK.branching);
    this.work += choice.work - work;
    part.dualBound(cover);
    part.markChoice(cover, this.isTaken);
    return Math.max(bound, branched);
  }

  /** Makes a whole plan, with no link to spare, of the links that are taken. */
  private finish(problem: ProblemHandle): Uint32Array {
    const { tools, isTaken } = this;
    const { part } = tools;
    tools.scoped(() => this.complete(problem, 0));
    this.prune(part.keepMarked(problem, isTaken));
    return tools.takenLinks(problem, isTaken);
  }

  /** Takes more links until the problem has enough. */
  private complete(problem: ProblemHandle, depth: number): void {
    const { tools, isTaken } = this;
    const rest = this.remainder(problem, isTaken);
    if (rest.terminalCount === 0) return;
    if (depth === MAX_DEPTH) return this.prune(rest);
    tools.scoped(() => this.choose(this.newCover(rest)));
    this.complete(rest, depth + 1);
  }

  private prune(problem: ProblemHandle): void {
    this.work += WORK.contraction * prune(this.tools, problem, this.costs, this.isTaken);
  }
}

function within(least: number, value: number, most: number): number {
  return Math.max(least, Math.min(most, Math.floor(value)));
}
