import type { OutagesData } from "../compute";
import type { FailureBudget, SitePair, WorstFailure } from "../types";

/** Not built yet. */
export class SitePairSearch {
  constructor(readonly data: OutagesData) {}

  worst(_budget: FailureBudget): WorstFailure {
    throw new Error("worstFailure is not built yet");
  }

  ranked(_limit: number): SitePair[] {
    throw new Error("sitePairs is not built yet");
  }
}
