import { type Command, Option } from "commander";
import { compare } from "../index";
import { sentence } from "../network/diagnostic";
import { changesTable, comparisonJson, comparisonText } from "../report/compare";
import { noSupplyCaveat, searchCaveat } from "../report/supply";
import { csvOf, jsonObjectOf } from "../report/table";
import { asFlag } from "../wording";
import { csvOption, limitOption } from "./flags";
import { sizeText, withoutFailed } from "./input";
import { CommandError, showNotices } from "./messages";
import { addAnalysisCommand, type CommonFlags, wantsCsv, wantsJson } from "./options";
import { prepareOutput } from "./output";
import { readWholeWithSupply, type SupplyFlags, supplyOptions } from "./supply";

interface CompareFlags extends CommonFlags, SupplyFlags {
  allowRemoved?: boolean;
  strict?: boolean;
  limit: number;
}

export function addCompareCommand(program: Command): void {
  addAnalysisCommand(program, "compare", [
    new Option("--allow-removed", "a vertex that the new file lacks does not count as cut off"),
    new Option("--strict", "exit with 2 if a pass rests on a doubt about a file"),
    limitOption("how many of each kind to list in text").default(10),
    csvOption("write the vertices whose connectivity changed as CSV"),
    ...supplyOptions(),
  ])
    .argument("<new>", "the file after the change; --add, --edge and --vertex apply to this one")
    .summary("exit with 1 if a change makes the network weaker")
    .description(
      "Shows the links that came and went, the worst cases side by side, and each vertex that fewer failures can now " +
        "cut off. Exits with 1 if there is such a vertex, or a worse worst case. Give one file twice to try a change.",
    )
    .action(async (oldFile: string, newFile: string, flags: CompareFlags) => {
      if (oldFile === "-" && newFile === "-" && flags.add)
        throw new CommandError("standard input cannot be read twice");
      const write = prepareOutput(flags.output);
      const isOneNetwork = newFile === oldFile && !flags.add;
      const before = await readWholeWithSupply(
        oldFile,
        { ...flags, add: undefined },
        { noticePrefix: isOneNetwork ? "" : "Before: " },
      );
      const whole = isOneNetwork ? before : await readWholeWithSupply(newFile, flags, { noticePrefix: "After: " });
      const after = withoutFailed(whole, flags);
      const { backend, algorithm, seed, allowRemoved, strict } = flags;
      const result = compare(before, after, { backend, algorithm, seed, allowRemoved, strict });
      const report = { before, after, result, spelling: asFlag };
      const { outcome, weakened, strengthened, restsOn } = result;
      const doubts = restsOn.map((doubt) => sentence(doubt, asFlag)).join(" ");
      if (outcome === "unknown") throw new CommandError(`cannot tell: a pass would rest on a doubt. ${doubts}`);
      showNotices([
        searchCaveat(after),
        noSupplyCaveat(after),
        wantsCsv(flags) && doubts ? `It may be worse: ${doubts}` : undefined,
      ]);
      process.exitCode = outcome === "pass" ? 0 : 1;
      if (wantsCsv(flags)) return write(csvOf(changesTable(report, [...weakened, ...strengthened])));
      if (wantsJson(flags)) return write(jsonObjectOf(comparisonJson(report)));
      await write([`Before: ${sizeText(before)}\nAfter: ${sizeText(after)}\n`, ...comparisonText(report, flags.limit)]);
    });
}
