import type { Command } from "commander";
import { failJson, failText } from "../report/fail";
import { lostTable } from "../report/outages";
import { noSupplyCaveat } from "../report/supply";
import { csvOf, jsonObjectOf } from "../report/table";
import { csvOption, repeatable } from "./flags";
import { failedIn } from "./input";
import { CommandError, showNotices } from "./messages";
import { addAnalysisCommand, type CommonFlags, outagesOf, wantsCsv, wantsJson } from "./options";
import { prepareOutput } from "./output";
import { noticeCutOff, readWholeWithSupply, type SupplyFlags, supplyOptions } from "./supply";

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
      showNotices([noSupplyCaveat(network)]);
      const whatIf = { network, result, failed, loss: result.lost(failed) };
      if (wantsCsv(flags)) return write(csvOf(lostTable(network, whatIf.loss.vertices)));
      await write(wantsJson(flags) ? jsonObjectOf(failJson(whatIf)) : failText(whatIf));
    });
}
