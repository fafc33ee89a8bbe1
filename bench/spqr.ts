/** `spqrTree` beside a C++ program, how its time grows with the graph, and what site pairs add to `outages`. */
import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { blocks, outages, spqrTree } from "edgecut";
import type { GeneratedGraph } from "./families";
import { figure, geometricMean, printHeader, printRow, times } from "./report";
import { inScratchFolder, type SubjectOptions, subjects, writeEdgeList } from "./subjects";
import { timed } from "./timing";

const ROUNDS = 3;
const COMPARED = ["road", "sparse", "social"];
const KINDS = ["series", "parallel", "rigid"];

const program = new Command("npm run bench -- spqr")
  .argument("[tables...]", "speed, growth or pairs (default: all)")
  .option("--size <vertices>", "the size of the families", Number, 1e6)
  .option("--generator <module>", "take the families from this module's generate(name, size)")
  .option("--external <program>", "`program EDGE_LIST` prints its seconds and its series, parallel and rigid nodes")
  .parse();
const flags = program.opts<SubjectOptions & { external?: string }>();

function best(call: () => unknown): number {
  return Math.min(...Array.from({ length: ROUNDS }, () => timed(call).milliseconds));
}

function largestBlock(graph: GeneratedGraph): GeneratedGraph {
  const { count, labels } = blocks(graph);
  const sizes = new Uint32Array(count);
  for (const label of labels) if (label >= 0) sizes[label]++;
  const largest = sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size)));
  const edges = graph.edges.filter((_, end) => labels[end >> 1] === largest);
  const numberOf = new Uint32Array(graph.vertexCount);
  for (const vertex of edges) numberOf[vertex] = 1;
  let vertexCount = 0;
  numberOf.forEach((isIn, vertex) => isIn && (numberOf[vertex] = vertexCount++));
  return { vertexCount, edges: edges.map((vertex) => numberOf[vertex]) };
}

/** Its best time without reading the file, once it has agreed on the numbers of nodes. If it recurses, it needs a large stack. */
function external(path: string, graph: GeneratedGraph): number {
  const { kinds } = spqrTree(graph);
  const ours = KINDS.map((kind) => kinds.filter((other) => other === kind).length).join(" ");
  return inScratchFolder((folder) => {
    const file = writeEdgeList(graph, join(folder, "graph.txt"));
    const runs = Array.from({ length: ROUNDS }, () => {
      const [seconds, ...theirs] = execFileSync(resolve(path), [file], { encoding: "utf8" }).trim().split(" ");
      if (theirs.join(" ") !== ours) throw new Error(`the nodes number ${ours} against ${theirs.join(" ")}`);
      return 1000 * Number(seconds);
    });
    return Math.min(...runs);
  });
}

async function speed(): Promise<void> {
  printHeader(["Graph", "Whole graph, ms", "Largest block, ms", "C++ on that block, ms", "edgecut is faster by"]);
  const ratios = [];
  for await (const [name, graph] of subjects(COMPARED, flags)) {
    const block = largestBlock(graph);
    const [whole, ours] = [graph, block].map((subject) => best(() => spqrTree(subject)));
    const theirs = flags.external ? external(flags.external, block) : undefined;
    if (theirs) ratios.push(theirs / ours);
    printRow([
      `\`${name}\``,
      figure(whole),
      figure(ours),
      ...(theirs ? [figure(theirs), times(theirs / ours)] : ["", ""]),
    ]);
  }
  if (ratios.length > 0) printRow(["Geometric mean", "", "", "", times(geometricMean(ratios))]);
}

async function growth(): Promise<void> {
  const sizes = [Math.round(flags.size / 10), flags.size];
  printHeader(["Graph", ...sizes.map((size) => `${figure(size)} vertices, ms`), "Ratio"]);
  for (const name of [...COMPARED, "tube", "nested", "clusters"]) {
    const found = [];
    for (const size of sizes) {
      for await (const [, graph] of subjects([name], { ...flags, size })) found.push(best(() => spqrTree(graph)));
    }
    printRow([`\`${name}\``, ...found.map(figure), times(found[1] / found[0])]);
  }
}

async function pairs(): Promise<void> {
  printHeader(["Graph", "Supply", "outages, ms", "Site pairs, ms more", "Two sites lose"]);
  for await (const [name, graph] of subjects(COMPARED, flags)) {
    for (const supply of [[graph.edges[graph.edges.length >> 1]], undefined]) {
      const runs = Array.from({ length: ROUNDS }, () => {
        const first = timed(() => outages(graph, { supply }));
        return [first, timed(() => first.result.worstFailure({ vertices: 2, keepSupply: true }))] as const;
      });
      const [before, more] = [0, 1].map((step) => Math.min(...runs.map((run) => run[step].milliseconds)));
      const { weight, exact } = runs[0][1].result;
      printRow([
        `\`${name}\``,
        supply ? "One vertex" : "None",
        figure(before),
        figure(more),
        `${weight}${exact ? "" : " or more"}`,
      ]);
    }
  }
}

for (const [name, table] of Object.entries({ speed, growth, pairs })) {
  if (program.args.length === 0 || program.args.includes(name)) await table();
}
