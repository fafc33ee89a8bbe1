import type { Command } from "commander";
import { contingenciesTable, type ContingencyChoice, worstFirst } from "../report/contingencies";
import { searchCaveat } from "../report/supply";
import { amountOption, csvOption, labelsOption, limitOption, sizesOption } from "./flags";
import { showNotices } from "./messages";
import { addAnalysisCommand, type CommonFlags, csvOrJson, outagesOf } from "./options";
import { prepareOutput } from "./output";
import { noticeCutOff, readWithSupply, type SupplyFlags, supplyOptions } from "./supply";

interface ContingenciesFlags extends CommonFlags, SupplyFlags, Omit<ContingencyChoice, "sizes"> {
  size?: number[];
  labels?: boolean;
}

export function addContingenciesCommand(program: Command): void {
  addAnalysisCommand(program, "contingencies", [
    sizesOption("only cuts of this many links: 1, 2, 3 or a list such as 1,2"),
    limitOption("stop after this many cuts"),
    amountOption("--min-loss <weight>", "stop at a smaller loss than this, such as 60 or 5%"),
    csvOption("the default").hideHelp(),
    labelsOption(),
    ...supplyOptions(),
  ])
    .summary("list every cut with its loss, worst first")
    .description(
      "Lists every minimal cut of one, two and three links as CSV, worst first, with the links' own ids, " +
        "the loss, and the generation that it islands if the file gives any.",
    )
    .action(async (file: string, flags: ContingenciesFlags) => {
      const write = prepareOutput(flags.output);
      const { size: sizes = [1, 2, 3] } = flags;
      const network = await readWithSupply(file, flags);
      const result = outagesOf(network, flags);
      const isTable = true;
      noticeCutOff(network, result, flags, isTable);
      if (sizes.some((size) => size > 1)) showNotices([searchCaveat(network)]);
      await write(
        csvOrJson(contingenciesTable(network, result, worstFirst(result, { ...flags, sizes }), flags), flags),
      );
    });
}
