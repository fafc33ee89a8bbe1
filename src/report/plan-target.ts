/** A plan of `augment`, which is to reach a connectivity, in words and in JSON. */
import type { Shortfall } from "../augment/shortfall";
import type { Augmentation } from "../augment/types";
import { terminalText } from "../escape";
import type { Network } from "../network/types";
import { rounded } from "../network/values";
import { counted, grouped } from "../words";
import { cutRecords, namesOf } from "./columns";
import { cutLines } from "./names";
import { costText, type NewLinks, newLinkText, planTable, someOf } from "./plan";
import { smallerSideLine } from "./supply";

export interface TargetReport {
  network: Network & { title: string };
  k: number;
  /** The candidates, if not every link is one. */
  offer?: NewLinks;
  plan: NewLinks & Pick<Augmentation, "cost" | "lowerBound" | "complete">;
  /** The numbers of k-edge-connected components. */
  before: number;
  after: number;
  shortfall?: Shortfall;
}

export function* targetText(report: TargetReport): Generator<string> {
  const { network, plan } = report;
  const [verdict, ...rest] = targetSummary(report);
  yield verdict;
  for (let link = 0; 2 * link < plan.links.length; link++) yield `  ${newLinkText(network, plan, link)}\n`;
  yield* rest;
}

/** All lines but the links. */
export function targetSummary(report: TargetReport): string[] {
  const { network, k, plan, before, after, shortfall } = report;
  const name = terminalText(network.title);
  const count = plan.links.length / 2;
  const goal = `${k}-edge-connected`;
  if (network.vertexCount < 2) return [`${name} has fewer than two vertices, so there is nothing to join.\n`];
  if (plan.complete && count === 0) return [`${name} is ${goal} already.\n`];
  const links = `${counted(count, "new link")} ${count === 1 ? "makes" : "make"}`;
  const partly =
    count === 0 ? "They join no components" : `With ${counted(count, "new link")} they join all that they can`;
  return [
    plan.complete ? `${links} ${name} ${goal}.\n` : `The candidates cannot make ${name} ${goal}. ${partly}.\n`,
    boundText(report),
    `${goal} components: ${grouped(before)} before, ${grouped(after)} after.\n`,
    ...(shortfall ? shortfallText(report, shortfall).split(/(?<=\n)/) : []),
  ];
}

function boundText({ plan, offer }: TargetReport): string {
  const { cost, lowerBound } = plan;
  const measure = plan.costs ? "Cost" : "Links";
  const excess = cost / lowerBound - 1;
  const gap = lowerBound > 0 ? `, so at most ${Math.ceil(1000 * excess) / 10}% above the best` : "";
  const isBest = cost === 0 || excess < 1e-8;
  const bound = isBest ? costText(plan, cost) : costText(plan, lowerBound, true);
  const hint = offer && !offer.costs ? " --cost names a column of costs." : "";
  return `${measure}: ${costText(plan, cost)}. Lower bound: ${bound}${isBest ? ", so no plan is better" : gap}.${hint}\n`;
}

function shortfallText({ network, offer }: TargetReport, { side, edges, candidates }: Shortfall): string {
  const cut = edges.length > 0 ? `this cut of ${counted(edges.length, "link")}` : "this gap";
  const lead =
    candidates.length === 0
      ? `No candidate crosses ${cut}:`
      : `Only ${counted(candidates.length, "candidate")} ${candidates.length === 1 ? "crosses" : "cross"} ${cut}:`;
  const crossing = candidates.map((candidate) => `  candidate ${newLinkText(network, offer!, candidate)}\n`);
  return `${lead}\n${cutLines(network, edges)}${crossing.join("")}${smallerSideLine(network, "  ", side)}`;
}

export function targetJson({ network, k, offer, plan, before, after, shortfall }: TargetReport): object {
  return {
    k,
    complete: plan.complete,
    cost: rounded(plan.cost),
    lowerBound: Math.min(plan.lowerBound, rounded(plan.cost)),
    unit: plan.unit,
    components: { before, after },
    links: planTable(network, plan),
    cut: shortfall ? cutRecords(network, shortfall.edges) : null,
    cutCandidates: shortfall ? planTable(network, someOf(offer!, shortfall.candidates)) : null,
    cutOff: shortfall ? namesOf(network, shortfall.side) : null,
  };
}
