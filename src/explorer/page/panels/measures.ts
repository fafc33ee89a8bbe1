// Losses and shares in words.
import type { LossSummary, Overview, Robustness } from "../../protocol";
import { amount, asRead, counted, inline, shareText } from "../../words";
import type { Results } from "../results";

/** A weight with its unit: "57 vertices", "136 GPM", or "1,771 in homes". */
export function measured(weight: number, { weightName, weightUnit }: Overview): string {
  const vertices = weight === 1 ? "vertex" : "vertices";
  return `${amount(weight)}\u00a0${weightUnit ? inline(weightUnit) : weightName ? `in ${inline(weightName)}` : vertices}`;
}

/** "136 GPM (9%)". */
export function withShare(weight: number, overview: Overview): string {
  return `${measured(weight, overview)} (${shareText(weight, overview.suppliedWeight)})`;
}

/** Follows a worst case that is not proved to be the worst. */
export function orMore(isExact: boolean): string {
  return isExact ? "" : " or more";
}

/** Whether something is cut off before anything fails. */
export function isSplit({ supply, unsupplied, levels }: Overview): boolean {
  return supply.length > 0 ? unsupplied > 0 : levels[0].count > 1;
}

export function lossText({ overview, facts }: Results, { weight, count }: LossSummary): string {
  if (count === 0) return `Nothing${isSplit(overview) ? " more" : ""} is cut off${asRead(facts)}`;
  const vertices = `${counted(count, "vertex")} cut off`;
  if (overview.weightName) return `${vertices}, with ${withShare(weight, overview)}`;
  return `${vertices} (${shareText(weight, overview.suppliedWeight)})`;
}

/** What a share of the network is measured in. Where nothing has any weight, the vertices are counted. */
interface ShareScale {
  whole: number;
  /** As in "70% of the demand". */
  name: string;
  partOf(survivors: Robustness["survivors"][number]): number;
  textOf(part: number): string;
}

export function shareScale({ overview, facts }: Results): ShareScale {
  const { weightName, totalWeight } = overview;
  if (!weightName || totalWeight === 0) {
    const textOf = (count: number): string => counted(count, "vertex");
    return { whole: facts.vertexCount, name: "network", partOf: ({ count }) => count, textOf };
  }
  const textOf = (weight: number): string => measured(weight, overview);
  return { whole: totalWeight, name: inline(weightName), partOf: ({ weight }) => weight, textOf };
}
