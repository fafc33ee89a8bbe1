// The report of `outages`, for people.
import { edgeComponents, type Failure, type Outages, type Site, type Spot } from "../index";
import { counted, grouped } from "../words";
import { lossText } from "../report/amounts";
import { terminalText } from "../escape";
import type { InputGraph } from "./input";
import { showNotices } from "./messages";
import { type CommonFlags, compute, wantsCsv } from "./options";
import { type SuppliedGraph, weightText } from "./supply";
import { abridged, cutOffLine, edgeText, vertexText } from "./text";

/** Links that fail together. */
export interface Group extends Spot {
  name: string;
}

export interface Report extends SuppliedGraph {
  result: Outages;
  /** Those of one, two and three edges. */
  spots: Spot[][];
  sites?: Site[];
  groups?: Group[];
}

export function* supplyLines({ graph, supply, weights }: SuppliedGraph, result: Outages): Generator<string> {
  yield supply
    ? abridged("Supply: ", supply, (vertex) => vertexText(graph, vertex))
    : "No supply is given, so the heaviest piece that remains counts as supplied.\n";
  yield `Supplied weight: ${weightText(result.suppliedWeight)}${weights ? "" : ", at 1 a vertex"}\n`;
  if (result.unsupplied.length > 0) yield unsuppliedLine(graph, result);
}

function unsuppliedLine(graph: InputGraph, { unsupplied, unsuppliedWeight }: Outages): string {
  const lead = `Without supply already: ${weightText(unsuppliedWeight)}, in ${counted(unsupplied.length, "vertex")}: `;
  return abridged(lead, unsupplied, (vertex) => vertexText(graph, vertex));
}

/** What is cut off before anything fails is in no loss, so it gets a notice where the result has no place for it. */
export function noticeCutOff({ graph, supply }: SuppliedGraph, result: Outages, flags: CommonFlags): void {
  if (wantsCsv(flags) && result.unsupplied.length > 0) showNotices([`${unsuppliedLine(graph, result).trimEnd()}.`]);
  if (supply) return;
  const { count } = compute(graph, flags, (bare, options) => edgeComponents(bare, 1, options));
  if (count < 2) return;
  showNotices([`The graph is in ${grouped(count)} pieces already. Without --supply, none of them counts as lost.`]);
}

export function* outagesText(report: Report): Generator<string> {
  const { graph, supply, result, spots, sites = [], groups = [] } = report;
  const loss = (weight: number): string => lossText(graph, weight, result.suppliedWeight);
  const textOf = (edge: number): string => edgeText(graph, edge);
  const cutOff = (failure: Failure): string => {
    const { vertices } = result.lost(failure);
    return vertices.length > 0 ? cutOffLine(graph, "    ", vertices) : "";
  };
  const size = `${counted(graph.vertexCount, "vertex")}, ${counted(graph.edges.length / 2, "edge")}`;
  yield `${terminalText(graph.title)}: ${size}\n`;
  yield* supplyLines(report, result);

  yield "\nWorst cases\n";
  for (const count of [1, 2, 3]) {
    const { edges, weight, exact } = result.worst(count);
    const caveat = exact ? "" : ", the worst found; with --supply it is exact";
    const lead = `  ${counted(count, "failed edge")}: `;
    if (count > 1 && weight > 0 && weight === result.worst(count - 1).weight) {
      yield `${lead}the same${caveat}\n`;
    } else {
      yield `${lead}${weight > 0 ? loss(weight) : "no loss"}${caveat}\n`;
      yield edges.map((edge) => `    ${textOf(edge)}\n`).join("") + cutOff({ edges });
    }
  }

  for (const list of spots) {
    if (list.length > 0) yield `\nWeak spots of ${counted(list[0].edges.length, "edge")}\n`;
    for (const { edges, weight } of list)
      yield `  ${loss(weight)}: ${edges.map(textOf).join(", ")}\n${cutOff({ edges })}`;
  }
  if (sites.length > 0) yield "\nWorst sites\n";
  const isSupply = new Set(supply);
  for (const { vertex, weight } of sites) {
    yield `  ${loss(weight)}: ${vertexText(graph, vertex)}${isSupply.has(vertex) ? ", which supplies" : ""}\n`;
    yield cutOff({ vertices: [vertex] });
  }
  if (groups.length > 0) yield "\nWorst groups\n";
  for (const { name, edges, weight } of groups) {
    yield abridged(`  ${loss(weight)}: ${terminalText(name)}, with `, edges, textOf) + cutOff({ edges });
  }
}
