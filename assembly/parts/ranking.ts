/** What the wrapper may call to measure the components and the cuts of an analysis. */
export { boundBridges, boundTriples, sizeCycles } from "../analysis/bounds";
export { takeCensus } from "../analysis/census";
export { countForest } from "../analysis/counted";
export { markEdges } from "../analysis/marks";
