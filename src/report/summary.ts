/** A network's counts and weakest cuts, led by what is lost from its supply if it has one. */
import type { Network } from "../network/types";
import type { Outages } from "../outages/types";
import type { Analysis, WeakCut } from "../types";
import { counted, grouped } from "../words";
import { inSentence, lossText } from "./amounts";
import { abridged, alignedColumns, edgeText } from "./names";
import { worstJson, worstLinks } from "./outages";
import { worstLinksText } from "./outages-text";
import { directionCaveat, smallerSideLine, supplyLines } from "./supply";

const LEVELS = [1, 2, 3, 4];
const CUT_SIZES = [1, 2, 3];
const CUT_NOUNS = ["bridge", "2-cut", "3-cut"];

const RANKING_NOTE = `
This ranks minimal cuts by their smaller side. Several cuts together can lose more:
"edgecut outages" gives the worst case, also by supply and load, and the worst sites.
`;
const SUPPLY_NOTE = `
These cuts are ranked by their smaller side, whether or not it keeps a supply.
"edgecut outages" ranks the weak spots and the sites by what they cut off from the supply.
`;

/** In vertex numbers. */
interface Summary {
  network: Network;
  analysis: Analysis;
  /** Only where there is a supply. */
  result?: Outages;
}

export function summaryJson({ network, analysis, result }: Summary): object {
  return {
    vertices: network.vertexCount,
    edges: network.edges.length / 2,
    parallelEdges: network.parallelEdges,
    edgeConnectivity: analysis.edgeConnectivity,
    components: LEVELS.map((k) => analysis.countComponents(k)),
    largest: LEVELS.map((k) => analysis.largestComponent(k)),
    minimalCuts: CUT_SIZES.map((size) => analysis.countCuts(size)),
    ...(result && worstJson(network, result)),
  };
}

/** `limit` is the number of cuts to show of each size. */
export function* summaryText(summary: Summary, limit: number): Generator<string> {
  const { network, analysis, result } = summary;
  if (result) {
    yield* supplyLines(network, result);
    yield "\nThe most that is cut off from the supply\n";
    yield* worstLinksText({ network, result }, worstLinks(result));
    yield "\n";
  }
  const caveat = directionCaveat(network, "What follows");
  if (caveat) yield `${caveat}\n`;
  yield `${connectivityText(summary)}\n\n`;
  yield alignedColumns([
    ["k", "k-edge-connected components", "largest", "minimal cuts"],
    ...LEVELS.map((k) => [
      String(k),
      grouped(analysis.countComponents(k)),
      grouped(analysis.largestComponent(k)),
      k === 1 ? "" : `${grouped(analysis.countCuts(k - 1))} of ${k - 1} ${k === 2 ? "link " : "links"}`,
    ]),
  ]);
  const sizes = CUT_SIZES.filter((size) => limit > 0 && analysis.countCuts(size) > 0);
  for (const size of sizes) {
    yield `\nWeakest ${CUT_NOUNS[size - 1]}s\n`;
    for (const cut of analysis.weakestCuts(size, limit)) yield* weakCutLines(summary, cut);
  }
  if (sizes.length > 0) yield result ? SUPPLY_NOTE : RANKING_NOTE;
}

function connectivityText({ network, analysis: { edgeConnectivity } }: Summary): string {
  if (network.vertexCount < 2) return "Edge connectivity 0: the network has fewer than two vertices.";
  if (edgeConnectivity === 0) return "Edge connectivity 0: the network is already disconnected.";
  if (edgeConnectivity === 4) {
    const remedy = network.isCertificate ? "A certificate cannot tell more; on the whole network," : "For the number,";
    return (
      "Edge connectivity 4 or more: no three failed links disconnect the network.\n" +
      `${remedy} run "edgecut tree --all-pairs --json", or "edgecut between --exact" for one pair.`
    );
  }
  return `Edge connectivity ${edgeConnectivity}: ${counted(edgeConnectivity, "failed link")} can disconnect the network.`;
}

function* weakCutLines(summary: Summary, { edges, alternatives }: WeakCut): Generator<string> {
  const { network, analysis, result } = summary;
  const textOf = (edge: number): string => edgeText(network, edge);
  yield `  ${edges.map(textOf).join(", ")}\n`;
  yield smallerSideLine(network, "    ", analysis.smallerSide(edges));
  if (result) yield `    ${effectText(network, result, edges)}\n`;
  if (edges.length === 2) {
    const others = alternatives[0].filter((other) => !edges.includes(other));
    const lead = `    or any two of ${counted(others.length + 2, "link")}: these, `;
    if (others.length > 0) yield abridged(lead, others, textOf);
    return;
  }
  for (const [position, edge] of edges.entries()) {
    const others = alternatives[position].filter((other) => other !== edge);
    if (others.length > 0) yield abridged(`    in place of ${textOf(edge)}: `, others, textOf);
  }
}

function effectText(network: Network, result: Outages, edges: number[]): string {
  const { weight, vertices } = result.lost({ edges });
  if (vertices.length === 0) return "only splits the network: no vertex loses its supply";
  return `cuts off ${inSentence(network, lossText(network, weight, result.suppliedWeight))} from the supply`;
}
