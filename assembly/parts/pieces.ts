/** Local flows, and the components for any k. */
export { addEdges } from "../flow/network";
export { beginSettling, isolateWeakVertices, newPieces, selectVertices, settleSome } from "../flow/pieces";
