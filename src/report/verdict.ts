/** The verdict of `check`, in words and as JSON. It is in vertex numbers. */
import type { CheckOptions, Reliance, Verdict } from "../check/types";
import { sentence } from "../network/diagnostic";
import type { Network } from "../network/types";
import { option, say, spelled, type Spelling } from "../wording";
import { counted } from "../words";
import { amountText, inSentence } from "./amounts";
import { cutRecords, namesOf } from "./columns";
import { abridged, cutLines, edgeText, siteName, verticesLine, vertexText } from "./names";
import { directionCaveat, smallerSideLine } from "./supply";

export interface Checked {
  /** With the supply and the weights that were checked. */
  network: Network;
  demand: Pick<CheckOptions<string>, "among" | "sites" | "sitePairs" | "tolerate"> & { k: number };
  verdict: Verdict;
  /** How options are written in the doubts. */
  spelling?: Spelling;
}

/** What follows the name of the network, for a pass or a failure. */
export function verdictText(checked: Checked): string {
  const { network, demand, verdict } = checked;
  const isOfWhole = verdict.edgeConnectivity !== undefined;
  if (verdict.outcome === "fail") {
    return isOfWhole
      ? `is not ${demand.k}-edge-connected: ${cutText(network, verdict)}`
      : `fails: ${breachText(checked)}`;
  }
  const claim = isOfWhole ? `is ${demand.k}-edge-connected` : `passes: ${claimText(checked)}`;
  const caveats = verdict.restsOn.map((doubt) => {
    const rows = doubtedText(network, doubt, "  This rests on ");
    return `${rows}  ${rows ? "  " : ""}It may be weaker: ${sentence(doubt.diagnostic, checked.spelling)}\n`;
  });
  const direction = network.supply ? undefined : directionCaveat(network, "  This pass");
  return `${claim}.\n${caveats.join("")}${direction ? `${direction}\n` : ""}`;
}

/** Why a verdict is "unknown", and what would settle it. */
export function whyUnknown({ network, demand, verdict, spelling }: Checked): string {
  const reasons = verdict.restsOn.map((doubt) => {
    const rows = doubtedText(network, doubt, "").trimEnd();
    return `a pass would rest on ${rows || "a doubt"}. ${sentence(doubt.diagnostic, spelling)}`;
  });
  if (reasons.length > 0) return reasons.join(" Also, ");
  const tried = "no failure was found that loses too much, but there are too many to try them all";
  if (network.supply && network.oneWay) return `${tried} against the one-way links`;
  const needs = network.supply ? "k up to 4" : say`${option("supply")}${demand.k > 4 ? " and k up to 4" : ""}`;
  return spelled(say`${tried}. With ${needs}, or without ${option("tolerate")}, the answer is exact`, spelling);
}

/** A line with the links or the vertices that are in doubt, or nothing if the file does not show them. */
function doubtedText(network: Network, { edges, vertices }: Reliance, lead: string): string {
  if (vertices.length > 0) return verticesLine(network, `${lead}${counted(vertices.length, "vertex")}: `, vertices);
  const textOf = (edge: number): string => edgeText(network, edge);
  return edges.length > 0 ? abridged(`${lead}${counted(edges.length, "link")}: `, edges, textOf) : "";
}

function cutText(network: Network, { edges, separates, lost }: Verdict): string {
  if (!separates) return "it has fewer than two vertices.\n";
  if (edges.length === 0)
    return `no path joins ${Array.from(separates, (end) => vertexText(network, end)).join(" and ")}.\n`;
  const failures = counted(edges.length, "failed link");
  return `${failures} can disconnect it.\n${cutLines(network, edges)}${smallerSideLine(network, "  ", lost)}`;
}

function claimText(checked: Checked): string {
  const { k, among, sites, sitePairs, tolerate } = checked.demand;
  const failures = [
    ...(k > 1 ? [`any ${counted(k - 1, "failed link")}`] : []),
    ...(sitePairs ? ["any 2 failed vertices", "a vertex and a link"] : sites ? ["any 1 failed vertex"] : []),
  ];
  const when = failures.length > 0 ? `after ${failures.join(", or ")}` : "with nothing failed";
  const who = among ? "the chosen vertices" : "all vertices";
  const slack =
    tolerate === undefined ? "" : `, but for ${inSentence(checked.network, toleranceText(checked))} at most`;
  return `${when}, ${who} are ${checked.network.supply ? "supplied" : "connected"}${slack}`;
}

function toleranceText({ network, demand: { tolerate }, verdict: { tolerance = 0 } }: Checked): string {
  const amount = amountText(network, network.weights ? tolerance : Math.floor(tolerance));
  return typeof tolerate === "string" ? `${amount} (${tolerate})` : amount;
}

function breachText(checked: Checked): string {
  const { network, demand, verdict } = checked;
  const { edges, vertices, weight, lost } = verdict;
  const excess = demand.tolerate === undefined ? "" : `, which is over ${toleranceText(checked)}`;
  const loss = inSentence(network, amountText(network, weight)) + excess;
  const details = `${cutLines(network, edges)}${verticesLine(network, "  cut off: ", lost)}`;
  if (vertices.length > 0) {
    const failed = [...Array.from(vertices, (site) => siteName(network, site)), ...edges.map(() => "one link")];
    return `the failure of ${failed.join(" and ")} cuts off ${loss}.\n${details}`;
  }
  if (edges.length === 0) return `with nothing failed, no path leads to ${loss}.\n${details}`;
  return `${counted(edges.length, "failed link")} can cut off ${loss}.\n${details}`;
}

export function verdictJson({ network, demand, verdict, spelling }: Checked): object {
  const { outcome, edges, vertices, weight, lost, edgeConnectivity, separates, restsOn } = verdict;
  const passed = outcome === "pass";
  const sites = namesOf(network, vertices);
  const witness =
    edgeConnectivity !== undefined
      ? {
          edgeConnectivity,
          cut: separates ? cutRecords(network, edges) : null,
          separates: separates ? namesOf(network, separates) : null,
        }
      : passed
        ? { cut: null, site: null, weight: null, lost: null }
        : { cut: cutRecords(network, edges), site: sites[0] ?? null, weight, lost: namesOf(network, lost) };
  // A script may drop the notices, so a pass carries the doubts.
  const doubts = network.diagnostics.filter(({ severity }) => passed && severity === "doubt");
  const reliances = restsOn.map(({ diagnostic, edges, vertices }) => ({
    code: diagnostic.code,
    doubt: sentence(diagnostic, spelling),
    edges: cutRecords(network, edges),
    vertices: namesOf(network, vertices),
  }));
  return {
    k: demand.k,
    passed,
    ...witness,
    doubts: doubts.length > 0 ? doubts.map((doubt) => sentence(doubt, spelling)) : undefined,
    restsOn: reliances.length > 0 ? reliances : undefined,
    sites: !demand.sitePairs ? undefined : passed ? null : sites,
    ignoresDirection: network.oneWay && !network.supply,
  };
}
