import { type Command, Option } from "commander";
import { edgeComponents, edgeSubgraphs } from "../index";
import { componentsTable } from "../report/cuts";
import { integerIn, labelsOption } from "./flags";
import { readInput } from "./input";
import { addAnalysisCommand, type CommonFlags, compute, csvOrJson } from "./options";
import { prepareOutput } from "./output";

export function addComponentsCommand(program: Command): void {
  addAnalysisCommand(program, "components", [
    new Option("-k <k>", "any whole number from 1; above 4 takes longer").argParser(integerIn(1)).default(4),
    new Option("--subgraphs", "count only the paths that stay inside a component"),
    labelsOption(),
  ])
    .summary("list the k-edge-connected component of each vertex")
    .description("Lists the component of each vertex as CSV. Fewer than k failed links never separate a component.")
    .action(async (file: string, flags: CommonFlags & { k: number; subgraphs?: boolean; labels?: boolean }) => {
      const write = prepareOutput(flags.output);
      const network = await readInput(file, flags);
      const partition: typeof edgeComponents = flags.subgraphs ? edgeSubgraphs : edgeComponents;
      const component = compute(network, flags, (graph, options) => partition(graph, flags.k, options)).labels;
      await write(csvOrJson(componentsTable(network, { component }, flags), flags));
    });
}
