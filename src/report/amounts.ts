/** Weights and losses, as numbers for programs and in words for people. */
import { terminalText } from "../escape";
import type { Network } from "../network/types";
import { grouped } from "../words";

/** What weights are measured in. Without any, they count vertices. A `Network` is one. */
export type WeightScale = Partial<Pick<Network, "unit" | "weightColumn">> & { weights?: unknown };

export function weightOf({ weights }: Pick<Network, "weights">, vertex: number): number {
  return weights?.[vertex] ?? 1;
}

/** From 0 to 1. */
export function shareOf(weight: number, total: number): number {
  return weight === 0 ? 0 : Number((weight / total).toPrecision(6));
}

/** "1,406.04". */
export function numberText(value: number): string {
  const digits = String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));
  return digits.replace(/^\d+/, (whole) => grouped(Number(whole)));
}

/** "0.55%". Only nothing is 0%, and only everything is 100%. */
export function shareText(weight: number, total: number): string {
  const percent = 100 * shareOf(weight, total);
  if (weight > 0 && percent < 0.01) return "<0.01%";
  if (weight < total && percent > 99.9) return ">99.9%";
  return `${Number(percent.toFixed(percent < 1 ? 2 : 1))}%`;
}

/** "362.43 MW", or "3 vertices" without weights. Weights without a unit are bare numbers. */
export function amountText({ weights, unit }: WeightScale, weight: number): string {
  if (unit) return `${numberText(weight)} ${terminalText(unit)}`;
  return weights ? numberText(weight) : `${numberText(weight)} ${weight === 1 ? "vertex" : "vertices"}`;
}

/** "362.43 MW (1.5%)". */
export function lossText(scale: WeightScale, weight: number, total: number): string {
  return `${amountText(scale, weight)} (${shareText(weight, total)})`;
}

/** An amount or a loss within a sentence, where a bare number would pass for a count of vertices. */
export function inSentence({ weights, unit }: WeightScale, amount: string): string {
  return weights && !unit ? `a weight of ${amount}` : amount;
}

/** What the weights are: their column, or what the format calls them. */
export function weightsName({ weights, weightColumn, format }: WeightScale & { format?: string }): string {
  if (!weights) return "vertices";
  return weightColumn ?? (format === undefined ? "weight" : format === "epanet" ? "demand" : "load");
}
