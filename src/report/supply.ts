/** What an answer takes for granted, in words: the supply, what has none to begin with, and one-way links. */
import type { Network } from "../network/types";
import { rounded } from "../network/values";
import type { Outages } from "../outages/types";
import { counted, plural } from "../words";
import { amountText, inSentence } from "./amounts";
import { cutOffLine, verticesLine } from "./names";

export type SupplyTotals = Pick<Outages, "suppliedWeight" | "unsuppliedWeight" | "unsupplied">;

/** "300 MW supplied from bus 18", and a line for what is without supply before anything fails. */
export function* supplyLines(network: Network, supplied: SupplyTotals): Generator<string> {
  const { supply, vertexNoun } = network;
  const total = inSentence(network, amountText(network, supplied.suppliedWeight));
  if (!supply) {
    yield `No supply is given, so the heaviest piece that remains counts as supplied. In all: ${total}.\n`;
  } else {
    const noun = vertexNoun ? `${supply.length > 1 ? plural(vertexNoun) : vertexNoun} ` : "";
    const vertices = supply.map((name) => network.vertexOf(name));
    yield verticesLine(network, `${total[0].toUpperCase()}${total.slice(1)} supplied from ${noun}`, vertices);
  }
  if (supplied.unsupplied.length > 0) yield unsuppliedLine(network, supplied);
}

/** The same in JSON. */
export function supplyMembers({ supply }: Network, { suppliedWeight, unsuppliedWeight }: SupplyTotals): object {
  return {
    supply: supply ?? null,
    suppliedWeight: rounded(suppliedWeight),
    unsuppliedWeight: rounded(unsuppliedWeight),
  };
}

export function unsuppliedLine(network: Network, { unsupplied, unsuppliedWeight }: SupplyTotals): string {
  const weight = network.weights ? `${amountText(network, unsuppliedWeight)}, in ` : "";
  return verticesLine(
    network,
    `Without supply already: ${weight}${counted(unsupplied.length, "vertex")}: `,
    unsupplied,
  );
}

/**
 * The smaller side of a cut. To be "cut off" is to lose the supply, which without a supply and weights lies with the
 * larger side. Where they could say otherwise, the smaller side is only "split off".
 */
export function smallerSideLine(network: Network, indent: string, side: ArrayLike<number>): string {
  const maySupplyIt = network.supply ?? network.weights ?? network.supplyNotice;
  return cutOffLine(network, indent, side, maySupplyIt ? "splits off" : "cuts off");
}

/** The caveat for an answer that takes every link both ways, if some are one-way. `what` is that answer. */
export function directionCaveat({ oneWay }: Pick<Network, "oneWay">, what = "This answer"): string | undefined {
  const count = oneWay?.reduce((sum, mark) => sum + mark, 0);
  if (!count) return undefined;
  return `${what} ignores direction: ${counted(count, "one-way link")} ${count > 1 ? "count" : "counts"} both ways.`;
}

/** With a supply, single failures follow one-way links, but the search for larger sets does not. */
export function searchCaveat(network: Pick<Network, "supply" | "oneWay">): string | undefined {
  return network.supply && directionCaveat(network, "The search for two or more failures");
}

/** Direction has a meaning only away from a supply. */
export function noSupplyCaveat(network: Pick<Network, "supply" | "oneWay">): string | undefined {
  return network.supply ? undefined : directionCaveat(network, "Without a supply, this answer");
}

/** A supply of one or two vertices stays up when two sites fail. Otherwise the worst case would only be their loss. */
export function keepsSupplyUp(supply: ArrayLike<unknown> | undefined): boolean {
  return supply !== undefined && supply.length <= 2;
}
