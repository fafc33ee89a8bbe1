import { type Command, Option } from "commander";
import { edgeComponents, edgeSubgraphs } from "../index";
import { componentsCsv, type Names } from "../report/results";
import { integerIn, labelsOption } from "./flags";
import { readInput } from "./input";
import { jsonList } from "./json";
import { addAnalysisCommand, type CommonFlags, compute, wantsJson } from "./options";
import { prepareOutput } from "./output";

export function addComponentsCommand(program: Command): void {
  addAnalysisCommand(program, "components", [
    new Option("-k <k>", "any whole number from 1; above 4 takes longer").argParser(integerIn(1)).default(4),
    new Option("--subgraphs", "count only the paths that stay inside a component"),
    labelsOption(),
  ])
    .summary("list the k-edge-connected component of each vertex")
    .description("Lists the component of each vertex as CSV. Fewer than k failed edges never separate a component.")
    .action(async (file: string, flags: CommonFlags & { k: number; subgraphs?: boolean; labels?: boolean }) => {
      const write = prepareOutput(flags.output);
      const graph = await readInput(file, flags);
      const partition: typeof edgeComponents = flags.subgraphs ? edgeSubgraphs : edgeComponents;
      const component = compute(graph, flags, (bare, options) => partition(bare, flags.k, options)).labels;
      await write(wantsJson(flags) ? jsonList(records(graph, component)) : componentsCsv(graph, { component }, flags));
    });
}

function* records(graph: Names, componentOf: Uint32Array): Generator<object> {
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    yield { vertex: graph.nameOf(vertex), component: componentOf[vertex], label: graph.labelOf(vertex) };
  }
}
