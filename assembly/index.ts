/** What the wrapper may call. It can read the public fields of the objects that these functions return. */
export { allBelow, filled, floats, ints, mark, release } from "platform";
export { identity, lookUp, numberInOrder, numberThrough } from "./base/arrays";
export { countDegrees, haveDegree } from "./base/adjacency";
export { appendEdges, contractEdges, newEdgeList, numberEdges } from "./base/edge-list";
export { labelSets, singletons, unionAll } from "./base/union-find";
export { bendClosingEdges, renameCuts } from "./cuts/after-reduction";
export { newCutList } from "./cuts/cut-list";
export { orderCuts } from "./cuts/order";
export { listCuts } from "./cuts/search";
export { findWeakEdges } from "./cuts/two-cuts";
export { cutsByLeaps } from "./cuts/two-tree-edges";
export { depthFirstForest, searchForest } from "./forest/dfs";
export { identifyCuts, identifyEdges } from "./forest/edge-ids";
export { findMaxUp, findRoots, newForest, subtreeSpans } from "./forest/forest";
export { labelClasses, newCertificate, siftEdges } from "./shrink/certificate";
export { busiestVertex, contractCore, growCore, labelWithCore, newCore } from "./shrink/core";
export { peel } from "./shrink/peel";
