/**
 * Whole processes, from a file to the answer, beside another program and beside another built checkout.
 *
 *   npm run bench -- whole-job [--external PROGRAM] [--baseline CHECKOUT] [--size N] [--runs N] [--folder DIR]
 *
 * The external program is run as `PROGRAM INPUT OUTPUT` on an edge list with an `n m` first line.
 * The files are written to a temporary folder. With `--folder` they are kept, and the next run uses them again.
 */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { figure, geometricMean, printHeader, printRow, times } from "./report";
import { race, timed } from "./timing";
import { type Spelling, writeTable } from "./whole-job-tables";

const { values: options } = parseArgs({
  options: {
    baseline: { type: "string" },
    external: { type: "string" },
    folder: { type: "string" },
    size: { type: "string", default: "1000000" },
    runs: { type: "string", default: "5" },
  },
});

const OURS = fileURLToPath(new URL("..", import.meta.url));
const folder = options.folder ?? mkdtempSync(join(tmpdir(), "edgecut-whole-job-"));

/** A run that writes to the given path, and returns its milliseconds. */
type Run = (output: string) => number;

interface Contest {
  name: string;
  ours: Run;
  theirs?: Run;
  /** Whether the two must write the same bytes. */
  mustAgree?: boolean;
}

function table(family: string, spelling: Spelling): string {
  const path = join(folder, `${family}-${options.size}-${spelling.replace(/\W+/g, "-")}`);
  if (!existsSync(path)) writeTable(path, family, Number(options.size), spelling);
  return path;
}

function whole(program: string, args: string[]): number {
  return timed(() => execFileSync(program, args, { stdio: "pipe" })).milliseconds;
}

function command(checkout: string, args: string[]): Run {
  return (output) => whole(process.execPath, [resolve(checkout, "dist/cli.js"), ...args, "-o", output]);
}

/** The first call in a process of its own. With `isWhole`, the time includes starting Node and loading the library. */
function reading(checkout: string, path: string, isWhole: boolean): Run {
  const script = `
    const { createReadStream, writeFileSync } = require("node:fs");
    const [, library, path, output] = process.argv;
    import(library).then(async ({ readGraph }) => {
      const start = performance.now();
      const { vertexCount, edges, nameOf } = await readGraph(createReadStream(path, { highWaterMark: 1 << 20 }));
      console.log(performance.now() - start);
      writeFileSync(output, [vertexCount, edges.length, edges.at(-1), nameOf(vertexCount - 1)].join());
    });`;
  const library = pathToFileURL(resolve(checkout, "dist/io.js")).href;
  return (output) => {
    const { result, milliseconds } = timed(() => execFileSync(process.execPath, ["-e", script, library, path, output]));
    return isWhole ? milliseconds : Number(String(result));
  };
}

function printContests(title: string, rival: string, contests: Contest[]): void {
  printHeader([title, "Milliseconds", rival, "As fast"]);
  const [ourOutput, theirOutput] = [join(folder, "ours.out"), join(folder, "theirs.out")];
  const ratios: number[] = [];
  for (const { name, ours, theirs, mustAgree } of contests) {
    const medians = race(
      { ours: () => [ours(ourOutput)], ...(theirs && { theirs: () => [theirs(theirOutput)] }) },
      Number(options.runs),
    );
    if (theirs && mustAgree && !readFileSync(ourOutput).equals(readFileSync(theirOutput))) {
      throw new Error(`${name}: the two builds give different results`);
    }
    if (theirs) ratios.push(medians.theirs / medians.ours);
    printRow([name, figure(medians.ours), ...(theirs ? [figure(medians.theirs), times(ratios.at(-1)!)] : ["", ""])]);
  }
  if (ratios.length > 0) printRow(["Geometric mean", "", "", times(geometricMean(ratios))]);
}

function againstExternal(): void {
  const { external } = options;
  const contests = ["road", "sparse", "tube"].map((family): Contest => {
    const path = table(family, "ids below an n m line");
    const theirs = external ? (output: string) => whole(external, [path, output]) : undefined;
    return { name: family, ours: command(OURS, ["components", path]), theirs };
  });
  printContests("`components`, file to file", "External", contests);
}

function againstBaseline(name: string, runOf: (checkout: string) => Run, mustAgree: boolean): Contest {
  return { name, ours: runOf(OURS), theirs: options.baseline ? runOf(options.baseline) : undefined, mustAgree };
}

function compareReading(isWhole: boolean): void {
  const contests = (["names", "ten-digit ids", "export"] as const).map((spelling) =>
    againstBaseline(spelling, (checkout) => reading(checkout, table("road", spelling), isWhole), true),
  );
  printContests(`\`readGraph\`, ${isWhole ? "whole process" : "the call alone"}`, "Baseline", contests);
}

function compareCommands(): void {
  const supplies = { "plain ids": "0", names: "site-0", export: "BUS-0000000" };
  const contests = ["summary", "components", "outages"].flatMap((name) =>
    Object.entries(supplies).map(([spelling, supply]) => {
      const args = [name, table("road", spelling as Spelling), ...(name === "outages" ? ["--supply", supply] : [])];
      return againstBaseline(`\`${name}\`, ${spelling}`, (checkout) => command(checkout, args), name === "components");
    }),
  );
  printContests("Commands", "Baseline", contests);
}

function peakMegabytes(checkout: string): number {
  const report = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const args = ["--import", report, resolve(checkout, "dist/cli.js"), table("road", "export")];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return Math.round((1024 * Number(stderr.trim().split("\n").at(-1))) / 1e6);
}

try {
  mkdirSync(folder, { recursive: true });
  againstExternal();
  compareReading(true);
  compareReading(false);
  compareCommands();
  printHeader(["Peak memory", "MB", "Baseline"]);
  printRow(["`summary`, export", peakMegabytes(OURS), options.baseline ? peakMegabytes(options.baseline) : ""]);
} finally {
  if (!options.folder) rmSync(folder, { recursive: true });
}
