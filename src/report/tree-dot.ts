// The three structures in one drawing. A node is a k-edge-connected component, or an empty node of a tree of 3-cuts.
// Bridges and cactus edges are edges of the graph, so each joins the nodes that hold its endpoints.
import { Adjacency } from "../graph/adjacency";
import { bucketsOf } from "../graph/buckets";
import type { ConnectivityTree } from "../connectivity/types";
import type { Analysis } from "../types";
import { grouped } from "../words";
import { dotString } from "../escape";
import { edgeText, idText, type Labelled, vertexText } from "./names";

/** A line of the drawing. */
interface Line {
  ends: number[];
  /** The number of edges in the cuts that it stands for. */
  cutSize: number;
  label: string[];
}

const MAX_NAMES_IN_NODE = 12;
const NAMES_IN_LINE = 3;

/** By cut size, from 1. */
const LINK_KINDS = [
  { legend: "Red: a bridge.", style: 'color="#c62828", fontcolor="#c62828", penwidth=1.5' },
  {
    legend: "Dashed: any two links of a cycle are a cut.",
    style: 'color="#a05a00", fontcolor="#a05a00", style=dashed',
  },
  { legend: "Blue: a cut of three links.", style: 'color="#1565c0", fontcolor="#1565c0", penwidth=3' },
];

export function* treeDot(graph: Labelled, analysis: Analysis, k: number): Generator<string> {
  const { labels, count } = analysis.components(k);
  const nodeOf = k === 4 ? analysis.cutTrees.nodeOfVertex : labels;
  const nodeCount = k === 4 ? analysis.cutTrees.parent.length : count;
  const { start, items } = bucketsOf(nodeOf, nodeCount);
  const sizeOf = (node: number): number => start[node + 1] - start[node];
  const links = [...edgeLinks(graph, analysis, k, nodeOf, sizeOf), ...(k === 4 ? cutLinks(graph, analysis) : [])];
  const depth = depthsFromLargest(nodeCount, links, sizeOf);

  const legend = LINK_KINDS.slice(0, k - 1).map((kind) => kind.legend);
  yield "graph cuts {\n";
  yield `  graph [rankdir=LR, pad=0.2, fontname=Helvetica, fontsize=11, label=${lines(["", legend.join("   ")])}];\n`;
  yield '  node [fontname=Helvetica, fontsize=12, shape=box, style="rounded,filled", fillcolor="#f1f3f4"];\n';
  yield "  edge [fontname=Helvetica, fontsize=10];\n";
  for (let node = 0; node < nodeCount; node++) {
    if (sizeOf(node) === 0) yield `  n${node} [shape=point, width=0.15, fillcolor="#1565c0"];\n`;
    else yield `  n${node} [label=${lines(memberLines(graph, items.subarray(start[node], start[node + 1])))}];\n`;
  }
  for (const { ends, cutSize, label } of links) {
    // Graphviz puts the first end of an edge to the left of the second.
    const [inner, outer] = ends.sort((a, b) => depth[a] - depth[b] || a - b);
    yield `  n${inner} -- n${outer} [label=${lines(label)}, ${LINK_KINDS[cutSize - 1].style}];\n`;
  }
  yield "}\n";
}

function* edgeLinks(
  graph: Labelled,
  analysis: Analysis,
  k: number,
  nodeOf: Uint32Array,
  sizeOf: (node: number) => number,
): Generator<Line> {
  const link = (edge: number, cutSize: number, ...notes: string[]): Line => {
    const ends = [nodeOf[graph.edges[2 * edge]], nodeOf[graph.edges[2 * edge + 1]]];
    // Between two single vertices, the nodes already say where the edge ends.
    const textOf = ends.every((node) => sizeOf(node) === 1) ? idText : edgeText;
    return { ends, cutSize, label: [textOf(graph, edge), ...notes] };
  };
  for (const bridge of analysis.bridgeForest.bridge) if (bridge >= 0) yield link(bridge, 1);
  if (k < 3) return;
  const { cycleStart, edges } = analysis.cactus;
  for (let cycle = 0; cycle + 1 < cycleStart.length; cycle++) {
    for (const edge of edges.subarray(cycleStart[cycle], cycleStart[cycle + 1])) yield link(edge, 2, `cycle ${cycle}`);
  }
}

function* cutLinks(graph: Labelled, { cutTrees }: Analysis): Generator<Line> {
  const { cutEdges, cutCycles } = cutTrees;
  const textAt = (slot: number): string =>
    cutCycles[slot] < 0 ? edgeText(graph, cutEdges[slot]) : `any link of cycle ${cutCycles[slot]}`;
  for (const [node, parent] of cutTrees.parent.entries()) {
    if (parent >= 0)
      yield { ends: [parent, node], cutSize: 3, label: [3 * node, 3 * node + 1, 3 * node + 2].map(textAt) };
  }
}

/** Breadth-first distances from the largest node of each connected part, so that the drawing grows out of its core. */
function depthsFromLargest(nodeCount: number, links: Line[], sizeOf: (node: number) => number): Int32Array {
  const adjacency = new Adjacency({ vertexCount: nodeCount, edges: links.flatMap((line) => line.ends) });
  const larger = (a: number, b: number): number => ((sizeOf(b) - sizeOf(a) || a - b) > 0 ? b : a);
  return adjacency.search(Array.from(adjacency.islands(), (nodes) => nodes.reduce(larger))).distance;
}

function memberLines(graph: Labelled, members: Uint32Array): string[] {
  const names = Array.from(members.subarray(0, MAX_NAMES_IN_NODE), (vertex) => vertexText(graph, vertex));
  const rows = [];
  for (let i = 0; i < names.length; i += NAMES_IN_LINE) rows.push(names.slice(i, i + NAMES_IN_LINE).join(", "));
  if (members.length > names.length) rows.push(`and ${grouped(members.length - names.length)} more`);
  return rows;
}

function lines(texts: string[]): string {
  return dotString(texts.join("\n"));
}

/** The Gomory–Hu forest. */
export function* allPairsDot(graph: Labelled, { parent, weight }: ConnectivityTree): Generator<string> {
  const legend = "The least number on the path between two vertices is the fewest links that separate them.";
  yield "graph connectivity {\n";
  yield `  graph [rankdir=LR, pad=0.2, fontname=Helvetica, fontsize=11, label="${legend}"];\n`;
  yield "  node [fontname=Helvetica, shape=box, style=rounded];\n  edge [fontname=Helvetica];\n";
  for (const vertex of parent.keys()) yield `  n${vertex} [label=${dotString(vertexText(graph, vertex))}];\n`;
  for (const [vertex, above] of parent.entries()) {
    if (above >= 0) yield `  n${above} -- n${vertex} [label=${weight[vertex]}];\n`;
  }
  yield "}\n";
}
