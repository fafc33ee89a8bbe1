/** A plan of `reinforce`, which spends a budget, in words and in JSON. */
import type { Network } from "../network/types";
import { rounded } from "../network/values";
import { HOURS_A_YEAR } from "../risk/probabilities";
import type { Availability } from "../risk/types";
import { counted } from "../words";
import { shareText } from "./amounts";
import { ASSUMPTIONS, BELOW_THIRD_ORDER, estimateText, supplyTotals, yearlyText, yearlyUnit } from "./availability";
import { namesOf } from "./columns";
import { costText, type NewLinks, newLinkText, planTable } from "./plan";
import { supplyLines } from "./supply";

export interface BudgetReport {
  network: Network;
  budget: number;
  /** Without `costs`, the budget and the `cost` count links. */
  plan: NewLinks & { expectedLoss: Float64Array; cost: number };
  /** Of the network as it is. */
  before: Availability;
  /** Says how often links are taken to be down. */
  basis: string;
}

export function* budgetText(report: BudgetReport): Generator<string> {
  const { network, plan, before } = report;
  const { expectedLoss } = plan;
  const [verdict, ...rest] = budgetSummary(report);
  yield* supplyLines(network, supplyTotals(before));
  yield `\n${verdict}`;
  for (let link = 0; link + 1 < expectedLoss.length; link++) {
    const gain = expectedLoss[link] - expectedLoss[link + 1];
    const gainText = `gains ${yearlyText(network, gain)} (${shareText(gain, expectedLoss[0])})`;
    yield `  ${link + 1}. ${newLinkText(network, plan, link)}: ${gainText}\n`;
  }
  yield* rest;
}

/** All lines but the links and the supply. */
export function budgetSummary(report: BudgetReport): string[] {
  const { budget, plan, before, basis } = report;
  const count = plan.links.length / 2;
  const hasRoom = !plan.costs && count > 0 && count < budget;
  return [
    verdictText(report),
    plan.costs && `Cost: ${costText(plan, plan.cost)}, of ${costText(plan, budget, false)}.`,
    hasRoom && "No further candidate gains anything.",
    before.order.includes(0) && "What is without supply already never counts as lost, so no link to it is chosen.",
    basis,
    ASSUMPTIONS,
    before.needsSimulation &&
      'At these probabilities the gains are rough; "availability --simulate" shows by how much.',
  ].flatMap((line) => (line ? `${line}\n` : []));
}

function verdictText({ network, plan: { expectedLoss } }: BudgetReport): string {
  const count = expectedLoss.length - 1;
  const [before, after] = [expectedLoss[0], expectedLoss[count]];
  if (before === 0) return `The expected loss is ${BELOW_THIRD_ORDER} already.`;
  if (count === 0) return `No candidate within the budget cuts the expected loss of ${yearlyText(network, before)}.`;
  const lead = count === 1 ? "1 new link cuts" : `${counted(count, "new link")}, in the order to build them, cut`;
  const change =
    after > 0
      ? `${estimateText(before * HOURS_A_YEAR)} to ${yearlyText(network, after)}`
      : `${yearlyText(network, before)} to ${BELOW_THIRD_ORDER}`;
  return `${lead} the expected loss by ${shareText(before - after, before)}, from ${change}.`;
}

export function budgetJson({ network, budget, plan, before, basis }: BudgetReport): object {
  const beforeAndAfter = (factor: number): object => ({
    before: rounded(plan.expectedLoss[0] * factor),
    after: rounded(plan.expectedLoss.at(-1)! * factor),
  });
  return {
    budget,
    cost: rounded(plan.cost),
    unit: plan.unit,
    supply: network.supply ?? null,
    unsupplied: namesOf(network, supplyTotals(before).unsupplied),
    weightUnit: network.unit,
    expectedLoss: beforeAndAfter(1),
    lossAYear: beforeAndAfter(HOURS_A_YEAR),
    yearlyUnit: yearlyUnit(network),
    assumptions: `${basis} ${ASSUMPTIONS}`,
    needsSimulation: before.needsSimulation,
    links: planTable(network, plan),
  };
}
