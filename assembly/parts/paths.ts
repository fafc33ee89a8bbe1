/** Disjoint paths and a minimum cut for one pair. */
export { findDepths, sendAlongFewestEdges } from "../flow/most-paths";
export { newResidual } from "../flow/residual";
export { listCut, listPaths } from "../flow/routes";
export { sendAlongLeastLength } from "../flow/shortest-paths";
