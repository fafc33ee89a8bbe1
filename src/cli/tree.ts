import { type Command, Option } from "commander";
import type { Analysis } from "../index";
import type { Names } from "../report/results";
import { allPairs } from "./all-pairs";
import { integerIn } from "./flags";
import { readInput } from "./input";
import { edgeRecord, jsonObject, Rows } from "./json";
import { addAnalysisCommand, analysisOf, type CommonFlags, wantsJson } from "./options";
import { prepareOutput } from "./output";
import { treeDot } from "./tree-dot";

export function addTreeCommand(program: Command): void {
  addAnalysisCommand(program, "tree", [
    new Option("-k <k>", "2 for the bridge forest, 3 to add the cactus, 4 to add the trees of 3-cuts")
      .argParser(integerIn(2, 4))
      .default(4),
    new Option("--all-pairs", "the Gomory–Hu tree instead, with the connectivity of every pair").conflicts("k"),
  ])
    .summary("write the structure of all cuts as DOT or JSON")
    .description("Writes the bridge forest, the cactus of 2-cuts and the trees of 3-cuts as DOT, for Graphviz to draw.")
    .action(async (file: string, flags: CommonFlags & { k: number; allPairs?: boolean }) => {
      const write = prepareOutput(flags.output);
      const graph = await readInput(file, flags);
      if (flags.allPairs) return write(allPairs(graph, flags));
      await write((wantsJson(flags) ? treeJson : treeDot)(graph, analysisOf(graph, flags), flags.k));
    });
}

/** Four flat tables, so that no line grows with the graph. */
function treeJson(graph: Names, analysis: Analysis, k: number): Iterable<string> {
  return jsonObject({
    vertices: new Rows(vertexRecords(graph, analysis, k)),
    bridgeForest: new Rows(forestRecords(graph, analysis)),
    cactus: k >= 3 ? new Rows(cactusRecords(graph, analysis)) : undefined,
    cutTrees: k >= 4 ? new Rows(cutTreeRecords(graph, analysis)) : undefined,
  });
}

function* vertexRecords(graph: Names, analysis: Analysis, k: number): Generator<object> {
  const forestNodes = analysis.components(2).labels;
  const cactusNodes = k >= 3 ? analysis.components(3).labels : undefined;
  const treeNodes = k >= 4 ? analysis.cutTrees.nodeOfVertex : undefined;
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    yield {
      vertex: graph.nameOf(vertex),
      label: graph.labelOf(vertex),
      forestNode: forestNodes[vertex],
      cactusNode: cactusNodes?.[vertex],
      treeNode: treeNodes?.[vertex],
    };
  }
}

function* forestRecords(graph: Names, { bridgeForest }: Analysis): Generator<object> {
  for (const [node, parent] of bridgeForest.parent.entries()) {
    if (parent < 0) yield { node, parent: null, bridge: null };
    else yield { node, parent, bridge: edgeRecord(graph, bridgeForest.bridge[node]) };
  }
}

function* cactusRecords(graph: Names, { cactus }: Analysis): Generator<object> {
  const { cycleStart, nodes, edges } = cactus;
  for (let cycle = 0; cycle + 1 < cycleStart.length; cycle++) {
    const start = cycleStart[cycle];
    const end = cycleStart[cycle + 1];
    for (let place = start; place < end; place++) {
      const to = nodes[place + 1 < end ? place + 1 : start];
      yield { cycle, from: nodes[place], to, ...edgeRecord(graph, edges[place]) };
    }
  }
}

function* cutTreeRecords(graph: Names, { cutTrees }: Analysis): Generator<object> {
  const { component, cutEdges, cutCycles } = cutTrees;
  const cutEdge = (place: number): object => {
    // The keys that say where a link comes from go last, as they do everywhere.
    const { id, line, file, ...ends } = edgeRecord(graph, cutEdges[place]);
    return { ...ends, cycle: cutCycles[place] < 0 ? null : cutCycles[place], id, line, file };
  };
  for (const [node, parent] of cutTrees.parent.entries()) {
    const cactusNode = component[node];
    if (parent < 0) yield { node, cactusNode, parent: null, cut: null };
    else yield { node, cactusNode, parent, cut: [3 * node, 3 * node + 1, 3 * node + 2].map(cutEdge) };
  }
}
