/**
 * Reading against `wc -w`, and the whole command against another program.
 *
 *   npm run bench -- reading [--external PATH] [--size N] [--runs N] [--large]
 *   npm run bench -- reading --baseline DIR [--size N] [--runs N]
 *
 * The external program is run as `PATH INPUT OUTPUT` on an edge list with an `n m` first line.
 * `--large` adds a file that is longer than a string can be, with more names than a Map can hold.
 * `--baseline` sets this build against another built checkout instead, on a tenth of the size.
 */
import { constants } from "node:buffer";
import { execFileSync } from "node:child_process";
import { createReadStream, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { readGraph } from "edgecut/io";
import { generate } from "./families";
import { figure, printHeader, printRow as printCells, times } from "./report";
import { writeRows } from "./whole-job-tables";

const { values: options } = parseArgs({
  options: {
    baseline: { type: "string" },
    external: { type: "string" },
    size: { type: "string", default: "1000000" },
    runs: { type: "string", default: "3" },
    large: { type: "boolean", default: false },
  },
});

const COMMAND = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "edgecut-reading-"));
const path = join(folder, "graph.txt");

/** The best time of each task, in seconds. They take turns, so that a busy spell hits them alike. */
async function race(tasks: (() => unknown)[], runs = Number(options.runs)): Promise<number[]> {
  const best = tasks.map(() => Infinity);
  for (let run = 0; run < runs; run++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      best[index] = Math.min(best[index], (performance.now() - start) / 1000);
    }
  }
  return best;
}

function printRow(what: string, ours: number, rival: string, theirs: number | undefined, target = ""): void {
  const megabytes = Math.round(statSync(path).size / 1e6);
  const comparison = theirs === undefined ? ["", "", ""] : [rival, theirs.toFixed(2), (ours / theirs).toFixed(2)];
  console.log(`| ${[what, megabytes, ours.toFixed(2), ...comparison, target].join(" | ")} |`);
}

async function compareWithWc(what: string, edgeCount: number, target?: string, runs?: number): Promise<void> {
  async function read(): Promise<void> {
    const { edges } = await readGraph(createReadStream(path, { highWaterMark: 1 << 20 }));
    if (edges.length !== 2 * edgeCount) throw new Error(`${what}: read ${edges.length / 2} of ${edgeCount} edges`);
  }
  const [ours, theirs] = await race([read, () => execFileSync("wc", ["-w", path])], runs);
  printRow(`\`readGraph\`, ${what}`, ours, "`wc -w`", theirs, target);
}

async function compareCommand(): Promise<void> {
  const { external } = options;
  const tasks = [() => execFileSync(process.execPath, [COMMAND, path], { stdio: "pipe" })];
  if (external) tasks.push(() => execFileSync(external, [path, join(folder, "out.txt")], { stdio: "pipe" }));
  const [ours, theirs] = await race(tasks);
  printRow("`edgecut FILE`, ids from 0 below an `n m` line", ours, "external", theirs, "0.25");
}

async function measureSpellings(): Promise<void> {
  const { vertexCount, edges } = generate("dense", Number(options.size));
  const edgeCount = edges.length / 2;
  const write = (firstLine: string, separator: string, spell: (vertex: number) => string): void => {
    const names = Array.from({ length: vertexCount }, (_, vertex) => spell(vertex));
    writeRows(
      path,
      firstLine,
      edgeCount,
      (edge) => `${names[edges[2 * edge]]}${separator}${names[edges[2 * edge + 1]]}\n`,
    );
  };
  const scattered = (vertex: number, digits: bigint): string =>
    String((BigInt(vertex) * 6_364_136_223_846_793_007n) % 10n ** digits);

  write(`${vertexCount} ${edgeCount}\n`, " ", String);
  await compareCommand();
  await compareWithWc("ids from 0 below an `n m` line", edgeCount, "2");
  write("", " ", String);
  await compareWithWc("ids from 0", edgeCount, "2");
  write("", " ", (vertex) => scattered(vertex, 12n));
  await compareWithWc("sparse ids of 12 digits", edgeCount, "2");
  write("", " ", (vertex) => scattered(vertex, 19n));
  await compareWithWc("sparse ids of 19 digits", edgeCount, "2");
  write("source,target\n", ",", (vertex) => `site-${vertex}`);
  await compareWithWc("CSV with names", edgeCount);
}

