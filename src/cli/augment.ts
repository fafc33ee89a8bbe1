import { type Command, Option } from "commander";
import { augment, edgeComponents } from "../index";
import { offerFromFile, offerNear } from "./augment-offer";
import { planCsv, planJson, planText, type Report, summaryLines } from "./augment-report";
import { findShortfall, withLinks } from "./augment-shortfall";
import { csvOption, integerIn, labelsOption, single } from "./flags";
import { readInput } from "./input";
import { CommandError, showNotices } from "./messages";
import { requireSettled } from "./open-question";
import { addAnalysisCommand, type CommonFlags, compute, wantsCsv, wantsJson } from "./options";
import { prepareOutput } from "./output";

interface AugmentFlags extends CommonFlags {
  k: number;
  candidates?: string;
  cost?: string;
  near?: number;
  labels?: boolean;
}

export function addAugmentCommand(program: Command): void {
  addAnalysisCommand(program, "augment", [
    new Option("-k <k>", "the edge connectivity to reach: 1, 2, 3 or 4")
      .argParser(integerIn(1, 4))
      .makeOptionMandatory(),
    single("--candidates <file>", "the links that may be added (default: any)"),
    single("--cost <column>", "the column with each candidate's cost"),
    new Option("--near <count>", "offer links to each vertex's nearest others, at their distance")
      .argParser(integerIn(1))
      .conflicts("candidates"),
    csvOption("write the links as a table for --add"),
    labelsOption(),
  ])
    .summary("find the links to add to make the graph k-edge-connected")
    .description("Lists the fewest links to add, or a cheap choice of candidates. Exits with 1 if those fall short.")
    .action(async (file: string, flags: AugmentFlags) => {
      if (flags.cost !== undefined && flags.candidates === undefined)
        throw new CommandError("--cost needs --candidates");
      if (file === "-" && flags.candidates === "-") throw new CommandError("standard input is given twice");
      const write = prepareOutput(flags.output);
      const report = await plan(file, flags);
      process.exitCode = report.plan.complete ? 0 : 1;
      if (wantsCsv(flags)) showNotices(summaryLines(report).map((line) => line.trim()));
      await write(wantsCsv(flags) ? planCsv(report, flags) : wantsJson(flags) ? planJson(report) : planText(report));
    });
}

async function plan(file: string, flags: AugmentFlags): Promise<Report> {
  const { k, candidates, near } = flags;
  const graph = await readInput(file, flags);
  const offer =
    candidates !== undefined
      ? await offerFromFile(graph, candidates, flags)
      : near === undefined
        ? undefined
        : await offerNear(graph, near);
  const plan = compute(graph, flags, (bare, options) =>
    augment(bare, k, { ...options, candidates: offer?.candidates, costs: offer?.costs }),
  );

  const componentsWith = (edges: Uint32Array, links: Uint32Array): number =>
    compute(withLinks({ ...graph, edges }, links), flags, (bare, options) => edgeComponents(bare, k, options)).count;
  const [before, after] = [new Uint32Array(), plan.links].map((links) => componentsWith(graph.edges, links));
  requireSettled(graph, "the plan depends on whether", ({ edges }) => componentsWith(edges, plan.links) <= after);
  if (flags.parallel === "merge" && plan.links.length > 0) {
    showNotices([
      "A new link may run beside another. It counts in this plan, but --parallel merge would leave it out.",
    ]);
  }
  const shortfall = offer && !plan.complete ? findShortfall(graph, offer.candidates, k, flags) : undefined;
  return { graph, k, offer, plan, before, after, shortfall };
}
