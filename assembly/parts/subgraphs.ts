/** What maximal k-edge-connected subgraphs need besides `pieces`. */
export { dropCutEdges, peel } from "../flow/subgraphs";
