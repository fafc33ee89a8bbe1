/** New links, in words and as a table that reads back as a file of links. */
import { terminalText } from "../escape";
import type { EdgeOrigin, Network } from "../network/types";
import { rounded } from "../network/values";
import { HOURS_A_YEAR } from "../risk/probabilities";
import { numberText } from "./amounts";
import { type LabelChoice, labelColumn } from "./columns";
import { vertexText } from "./names";
import { column, csvOnly, jsonOnly, type Table, type TableColumn, vertexColumn } from "./table";

/** Links that could be built, or that are to be. The other members go by link. */
export interface NewLinks {
  /** Laid out like `edges`. */
  links: Uint32Array;
  costs?: Float64Array;
  /** The distances, where they are not the costs. */
  lengths?: Float64Array;
  /** Of the distances, in either place. */
  unit?: string;
  /** Where a link stands in a file of candidates. */
  originOf?(link: number): EdgeOrigin;
  /** Before the first link, and after each. */
  expectedLoss?: Float64Array;
}

export function someOf({ links, costs, lengths, unit, originOf }: NewLinks, chosen: ArrayLike<number>): NewLinks {
  return {
    links: new Uint32Array(2 * chosen.length).map((_, end) => links[2 * chosen[end >>> 1] + (end & 1)]),
    costs: costs && Float64Array.from(chosen, (link) => costs[link]),
    lengths: lengths && Float64Array.from(chosen, (link) => lengths[link]),
    unit,
    originOf: originOf && ((link) => originOf(chosen[link])),
  };
}

/** Distances and bounds have more digits than anyone can use, but a file's own costs keep theirs. */
export function costText({ unit, originOf }: NewLinks, cost: number, isComputed = !originOf): string {
  const shown = isComputed && !Number.isInteger(cost) ? Number(cost.toPrecision(6)) : cost;
  return numberText(shown) + (unit ? ` ${unit}` : "");
}

/** "line 2: a – c, 5 km". */
export function newLinkText(network: Network, plan: NewLinks, link: number): string {
  const { id, line } = plan.originOf?.(link) ?? {};
  const origin = id !== undefined ? `id ${terminalText(id)}: ` : line !== undefined ? `line ${line}: ` : "";
  const names = [0, 1].map((end) => vertexText(network, plan.links[2 * link + end])).join(" – ");
  const cost = (plan.costs ?? plan.lengths)?.[link] ?? NaN;
  return `${origin}${names}${Number.isNaN(cost) ? "" : `, ${costText(plan, cost)}`}`;
}

export function planTable(network: Network, plan: NewLinks, choice: LabelChoice = {}): Table<number> {
  const { links, costs, lengths, originOf, expectedLoss } = plan;
  const asGiven = (link: number): number[] => [links[2 * link], links[2 * link + 1]];
  const asWritten = (link: number): number[] => alongExisting(network, asGiven(link));
  const names = (endsOf: typeof asGiven): TableColumn<number>[] =>
    ["source", "target"].map((name, end) => vertexColumn(name, network, (link) => endsOf(link)[end]));
  const labels = (endsOf: typeof asGiven): TableColumn<number>[] =>
    ["source_label", "target_label"].map((name, end) =>
      labelColumn(name, network, (link) => endsOf(link)[end], choice),
    );
  const columns = [...names(asWritten).map(csvOnly), ...[...names(asGiven), ...labels(asGiven)].map(jsonOnly)];
  const add = (name: string, valueOf: (link: number) => unknown, only = (one: TableColumn<number>) => one): void =>
    void columns.push(only(column(name, valueOf)));

  if (costs) add("cost", (link) => costs[link]);
  if (originOf) {
    add("candidate", (link) => originOf(link).id ?? `line ${originOf(link).line}`, csvOnly);
    add("id", (link) => originOf(link).id, jsonOnly);
    add("line", (link) => originOf(link).line, jsonOnly);
  }
  columns.push(...labels(asWritten).map(csvOnly));
  if (lengths) add("length", (link) => (Number.isNaN(lengths[link]) ? undefined : rounded(lengths[link])));
  if (expectedLoss) {
    add("gain", (link) => rounded(expectedLoss[link] - expectedLoss[link + 1]));
    add("gain_a_year", (link) => rounded((expectedLoss[link] - expectedLoss[link + 1]) * HOURS_A_YEAR));
    add("expected_loss", (link) => rounded(expectedLoss[link + 1]));
  }
  return { columns, rows: links.length / 2 };
}

/** Points a link the way that most links between its ends do, so that no reading takes it for the way back of one. */
function alongExisting(network: Network, ends: number[]): number[] {
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const beside = network.edgesBetween(network.nameOf(low), network.nameOf(high));
  const downwards = beside.filter((edge) => network.edges[2 * edge] === high).length;
  return 2 * downwards > beside.length ? [high, low] : [low, high];
}
