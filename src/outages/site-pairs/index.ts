import { lazy } from "../../graph/lazy";
import { greatest } from "../../graph/top-k";
import type { OutagesData } from "../compute";
import { NO_FAILURE } from "../failures";
import type { FailureBudget, SitePair, WorstFailure } from "../types";
import { readBudget } from "./budget";
import { computeSitePairs } from "./compute";
import type { SitePairData, WorstKnown } from "./types";

/**
 * Answers in vertex numbers. Only a vertex that fails with something else needs the SPQR trees, which are built once.
 */
export class SitePairSearch {
  private readonly pairs: () => SitePairData;

  /** `data.sitePairs` is the result of `computeSitePairs`, if that has been run ahead. */
  constructor(private readonly data: OutagesData & { sitePairs?: SitePairData }) {
    this.pairs = lazy(() => data.sitePairs ?? computeSitePairs(data));
  }

  worst(budget: FailureBudget): WorstFailure {
    const { vertices, edges, weight, exact } = this.worstWithin(readBudget(budget));
    return { vertices: Uint32Array.from(vertices).sort(), edges: [...edges], weight, exact };
  }

  ranked(limit: number): SitePair[] {
    const { pairVertices, pairWeights } = this.pairs();
    return greatest(pairWeights, limit).map((pair) => ({
      vertices: pairVertices.slice(2 * pair, 2 * pair + 2).sort(),
      weight: pairWeights[pair],
    }));
  }

  private worstWithin({ vertices, edges, keepSupply }: Required<FailureBudget>): WorstKnown {
    if (vertices + edges === 0) return { ...NO_FAILURE, exact: true };
    if (vertices === 0) return { vertices: [], ...this.data.worst[edges - 1] };
    if (vertices + edges === 1) return this.worstSite(keepSupply);
    return this.pairs()[keepSupply ? "worstKeepingSupply" : "worst"][edges === 0 ? "twoVertices" : "vertexAndEdge"];
  }

  private worstSite(keepSupply: boolean): WorstKnown {
    const { siteVertices, siteWeights, supply } = this.data;
    const kept = new Set(keepSupply ? supply : []);
    let worst = NO_FAILURE;
    siteWeights.forEach((weight, site) => {
      const vertex = siteVertices[site];
      if (weight > worst.weight && !kept.has(vertex)) worst = { vertices: [vertex], edges: [], weight };
    });
    return { ...worst, exact: true };
  }
}
