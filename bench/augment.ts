/** Which links to add: the time beside the components and the analysis, and the plans beside NetworkX's. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { program } from "commander";
import { analyze, augment, edgeComponents } from "edgecut";
import { dice, generate, type GeneratedGraph } from "./families";
import { figure, printHeader, printRow, times } from "./report";
import { inScratchFolder, subjects } from "./subjects";
import { race, timed } from "./timing";

const PEER_SECONDS = 15;
const CANDIDATES_PER_VERTEX = 10;

interface Offer {
  candidates: Uint32Array;
  costs: Float64Array;
}

const whole = (count: number): string => Math.round(count).toLocaleString("en-US");
const once = (call: () => unknown) => (): number[] => [timed(call).milliseconds];

/** Links of a road map to places up to three blocks away, at their length, or to anywhere, at random costs. */
function offer(kind: "nearby" | "anywhere", vertexCount: number, count: number): Offer {
  const roll = dice(1);
  const width = Math.round(Math.sqrt(vertexCount));
  const step = (at: number): number => Math.max(0, Math.min(width - 1, at + roll(7) - 3));
  const candidates = new Uint32Array(2 * count);
  const costs = new Float64Array(count).map((_, link) => {
    const [x, y] = [roll(width), roll(width)];
    const [toX, toY] = kind === "nearby" ? [step(x), step(y)] : [roll(width), roll(width)];
    candidates.set([y * width + x, toY * width + toX], 2 * link);
    return kind === "nearby" ? 10 + roll(10) + Math.round(10 * Math.hypot(toX - x, toY - y)) : 1 + roll(1000);
  });
  return { candidates, costs };
}

async function anyLink(size: number): Promise<void> {
  printHeader(["Any link, k = 4", "Vertices", "Links", "augment, ms", "edgeComponents, ms", "Ratio", "analyze, ms"]);
  for await (const [name, graph] of subjects([], { size })) {
    const { cost, lowerBound } = augment(graph, 4);
    if (cost !== lowerBound) throw new Error(`${name}: ${cost} links, but the bound is ${lowerBound}`);
    const { plan, base, all } = race(
      {
        plan: once(() => augment(graph, 4)),
        base: once(() => edgeComponents(graph, 4)),
        all: once(() => analyze(graph)),
      },
      3,
    );
    printRow([
      name,
      whole(graph.vertexCount),
      whole(cost),
      figure(plan),
      figure(base),
      times(plan / base),
      figure(all),
    ]);
  }
}

function fromCandidates(size: number): void {
  printHeader(["Candidates on a road map", "k", "Links", "Cost / bound", "augment, ms", "analyze, ms", "Ratio"]);
  const graph = generate("road", size);
  for (const kind of ["nearby", "anywhere"] as const) {
    const options = offer(kind, graph.vertexCount, CANDIDATES_PER_VERTEX * size);
    const all = { ...graph, edges: Uint32Array.from([...graph.edges, ...options.candidates]) };
    for (const k of [1, 2, 3, 4]) {
      const { links, cost, lowerBound } = augment(graph, k, options);
      const { plan, base } = race({ plan: once(() => augment(graph, k, options)), base: once(() => analyze(all)) }, 5);
      const name = `${whole(options.costs.length)} ${kind}`;
      const gap = (cost / lowerBound).toFixed(3);
      printRow([name, k, whole(links.length / 2), gap, figure(plan), figure(base), times(plan / base)]);
    }
  }
}

/** NetworkX takes no multigraphs. The links that are no loop and join a new pair, by their numbers. */
function simpleLinks(ends: Uint32Array, joined: Set<string>): number[] {
  return [...Array(ends.length / 2).keys()].filter((link) => {
    const pair = ends.slice(2 * link, 2 * link + 2).sort();
    return pair[0] !== pair[1] && joined.size < joined.add(`${pair}`).size;
  });
}

function withNetworkx(python: string, job: object): string[] {
  return inScratchFolder((folder) => {
    const path = join(folder, "case.json");
    writeFileSync(path, JSON.stringify(job));
    const script = fileURLToPath(new URL("augment.py", import.meta.url));
    const run = spawnSync(python, [script, path], { encoding: "utf8", timeout: 1000 * PEER_SECONDS });
    if (run.signal) return ["–", `over ${whole(1000 * PEER_SECONDS)}`];
    if (run.status !== 0) throw run.error ?? new Error(run.stderr);
    const { cost, milliseconds } = JSON.parse(run.stdout);
    return [whole(cost), figure(milliseconds)];
  });
}

function besideNetworkx(python: string, name: string, { vertexCount, edges }: GeneratedGraph, offered?: Offer): void {
  const joined = new Set<string>();
  const endsOf = (ends: Uint32Array, links: number[]): number[] =>
    links.flatMap((link) => [ends[2 * link], ends[2 * link + 1]]);
  const graph = { vertexCount, edges: endsOf(edges, simpleLinks(edges, joined)) };
  const kept = offered && simpleLinks(offered.candidates, joined);
  const options = kept && { candidates: endsOf(offered.candidates, kept), costs: kept.map((id) => offered.costs[id]) };
  for (const k of [2, 3, 4]) {
    const { cost, lowerBound } = augment(graph, k, options);
    const { plan } = race({ plan: once(() => augment(graph, k, options)) }, 3);
    const theirs = withNetworkx(python, { ...graph, k, ...options });
    printRow([name, k, whole(lowerBound), whole(cost), figure(plan), ...theirs]);
  }
}

program
  .argument("[files...]", "graph files to give NetworkX too")
  .option("--size <vertices>", "of the largest graphs", Number, 1e6)
  .option("--python <program>", "a Python that has NetworkX", "python3")
  .action(async (files: string[], { size, python }: { size: number; python: string }) => {
    await anyLink(size);
    fromCandidates(size / 10);
    printHeader(["Beside NetworkX", "k", "Bound", "edgecut", "edgecut, ms", "NetworkX", "NetworkX, ms"]);
    for await (const [name, graph] of subjects(["road", ...files], { size: 64 })) {
      besideNetworkx(python, `${name}, ${graph.vertexCount} vertices, any link`, graph);
    }
    const graph = generate("road", 64);
    besideNetworkx(python, "road, 64 vertices, nearby candidates", graph, offer("nearby", 64, 1000));
  });
await program.parseAsync();
