/** `outages` beside `edgeComponents`, and beside the loop that a NetworkX user would write. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { edgeComponents, type OutageOptions, outages } from "edgecut";
import { dice, generate, type GeneratedGraph } from "./families";
import { figure, printHeader, printRow, times } from "./report";
import { inScratchFolder, subjects, wellConnected, writeEdgeList } from "./subjects";
import { median, race, timed, warmSamples } from "./timing";

const ROUNDS = 5;
const FAILURES = 1000;
/** Road maps with so many vertices, and the number of edges that fail together: what the loop does in seconds. */
const LOOP_CASES = [
  [64, 3],
  [256, 2],
  [1600, 1],
];

const program = new Command("npm run bench -- outages")
  .argument("[graphs...]", "families or graph files (default: every family)")
  .option("--size <vertices>", "the size of a family", Number, 1e6)
  .option("--generator <module>", "take the families from this module's generate(name, size)")
  .option("--python <program>", "a Python that has NetworkX", "python3")
  .parse();
const flags = program.opts<{ size: number; generator?: string; python: string }>();

function screen(graph: GeneratedGraph, options: OutageOptions): unknown {
  const result = outages(graph, options);
  return [result.worst(3), result.sites()];
}

printHeader([
  "Graph",
  "edgeComponents, ms",
  "outages, ms",
  "Ratio",
  "With supply and loads, ms",
  "Ratio",
  "lost, first, ms",
  "lost, later, ms",
]);
for await (const [name, graph] of subjects(program.args, flags)) {
  const roll = dice(1);
  const loaded = {
    supply: [wellConnected(graph)],
    weights: new Float64Array(graph.vertexCount).map(() => roll(10_000) / 100),
  };
  const once = (call: () => unknown) => () => [timed(call).milliseconds];
  const { components, plain, supplied } = race(
    {
      components: once(() => edgeComponents(graph, 4)),
      plain: once(() => screen(graph, {})),
      supplied: once(() => screen(graph, loaded)),
    },
    ROUNDS,
  );
  const result = outages(graph, loaded);
  const losses = Array.from({ length: FAILURES }, () => {
    const edges = Array.from({ length: 5 }, () => roll(graph.edges.length / 2));
    return timed(() => result.lostWeight({ edges, vertices: [roll(graph.vertexCount)] })).milliseconds;
  });
  const againstComponents = [plain, supplied].flatMap((time) => [figure(time), times(time / components)]);
  printRow([name, figure(components), ...againstComponents, figure(losses[0]), figure(median(losses))]);
}

printHeader(["Road map", "Failed edges", "NetworkX, ms", "edgecut, ms", "Same answers"]);
for (const [size, failed] of LOOP_CASES) {
  const graph = generate("road", size);
  const supply = wellConnected(graph);
  const script = fileURLToPath(new URL("outages.py", import.meta.url));
  const theirs: { milliseconds: number; worst: number; site: number } = inScratchFolder((folder) => {
    const args = [script, writeEdgeList(graph, join(folder, "graph.txt")), `${supply}`, `${failed}`];
    return JSON.parse(execFileSync(flags.python, args, { encoding: "utf8" }));
  });
  const result = outages(graph, { supply: [supply] });
  const site = result.sites(2).find(({ vertex }) => vertex !== supply)?.weight ?? 0;
  const isSame = result.worst(failed).weight === theirs.worst && site === theirs.site;
  const ours = median(warmSamples(() => screen(graph, { supply: [supply] })));
  printRow([
    `${size.toLocaleString("en-US")} vertices`,
    failed,
    figure(theirs.milliseconds),
    figure(ours),
    isSame ? "yes" : "no",
  ]);
}
