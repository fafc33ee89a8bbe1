import { type Command, Option } from "commander";
import type { Analysis, WeakCut } from "../index";
import { cutsTable, weakCutsTable } from "../report/cuts";
import { labelsOption, limitOption, sizesOption } from "./flags";
import { readInput } from "./input";
import { addAnalysisCommand, analysisOf, type CommonFlags, csvOrJson } from "./options";
import { prepareOutput } from "./output";

interface CutsFlags extends CommonFlags {
  size?: number[];
  limit?: number;
  weakest?: boolean;
  cyclesOnce?: boolean;
  labels?: boolean;
}

export function addCutsCommand(program: Command): void {
  addAnalysisCommand(program, "cuts", [
    sizesOption("only cuts of this many links: 1, 2, 3 or a list such as 1,2"),
    limitOption("stop after this many cuts"),
    new Option("-w, --weakest", "rank by the smaller side, with one row for each family of alternatives"),
    new Option("--cycles-once", "like --weakest, but list each cycle of alternatives only once").implies({
      weakest: true,
    }),
    labelsOption(),
  ])
    .summary("list the minimal cuts of one, two and three links")
    .description("Lists the minimal cuts of one, two and three links as CSV, one to a row, the smaller sizes first.")
    .action(async (file: string, flags: CutsFlags) => {
      const write = prepareOutput(flags.output);
      const network = await readInput(file, flags);
      const analysis = analysisOf(network, flags);
      const { size: sizes = [1, 2, 3], limit = Infinity } = flags;
      await write(
        flags.weakest
          ? csvOrJson(weakCutsTable(network, weakest(analysis, sizes, limit), flags), flags)
          : csvOrJson(cutsTable(network, listed(analysis, sizes, limit), flags), flags),
      );
    });
}

function* listed(analysis: Analysis, sizes: number[], limit: number): Generator<number[]> {
  let count = 0;
  for (const size of sizes) {
    if (count === limit) return;
    for (const cut of analysis.cuts(size)) {
      yield cut;
      if (++count === limit) return;
    }
  }
}

/** The sort is stable, so of cuts that take off equally many the smaller comes first. */
function weakest(analysis: Analysis, sizes: number[], limit: number): WeakCut[] {
  const cuts = sizes.flatMap((size) => analysis.weakestCuts(size, limit));
  return cuts.sort((a, b) => b.cutOff - a.cutOff).slice(0, limit);
}
