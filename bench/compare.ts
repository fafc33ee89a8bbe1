/** The main table: the 4-edge-connected components by every method, side by side. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { analyze, edgeComponents, type Options } from "edgecut";
import type { GeneratedGraph } from "./families";
import { externalMilliseconds, firstCall } from "./processes";
import { figure, geometricMean, printHeader, printRow, times } from "./report";
import { inScratchFolder, isFamily, type SubjectOptions, subjects, writeEdgeList } from "./subjects";
import { race, warmSamples } from "./timing";

export interface CompareOptions extends SubjectOptions {
  rounds: number;
  external?: string;
  chart?: string;
}

export interface Result {
  name: string;
  milliseconds: Record<string, number>;
  bytesPerVertex: number;
}

export async function compare(names: string[], options: CompareOptions): Promise<void> {
  const results: Result[] = [];
  console.log("\nMedian milliseconds for the 4-edge-connected components:");
  for await (const [name, graph] of subjects(names, options)) {
    const result = { name, ...inScratchFolder((folder) => measure(graph, folder, options)) };
    if (results.push(result) === 1)
      printHeader(["Graph", "Edges", ...Object.keys(result.milliseconds), "Bytes a vertex"]);
    const edges = (graph.edges.length / 2).toLocaleString("en-US");
    printRow([name, edges, ...Object.values(result.milliseconds).map(figure), Math.round(result.bytesPerVertex)]);
  }
  printRatios(results, options);
  if (options.chart) writeFileSync(options.chart, (await import("./chart")).chart(results));
}

function measure(graph: GeneratedGraph, folder: string, { rounds, external }: CompareOptions): Omit<Result, "name"> {
  const labels = (k: number, options: Options) => () => warmSamples(() => edgeComponents(graph, k, options));
  const binary = join(folder, "graph.bin");
  writeFileSync(binary, graph.edges);
  let addedBytes = 0;
  const contestants: Record<string, () => number[]> = {
    wasm: labels(4, { backend: "wasm" }),
    js: labels(4, { backend: "js" }),
    paper: labels(4, { backend: "wasm", algorithm: "paper" }),
    randomized: labels(4, { backend: "wasm", algorithm: "randomized" }),
    analyze: () => warmSamples(() => countAllCuts(graph)),
    "first call": () => {
      const run = firstCall(graph.vertexCount, binary);
      addedBytes = Math.max(addedBytes, run.addedBytes);
      return [run.milliseconds];
    },
    "union-find": labels(1, { backend: "wasm" }),
  };
  if (external) {
    const edgeList = writeEdgeList(graph, join(folder, "graph.txt"));
    contestants.external = () => [externalMilliseconds(external, edgeList)];
  }
  const milliseconds = race(contestants, rounds);
  return { milliseconds, bytesPerVertex: addedBytes / graph.vertexCount };
}

function countAllCuts(graph: GeneratedGraph): bigint[] {
  const analysis = analyze(graph, { backend: "wasm" });
  return [1, 2, 3].map((size) => analysis.countCuts(size));
}

function printRatios(results: Result[], { external }: CompareOptions): void {
  const pairs = ["js", "paper", "randomized", "analyze"].map((slower) => [slower, "wasm"]);
  if (external) pairs.unshift(["external", "wasm"], ["external", "first call"]);
  const printMeans = (name: string, group: Result[]): void => {
    const means = pairs.map(([a, b]) =>
      geometricMean(group.map(({ milliseconds }) => milliseconds[a] / milliseconds[b])),
    );
    printRow([name, ...means.map(times)]);
  };
  printHeader(["Graph", ...pairs.map((pair) => pair.join(" ÷ "))]);
  for (const result of results) printMeans(result.name, [result]);
  for (const kind of ["sparse families", "families of degree 3", "dense families", "files"]) {
    const group = results.filter(({ name }) => kindOf(name) === kind);
    if (group.length > 1) printMeans(`Geometric mean, ${kind}`, group);
  }
}

function kindOf(name: string): string {
  if (!isFamily(name)) return "files";
  // Their degrees alone settle the components, which would swamp any mean that they were part of.
  if (name === "cubic" || name === "nested") return "families of degree 3";
  return name === "dense" || name === "social" ? "dense families" : "sparse families";
}
