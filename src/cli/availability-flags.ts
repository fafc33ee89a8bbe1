// The flags that say how often links are down, for `availability` and `augment --budget`.
import { InvalidArgumentError, Option } from "commander";
import { downProbabilities } from "../index";
import { ascending } from "../network/select";
import { verticesLine } from "../report/names";
import { directionCaveat } from "../report/supply";
import { counted } from "../words";
import { nonNegative } from "./flags";
import type { InputNetwork } from "./input";
import { lengthColumns, lengthsIn } from "./lengths";
import { CommandError, showNotices } from "./messages";
import type { CommonFlags } from "./options";
import { readWithSupply, type SupplyFlags } from "./supply";

/** Each is one number for all links, or a column. */
export interface RiskFlags extends CommonFlags, SupplyFlags {
  probability?: number | string;
  rate?: number | string;
  repair?: number | string;
  length?: number | string;
  missingLength?: number;
}

export function failureOptions(): Option[] {
  const quantity = (name: string, description: string): Option =>
    new Option(`--${name} <number|column>`, description).argParser(numberOrColumn);
  return [
    quantity("probability", "that a link is down, from 0 to 1").conflicts(["rate", "repair", "length"]),
    quantity("rate", "or else its failures a year"),
    quantity("repair", "and the hours that a repair takes"),
    quantity("length", 'if the rate is per unit of length; also "coordinates"'),
    new Option("--missing-length <number>", "for links without a length, such as pumps").argParser(nonNegative),
  ];
}

function numberOrColumn(text: string, earlier?: number | string): number | string {
  if (text.trim() === "") throw new InvalidArgumentError("It is empty.");
  if (earlier !== undefined) throw new InvalidArgumentError("The option takes only one.");
  return /^[-+]?[\d.]+(?:e[-+]?\d+)?$/i.test(text) ? Number(text) : text;
}

export function statesFailures({ probability, rate, repair, length, missingLength }: RiskFlags): boolean {
  return (probability ?? rate ?? repair ?? length ?? missingLength) !== undefined;
}

export async function readWithProbabilities(
  file: string,
  flags: RiskFlags,
): Promise<{ network: InputNetwork; probabilities: Float64Array }> {
  const { probability, rate, repair, missingLength } = flags;
  if (probability === undefined && (rate === undefined || repair === undefined)) {
    throw new CommandError("say how often links are down: --probability, or else --rate and --repair");
  }
  const columns = [probability, rate, repair].filter((value) => typeof value === "string");
  const ofLengths = typeof flags.length === "string" ? lengthColumns(flags.length) : [];
  const network = await readWithSupply(file, flags, { linkAttributes: [...columns, ...ofLengths] });
  if (network.supply) showNotices([directionCaveat(network)]);
  const length = flags.length === "coordinates" ? await lengthsOnMap(network, flags) : flags.length;
  return { network, probabilities: downProbabilities(network, { probability, rate, repair, length, missingLength }) };
}

async function lengthsOnMap(network: InputNetwork, { missingLength }: RiskFlags): Promise<Float64Array> {
  const { lengths } = await lengthsIn(network, "coordinates");
  if (missingLength !== undefined || !lengths.some(Number.isNaN)) return lengths;
  const isUnplaced = (vertex: number): boolean =>
    !Number.isFinite(network.coordinates![2 * vertex] + network.coordinates![2 * vertex + 1]);
  const unplaced = ascending(network.edges.filter(isUnplaced));
  const lead = `${counted(unplaced.length, "vertex has", "vertices have")} no coordinates: `;
  throw new CommandError(
    `${verticesLine(network, lead, unplaced).trimEnd()}. A link that ends at one has no length. ` +
      "Give the coordinates in a table with --nodes, or one length for all such links with --missing-length",
  );
}
