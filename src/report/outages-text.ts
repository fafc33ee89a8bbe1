/** The findings of `outages`, for people. */
import { terminalText } from "../escape";
import { counted } from "../words";
import { lossText } from "./amounts";
import { abridged, cutOffLine, edgeText, siteName } from "./names";
import type { WeighedOutage, OutageReport } from "./outages";

type Basis = Pick<OutageReport, "network" | "result">;

export function* outagesText(report: OutageReport): Generator<string> {
  const { network, result, worst, spots, sites = [], groups = [], pairs } = report;
  const loss = (weight: number): string => lossText(network, weight, result.suppliedWeight);
  const textOf = (edge: number): string => edgeText(network, edge);

  yield "\nWorst cases\n";
  yield* worstLinksText(report, worst);
  if (pairs) {
    yield worstCaseText(report, "1 failed site", pairs.oneSite);
    yield worstCaseText(report, "2 failed sites", pairs.twoSites);
    yield worstCaseText(report, "1 failed site and 1 link", pairs.siteAndLink);
    if (pairs.keepsSupply) yield "  In the cases with sites the supply itself stays up.\n";
  }
  for (const list of spots) {
    if (list.length > 0) yield `\nWeak spots of ${counted(list[0].edges.length, "link")}\n`;
    for (const spot of list)
      yield `  ${loss(spot.weight)}: ${spot.edges.map(textOf).join(", ")}\n${lostLine(report, spot)}`;
  }
  if (sites.length > 0) yield "\nWorst sites\n";
  for (const site of sites)
    yield `  ${loss(site.weight)}: ${siteText(report, site.vertices[0])}\n${lostLine(report, site)}`;
  if (groups.length > 0) yield "\nWorst groups\n";
  for (const group of groups) {
    const lead = `  ${loss(group.weight)}: ${terminalText(group.name!)}, with `;
    yield abridged(lead, group.edges, textOf) + lostLine(report, group);
  }
}

/** `worst` has the worst case of one link, of two, and so on. */
export function* worstLinksText(basis: Basis, worst: WeighedOutage[]): Generator<string> {
  for (const [fewer, outage] of worst.entries()) {
    const failures = counted(fewer + 1, "failed link");
    const isSame = outage.weight > 0 && outage.weight === worst[fewer - 1]?.weight;
    yield isSame ? `  ${failures}: the same${doubtText(basis, outage)}\n` : worstCaseText(basis, failures, outage);
  }
}

function worstCaseText(basis: Basis, failures: string, outage: WeighedOutage): string {
  const { network, result } = basis;
  const { edges, vertices, weight } = outage;
  const loss = weight > 0 ? lossText(network, weight, result.suppliedWeight) : "no loss";
  const failed = [
    ...vertices.map((vertex) => siteText(basis, vertex)),
    ...edges.map((edge) => edgeText(network, edge)),
  ];
  const lines = failed.map((text) => `    ${text}\n`).join("");
  return `  ${failures}: ${loss}${doubtText(basis, outage)}\n${lines}${lostLine(basis, outage)}`;
}

function doubtText({ network }: Basis, { exact }: WeighedOutage): string {
  if (exact) return "";
  return `, the worst found; ${network.supply ? "one-way links may allow worse" : "with a supply it is exact"}`;
}

function siteText({ network }: Basis, vertex: number): string {
  const role = network.supply?.includes(network.nameOf(vertex)) ? ", which supplies" : "";
  return siteName(network, vertex) + role;
}

function lostLine({ network, result }: Basis, { edges, vertices }: WeighedOutage): string {
  const lost = result.lost({ edges, vertices }).vertices;
  return lost.length > 0 ? cutOffLine(network, "    ", lost) : "";
}
