import type { Graph, NamedGraph, Options } from "../types";
import { computeSpqrTree, spqrTreeOf } from "./jobs";
import type { SpqrTree } from "./types";

export type * from "./types";

/**
 * The SPQR tree of each block, in linear time. Where `blocks` splits a graph at its cut vertices, this splits each
 * block at its separation pairs, into the triconnected components. A node's skeleton is its own edges, and one virtual
 * edge between the poles for its parent and for each child. Two vertices separate a block only if they are the poles
 * of a node, or both lie on a series node.
 *
 * @example
 * const tree = spqrTree({ vertexCount: 4, edges: [0, 1, 1, 2, 2, 3, 3, 0, 0, 2] }); // a square with a diagonal
 * tree.kinds; // ["series", "parallel", "series"]
 * tree.poles(tree.nodeOfEdge[4]); // [0, 2]
 * @see Gutwenger and Mutzel, "A linear time implementation of SPQR-trees"
 */
export function spqrTree<Name>(graph: NamedGraph<Name>, options?: Options): SpqrTree<Name>;
export function spqrTree(graph: Graph, options?: Options): SpqrTree;
export function spqrTree(graph: Graph, options?: Options): SpqrTree<unknown> {
  return spqrTreeOf(graph, computeSpqrTree(graph, options));
}
