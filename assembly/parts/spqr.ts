/** The SPQR trees, from the main kernel's DFS forest. */
export { mergeComponents } from "../spqr/components";
export { palmTree } from "../spqr/palm-tree";
export { splitComponents } from "../spqr/path-search";
