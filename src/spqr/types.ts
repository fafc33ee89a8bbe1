/** A cycle, two vertices with edges between them, or a simple 3-connected graph. */
export type SpqrKind = "series" | "parallel" | "rigid";

/** One tree for each block of two edges or more. Nodes are numbered from 0, and a parent comes before its children. */
export interface SpqrTree<Vertex = number> {
  readonly kinds: SpqrKind[];
  /** By node; -1 for a root. */
  readonly parent: Int32Array;
  /** The node whose skeleton holds each edge, by edge number; -1 for a loop or a bridge. */
  readonly nodeOfEdge: Int32Array;
  /** The two vertices that a node shares with its parent, in the order of their numbers; `null` for a root. */
  poles(node: number): [Vertex, Vertex] | null;
  /** The fewest vertices whose failure leaves the rest apart, or leaves just one. 3 means "at least 3". */
  readonly vertexConnectivity: number;
}
