/** The minimal cut set method of reliability engineering, to third order: one analysis, and then the kernel's sums. */
import { withKernel } from "../backend";
import { type Kernel, NONE } from "../backend/kernel";
import { riskPart } from "../backend/parts/risk.generated";
import { weighKnown } from "../outages/kernel";
import { analyseFromSupply, withSuperSource } from "../outages/rooted";
import { loadCuts } from "../outages/weighed-cuts";
import { copyIn } from "../pipeline/marshal";
import type { Graph, Options } from "../types";
import type { AvailabilityArguments } from "./arguments";
import { analyseFromCentres, type CentredAnalysis } from "./centres";
import { loseLighterSides, type SumsInKernel, type Totals } from "./lighter-side";
import type { Availability } from "./types";

/** The kernel's name for the sum of probabilities. */
const PROBABILITY = 0;

/** Above this, cuts of four edges begin to show. */
const HIGH_PROBABILITY = 0.03;
/** Above this sum of probabilities on a cycle, three of its edges are often down at once, and count as several cuts. */
const HIGH_ON_CYCLE = 0.1;

export type Estimate = Omit<Availability, "simulate">;

/** A graph whose forest is rooted at the super-source, or without a supply at the weighted centres. */
export class RiskModel {
  private readonly centred: CentredAnalysis;

  constructor(
    private readonly graph: Graph,
    private readonly question: AvailabilityArguments,
    private readonly options: Options,
  ) {
    const { supply, weights } = question;
    this.centred = supply
      ? { analysis: analyseFromSupply(withSuperSource(graph, supply, options), options), centre: NONE }
      : analyseFromCentres(graph, weights, options);
  }

  estimate(): Estimate {
    const { analysis, centre } = this.centred;
    const { vertexCount } = this.graph;
    const { supply, weights, probabilities } = this.question;
    return this.withSums(0, (kernel, sums) => {
      const part = kernel.load(riskPart);
      const totals = {
        hazard: kernel.viewFloats(part.findExposure(sums, PROBABILITY).total),
        orders: kernel.view(part.findOrders(sums, centre)),
        risk: kernel.viewFloats(sums.risk).slice(0, probabilities.length),
      };
      const needsSimulation = isRough(probabilities, totals.risk, sums.cycleLoad);
      if (!supply) loseLighterSides(kernel, sums, analysis, totals);
      return {
        ...byVertex(totals, analysis.preorder.subarray(0, vertexCount), weights),
        risk: totals.risk,
        needsSimulation,
      };
    });
  }

  /** For each of the links, an upper bound on what adding it would take off the expected loss. */
  boundGains(candidates: Uint32Array): Float64Array {
    const edges = Uint32Array.from(this.graph.edges);
    return this.withSums(8 * candidates.length + 4 * edges.length, (kernel, sums) => {
      const bounds = kernel.load(riskPart).boundGains(sums, copyIn(kernel, edges), copyIn(kernel, candidates));
      return kernel.viewFloats(bounds).slice();
    });
  }

  private withSums<Result>(moreBytes: number, job: (kernel: Kernel, sums: SumsInKernel) => Result): Result {
    const { graph } = this;
    const { analysis, centre } = this.centred;
    const { supply, weights, probabilities } = this.question;
    const { edgeCount, preorder, nodeParent, ringEdge } = analysis;
    const least = 20 * edgeCount + 16 * preorder.length + 100 * nodeParent.length + 80 * ringEdge.length + moreBytes;
    const likely = 2 ** 19 + 1.5 * least + 120 * preorder.length;
    return withKernel(graph, this.options, { least, likely }, (kernel) => {
      const weighed = weighKnown(kernel, { vertexCount: graph.vertexCount, weights }, analysis);
      const cuts = loadCuts(kernel, analysis, weighed);
      const supplied = supply ? kernel.view(weighed.handle.end)[0] : analysis.parent.length;
      const byEdge = kernel.floats(probabilities.length);
      kernel.viewFloats(byEdge).set(probabilities);
      return job(kernel, kernel.load(riskPart).sumCuts(cuts, supplied, centre, byEdge));
    });
  }
}

function byVertex(
  { hazard, orders }: Totals,
  preorder: Int32Array,
  weights: Float64Array | undefined,
): Omit<Estimate, "risk" | "needsSimulation"> {
  const unavailability = new Float64Array(preorder.length);
  const order = new Uint8Array(preorder.length);
  const result = { unavailability, expectedLoss: 0, order, suppliedWeight: 0, unsuppliedWeight: 0 };
  for (let vertex = 0; vertex < preorder.length; vertex++) {
    const v = preorder[vertex];
    const weight = weights ? weights[vertex] : 1;
    order[vertex] = orders[v];
    if (orders[v] === 0) {
      unavailability[vertex] = 1;
      result.unsuppliedWeight += weight;
    } else {
      unavailability[vertex] = hazard[v] > 0 ? -Math.expm1(-hazard[v]) : 0;
      result.expectedLoss += weight * unavailability[vertex];
      result.suppliedWeight += weight;
    }
  }
  return result;
}

/** Is any probability high, or does the risk lie on cycles whose probabilities add up to much, on average? */
function isRough(probabilities: Float64Array, risk: Float64Array, cycleLoad: number): boolean {
  let totalRisk = 0;
  for (let edge = 0; edge < risk.length; edge++) {
    if (probabilities[edge] > HIGH_PROBABILITY) return true;
    totalRisk += risk[edge];
  }
  return cycleLoad > HIGH_ON_CYCLE * totalRisk;
}
