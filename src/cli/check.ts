import { type Command, Option } from "commander";
import { checkArguments, computeCheck } from "../check/jobs";
import type { CheckOptions } from "../check/types";
import { terminalText } from "../escape";
import { jsonObjectOf } from "../report/table";
import { verdictJson, verdictText, whyUnknown } from "../report/verdict";
import { asFlag } from "../wording";
import { amountOption, integerIn, repeatable } from "./flags";
import type { InputNetwork } from "./input";
import { CommandError, showDiagnostics, showNotices } from "./messages";
import { addAnalysisCommand, type CommonFlags, compute, wantsJson } from "./options";
import { prepareOutput } from "./output";
import { readWithSupply, type SupplyFlags, supplyOptions } from "./supply";

interface CheckFlags
  extends
    CommonFlags,
    Omit<SupplyFlags, "supply">,
    Pick<CheckOptions, "k" | "sites" | "sitePairs" | "tolerate" | "strict"> {
  /** `true` asks for the file's own. */
  supply?: string[] | boolean;
  among?: string[];
}

export function addCheckCommand(program: Command): void {
  addAnalysisCommand(program, "check", [
    new Option("-k <k>", "it must survive any k - 1 failed links").argParser(integerIn(1)),
    new Option("--sites", "it must also survive any one failed vertex"),
    new Option("--site-pairs", "and any two failed vertices, or a vertex and a link"),
    repeatable("--among <vertices>", "only these must stay connected: A,B,C or COLUMN=VALUE"),
    amountOption("--tolerate <weight>", "a failure may cut off this much, such as 60 or 5%"),
    new Option("--strict", "exit with 2 if a pass rests on a doubt"),
    repeatable("--supply [vertices]", "all must stay connected to these, or to the file's").helpGroup("Supply:"),
    ...supplyOptions().filter(({ long }) => long !== "--supply"),
  ])
    .summary("exit with 0 if the network survives k - 1 failures, 1 if not")
    .description("Exits with 0 if the demand is met, with 1 and a witness if it is not, and with 2 if it cannot tell.")
    .action(async (file: string, flags: CheckFlags) => {
      const { k = 1, among, sites, sitePairs, tolerate, strict } = flags;
      if (!flags.k && !sites && !sitePairs)
        throw new CommandError("say what it must survive: -k <k>, --sites or --site-pairs");
      const write = prepareOutput(flags.output);
      const network = await readChecked(file, flags);
      const demand = { k, among, sites, sitePairs, tolerate };
      const question = checkArguments(network, { ...demand, strict });
      showDiagnostics(question.notices);
      const verdict = compute(network, flags, (graph, options) => computeCheck(graph, question, options));
      const checked = { network, demand, verdict, spelling: asFlag };
      if (verdict.outcome === "unknown") throw new CommandError(`cannot tell: ${whyUnknown(checked)}`);
      process.exitCode = verdict.outcome === "pass" ? 0 : 1;
      if (wantsJson(flags)) return write(jsonObjectOf(verdictJson(checked)));
      await write([`${terminalText(network.title)} ${verdictText(checked)}`]);
    });
}

/** A tolerance is of a loss as `outages` has it, with the file's supply and weights. Otherwise every vertex counts. */
async function readChecked(file: string, flags: CheckFlags): Promise<InputNetwork> {
  const hasTolerance = flags.tolerate !== undefined;
  if (flags.weight && !hasTolerance) showNotices(["Without --tolerate, every vertex counts, whatever its --weight."]);
  const { supply = hasTolerance } = flags;
  const measure = hasTolerance ? {} : { weight: false as const, unit: undefined };
  const choice = { ...flags, supply: supply === true ? undefined : supply, ...measure };
  const network = await readWithSupply(file, choice, { selectors: flags.among });
  if (flags.supply !== true || network.supply) return network;
  throw new CommandError(`${network.title} names no supply; give one, as in --supply A,B`);
}
