/** The cuts of a graph together with its weights: what the search for spots and worst cases works on. */
import type { Indexes } from "../analysis/indexes";
import type { Kernel, Opaque } from "../backend/kernel";
import { outagesPart } from "../backend/parts/outages.generated";
import type { AnalysisData } from "../pipeline";
import { copyIn } from "../pipeline/marshal";
import { worseOf } from "./failures";
import type { ForestInKernel } from "./kernel";
import type { WeighedSides } from "./sides";

export interface WeighedCuts {
  indexes: Indexes;
  sides: WeighedSides;
  /** By preorder: the first vertex of its 2-edge-connected component. */
  bridgeTop: Int32Array;
}

type CutsInKernel = Opaque<ReturnType<typeof outagesPart.source.newCuts>>;

const READ_BY_KERNEL = [
  "treeEdge",
  "top",
  "cycleStart",
  "ringEdge",
  "ringPreorder",
  "nodeOfVertex",
  "nodeParent",
  "cutEdges",
] as const;

/** `weighed` is the forest of this analysis. */
export function loadCuts(kernel: Kernel, analysis: AnalysisData, weighed: ForestInKernel): CutsInKernel {
  const part = kernel.load(outagesPart);
  const cuts = part.newCuts(weighed.handle);
  cuts.preorder = weighed.preorder;
  cuts.parent = weighed.parent;
  for (const field of READ_BY_KERNEL) cuts[field] = copyIn(kernel, analysis[field]);
  part.indexCuts(cuts, analysis.edgeCount);
  return cuts;
}

/** Edges by their ids, and the weight that they lose. */
export interface Outage {
  edges: number[];
  weight: number;
}

/** The heaviest, and of equals the first. */
export function heaviestOf(outages: Outage[]): Outage {
  return outages.reduce(worseOf, { edges: [], weight: 0 });
}
