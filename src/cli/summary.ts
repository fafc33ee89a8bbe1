import { existsSync } from "node:fs";
import type { Command } from "commander";
import { show } from "../errors";
import type { Analysis, WeakCut } from "../index";
import { counted, grouped } from "../words";
import { terminalText } from "../escape";
import type { GraphFile } from "../io/types";
import { limitOption } from "./flags";
import { type InputGraph, readInput } from "./input";
import { jsonObject } from "./json";
import { CommandError } from "./messages";
import { addAnalysisCommand, analysisOf, type CommonFlags, wantsJson } from "./options";
import { prepareOutput } from "./output";
import { abridged, cutOffLine, edgeText, alignedColumns } from "./text";

const LEVELS = [1, 2, 3, 4];
const CUT_SIZES = [1, 2, 3];
const CUT_NOUNS = ["", "bridge", "2-cut", "3-cut"];
const RANKING_NOTE = `
This ranks minimal cuts by their smaller side. Several cuts together can lose more:
"edgecut outages" gives the worst case, also by supply and load, and the worst sites.
`;

export function addSummaryCommand(program: Command): void {
  addAnalysisCommand(program, "summary", [limitOption("how many of the weakest cuts of each size to show").default(3)])
    .summary("show where the graph is weakest (the default)")
    .description("Counts the components and the minimal cuts of a graph, and shows the cuts that take off the most.")
    .allowExcessArguments()
    .action(async (file: string, flags: CommonFlags & { limit: number }, { args }: Command) => {
      if (args.length > 1) throw new CommandError(misuse(program, args));
      const write = prepareOutput(flags.output);
      const graph = await readInput(file, flags);
      const analysis = analysisOf(graph, flags);
      await write(wantsJson(flags) ? summaryJson(graph, analysis) : summaryText(graph, analysis, flags.limit));
    });
}

/** As the default command, this one also receives commands that are misspelt or misplaced. */
function misuse(program: Command, args: string[]): string {
  const names = program.commands.map((command) => command.name());
  const misplaced = args.find((arg) => names.includes(arg));
  if (misplaced) return `the command comes first: edgecut ${misplaced} <file>`;
  if (existsSync(args[0])) return `expected one file, but got ${args.length} arguments`;
  return `unknown command ${show(args[0])}; the commands are ${names.join(", ")}`;
}

function summaryJson(graph: GraphFile, analysis: Analysis): Iterable<string> {
  return jsonObject({
    format: graph.format,
    vertices: graph.vertexCount,
    edges: graph.edges.length / 2,
    parallelEdges: graph.parallelEdges,
    edgeConnectivity: analysis.edgeConnectivity,
    components: LEVELS.map((k) => analysis.components(k).count),
    largest: LEVELS.map((k) => largest(analysis, k)),
    minimalCuts: CUT_SIZES.map((size) => analysis.countCuts(size)),
  });
}

function largest(analysis: Analysis, k: number): number {
  let most = 0;
  for (const size of analysis.components(k).sizes) most = Math.max(most, size);
  return most;
}

function* summaryText(graph: InputGraph, analysis: Analysis, limit: number): Generator<string> {
  const edges = `${counted(graph.edges.length / 2, "edge")} (${grouped(graph.parallelEdges)} parallel)`;
  yield `${terminalText(graph.title)}: ${counted(graph.vertexCount, "vertex")}, ${edges}\n`;
  yield `${verdict(graph, analysis)}\n\n`;
  yield alignedColumns([
    ["k", "k-edge-connected components", "largest", "minimal cuts"],
    ...LEVELS.map((k) => [
      String(k),
      grouped(analysis.components(k).count),
      grouped(largest(analysis, k)),
      k === 1 ? "" : `${grouped(analysis.countCuts(k - 1))} of ${k - 1} ${k === 2 ? "edge " : "edges"}`,
    ]),
  ]);
  for (const size of limit > 0 ? CUT_SIZES : []) {
    const cuts = analysis.weakestCuts(size, limit);
    if (cuts.length > 0) yield `\nWeakest ${CUT_NOUNS[size]}s\n`;
    for (const cut of cuts) yield* weakCutLines(graph, analysis, cut);
  }
  if (limit > 0 && CUT_SIZES.some((size) => analysis.countCuts(size) > 0)) yield RANKING_NOTE;
}

function verdict(graph: GraphFile, analysis: Analysis): string {
  const { edgeConnectivity } = analysis;
  if (graph.vertexCount < 2) return "Edge connectivity 0: the graph has fewer than two vertices.";
  if (edgeConnectivity === 0) return "Edge connectivity 0: the graph is already disconnected.";
  if (edgeConnectivity === 4) {
    const remedy = graph.isCertificate ? "A certificate cannot tell more; on the whole graph," : "For the number,";
    return (
      "Edge connectivity 4 or more: no three failed edges disconnect the graph.\n" +
      `${remedy} run "edgecut tree --all-pairs --json", or "edgecut between --exact" for one pair.`
    );
  }
  return `Edge connectivity ${edgeConnectivity}: ${counted(edgeConnectivity, "failed edge")} can disconnect the graph.`;
}

function* weakCutLines(graph: GraphFile, analysis: Analysis, { edges, alternatives }: WeakCut): Generator<string> {
  const textOf = (edge: number): string => edgeText(graph, edge);
  yield `  ${edges.map(textOf).join(", ")}\n`;
  yield cutOffLine(graph, "    ", analysis.smallerSide(edges));
  if (edges.length === 2) {
    const others = alternatives[0].filter((other) => !edges.includes(other));
    if (others.length > 0)
      yield abridged(`    or any two of ${counted(others.length + 2, "edge")}: these, `, others, textOf);
    return;
  }
  for (const [place, edge] of edges.entries()) {
    const others = alternatives[place].filter((other) => other !== edge);
    if (others.length > 0) yield abridged(`    in place of ${textOf(edge)}: `, others, textOf);
  }
}
