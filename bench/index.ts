/** `npm run bench -- --help` lists the benchmarks. They time the built package. */
import { fileURLToPath } from "node:url";
import { Command, InvalidArgumentError } from "commander";
import { baseline } from "./baseline";
import { compare } from "./compare";
import { peers } from "./peers";
import { queries, smallGraphs } from "./rates";
import { printMachine } from "./report";
import { scale, stream } from "./scale";

function count(text: string): number {
  if (!Number.isInteger(Number(text)) || Number(text) < 1) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

const program = new Command("npm run bench --").hook("preSubcommand", printMachine);
const generatorFlag = ["--generator <module>", "take the families from this module's generate(name, size)"] as const;

function onGraphs(command: Command, size: number): Command {
  return command
    .argument("[graphs...]", "families, or graph files to add (default: every family)")
    .option("--size <vertices>", "the size of a family", count, size)
    .option(...generatorFlag);
}

onGraphs(program.command("compare", { isDefault: true }), 1e6)
  .description("back ends and algorithms side by side (the default)")
  .option("--rounds <count>", "how many turns each method gets", count, 1)
  .option("--external <program>", "also time `program EDGE_LIST OUTPUT`")
  .option("--chart <file>", "draw the times as SVG")
  .action(compare);
onGraphs(program.command("baseline <checkout>"), 1e6).description("beside another built checkout").action(baseline);
onGraphs(program.command("peers"), 500)
  .description("beside NetworkX and igraph")
  .option("--python <program>", "a Python that has both", "python3")
  .action(peers);
program.command("small").description("graphs a second at 100 and 1,000 vertices").action(smallGraphs);
program
  .command("queries")
  .description("queries a second")
  .option("--size <vertices>", "the size of the graph", count, 1e6)
  .action(queries);
program
  .command("scale [sizes...]")
  .description("ever larger road maps")
  .option(...generatorFlag)
  .action(scale);
program
  .command("stream")
  .description("more edges than memory holds")
  .option("--vertices <count>", "how many vertices", count, 1e7)
  .option("--edges <count>", "how many edges", count, 1e9)
  .action(stream);

// These are programs of their own, and read their own arguments.
for (const [name, description] of Object.entries({
  reading: "reading files, and the whole command [--external PROGRAM] [--large]",
  "whole-job": "whole processes, file to file [--external PROGRAM] [--baseline CHECKOUT]",
  outages: "what failures lose, beside the components and NetworkX",
  spqr: "SPQR trees and site pairs, beside a C++ program [--external PROGRAM]",
  risk: "contingencies, availability and a budget, beside outages",
  change: "a comparison of two networks, beside outages",
  connectivity: "subgraphs and the Gomory–Hu tree, beside C++ programs",
  augment: "which links to add, beside the components and NetworkX",
  pool: "two threads against one",
  service: "the example service under load [REQUESTS]",
  browser: "both back ends and the explorer in Chromium [VERTICES]",
})) {
  program.command(name, description, { executableFile: fileURLToPath(new URL(`${name}.ts`, import.meta.url)) });
}

await program.parseAsync();
