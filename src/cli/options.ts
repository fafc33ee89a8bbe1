// What the commands that analyse a graph have in common: their options, and the way from a path to an analysis.
import { type Command, Option } from "commander";
import { type Analysis, analyze, type FlowOptions, type Graph, type Options, type Outages, outages } from "../index";
import { inNumbers } from "../network/network";
import { csvOf, jsonOf, type Table } from "../report/table";
import { counted } from "../words";
import { integerIn } from "./flags";
import { addReadingOptions, FILE_HELP, type ReadingFlags } from "./input";
import { announce, showProgress } from "./messages";
import { addOutputOption, extensionOf, type OutputFlags } from "./output";

export interface CommonFlags extends ReadingFlags, OutputFlags, Options {
  json?: boolean;
}

/** Graphs below this size take too little time to be worth a line of progress. */
const LARGE_GRAPH = 500_000;

/** Adds a command that takes a file, its `own` options, and the options of `CommonFlags`. */
export function addAnalysisCommand(program: Command, name: string, own: Option[]): Command {
  const command = program.command(name, { isDefault: name === "summary" }).argument("<file>", FILE_HELP);
  for (const option of own) command.addOption(option);
  command.option("--json", "write JSON, as does -o NAME.json");
  addReadingOptions(addOutputOption(command));

  const options = [
    new Option("--backend <name>", "where the kernel runs").choices(["auto", "wasm", "js"]),
    new Option("--algorithm <name>", "how cuts of three links are found").choices([
      "deterministic",
      "randomized",
      "paper",
    ]),
    new Option("--seed <integer>", "makes the randomized algorithm repeatable").argParser(
      integerIn(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, "Expected an integer below 2^53 in size."),
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup("Computing:"));
  return command;
}

export function wantsJson({ json, output }: CommonFlags): boolean {
  return json === true || extensionOf(output) === "json";
}

export function wantsCsv({ csv, json, output }: CommonFlags & { csv?: boolean }): boolean {
  return csv === true || (!json && extensionOf(output) === "csv");
}

export function csvOrJson<Row>(table: Table<Row>, flags: CommonFlags): Iterable<Uint8Array> {
  return wantsJson(flags) ? jsonOf(table) : csvOf(table);
}

/** Runs a function of the library so that its results are in vertex numbers. A network keeps its supply and weights. */
export function compute<Result>(
  graph: Graph,
  { backend, algorithm, seed }: Options,
  work: (graph: Graph, options: FlowOptions) => Result,
): Result {
  const [vertexCount, edgeCount] = [graph.vertexCount, graph.edges.length / 2];
  if (vertexCount + edgeCount >= LARGE_GRAPH) {
    announce(`Analysing ${counted(vertexCount, "vertex")} and ${counted(edgeCount, "link")}`);
  }
  const onProgress = (fraction: number): void => showProgress(`Finding cuts: ${Math.floor(100 * fraction)}%`);
  return work(inNumbers(graph), { backend, algorithm, seed, onProgress });
}

export function outagesOf(network: Graph, flags: Options): Outages {
  return compute(network, flags, (graph, options) => outages(graph, options));
}

export function analysisOf(graph: Graph, flags: Options): Analysis {
  return compute(graph, flags, (bare, options) => analyze(bare, options));
}
