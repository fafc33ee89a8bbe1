// `edgecut inspect`: how a file is read, also if it is refused.
import { type Command, Option } from "commander";
import { inspect } from "../io";
import { inspectionRecord, inspectionText, linksTable } from "../report/inspect";
import { csvOf, jsonObjectOf } from "../report/table";
import { asFlag } from "../wording";
import { addReadingOptions, FILE_HELP, readWhole, withInput, withoutFailed } from "./input";
import { showNotices } from "./messages";
import { type CommonFlags, wantsCsv, wantsJson } from "./options";
import { addOutputOption, prepareOutput } from "./output";

export function addInspectCommand(program: Command): void {
  const command = program
    .command("inspect")
    .summary("show how a file is read, or why it is refused")
    .description(
      "Shows the format, each column's role and why, what became of the rows, the first links, and the options that " +
        "pin this reading. For a file that is refused, it shows what was found until then.",
    )
    .argument("<file>", FILE_HELP)
    .addOption(new Option("--csv", "list the links as they count").conflicts("json"))
    .option("--json", "write JSON, as -o also does for a name that ends in .json")
    .action(async (file: string, flags: CommonFlags) => {
      const write = prepareOutput(flags.output);
      if (wantsCsv(flags)) return write(csvOf(linksTable(withoutFailed(await readWhole(file, flags), flags))));
      if (flags.edge || flags.vertex)
        showNotices(["This is the file as it is read. Only --csv applies --edge and --vertex."]);
      const inspection = await withInput(file, flags, inspect);
      await write(
        wantsJson(flags) ? jsonObjectOf(inspectionRecord(inspection, asFlag)) : [inspectionText(inspection, asFlag)],
      );
    });
  addReadingOptions(addOutputOption(command));
}
