import type { Command } from "commander";
import type { Loss, Outages } from "../index";
import { counted } from "../words";
import { csvField } from "../escape";
import type { SupplyChoice } from "../network/supply";
import { type Failed, failedIn as findFailed } from "./input";
import { lossText } from "../report/amounts";
import { csvOption, repeatable } from "./flags";
import { cutRecords, jsonObject, Rows } from "./json";
import { CommandError } from "./messages";
import { addAnalysisCommand, type CommonFlags, wantsCsv, wantsJson } from "./options";
import { noticeCutOff, supplyLines } from "./outages-text";
import { prepareOutput } from "./output";
import { outagesOf, readSupplied, rounded, shareOf, type SuppliedGraph, supplyOptions, weightText } from "./supply";
import { cutLines, vertexText } from "./text";

interface WhatIf extends SuppliedGraph {
  result: Outages;
  failed: Failed;
  loss: Loss;
}

export function addFailCommand(program: Command): void {
  addAnalysisCommand(program, "fail", [
    repeatable("--edge <id>", "a link that fails (repeatable)"),
    repeatable("--vertex <name>", "a vertex that fails (repeatable)"),
    ...supplyOptions(),
    csvOption("write the lost vertices as CSV"),
  ])
    .summary("list what is lost when chosen links and vertices fail")
    .description("Fails the given links and vertices together, and lists every vertex that loses its supply.")
    .action(async (file: string, flags: CommonFlags & SupplyChoice) => {
      if (!flags.edge && !flags.vertex) throw new CommandError("say what fails, with --edge or --vertex");
      const write = prepareOutput(flags.output);
      const supplied = await readSupplied(file, { ...flags, edge: undefined, vertex: undefined });
      const failed = findFailed(supplied.graph, flags);
      const result = outagesOf(supplied, flags);
      noticeCutOff(supplied, result, flags);
      const whatIf = { ...supplied, result, failed, loss: result.lost(failed) };
      await write((wantsCsv(flags) ? failCsv : wantsJson(flags) ? failJson : failText)(whatIf));
    });
}

function* failText(whatIf: WhatIf): Generator<string> {
  const { graph, weights, result, failed, loss } = whatIf;
  const line = (vertex: number): string =>
    `  ${vertexText(graph, vertex)}${weights ? `: ${weightText(weights[vertex])}` : ""}\n`;
  yield* supplyLines(whatIf, result);
  yield `\nFailed\n${cutLines(graph, failed.edges)}${failed.vertices.map(line).join("")}\n`;
  const others = failed.vertices.length > 0 ? " else" : "";
  if (loss.vertices.length === 0) return yield `Nothing${others} is cut off.\n`;
  yield `Lost: ${lossText(graph, loss.weight, result.suppliedWeight)}, in ${counted(loss.vertices.length, "vertex")}\n`;
  for (const vertex of loss.vertices) yield line(vertex);
}

function failJson({ graph, supply, weights, result, failed, loss }: WhatIf): Iterable<string> {
  const nameOf = (vertex: number): string => graph.nameOf(vertex);
  return jsonObject({
    weight: rounded(loss.weight),
    share: shareOf(loss.weight, result.suppliedWeight),
    vertices: new Rows(Array.from(loss.vertices, nameOf)),
    failedEdges: new Rows(cutRecords(graph, failed.edges)),
    failedVertices: failed.vertices.map((vertex) => ({ vertex: nameOf(vertex), weight: weights?.[vertex] ?? 1 })),
    supply: supply?.map(nameOf) ?? null,
    suppliedWeight: rounded(result.suppliedWeight),
    unsuppliedWeight: rounded(result.unsuppliedWeight),
    unsupplied: Array.from(result.unsupplied, nameOf),
  });
}

function* failCsv({ graph, weights, loss }: WhatIf): Generator<string> {
  yield "vertex,weight,label\n";
  for (const vertex of loss.vertices) {
    yield `${csvField(graph.nameOf(vertex))},${weights?.[vertex] ?? 1},${csvField(graph.labelOf(vertex) ?? "")}\n`;
  }
}
