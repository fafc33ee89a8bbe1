/**
 * The costly step of `worstFailure` and `sitePairs`. It needs only the data of `outages`, so a worker can run it ahead.
 */
import { lazy } from "../../graph/lazy";
import type { OutagesData } from "../compute";
import { islandsOf } from "../islands";
import { byKind, type ByKind, type SitePairData, type WorstKnown } from "./types";
import { type LossOf, pairsWithoutSupply } from "./no-supply";
import { PairSearch } from "./search";
import { SeparationTree } from "./separation-tree";
import { renumbered, sparseGraphOf } from "./sparse-graph";

/** One pair could be all of a supply this small, and would hide every other pair. */
const LARGEST_KEPT_SUPPLY = 2;

export function computeSitePairs(data: OutagesData): SitePairData {
  const { supply } = data;
  const sparse = sparseGraphOf(data);
  if (!supply) return pairsWithoutSupply(data, sparse, lossIn(data));
  const tree = new SeparationTree(sparse, supply);
  const [failing, keeping] = [new PairSearch(tree, []), new PairSearch(tree, supply)];
  const worstOf = (search: PairSearch): ByKind<WorstKnown> => {
    const worst = search.worst();
    return byKind((kind) => ({ ...renumbered(worst[kind], sparse, data), exact: true }));
  };
  const pairs = (supply.length <= LARGEST_KEPT_SUPPLY ? keeping : failing).outermostPairs();
  return { worst: worstOf(failing), worstKeepingSupply: worstOf(keeping), ...pairs };
}

function lossIn(data: OutagesData): LossOf {
  const islands = lazy(() => islandsOf(data));
  return (failure) => islands().weigh(islands().lost(failure));
}
