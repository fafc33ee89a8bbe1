import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { EdgecutError } from "../errors";
import { asFlag } from "../wording";
import { addAugmentCommand } from "./augment";
import { addBetweenCommand } from "./between";
import { addCheckCommand } from "./check";
import { addComponentsCommand } from "./components";
import { addCutsCommand } from "./cuts";
import { addExploreCommand } from "./explore";
import { addFailCommand } from "./fail";
import { addInspectCommand } from "./inspect";
import { addContingenciesCommand } from "./contingencies";
import { addAvailabilityCommand } from "./availability";
import { addCompareCommand } from "./compare";
import { CommandError, tell } from "./messages";
import { addOutagesCommand } from "./outages";
import { addSparsifyCommand } from "./sparsify";
import { addSummaryCommand } from "./summary";
import { addTreeCommand } from "./tree";

/** Not 1, which is how `check` and `augment` say no. */
const FAILURE_STATUS = 2;

const EXAMPLES = `
Examples:
  edgecut network.csv                      where the network is weakest
  edgecut outages grid.m                   the most load that failures lose
  edgecut between network.csv Oslo Rome    the fewest edges that part them
  edgecut check network.csv -k 2           does it survive any one failure?
  edgecut augment network.csv -k 2         the links that would make it so
  edgecut tree network.csv | dot -Tsvg     a drawing of all cuts

A file may be a table of links, a workbook, or in a graph, grid, water or road
format, plain or gzipped; - is standard input.
"edgecut help <command>" lists a command's options, those for reading too.`;

const program = new Command("edgecut")
  .usage("[command] <file> [options]")
  .description("Finds where a network breaks when one, two or three edges fail.")
  .version(version)
  .addHelpText("after", EXAMPLES)
  .configureHelp({ subcommandTerm: (command) => `${command.name()} ${command.usage().replace("[options] ", "")}` })
  .configureOutput({ outputError: (text) => tell(usageError(text)) })
  .exitOverride();

addSummaryCommand(program);
addOutagesCommand(program);
addFailCommand(program);
addComponentsCommand(program);
addCutsCommand(program);
addBetweenCommand(program);
addCheckCommand(program);
addAugmentCommand(program);
addTreeCommand(program);
addSparsifyCommand(program);
addInspectCommand(program);
addContingenciesCommand(program);
addAvailabilityCommand(program);
addCompareCommand(program);
addExploreCommand(program);

/** Commander's message on one line. An option of another command may also mean a misspelt or misplaced command. */
function usageError(text: string): string {
  const flag = /unknown option '([^'=]+)/.exec(text)?.[1];
  const owners = program.commands.filter(({ options }) =>
    options.some(({ short, long }) => flag && [short, long].includes(flag)),
  );
  if (owners.length === 0)
    return text
      .replace(/^error: /, "")
      .trimEnd()
      .replace("\n(", " (");
  const names = owners.map((command) => command.name());
  return `unknown option '${flag}' here; it belongs to ${names.join(", ")}, as in edgecut ${names[0]} <file> ${flag}`;
}

function fail(error: unknown): void {
  // Commander has already printed its message, or the help that was asked for.
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.exitCode = FAILURE_STATUS;
  if (error instanceof CommandError) tell(error.message);
  else if (error instanceof EdgecutError) tell(error.messageFor(asFlag));
  else if (error instanceof RangeError && error.message.includes("allocation failed")) tell("out of memory");
  else if (!(error instanceof CommanderError)) console.error("edgecut: internal error:", error);
}

// A failed write of results reaches its writer. Without listeners, Node would also crash on it.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

async function main(): Promise<void> {
  if (process.argv.length === 2) program.help({ error: true });
  await program.parseAsync();
}

main().catch(fail);
