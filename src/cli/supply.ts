// What `outages`, `fail` and `check` have in common: the supply, the weights, and losses in words.
import { Option } from "commander";
import { type Graph, type Options, type Outages, outages } from "../index";
import { grouped } from "../words";
import { chooseSupply, type Supplied, type SupplyChoice, supplyColumns } from "../network/supply";
import type { ReadOptions } from "../io/types";
import { withoutFailed } from "./already-out";
import { findVertex } from "./find";
import { repeatable, single } from "./flags";
import { type InputGraph, type ReadingFlags, readWhole } from "./input";
import { CommandError, showNotices } from "./messages";
import { compute } from "./options";

export interface SuppliedGraph extends Supplied {
  graph: InputGraph;
}

export function supplyOptions(): Option[] {
  return [
    repeatable("--supply <vertices>", "what feeds the rest: A,B or COLUMN=VALUE"),
    new Option("--no-supply", "leave aside the supply that the file names"),
    single("--weight <column>", "the column with each vertex's load, or other worth"),
    new Option("--no-weight", "count vertices, even if the file gives loads"),
  ];
}

/** Reads a graph with its supply and weights, and says what they were taken from. */
export async function readSupplied(
  file: string,
  flags: ReadingFlags & SupplyChoice,
  extra: ReadOptions = {},
): Promise<SuppliedGraph & { notices: string[] }> {
  // A supply vertex that is already out is still a vertex of the file.
  const nodeAttributes = [...supplyColumns(flags), ...(extra.nodeAttributes ?? [])];
  const whole = await readWhole(file, flags, { ...extra, nodeAttributes });
  const { supply, weights, notices } = chooseSupply(whole, flags, (name) => findVertex(whole, name));
  showNotices(notices);
  if (!flags.edge && !flags.vertex) return { graph: whole, supply, weights, notices };

  const graph = withoutFailed({ ...whole, supply: supply?.map((vertex) => whole.nameOf(vertex)), weights }, flags);
  if (graph.supply?.length === 0)
    throw new CommandError("--vertex takes out the whole supply; edgecut fail lists what that loses");
  return { graph, supply: graph.supply?.map((name) => graph.vertexOf(name)), weights: graph.weights, notices };
}

export function outagesOf({ graph, supply, weights }: Supplied & { graph: Graph }, flags: Options): Outages {
  return compute(graph, flags, (bare, options) => outages(bare, { ...options, supply, weights }));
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
