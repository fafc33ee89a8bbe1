// `tree --all-pairs`: the Gomory–Hu forest as DOT, JSON or CSV.
import { type ConnectivityTree, connectivityTree } from "../index";
import { csvField, dotString } from "../escape";
import type { Names } from "../report/results";
import { jsonObject, Rows } from "./json";
import { type CommonFlags, compute, wantsCsv, wantsJson } from "./options";
import { vertexText } from "./text";

const LEGEND = "The least number on the path between two vertices is the fewest edges that separate them.";

export function allPairs(graph: Names, flags: CommonFlags): Iterable<string> {
  const tree = compute(graph, flags, (bare, options) => connectivityTree(bare, options));
  if (wantsJson(flags))
    return jsonObject({ edgeConnectivity: tree.edgeConnectivity, tree: new Rows(records(graph, tree)) });
  return (wantsCsv(flags) ? csv : dot)(graph, tree);
}

function* records(graph: Names, { parent, weight }: ConnectivityTree): Generator<object> {
  for (const [vertex, above] of parent.entries()) {
    yield {
      vertex: graph.nameOf(vertex),
      parent: above < 0 ? null : graph.nameOf(above),
      weight: weight[vertex],
      label: graph.labelOf(vertex),
    };
  }
}

function* csv(graph: Names, { parent, weight }: ConnectivityTree): Generator<string> {
  yield "vertex,parent,weight\n";
  for (const [vertex, above] of parent.entries()) {
    yield `${csvField(graph.nameOf(vertex))},${above < 0 ? "" : csvField(graph.nameOf(above))},${weight[vertex]}\n`;
  }
}

function* dot(graph: Names, { parent, weight }: ConnectivityTree): Generator<string> {
  yield "graph connectivity {\n";
  yield `  graph [rankdir=LR, pad=0.2, fontname=Helvetica, fontsize=11, label="${LEGEND}"];\n`;
  yield "  node [fontname=Helvetica, shape=box, style=rounded];\n  edge [fontname=Helvetica];\n";
  for (const vertex of parent.keys()) yield `  n${vertex} [label=${dotString(vertexText(graph, vertex))}];\n`;
  for (const [vertex, above] of parent.entries()) {
    if (above >= 0) yield `  n${above} -- n${vertex} [label=${weight[vertex]}];\n`;
  }
  yield "}\n";
}
