import type { Options, Partition } from "../types";

export interface FlowOptions extends Options {
  /**
   * Called now and then during a long run, with an estimate from 0 to 1 of how much is done. It never falls.
   * To stop the run, throw: the error reaches the caller.
   */
  onProgress?: (fraction: number) => void;
}

export interface PathOptions extends FlowOptions {
  /** What no two paths may share: an edge, which is the default, or also any vertex but their two ends. */
  disjoint?: "edges" | "vertices";
  /** The most paths to find. By default, all. */
  limit?: number;
  /** By edge number, finite and not negative. With them, the paths' total length is the least possible. */
  lengths?: ArrayLike<number>;
}

/**
 * A Gomory–Hu forest, with one tree for each connected component. Taking the edge between v and `parent[v]` out of a
 * tree leaves the two sides of a minimum cut between those vertices, which has `weight[v]` edges.
 */
export interface ConnectivityTree<Vertex = number, Vertices = Uint32Array> {
  /** By vertex number; -1 for a root. */
  readonly parent: Int32Array;
  /** By vertex number; 0 for a root. */
  readonly weight: Uint32Array;
  /** The fewest edges that disconnect the graph. It is 0 with fewer than two vertices. */
  readonly edgeConnectivity: number;
  /** The fewest edges that separate u from v. It is `Infinity` when u is v. */
  connectivity(u: Vertex, v: Vertex): number;
  /** A smallest set of edges that separates two different vertices, ascending: `[]` if they are disconnected. */
  minCut(u: Vertex, v: Vertex): number[];
  /** The k-edge-connected components, for any k. */
  components(k: number): Partition<Vertex, Vertices>;
}

export type NamedConnectivityTree<Name> = ConnectivityTree<Name, Name[]>;
