/** Components for any k, and the Gomory–Hu forest. */
export { addEdges } from "../flow/network";
export { beginSettling, newPieces, selectVertices, settleSome } from "../flow/pieces";
export { isolateWeakVertices, readForest } from "../flow/results";
