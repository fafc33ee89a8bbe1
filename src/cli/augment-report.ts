// The plan of `augment` as text, CSV and JSON.
import type { Augmentation } from "../index";
import { counted, grouped } from "../words";
import { csvField, terminalText } from "../escape";
import type { CsvOptions } from "../report/results";
import type { Offer } from "./augment-offer";
import type { Shortfall } from "./augment-shortfall";
import type { InputGraph } from "./input";
import { cutRecords, jsonObject, Rows } from "./json";
import { rounded, weightText } from "./supply";
import { cutLines, cutOffLine, vertexText } from "./text";

export interface Report {
  graph: InputGraph;
  k: number;
  offer?: Offer;
  plan: Augmentation;
  /** The numbers of k-edge-connected components. */
  before: number;
  after: number;
  shortfall?: Shortfall;
}

interface Link {
  ends: [number, number];
  cost?: number;
  id?: string;
  line?: number;
}

function candidateLink({ candidates, costs, originOf }: Offer, candidate: number): Link {
  const ends: Link["ends"] = [candidates[2 * candidate], candidates[2 * candidate + 1]];
  return { ends, cost: costs?.[candidate], ...originOf?.(candidate) };
}

function* linksOf({ offer, plan: { links, chosen } }: Report): Generator<Link> {
  for (let link = 0; 2 * link < links.length; link++) {
    yield offer && chosen ? candidateLink(offer, chosen[link]) : { ends: [links[2 * link], links[2 * link + 1]] };
  }
}

/** Distances and bounds have more digits than anyone can use. */
function costText({ offer }: Report, cost: number, isComputed = !offer?.originOf): string {
  const shown = isComputed && !Number.isInteger(cost) ? Number(cost.toPrecision(6)) : cost;
  return weightText(shown) + (offer?.unit ? ` ${offer.unit}` : "");
}

function linkText(report: Report, { ends, cost, id, line }: Link): string {
  const origin = id !== undefined ? `id ${terminalText(id)}: ` : line !== undefined ? `line ${line}: ` : "";
  const names = ends.map((vertex) => vertexText(report.graph, vertex)).join(" – ");
  return `${origin}${names}${cost === undefined ? "" : `, ${costText(report, cost)}`}`;
}

export function* planText(report: Report): Generator<string> {
  const [verdict, ...rest] = summaryLines(report);
  yield verdict;
  for (const link of linksOf(report)) yield `  ${linkText(report, link)}\n`;
  yield* rest;
}

/** All but the links. */
export function summaryLines(report: Report): string[] {
  const { graph, k, plan, before, after, shortfall } = report;
  const name = terminalText(graph.title);
  const count = plan.links.length / 2;
  const goal = `${k}-edge-connected`;
  if (graph.vertexCount < 2) return [`${name} has fewer than two vertices, so there is nothing to join.\n`];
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

function boundText(report: Report): string {
  const { cost, lowerBound } = report.plan;
  const measure = report.offer?.costs ? "Cost" : "Links";
  const excess = cost / lowerBound - 1;
  const gap = lowerBound > 0 ? `, so at most ${Math.ceil(1000 * excess) / 10}% above the best` : "";
  const isBest = cost === 0 || excess < 1e-8;
  const bound = isBest ? costText(report, cost) : costText(report, lowerBound, true);
  const hint = report.offer && !report.offer.costs ? " --cost names a column of costs." : "";
  return `${measure}: ${costText(report, cost)}. Lower bound: ${bound}${isBest ? ", so no plan is better" : gap}.${hint}\n`;
}

function shortfallText(report: Report, { side, edges, candidates }: Shortfall): string {
  const { graph, offer } = report;
  const cut = edges.length > 0 ? `this cut of ${counted(edges.length, "edge")}` : "this gap";
  const lead =
    candidates.length === 0
      ? `No candidate crosses ${cut}:`
      : `Only ${counted(candidates.length, "candidate")} ${candidates.length === 1 ? "crosses" : "cross"} ${cut}:`;
  const crossing = candidates.map((candidate) => `  candidate ${linkText(report, candidateLink(offer!, candidate))}\n`);
  return `${lead}\n${cutLines(graph, edges)}${crossing.join("")}${cutOffLine(graph, "  ", side)}`;
}

export function* planCsv(report: Report, { labels }: CsvOptions): Generator<string> {
  const { graph, offer } = report;
  const [hasCost, hasOrigin] = [offer?.costs !== undefined, offer?.originOf !== undefined];
  const more = `${hasCost ? ",cost" : ""}${hasOrigin ? ",candidate" : ""}${labels ? ",source_label,target_label" : ""}`;
  yield `source,target${more}\n`;
  for (const { ends, cost, id, line } of linksOf(report)) {
    const vertices = alongExisting(graph, ends);
    const cells = vertices.map((vertex) => graph.nameOf(vertex));
    if (hasCost) cells.push(String(cost));
    if (hasOrigin) cells.push(id ?? `line ${line}`);
    if (labels) cells.push(...vertices.map((vertex) => graph.labelOf(vertex) ?? ""));
    yield `${cells.map(csvField).join(",")}\n`;
  }
}

/** Points a link the way that most links between its ends do, so that no reading takes it for the way back of one. */
function alongExisting(graph: InputGraph, ends: [number, number]): number[] {
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const beside = graph.edgesBetween(graph.nameOf(low), graph.nameOf(high));
  const downwards = beside.filter((edge) => graph.edges[2 * edge] === high).length;
  return 2 * downwards > beside.length ? [high, low] : [low, high];
}

export function planJson(report: Report): Iterable<string> {
  const { graph, k, offer, plan, before, after, shortfall } = report;
  const record = ({ ends: [u, v], ...rest }: Link): object => ({
    source: graph.nameOf(u),
    target: graph.nameOf(v),
    sourceLabel: graph.labelOf(u),
    targetLabel: graph.labelOf(v),
    ...rest,
  });
  return jsonObject({
    k,
    complete: plan.complete,
    cost: rounded(plan.cost),
    lowerBound: Math.min(plan.lowerBound, rounded(plan.cost)),
    unit: offer?.unit,
    components: { before, after },
    links: new Rows(Array.from(linksOf(report), record)),
    cut: shortfall ? cutRecords(graph, shortfall.edges) : null,
    cutCandidates: shortfall?.candidates.map((candidate) => record(candidateLink(offer!, candidate))) ?? null,
    cutOff: shortfall ? Array.from(shortfall.side, (vertex) => graph.nameOf(vertex)) : null,
  });
}
