/** Subgraphs and the Gomory–Hu tree beside C++ programs, and how the time for any k grows with the graph. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Command } from "commander";
import { connectivityTree, disjointPaths, edgeComponents, edgeSubgraphs, type Graph } from "edgecut";
import { cutTree, ecoSubgraphs, type PeerRun, simpleGraph } from "./connectivity-peers";
import { generate, type GeneratedGraph } from "./families";
import { figure, printHeader, printRow, times } from "./report";
import { generateThick, thickFamilies } from "./thick-families";
import { timed } from "./timing";

const ROUNDS = 3;

const flags = new Command("npm run bench -- connectivity")
  .option("--size <vertices>", "the size of the families", Number, 300_000)
  .option("--generator <module>", "take the families from this module's generate(name, size)")
  .option("--eco <program>", "eco_decompose, of LijunChang/ECo-Decompose")
  .option("--cut-tree <program>", "gomory_hu, of math314/cut-tree")
  .parse()
  .opts<{ size: number; generator?: string; eco?: string; cutTree?: string }>();

const make: (name: string, size: number) => GeneratedGraph = flags.generator
  ? (await import(pathToFileURL(resolve(flags.generator)).href)).generate
  : (name, size) =>
      name in thickFamilies ? generateThick(name as keyof typeof thickFamilies, size) : generate(name, size);

type Question = (graph: Graph) => number;

const tree: Question = (graph) => connectivityTree(graph).weight.reduce((sum, weight) => sum + weight, 0);
const components =
  (k: number): Question =>
  (graph) =>
    edgeComponents(graph, k).count;
const subgraphs =
  (k: number): Question =>
  (graph) =>
    edgeSubgraphs(graph, k).count;

function best(question: Question, graph: Graph): PeerRun {
  const runs = Array.from({ length: ROUNDS }, () => timed(() => question(graph)));
  return { milliseconds: Math.min(...runs.map(({ milliseconds }) => milliseconds)), answer: runs[0].result };
}

function besidePeers(): void {
  printHeader(["Graph and question", "edgecut, ms", "C++, ms", "edgecut is faster by"]);
  for (const name of ["social", "dense"]) {
    const graph = simpleGraph(make(name, flags.size));
    const row = (title: string, question: Question, theirs?: PeerRun): void => {
      const ours = best(question, graph);
      if (theirs && theirs.answer !== ours.answer) throw new Error(`${title}: ${ours.answer} against ${theirs.answer}`);
      const compared = theirs
        ? [figure(theirs.milliseconds), times(theirs.milliseconds / ours.milliseconds)]
        : ["", ""];
      printRow([`\`${name}\`, ${title}`, figure(ours.milliseconds), ...compared]);
    };
    for (const k of [4, 8]) {
      row(`subgraphs, k = ${k}`, subgraphs(k), flags.eco ? ecoSubgraphs(flags.eco, graph, k, ROUNDS) : undefined);
    }
    row("components, k = 8", components(8));
    row("tree", tree, flags.cutTree ? cutTree(flags.cutTree, graph) : undefined);
  }
}

function growth(): void {
  const sizes = [flags.size / 10, flags.size].map(Math.round);
  printHeader(["Graph and question", ...sizes.map((size) => `${figure(size)} vertices, ms`), "Ratio"]);
  for (const name of Object.keys(thickFamilies)) {
    const graphs = sizes.map((size) => make(name, size));
    // A mesh has nothing to find at k = 8.
    const [forComponents, forSubgraphs] = name === "mesh" ? [5, 3] : [8, 8];
    for (const [title, question] of Object.entries({
      [`components, k = ${forComponents}`]: components(forComponents),
      [`subgraphs, k = ${forSubgraphs}`]: subgraphs(forSubgraphs),
      tree,
    })) {
      const [small, large] = graphs.map((graph) => best(question, graph).milliseconds);
      printRow([`\`${name}\`, ${title}`, figure(small), figure(large), times(large / small)]);
    }
  }
}

function onePair(): void {
  printHeader(["Paths for one pair", "Paths", "No shared edge, ms", "No shared vertex, ms", "Least length, ms"]);
  for (const name of ["mesh", "social"]) {
    const graph = make(name, flags.size);
    const [u, v] = [0.101, 0.899].map((share) => Math.floor(share * graph.vertexCount));
    const lengths = new Float64Array(graph.edges.length / 2).map((_, edge) => 1 + (edge % 97));
    const runs = [{}, { disjoint: "vertices" as const }, { lengths }].map((options) =>
      best(() => disjointPaths(graph, u, v, options).length, graph),
    );
    printRow([`\`${name}\``, runs[0].answer, ...runs.map(({ milliseconds }) => figure(milliseconds))]);
  }
}

besidePeers();
growth();
onePair();
