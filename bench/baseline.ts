/** This build beside another: on files, on graphs of 100 vertices, and as a command. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as ours from "edgecut";
import { generate } from "./families";
import { figure, printHeader, printRow, times } from "./report";
import { type SubjectOptions, subjects } from "./subjects";
import { race, timed, warmSamples } from "./timing";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const ROUNDS = 3;
const COMMAND_ROUNDS = 60;

export async function baseline(checkout: string, names: string[], options: SubjectOptions): Promise<void> {
  const theirs: typeof ours = await import(pathToFileURL(resolve(checkout, "dist/index.js")).href);
  const compare = (name: string, graphs: ours.Graph[]): void => {
    const { before, now, analyzeBefore, analyzeNow } = race(
      {
        before: () => warmSamples(() => graphs.map((graph) => theirs.edgeComponents(graph, 4))),
        now: () => warmSamples(() => graphs.map((graph) => ours.edgeComponents(graph, 4))),
        analyzeBefore: () => warmSamples(() => graphs.map((graph) => theirs.analyze(graph))),
        analyzeNow: () => warmSamples(() => graphs.map((graph) => ours.analyze(graph))),
      },
      ROUNDS,
    );
    const milliseconds = [before, now].map((total) => figure(total / graphs.length));
    printRow([name, ...milliseconds, times(before / now), times(analyzeBefore / analyzeNow)]);
  };
  printHeader(["Graph", "Baseline, ms", "This build, ms", "Speed-up", "Of `analyze`"]);
  for await (const [name, graph] of subjects(names, options)) compare(name, [graph]);
  compare(
    "road of 100 vertices",
    Array.from({ length: 200 }, (_, seed) => generate("road", 100, seed)),
  );
  compareCommands(checkout);
}

function commandOf(checkout: string): string {
  return resolve(checkout, JSON.parse(readFileSync(join(checkout, "package.json"), "utf8")).bin.edgecut);
}

function compareCommands(checkout: string): void {
  const node = (...args: string[]): (() => number[]) => {
    return () => [timed(() => execFileSync(process.execPath, args)).milliseconds];
  };
  const example = join(ROOT, "examples/backbone.csv");
  const milliseconds = race(
    {
      "node -e 0": node("-e", "0"),
      Baseline: node(commandOf(checkout), example),
      "This build": node(commandOf(ROOT), example),
    },
    COMMAND_ROUNDS,
  );
  printHeader(["`edgecut examples/backbone.csv`", "ms", "Over bare Node"]);
  for (const [name, time] of Object.entries(milliseconds)) {
    printRow([name, figure(time), times(time / milliseconds["node -e 0"])]);
  }
}
