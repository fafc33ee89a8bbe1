import type { Command } from "commander";
import type { Loss, Network, Outages } from "../index";
import { amountText, lossText, rounded, shareOf } from "../report/amounts";
import { edgeRecord, namesOf } from "../report/columns";
import { cutLines, vertexText } from "../report/names";
import { lostTable, supplyMembers, weightOf } from "../report/outages";
import { directionCaveat, supplyLines } from "../report/supply";
import { csvOf, jsonObjectOf, recordTable } from "../report/table";
import { counted } from "../words";
import { csvOption, repeatable } from "./flags";
import { type Failed, failedIn } from "./input";
import { CommandError, showNotices } from "./messages";
import { addAnalysisCommand, type CommonFlags, outagesOf, wantsCsv, wantsJson } from "./options";
import { prepareOutput } from "./output";
import { noticeCutOff, readWholeWithSupply, type SupplyFlags, supplyOptions } from "./supply";

interface WhatIf {
  network: Network;
  result: Outages;
  failed: Failed;
  loss: Loss;
}

export function addFailCommand(program: Command): void {
  addAnalysisCommand(program, "fail", [
    repeatable("--edge <links>", "links that fail: ids, A--B or COLUMN=VALUE"),
    repeatable("--vertex <vertices>", "vertices that fail: A,B or COLUMN=VALUE"),
    csvOption("write the lost vertices as CSV"),
    ...supplyOptions(),
  ])
    .summary("list what is lost when chosen links and vertices fail")
    .description("Fails the given links and vertices together, and lists every vertex that loses its supply.")
    .action(async (file: string, flags: CommonFlags & SupplyFlags) => {
      if (!flags.edge && !flags.vertex) throw new CommandError("say what fails, with --edge or --vertex");
      const write = prepareOutput(flags.output);
      const network = await readWholeWithSupply(file, flags);
      const failed = failedIn(network, flags);
      const result = outagesOf(network, flags);
      noticeCutOff(network, result, flags);
      if (!network.supply) showNotices([directionCaveat(network, "Without a supply, this answer")]);
      const whatIf = { network, result, failed, loss: result.lost(failed) };
      if (wantsCsv(flags)) return write(csvOf(lostTable(network, whatIf.loss.vertices)));
      await write(wantsJson(flags) ? jsonObjectOf(failJson(whatIf)) : failText(whatIf));
    });
}

function* failText({ network, result, failed, loss }: WhatIf): Generator<string> {
  const { weights } = network;
  const line = (vertex: number): string =>
    `  ${vertexText(network, vertex)}${weights ? `: ${amountText(network, weights[vertex])}` : ""}\n`;
  yield* supplyLines(network, result);
  yield `\nFailed\n${cutLines(network, failed.edges)}${failed.vertices.map(line).join("")}\n`;
  const others = failed.vertices.length > 0 ? " else" : "";
  if (loss.vertices.length === 0) return yield `Nothing${others} is cut off.\n`;
  const spread = weights ? `, in ${counted(loss.vertices.length, "vertex")}` : "";
  yield `Lost: ${lossText(network, loss.weight, result.suppliedWeight)}${spread}\n`;
  for (const vertex of loss.vertices) yield line(vertex);
}

function failJson({ network, result, failed, loss }: WhatIf): object {
  return {
    weight: rounded(loss.weight),
    share: shareOf(loss.weight, result.suppliedWeight),
    vertices: namesOf(network, loss.vertices),
    failedEdges: recordTable(failed.edges, (edge) => edgeRecord(network, edge)),
    failedVertices: failed.vertices.map((vertex) => ({
      vertex: network.nameOf(vertex),
      weight: weightOf(network, vertex),
    })),
    ...supplyMembers(network, result),
    unsupplied: namesOf(network, result.unsupplied),
    unit: network.unit,
  };
}
