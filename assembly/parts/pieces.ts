/** Local flows, and the components for any k. */
export { addEdges } from "../flow/split-graph";
export { beginSettling, isolateWeakVertices, newPieces, selectVertices, settleSome } from "../flow/pieces";
