/** From the options of `check` to a demand in vertex numbers. */
import { checkAnyK } from "../connectivity/checks";
import { EdgecutError } from "../errors";
import { requireWholeGraph } from "../graph/certificate";
import { invalidArgument } from "../graph/validate";
import type { Diagnostic } from "../network/diagnostic";
import { selectVertices } from "../network/select";
import type { Network } from "../network/types";
import { outageArguments } from "../outages/arguments";
import { option, say, type Wording } from "../wording";
import type { CheckOptions, Demand } from "./types";

/** `network` has the supply and the weights that the options chose. */
export function demandOf(network: Network<unknown>, options: CheckOptions<unknown>, notices: Diagnostic[]): Demand {
  const { sites = false, sitePairs = false, among, tolerate, oneWay } = options;
  for (const name of ["sites", "sitePairs", "strict"] as const) {
    if (typeof (options[name] ?? false) !== "boolean") throw invalidArgument(name, "true or false", options[name]);
  }
  const { k = (sites || sitePairs ? 1 : undefined) as number } = options;
  checkAnyK(k);
  if (k > 4) requireWholeGraph(network, "k above 4");
  if (sites || sitePairs) requireWholeGraph(network, "the failure of a vertex");
  if (network.supply?.length === 0) throw new EdgecutError("INVALID_ARGUMENT", "the whole supply is taken out");
  const demand: Demand = {
    k,
    sites,
    sitePairs,
    ...outageArguments(network, { oneWay }),
    among: among === undefined ? undefined : Uint32Array.from(selectVertices(network, among, notices)),
    tolerance: tolerate === undefined ? undefined : toleranceOf(tolerate),
  };
  if (!isOfWholeGraph(demand)) refuseVacuous(network.vertexCount, demand);
  return demand;
}

/** Whether it only asks if the graph is k-edge-connected. */
export function isOfWholeGraph({ supply, among, sites, sitePairs, tolerance }: Demand): boolean {
  return !supply && !among && !sites && !sitePairs && !tolerance;
}

/** What each vertex counts for against the tolerance. Without one, a vertex counts even if it has no load. */
export function stakesOf(vertexCount: number, { among, weights, tolerance }: Demand): Float64Array {
  const all = tolerance && weights ? weights : new Float64Array(vertexCount).fill(1);
  if (!among) return all;
  const stakes = new Float64Array(vertexCount);
  for (const vertex of among) stakes[vertex] = all[vertex];
  return stakes;
}

function toleranceOf(tolerate: unknown): Demand["tolerance"] {
  const percent =
    typeof tolerate === "string" && /^(?:\d+\.?\d*|\.\d+) ?%$/.test(tolerate) ? parseFloat(tolerate) : NaN;
  if (percent <= 100) return { amount: percent / 100, isShare: true };
  if (typeof tolerate === "number" && tolerate >= 0 && tolerate < Infinity) return { amount: tolerate, isShare: false };
  throw invalidArgument("tolerate", 'a number of 0 or more, or a share up to "100%"', tolerate);
}

/** A check that could not fail would pass for a safe network. */
function refuseVacuous(vertexCount: number, demand: Demand): void {
  const { supply, among } = demand;
  const refusal = (wording: Wording): Error => new EdgecutError("INVALID_ARGUMENT", wording);
  if (among?.length === 0) throw refusal(say`${option("among")} chooses no vertex`);
  if (!supply && (among?.length ?? vertexCount) < 2) {
    throw refusal(say`without ${option("supply")}, the check needs two vertices or more`);
  }
  if (!stakesOf(vertexCount, demand).some((stake) => stake > 0)) {
    throw refusal("every vertex to check weighs 0; leave the weights aside to count vertices");
  }
}
