/**
 * The search for a cheap plan, for k of 2 or more. Each round adds the cuts that the last choice missed as rows, prices
 * the rows, and chooses links that meet them all. What that choice still misses is a smaller problem of the same kind.
 */
import type { FloatsHandle, IntsHandle } from "../backend/kernel";
import { contract, prune } from "./prune";
import { addRows } from "./rows";
import type { CoverHandle, NetworkHandle, Toolkit } from "./toolkit";

/** Work is counted in entries of rows looked at, so that the plan does not depend on the clock. */
const WORK = 1e8;
const CONTRACTION_WORK = 5000;
const MAX_DEPTH = 6;
/** Branching recurses once for each link. */
const MAX_BRANCHING_LINKS = 2000;

export interface Costs {
  /** By candidate. */
  values: FloatsHandle;
  /** The same, as two 32-bit halves each. */
  words: IntsHandle;
  /** Every cost is a multiple of this, or it is 0. */
  unit: number;
}

/** Takes off what rounding can have added to a bound, and then goes up to a cost that a plan can have. */
export function safeBound(bound: number, unit: number): number {
  const safe = Math.max(0, bound * (1 - 1e-12));
  return unit > 0 ? Math.ceil(safe / unit) * unit : safe;
}

export class PlanSearch {
  /** By candidate: 1 if the plan in the making has it. */
  private readonly isTaken: IntsHandle;
  private work = 0;
  private round = 0;

  constructor(
    private readonly tools: Toolkit,
    private readonly costs: Costs,
  ) {
    this.isTaken = tools.kernel.filled(tools.kernel.viewFloats(costs.values).length, 0);
  }

  /** The candidates of the best plan found, ascending, and a lower bound. The network must be contracted. */
  run(network: NetworkHandle): { chosen: Uint32Array; lowerBound: number } {
    const { tools, costs, isTaken } = this;
    const { kernel, part } = tools;
    const cover = this.newCover(network);
    const values = kernel.viewFloats(costs.values);
    let best = { chosen: new Uint32Array(0), cost: Infinity };
    let lowerBound = 0;
    do {
      tools.scoped(() => {
        lowerBound = Math.max(lowerBound, safeBound(this.choose(cover, true), costs.unit));
        this.complete(network, 0);
        const plan = part.dearestFirst(network, isTaken, 1, costs.words);
        const offered = new Uint32Array(kernel.view(plan.ids).subarray(0, plan.linkCount));
        this.work += CONTRACTION_WORK * prune(tools, plan, isTaken);
        const taken = kernel.view(isTaken);
        const chosen = offered.filter((id) => taken[id]).sort();
        const cost = chosen.reduce((sum, id) => sum + values[id], 0);
        if (cost < best.cost) best = { chosen, cost };
      });
    } while (this.work < WORK && lowerBound < best.cost * (1 - 1e-9));
    return { chosen: best.chosen, lowerBound };
  }

  private newCover(network: NetworkHandle): CoverHandle {
    const { nodeCount, linkCount } = network;
    const entries = Math.max(4 * linkCount, Math.min(2 ** 22, 4 * nodeCount * linkCount + 1000));
    const rows = Math.min(entries, 4 * nodeCount + 2 ** 14);
    return this.tools.part.newCover(network, this.costs.values, rows, entries);
  }

  /** One round, which marks its choice in `isTaken`. Returns a lower bound. */
  private choose(cover: CoverHandle, mayBranch: boolean): number {
    const { tools, isTaken } = this;
    const { kernel, part } = tools;
    const { network, rowCount: rowsBefore } = cover;
    const { nodeCount, linkCount } = network;
    return tools.scoped(() => {
      part.markChoice(cover, isTaken);
      const maxNodes = nodeCount / 4 + (2 ** 20 * nodeCount) / linkCount;
      const looked = tools.scoped(() => addRows(tools, cover, part.fixTaken(network, isTaken), maxNodes));
      const size = kernel.view(cover.rowStart)[cover.rowCount] + linkCount;
      const sweeps = Math.max(4, Math.min(30, Math.floor(WORK / 20 / size)));
      for (let sweep = 0; sweep < sweeps; sweep++) part.balancePrices(cover);
      let bound = part.priceBound(cover);

      const choice = part.chooseGreedily(cover, this.round++);
      part.exchangeLinks(choice, 20, WORK / 20);
      if (mayBranch && cover.rowCount === rowsBefore && linkCount <= MAX_BRANCHING_LINKS) {
        this.isStuck = true;
      }
      if (this.isStuck && mayBranch) {
        bound = Math.max(bound, part.branchAndBound(choice, this.costs.unit, choice.work + WORK / 4));
      }
      part.markChoice(cover, isTaken);
      this.work += choice.work + (2 * sweeps + 20) * size + (2 * linkCount * looked) / nodeCount + 200 * nodeCount;
      return bound;
    });
  }
  private isStuck = false;

  /** Takes more links until the network has enough. */
  private complete(network: NetworkHandle, depth: number): void {
    const { tools, isTaken } = this;
    const { part } = tools;
    const rest = part.fixTaken(network, isTaken);
    contract(tools, rest);
    this.work += 4 * CONTRACTION_WORK;
    if (rest.waiting === 0) return;
    if (depth === MAX_DEPTH) {
      this.work += CONTRACTION_WORK * prune(tools, part.dearestFirst(rest, isTaken, 0, this.costs.words), isTaken);
      return;
    }
    tools.scoped(() => this.choose(this.newCover(rest), false));
    this.complete(rest, depth + 1);
  }
}
