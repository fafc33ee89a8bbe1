import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { EdgecutError, isAllocationFailure } from "../errors";
import { asFlag } from "../wording";
import { addAugmentCommand } from "./augment";
import { addAvailabilityCommand } from "./availability";
import { addBetweenCommand } from "./between";
import { addCheckCommand } from "./check";
import { addCompareCommand } from "./compare";
import { addComponentsCommand } from "./components";
import { addContingenciesCommand } from "./contingencies";
import { addCutsCommand } from "./cuts";
import { addExploreCommand } from "./explore";
import { addFailCommand } from "./fail";
import { formatHelp } from "./help";
import { addInspectCommand } from "./inspect";
import { CommandError, tell } from "./messages";
import { addOutagesCommand } from "./outages";
import { addSparsifyCommand } from "./sparsify";
import { addSummaryCommand } from "./summary";
import { addTreeCommand } from "./tree";

/** Not 1, which is how `check`, `compare` and `augment` say no. */
const FAILURE_STATUS = 2;

const COMMANDS_BY_PURPOSE = {
  "Find what breaks:": [
    addSummaryCommand,
    addOutagesCommand,
    addContingenciesCommand,
    addFailCommand,
    addExploreCommand,
  ],
  "Decide and plan:": [addCheckCommand, addCompareCommand, addAvailabilityCommand, addAugmentCommand],
  "Study the structure:": [addComponentsCommand, addCutsCommand, addBetweenCommand, addTreeCommand],
  "Work with files:": [addInspectCommand, addSparsifyCommand],
};

const EXAMPLES = `
Examples:
  edgecut network.csv
  edgecut check network.csv -k 2
  edgecut between network.csv Oslo Rome

A file may be a table of links, a workbook, or in a graph, grid, water or road
format, plain or gzipped; - is standard input.
"edgecut help <command>" lists a command's options.`;

const program = new Command("edgecut")
  .usage("[command] <file> [options]")
  .description("Finds where a network breaks when links or sites fail.")
  .version(version)
  .addHelpText("after", EXAMPLES)
  .configureHelp({
    subcommandTerm: (command) => command.name(),
    visibleCommands: ({ commands }) => [...commands],
    formatHelp,
  })
  .configureOutput({ outputError: () => {} })
  .exitOverride();

for (const [purpose, adders] of Object.entries(COMMANDS_BY_PURPOSE)) {
  program.commandsGroup(purpose);
  for (const add of adders) add(program);
}

/** An option of another command may also mean a misspelt or misplaced command. */
function misplacedOption(): string | undefined {
  // The arguments of the command that ran are what its options left over.
  const leftOver = program.commands.flatMap(({ args }) => args);
  const [flag] = leftOver.find((arg) => /^--?[a-z]/i.test(arg))?.split("=") ?? [];
  const owners = program.commands
    .filter(({ options }) => options.some(({ short, long }) => flag && [short, long].includes(flag)))
    .map((command) => command.name());
  if (owners.length === 0) return undefined;
  return `unknown option '${flag}' here; it belongs to ${owners.join(", ")}, as in edgecut ${owners[0]} <file> ${flag}`;
}

function usageText({ code, message }: CommanderError): string {
  const misplaced = code === "commander.unknownOption" ? misplacedOption() : undefined;
  return misplaced ?? message.replace(/^error: /, "").replace("\n(", " (");
}

function fail(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.exitCode = FAILURE_STATUS;
  if (error instanceof CommandError) tell(error.message);
  else if (error instanceof EdgecutError) tell(error.messageFor(asFlag));
  else if (isAllocationFailure(error)) tell("out of memory");
  else if (!(error instanceof CommanderError)) console.error("edgecut: internal error:", error);
  else if (error.code !== "commander.help") tell(usageText(error));
}

// A failed write of results reaches its writer. Without listeners, Node would also crash on it.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

async function main(): Promise<void> {
  if (process.argv.length === 2) program.help({ error: true });
  await program.parseAsync();
}

main().catch(fail);
