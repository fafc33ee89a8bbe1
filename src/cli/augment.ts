import { type Command, Option } from "commander";
import { planTable } from "../report/plan";
import { budgetJson, budgetSummary, budgetText } from "../report/plan-budget";
import { targetJson, targetSummary, targetText } from "../report/plan-target";
import { csvOf, jsonObjectOf } from "../report/table";
import { type BudgetFlags, planWithinBudget } from "./augment-budget";
import { planForTarget } from "./augment-target";
import { failureOptions } from "./availability-flags";
import { csvOption, integerIn, labelsOption, nonNegative, single } from "./flags";
import { CommandError, showNotices } from "./messages";
import { addAnalysisCommand, wantsCsv, wantsJson } from "./options";
import { prepareOutput } from "./output";
import { supplyOptions } from "./supply";

interface AugmentFlags extends BudgetFlags {
  k?: number;
  budget?: number;
  labels?: boolean;
}

export function addAugmentCommand(program: Command): void {
  const ofBudget = [...failureOptions(), ...supplyOptions()].map((option) => option.helpGroup("With a budget:"));
  addAnalysisCommand(program, "augment", [
    new Option("-k <k>", "the edge connectivity to reach: 1, 2, 3 or 4").argParser(integerIn(1, 4)),
    new Option("--budget <amount>", "or the number of links to choose, or with --cost their most cost").argParser(
      nonNegative,
    ),
    single("--candidates <file>", "the links that may be added (default: any, or for a budget short ones)"),
    single("--cost <column>", 'the column with each candidate\'s cost, or for a budget "coordinates"'),
    new Option("--near <count>", "offer links to each vertex's nearest others, at their distance")
      .argParser(integerIn(1))
      .conflicts("candidates"),
    csvOption("write the links as a table for --add"),
    labelsOption(),
    ...ofBudget,
  ])
    .summary("find the links to add, for a target or a budget")
    .description(
      "With -k, lists the fewest links to add, or a cheap choice of candidates, and exits with 1 if those fall short. " +
        "With --budget, lists those that cut the expected loss the most, in the order to build them.",
    )
    .action(async (file: string, flags: AugmentFlags) => {
      const { k, budget } = flags;
      const stray = ofBudget.find((option) => option.attributeName() in flags);
      if (k === undefined && budget === undefined) throw new CommandError("give -k <k> or --budget <amount>");
      if (budget === undefined && stray) throw new CommandError(`${stray.long} needs --budget`);
      if (k !== undefined && budget !== undefined) showNotices(["With --budget, -k plays no part."]);
      if (file === "-" && flags.candidates === "-") throw new CommandError("standard input is given twice");
      const write = prepareOutput(flags.output);
      const report = await (budget === undefined
        ? planForTarget(file, k!, flags)
        : planWithinBudget(file, budget, flags));
      const { network, plan } = report;
      const [text, summary, json] =
        "budget" in report
          ? [budgetText(report), budgetSummary(report), budgetJson(report)]
          : [targetText(report), targetSummary(report), targetJson(report)];
      process.exitCode = "budget" in report || report.plan.complete ? 0 : 1;
      if (flags.parallel === "merge" && plan.links.length > 0) {
        showNotices([
          "A new link may run beside another. It counts in this plan, but --parallel merge would leave it out.",
        ]);
      }
      if (!wantsCsv(flags)) return write(wantsJson(flags) ? jsonObjectOf(json) : text);
      showNotices(summary.map((line) => line.trim()));
      await write(csvOf(planTable(network, plan, flags)));
    });
}
