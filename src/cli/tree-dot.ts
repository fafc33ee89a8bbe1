// The three structures in one drawing. A node is a k-edge-connected component, or an empty node of a tree of 3-cuts.
// Bridges and cactus edges are edges of the graph, so each joins the nodes that hold its endpoints.
import { bucketsOf } from "../graph/buckets";
import type { Analysis } from "../index";
import { grouped } from "../words";
import { dotString } from "../escape";
import type { Names } from "../report/results";
import { edgeText, idText, vertexText } from "./text";

interface Link {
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
    legend: "Dashed: any two edges of a cycle are a cut.",
    style: 'color="#a05a00", fontcolor="#a05a00", style=dashed',
  },
  { legend: "Blue: a cut of three edges.", style: 'color="#1565c0", fontcolor="#1565c0", penwidth=3' },
];

export function* treeDot(graph: Names, analysis: Analysis, k: number): Generator<string> {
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
  graph: Names,
  analysis: Analysis,
  k: number,
  nodeOf: Uint32Array,
  sizeOf: (node: number) => number,
): Generator<Link> {
  const link = (edge: number, cutSize: number, ...notes: string[]): Link => {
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

function* cutLinks(graph: Names, { cutTrees }: Analysis): Generator<Link> {
  const { cutEdges, cutCycles } = cutTrees;
  const textAt = (place: number): string =>
    cutCycles[place] < 0 ? edgeText(graph, cutEdges[place]) : `any edge of cycle ${cutCycles[place]}`;
  for (const [node, parent] of cutTrees.parent.entries()) {
    if (parent >= 0)
      yield { ends: [parent, node], cutSize: 3, label: [3 * node, 3 * node + 1, 3 * node + 2].map(textAt) };
  }
}

/** Breadth-first distances from the largest node of each connected part, so that the drawing grows out of its core. */
function depthsFromLargest(nodeCount: number, links: Link[], sizeOf: (node: number) => number): Int32Array {
  const ends = Uint32Array.from(links.flatMap((link) => link.ends));
  const { start, items } = bucketsOf(ends, nodeCount);
  const depth = new Int32Array(nodeCount).fill(-1);
  for (const root of Array.from(depth.keys()).sort((a, b) => sizeOf(b) - sizeOf(a))) {
    if (depth[root] >= 0) continue;
    depth[root] = 0;
    const queue = [root];
    for (const node of queue) {
      for (const end of items.subarray(start[node], start[node + 1])) {
        const neighbour = ends[end ^ 1];
        if (depth[neighbour] >= 0) continue;
        depth[neighbour] = depth[node] + 1;
        queue.push(neighbour);
      }
    }
  }
  return depth;
}

function memberLines(graph: Names, members: Uint32Array): string[] {
  const names = Array.from(members.subarray(0, MAX_NAMES_IN_NODE), (vertex) => vertexText(graph, vertex));
  const rows = [];
  for (let i = 0; i < names.length; i += NAMES_IN_LINE) rows.push(names.slice(i, i + NAMES_IN_LINE).join(", "));
  if (members.length > names.length) rows.push(`and ${grouped(members.length - names.length)} more`);
  return rows;
}

function lines(texts: string[]): string {
  return dotString(texts.join("\n"));
}
