/** What the wrapper may call. It can read the public fields of the objects that these functions return. */
export { allBelow, filled, floats, ints, mark, release } from "platform";
export { identity, lookUp, numberInOrder } from "./base/arrays";
export { appendEdges, contractEdges, newEdgeList, numberEdges } from "./base/edge-list";
export { labelSets, singletons, unionAll } from "./base/union-find";
export { orderCuts } from "./cuts/order";
export { listCuts } from "./cuts/search";
export { findWeakEdges } from "./cuts/two-cuts";
export { depthFirstForest } from "./forest/dfs";
export { identifyCuts, identifyEdges } from "./forest/edge-ids";
export { findMaxUp, findRoots, subtreeSizes } from "./forest/forest";
export { separateTrees } from "./forest/separate-trees";
export { labelClasses, newCertificate, siftEdges } from "./shrink/certificate";
export { busiestVertex, contractCore, growCore, labelWithCore, newCore } from "./shrink/core";
