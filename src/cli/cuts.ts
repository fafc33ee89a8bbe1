import { type Command, Option } from "commander";
import type { Analysis, WeakCut } from "../index";
import { cutsCsv, linkName, type Names, numberOf, remembered, weakCutsCsv } from "../report/results";
import { integerIn, labelsOption, limitOption } from "./flags";
import { readInput } from "./input";
import { cutRecords, edgeRecord, inline, jsonList } from "./json";
import { addAnalysisCommand, analysisOf, type CommonFlags, wantsJson } from "./options";
import { prepareOutput } from "./output";

interface CutsFlags extends CommonFlags {
  size?: number[];
  limit?: number;
  weakest?: boolean;
  labels?: boolean;
}

export function addCutsCommand(program: Command): void {
  addAnalysisCommand(program, "cuts", [
    new Option("-s, --size <sizes>", "only cuts of this many edges: 1, 2, 3 or a list such as 1,2").argParser(addSizes),
    limitOption("stop after this many cuts"),
    new Option("-w, --weakest", "rank by the vertices cut off, with one row for each family of alternatives"),
    labelsOption(),
  ])
    .summary("list the minimal cuts of one, two and three edges")
    .description("Lists the minimal cuts of one, two and three edges as CSV, one to a row, the smaller sizes first.")
    .action(async (file: string, flags: CutsFlags) => {
      const write = prepareOutput(flags.output);
      const graph = await readInput(file, flags);
      const analysis = analysisOf(graph, flags);
      const { size: sizes = [1, 2, 3], limit = Infinity } = flags;
      if (flags.weakest) {
        const cuts = weakest(analysis, sizes, limit);
        await write(wantsJson(flags) ? weakCutsJson(graph, cuts) : weakCutsCsv(graph, cuts, flags));
      } else {
        const cuts = listed(analysis, sizes, limit);
        await write(wantsJson(flags) ? cutsJson(graph, cuts) : cutsCsv(graph, cuts, flags));
      }
    });
}

function addSizes(text: string, earlier: number[] = []): number[] {
  return [...new Set([...earlier, ...text.split(",").map(integerIn(1, 3))])].sort();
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

function cutsJson(graph: Names, cuts: Iterable<number[]>): Iterable<string> {
  const edgeJson = remembered((edge) => inline(edgeRecord(graph, edge)));
  return jsonList(cuts, (cut) => `{"size": ${cut.length}, "edges": [${cut.map(edgeJson).join(", ")}]}`);
}

function weakCutsJson(graph: Names, cuts: WeakCut[]): Iterable<string> {
  return jsonList(cuts, ({ edges, cutOff, count, alternatives }) =>
    inline({
      size: edges.length,
      cutOff,
      count,
      edges: cutRecords(graph, edges),
      alternatives: alternatives.map((list) => list.map((edge) => numberOf(graph, edge))),
      alternativeIds: alternatives.map((list) => list.map((edge) => linkName(graph, edge))),
    }),
  );
}
