// `augment --budget`.
import { availability, reinforce } from "../index";
import { supplyTotals } from "../report/availability";
import { type NewLinks, someOf } from "../report/plan";
import type { BudgetReport } from "../report/plan-budget";
import { DEFAULT_PROBABILITY } from "../risk/probabilities";
import { type OfferFlags, offerNeighbours, offerOf } from "./augment-offer";
import { readWithProbabilities, type RiskFlags, statesFailures } from "./availability-flags";
import type { InputNetwork } from "./input";
import { CommandError } from "./messages";
import { compute } from "./options";
import { noticeCutOff } from "./supply";

export type BudgetFlags = RiskFlags & OfferFlags;

export async function planWithinBudget(file: string, budget: number, flags: BudgetFlags): Promise<BudgetReport> {
  if (flags.cost === undefined && !Number.isInteger(budget)) {
    throw new CommandError("without --cost, --budget counts links, so it must be a whole number");
  }
  if (flags.cost !== undefined && flags.cost !== "coordinates" && flags.candidates === undefined) {
    throw new CommandError('--cost needs --candidates, unless it is "coordinates"');
  }
  const given = statesFailures(flags) ? flags : { ...flags, probability: DEFAULT_PROBABILITY };
  const { network, probabilities } = await readWithProbabilities(file, given);
  const offer = await pricedOffer(network, flags);
  const before = compute(network, flags, (graph, options) => availability(graph, { ...options, probabilities }));
  noticeCutOff(network, supplyTotals(before), flags);
  const { chosen, expectedLoss, cost } = compute(network, flags, (graph, options) =>
    reinforce(graph, { ...options, candidates: offer.links, costs: offer.costs, budget, probabilities }),
  );
  const basis =
    typeof given.probability === "number"
      ? `Every link is taken to be down at a probability of ${given.probability}.`
      : "A new link is taken to be down as often as the others on average.";
  return { network, budget, plan: { ...someOf(offer, chosen), expectedLoss, cost }, before, basis };
}

/** Distances count against the budget only with `--cost`. */
async function pricedOffer(network: InputNetwork, flags: BudgetFlags): Promise<NewLinks> {
  const offer = (await offerOf(network, flags)) ?? (await offerNeighbours(network));
  if (flags.cost === undefined) return { ...offer, costs: undefined, lengths: offer.costs };
  if (offer.costs && !offer.costs.some(Number.isNaN)) return offer;
  throw new CommandError(
    "--cost coordinates needs them for every vertex, or else --near; --nodes brings a table of them",
  );
}
