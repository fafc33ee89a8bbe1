/** The structures of all cuts, and the Gomory–Hu forest, as tables. */
import type { ConnectivityTree } from "../connectivity/types";
import type { Analysis } from "../types";
import { edgeRecord, labelColumn } from "./columns";
import type { Labelled } from "./names";
import { column, recordTable, type Table, type TableColumn, vertexColumn } from "./table";

export function allPairsTable(graph: Labelled, { parent, weight }: ConnectivityTree): Table<number> {
  const itself = (vertex: number): number => vertex;
  const columns: TableColumn<number>[] = [
    vertexColumn("vertex", graph, itself),
    column("parent", (vertex) => (parent[vertex] < 0 ? null : graph.nameOf(parent[vertex]))),
    column("weight", (vertex) => weight[vertex]),
    labelColumn("label", graph, itself, {}),
  ];
  return { columns, rows: graph.vertexCount };
}

/** Four flat tables, so that no line grows with the graph. */
export function treeJson(graph: Labelled, analysis: Analysis, k: number): object {
  const tableOf = (records: Iterable<object>): Table<object> => recordTable(records, (record) => record);
  return {
    vertices: tableOf(vertexRecords(graph, analysis, k)),
    bridgeForest: tableOf(forestRecords(graph, analysis)),
    cactus: k >= 3 ? tableOf(cactusRecords(graph, analysis)) : undefined,
    cutTrees: k >= 4 ? tableOf(cutTreeRecords(graph, analysis)) : undefined,
  };
}

function* vertexRecords(graph: Labelled, analysis: Analysis, k: number): Generator<object> {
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

function* forestRecords(graph: Labelled, { bridgeForest }: Analysis): Generator<object> {
  for (const [node, parent] of bridgeForest.parent.entries()) {
    if (parent < 0) yield { node, parent: null, bridge: null };
    else yield { node, parent, bridge: edgeRecord(graph, bridgeForest.bridge[node]) };
  }
}

function* cactusRecords(graph: Labelled, { cactus }: Analysis): Generator<object> {
  const { cycleStart, nodes, edges } = cactus;
  for (let cycle = 0; cycle + 1 < cycleStart.length; cycle++) {
    const start = cycleStart[cycle];
    const end = cycleStart[cycle + 1];
    for (let slot = start; slot < end; slot++) {
      const to = nodes[slot + 1 < end ? slot + 1 : start];
      yield { cycle, from: nodes[slot], to, ...edgeRecord(graph, edges[slot]) };
    }
  }
}

function* cutTreeRecords(graph: Labelled, { cutTrees }: Analysis): Generator<object> {
  const { component, cutEdges, cutCycles } = cutTrees;
  const cutEdge = (slot: number): object => {
    // The keys that say where a link comes from go last, as they do everywhere.
    const { id, line, file, ...ends } = edgeRecord(graph, cutEdges[slot]);
    return { ...ends, cycle: cutCycles[slot] < 0 ? null : cutCycles[slot], id, line, file };
  };
  for (const [node, parent] of cutTrees.parent.entries()) {
    const cactusNode = component[node];
    if (parent < 0) yield { node, cactusNode, parent: null, cut: null };
    else yield { node, cactusNode, parent, cut: [3 * node, 3 * node + 1, 3 * node + 2].map(cutEdge) };
  }
}
