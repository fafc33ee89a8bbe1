/**
 * Chooses links one at a time, each for what it takes off the expected loss.
 *
 * To try every candidate in full would take one analysis each. Instead one analysis bounds all their gains from above,
 * and they are tried in the order of those bounds, until none that is left can beat the best.
 */
import { joined } from "../graph/arrays";
import { greatest } from "../graph/top-k";
import type { Graph, Options } from "../types";
import type { ReinforceArguments } from "./arguments";
import { RiskModel } from "./estimate";
import type { Reinforcement } from "./types";

/** A gain is as good as a bound that it comes this close to. */
const CLOSE_ENOUGH = 0.998;
/** For each link, trials may pass over this many vertices and edges in all. But a few are always allowed. */
const TRIAL_WORK = 2 ** 21;
const FEWEST_TRIALS = 10;
/** Sums of costs and of losses are trusted to this share. */
const ROUNDING = 1e-12;

/** The graph with some candidates built. */
interface Stage {
  chosen: number[];
  model: RiskModel;
  /** Before each of them, and at last after all. */
  losses: number[];
}

export function computeReinforcement(graph: Graph, question: ReinforceArguments, options: Options): Reinforcement {
  const { costs, budget } = question;
  const model = new RiskModel(graph, question, options);
  const { expectedLoss, order } = model.estimate();
  const planner = new GreedyPlanner(graph, question, options);
  const start = { chosen: [], model, losses: [expectedLoss] };

  const leastCost = ROUNDING * (costs.reduce((most, cost) => Math.max(most, cost), 0) || 1);
  let best = planner.plan(start, (candidate) => Math.max(costs[candidate], leastCost));
  // Going by gain for cost, a few cheap links can leave no room for one that would gain far more.
  if (budget < Infinity && costs.some((cost) => cost !== costs[0])) {
    const byGain = planner.plan(start, () => 1);
    if (lossOf(byGain) < lossOf(best)) best = byGain;
  }
  return {
    chosen: Uint32Array.from(best.chosen),
    expectedLoss: Float64Array.from(best.losses),
    cost: planner.costOf(best),
    unsuppliedCount: order.reduce((count, fewest) => count + (fewest === 0 ? 1 : 0), 0),
  };
}

function lossOf({ losses }: Stage): number {
  return losses[losses.length - 1];
}

class GreedyPlanner {
  constructor(
    private readonly graph: Graph,
    private readonly question: ReinforceArguments,
    private readonly options: Options,
  ) {}

  costOf({ chosen }: Stage): number {
    return chosen.reduce((sum, candidate) => sum + this.question.costs[candidate], 0);
  }

  /** Adds the affordable link with the most gain for its `price`, for as long as one gains anything. */
  plan(start: Stage, price: (candidate: number) => number): Stage {
    let stage = start;
    for (let next; (next = this.bestAfter(stage, price));) stage = next;
    return stage;
  }

  private bestAfter(stage: Stage, price: (candidate: number) => number): Stage | undefined {
    const { candidates, costs, budget } = this.question;
    const left = budget * (1 + ROUNDING) - this.costOf(stage);
    if (costs.every((cost) => cost > left)) return undefined;
    const leastGain = ROUNDING * lossOf(stage);
    const bounds = stage.model
      .boundGains(candidates)
      .map((gain, candidate) => (gain > leastGain && costs[candidate] <= left ? gain / price(candidate) : -1));
    for (const candidate of stage.chosen) bounds[candidate] = -1;

    const size = this.graph.vertexCount + this.graph.edges.length / 2;
    let best: Stage | undefined;
    let bestMerit = 0;
    for (const candidate of greatest(bounds, Math.max(FEWEST_TRIALS, Math.floor(TRIAL_WORK / size)))) {
      if (bestMerit >= CLOSE_ENOUGH * bounds[candidate]) break;
      const trial = this.build(stage, candidate);
      const gain = lossOf(stage) - lossOf(trial);
      if (gain > leastGain && gain / price(candidate) > bestMerit) [best, bestMerit] = [trial, gain / price(candidate)];
    }
    return best;
  }

  private build(stage: Stage, candidate: number): Stage {
    const { graph, question } = this;
    const chosen = [...stage.chosen, candidate];
    const links = chosen.map((link) => question.candidates.subarray(2 * link, 2 * link + 2));
    const ofLinks = chosen.map((link) => question.candidateProbabilities[link]);
    const model = new RiskModel(
      { vertexCount: graph.vertexCount, edges: joined(Uint32Array, [graph.edges, ...links]) },
      { ...question, probabilities: joined(Float64Array, [question.probabilities, ofLinks]) },
      this.options,
    );
    return { chosen, model, losses: [...stage.losses, model.estimate().expectedLoss] };
  }
}
