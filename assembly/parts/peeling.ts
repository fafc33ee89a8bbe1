/** What the subgraphs and the Gomory–Hu forest need besides `pieces`. */
export { hangTrees, readForest } from "../flow/cut-forest";
export { peel } from "../flow/peel";
export { dropCutEdges, dropSmallSides } from "../flow/subgraphs";
export { dropEdgesBetween, dropWeakVertices } from "../flow/thinning";
