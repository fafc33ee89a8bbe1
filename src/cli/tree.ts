import { type Command, Option } from "commander";
import { connectivityTree } from "../connectivity";
import { csvOf, jsonObjectOf } from "../report/table";
import { allPairsTable, treeJson } from "../report/tree";
import { allPairsDot, treeDot } from "../report/tree-dot";
import { integerIn } from "./flags";
import { readInput } from "./input";
import { addAnalysisCommand, analysisOf, type CommonFlags, compute, wantsCsv, wantsJson } from "./options";
import { prepareOutput } from "./output";

export function addTreeCommand(program: Command): void {
  addAnalysisCommand(program, "tree", [
    new Option("-k <k>", "2 for the bridge forest, 3 to add the cactus, 4 to add the trees of 3-cuts")
      .argParser(integerIn(2, 4))
      .default(4),
    new Option("--all-pairs", "the Gomory–Hu tree instead, with the connectivity of every pair").conflicts("k"),
  ])
    .summary("write the structure of all cuts as DOT or JSON")
    .description("Writes the bridge forest, the cactus of 2-cuts and the trees of 3-cuts as DOT, for Graphviz to draw.")
    .action(async (file: string, flags: CommonFlags & { k: number; allPairs?: boolean }) => {
      const write = prepareOutput(flags.output);
      const network = await readInput(file, flags);
      if (!flags.allPairs) {
        const analysis = analysisOf(network, flags);
        const { k } = flags;
        return write(wantsJson(flags) ? jsonObjectOf(treeJson(network, analysis, k)) : treeDot(network, analysis, k));
      }
      const tree = compute(network, flags, (graph, options) => connectivityTree(graph, options));
      const table = allPairsTable(network, tree);
      if (wantsJson(flags)) return write(jsonObjectOf({ edgeConnectivity: tree.edgeConnectivity, tree: table }));
      await write(wantsCsv(flags) ? csvOf(table) : allPairsDot(network, tree));
    });
}
