// What `outages`, `fail` and `check` have in common: the supply, the weights, and losses in words.
import { extname } from "node:path";
import { Option } from "commander";
import { type Graph, type Options, type Outages, outages } from "../index";
import type { Names } from "../io/results";
import { chooseSupply, type Supplied, type SupplyChoice, supplyColumns } from "../io/supply";
import type { GraphFile, ReadOptions } from "../io/types";
import { withoutFailed } from "./already-out";
import { findVertex } from "./find";
import { readInput, type ReadingFlags } from "./input";
import { CommandError, showNotices } from "./messages";
import { type CommonFlags, compute } from "./options";
import { grouped } from "./text";

export interface SuppliedGraph extends Supplied {
  graph: GraphFile & Names;
}

export function supplyOptions(): Option[] {
  return [
    listOption("--supply <vertices>", "what feeds the rest: A,B or COLUMN=VALUE"),
    new Option("--no-supply", "leave aside the supply that the file names"),
    weightOption(),
    new Option("--no-weight", "count vertices, even if the file gives loads"),
  ];
}

export function listOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser((list, earlier) => [
    ...(Array.isArray(earlier) ? earlier : []),
    list,
  ]);
}

export function weightOption(): Option {
  return new Option("--weight <column>", "the column with each vertex's load, or other worth");
}

/** Reads a graph with its supply and weights, and says what they were taken from. */
export async function readSupplied(
  file: string,
  flags: ReadingFlags & SupplyChoice,
  extra: Partial<ReadOptions> = {},
): Promise<SuppliedGraph & { notices: string[] }> {
  // A supply vertex that is already out is still a vertex of the file.
  const nodeAttributes = [...supplyColumns(flags), ...(extra.nodeAttributes ?? [])];
  const whole = await readInput(file, { ...flags, edge: [], vertex: [] }, { ...extra, nodeAttributes });
  const { supply, weights, notices } = chooseSupply(whole, flags, (name) => findVertex(whole, name, file));
  showNotices(notices);
  if (!flags.edge?.length && !flags.vertex?.length) return { graph: whole, supply, weights, notices };

  const graph = withoutFailed(
    { ...whole, supply: supply?.map((vertex) => whole.nameOf(vertex)), weights },
    flags,
    file,
  );
  if (graph.supply?.length === 0)
    throw new CommandError("--vertex takes out the whole supply; edgecut fail lists what that loses");
  return { graph, supply: graph.supply?.map((name) => graph.vertexOf(name)), weights: graph.weights, notices };
}

export function outagesOf({ graph, supply, weights }: Supplied & { graph: Graph }, flags: Options): Outages {
  return compute(graph, flags, (bare, options) => outages(bare, { ...options, supply, weights }));
}

export function csvOption(description: string): Option {
  return new Option("--csv", `${description}, as -o also does for a name that ends in .csv`).conflicts("json");
}

export function wantsCsv({ csv, json, output }: CommonFlags & { csv?: boolean }): boolean {
  return csv === true || (!json && extname(output ?? "").toLowerCase() === ".csv");
}

/** Without the last digits, in which 0.1 + 0.2 differs from 0.3. */
export function rounded(weight: number): number {
  return Number.isInteger(weight) ? weight : Number(weight.toPrecision(15));
}

export function shareOf(weight: number, total: number): number {
  return weight === 0 ? 0 : Number((weight / total).toPrecision(6));
}

export function weightText(weight: number): string {
  return String(Number.isInteger(weight) ? weight : Number(weight.toPrecision(12))).replace(/^\d+/, (whole) =>
    grouped(Number(whole)),
  );
}

/** "406.04 (0.55%)". Only nothing is 0%, and only everything is 100%. */
export function lossText(weight: number, total: number): string {
  const percent = 100 * shareOf(weight, total);
  const digits = percent < 1 ? 2 : 1;
  const shown =
    weight > 0 && percent < 0.01
      ? "<0.01"
      : weight < total && percent > 99.9
        ? ">99.9"
        : Number(percent.toFixed(digits));
  return `${weightText(weight)} (${shown}%)`;
}
