/**
 * Each question in two steps, for the pool. A `compute…` takes the bare graph and vertex numbers, and returns plain
 * data. `partitionOf`, `treeOf` and `pathsOf` then give that data its names and methods.
 */
export { computeComponents } from "./components";
export { computeMinCut, computePaths, type PathArguments, pathArguments, type PathData, pathsOf } from "./paths";
export { computeSubgraphs } from "./subgraphs";
export { computeTree, type TreeData, treeOf } from "./tree";
