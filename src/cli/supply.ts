// The flags for the supply and the weights, and the way from them to a network.
import { Option } from "commander";
import { edgeComponents } from "../index";
import { noSupplyCaveat, type SupplyTotals, unsuppliedLine } from "../report/supply";
import { grouped } from "../words";
import { repeatable, single } from "./flags";
import { type InputNetwork, type ReadingFlags, readWhole, type Wanted, withoutFailed } from "./input";
import { CommandError, showDiagnostics, showNotices } from "./messages";
import { type CommonFlags, compute, wantsCsv } from "./options";

/** What is left out is taken from the file, where its format says. `false` leaves that aside too. */
export interface SupplyFlags {
  supply?: string[] | false;
  weight?: string | false;
  unit?: string;
}

export function supplyOptions(): Option[] {
  return [
    repeatable("--supply <vertices>", "what feeds the rest: A,B or COLUMN=VALUE"),
    new Option("--no-supply", "leave aside the supply that the file names"),
    single("--weight <column>", "the column with each vertex's load, or other worth"),
    new Option("--no-weight", "count vertices, even if the file gives loads"),
    single("--unit <name>", "the unit of the weights, such as MW"),
  ].map((option) => option.helpGroup("Supply:"));
}

/** Like `readInput`, with the supply and the weights that the flags choose. It says what they were taken from. */
export async function readWithSupply(
  file: string,
  flags: ReadingFlags & SupplyFlags,
  wanted?: Wanted,
): Promise<InputNetwork> {
  const network = withoutFailed(await readWholeWithSupply(file, flags, wanted), flags);
  showNotices([noSupplyCaveat(network)]);
  if (network.supply?.length !== 0) return network;
  throw new CommandError("--vertex takes out the whole supply; edgecut fail lists what that loses");
}

export async function readWholeWithSupply(
  file: string,
  flags: ReadingFlags & SupplyFlags,
  wanted?: Wanted,
): Promise<InputNetwork> {
  const whole = await readWhole(file, flags, {
    ...wanted,
    supply: flags.supply,
    weights: flags.weight,
    unit: flags.unit,
  });
  showDiagnostics(whole.supplyDiagnostics, wanted?.noticePrefix);
  return whole;
}

/** What is cut off before anything fails is in no loss, and a table has no room for it, so it gets a notice. */
export function noticeCutOff(
  network: InputNetwork,
  result: SupplyTotals,
  flags: CommonFlags,
  isTable = wantsCsv(flags),
): void {
  if (isTable && result.unsupplied.length > 0) showNotices([`${unsuppliedLine(network, result).trimEnd()}.`]);
  if (network.supply) return;
  const { count } = compute(network, flags, (graph, options) => edgeComponents(graph, 1, options));
  if (count < 2) return;
  showNotices([`The network is in ${grouped(count)} pieces already. Without --supply, none of them counts as lost.`]);
}
