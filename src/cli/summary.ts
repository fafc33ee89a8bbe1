import { existsSync } from "node:fs";
import type { Command } from "commander";
import { show } from "../errors";
import { endsLine } from "../report/inspect";
import { summaryJson, summaryText } from "../report/summary";
import { directionCaveat } from "../report/supply";
import { jsonObjectOf } from "../report/table";
import { grouped } from "../words";
import { limitOption } from "./flags";
import { type InputNetwork, sizeText, withoutFailed } from "./input";
import { CommandError, showNotices } from "./messages";
import { addAnalysisCommand, analysisOf, type CommonFlags, outagesOf, wantsJson } from "./options";
import { prepareOutput } from "./output";
import { readWholeWithSupply, type SupplyFlags, supplyOptions } from "./supply";

export function addSummaryCommand(program: Command): void {
  addAnalysisCommand(program, "summary", [
    limitOption("how many of the weakest cuts of each size to show").default(3),
    ...supplyOptions(),
  ])
    .summary("show where the network is weakest (the default)")
    .description("Shows what failed links cut off from the supply, counts components and cuts, and lists the weakest.")
    .allowExcessArguments()
    .action(async (file: string, flags: CommonFlags & SupplyFlags & { limit: number }, { args }: Command) => {
      if (args.length > 1) throw new CommandError(misuse(program, args));
      const write = prepareOutput(flags.output);
      const network = withoutFailed(await readWholeWithSupply(file, flags), flags);
      if (network.supply?.length === 0) showNotices(["--vertex takes out the whole supply."]);
      const analysis = analysisOf(network, flags);
      const result = network.supply?.length ? outagesOf(network, flags) : undefined;
      const summary = { network, analysis, result };
      if (!wantsJson(flags)) return write([...heading(network), ...summaryText(summary, flags.limit)]);
      showNotices([directionCaveat(network, "The count of components and cuts")]);
      await write(jsonObjectOf({ format: network.format, ...summaryJson(summary) }));
    });
}

function heading(network: InputNetwork): string[] {
  const ends = endsLine(network) ?? `The format is ${network.format}, which names the ends of each link.`;
  return [`${sizeText(network)} (${grouped(network.parallelEdges)} parallel)\n`, `${ends}\n`];
}

/** As the default command, this one also receives commands that are misspelt or misplaced. */
function misuse(program: Command, args: string[]): string {
  const names = program.commands.map((command) => command.name());
  const misplaced = args.find((arg) => names.includes(arg));
  if (misplaced) return `the command comes first: edgecut ${misplaced} <file>`;
  if (existsSync(args[0])) return `expected one file, but got ${args.length} arguments`;
  return `unknown command ${show(args[0])}; the commands are ${names.join(", ")}`;
}