/** Each kind of file, read by both builds in turn. They must find the same graph. */
async function compareBuilds(checkout: string): Promise<void> {
  const baseline = (await import(pathToFileURL(resolve(checkout, "dist/io.js")).href)) as {
    readGraph: typeof readGraph;
  };
  const { vertexCount, edges } = generate("dense", Math.ceil(Number(options.size) / 10));
  const edgeCount = edges.length / 2;
  type Spelling = (u: number, v: number, edge: number) => string;
  const rows = (firstLine: string, spell: Spelling, lastLine?: string) => (): void =>
    writeRows(path, firstLine, edgeCount, (edge) => spell(edges[2 * edge], edges[2 * edge + 1], edge), lastLine);
  const nodes = (spell: (vertex: number) => string): string[] =>
    Array.from({ length: vertexCount }, (_, v) => spell(v));
  const gmlNodes = nodes((v) => `  node [\n    id ${v}\n    label "site-${v}"\n  ]\n`).join("");
  const jsonNodes = nodes((v) => `{"id":"site-${v}"}`).join(",");
  const files = {
    "Plain edge list": rows("", (u, v) => `${u} ${v}\n`),
    "Edge list, ids of 12 digits": rows("", (u, v) => `${1e11 + 7919 * u} ${1e11 + 7919 * v}\n`),
    "CSV with names": rows("source,target\n", (u, v) => `site-${u},site-${v}\n`),
    "CSV with long names": rows("source,target\n", (u, v) => `substation-north-${u},substation-north-${v}\n`),
    "CSV with accents": rows("source,target\n", (u, v) => `Zürich-${u},Zürich-${v}\n`),
    "CSV with ids and a status": rows(
      "id,from,to,km,in_service\n",
      (u, v, edge) => `L${edge},site-${u},site-${v},1.5,True\n`,
    ),
    "CSV of numbers, with ids and a status": rows(
      "id,from,to,km,status\n",
      (u, v, edge) => `${edge},${u},${v},1.5,1\n`,
    ),
    GML: rows(`graph [\n${gmlNodes}`, (u, v) => `  edge [\n    source ${u}\n    target ${v}\n  ]\n`, "]\n"),
    JSON: rows(
      `{"nodes":[${jsonNodes}],"links":[`,
      (u, v, edge) => `${edge > 0 ? "," : ""}{"source":"site-${u}","target":"site-${v}"}`,
      "]}\n",
    ),
  };
  printHeader([`${figure(edgeCount)} edges`, "MB", "Seconds", "Baseline", "As fast"]);
  for (const [what, write] of Object.entries(files)) {
    write();
    const sizes = new Set<string>();
    const [ours, theirs] = await race(
      [readGraph, baseline.readGraph].map((read) => async () => {
        const graph = await read(createReadStream(path, { highWaterMark: 1 << 20 }));
        sizes.add(`${graph.vertexCount} vertices and ${graph.edges.length / 2} edges`);
      }),
    );
    if (sizes.size > 1) throw new Error(`${what}: the builds read ${[...sizes].join(", and ")}`);
    printCells([what, Math.round(statSync(path).size / 1e6), figure(ours), figure(theirs), times(theirs / ours)]);
  }
}

async function measureLarge(): Promise<void> {
  const edgeCount = 2 ** 24 + 1;
  writeRows(path, "", edgeCount, (edge) => `substation-${edge} substation-${edge + 1}\n`);
  if (statSync(path).size <= constants.MAX_STRING_LENGTH) throw new Error("The file would fit in a string");
  await compareWithWc("a path of over 2²⁴ names", edgeCount, "", 1);
}

try {
  if (options.baseline) {
    await compareBuilds(options.baseline);
  } else {
    console.log("| Task | MB | Seconds | Against | Seconds | Ratio | Target |");
    console.log("| --- | --: | --: | --- | --: | --: | --: |");
    await measureSpellings();
    if (options.large) await measureLarge();
  }
} finally {
  rmSync(folder, { recursive: true });
}
