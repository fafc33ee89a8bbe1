/** An undirected multigraph on the vertices 0 to `vertexCount - 1`. Edge i joins `edges[2i]` and `edges[2i + 1]`. */
export interface Graph {
  readonly vertexCount: number;
  readonly edges: ArrayLike<number>;
  /** True if it stands for a larger graph, of which it keeps the cuts of up to three edges and nothing more. */
  readonly isCertificate?: boolean;
}

/** A graph whose results take and give vertex names in place of vertex numbers. */
export interface NamedGraph<Name> extends Graph {
  nameOf(vertex: number): Name;
  /** The number of the vertex with this name, or -1. */
  vertexOf(name: Name): number;
}

/** A named graph that can also tell which edges an edge number stands for, and the other way round. */
export interface NamedNetwork<Name> extends NamedGraph<Name> {
  /** The name of each vertex, by vertex number. */
  readonly names: readonly Name[];
  endpoints(edge: number): [Name, Name];
  /** The numbers of the edges that join u and v, in either direction. */
  edgesBetween(u: Name, v: Name): number[];
}

/** An edge as d3 has it. */
export interface Link<End> {
  readonly source: End;
  readonly target: End;
}

/** Nodes with their links, under either name. A link's end is a node's id, the node itself, or its position. */
export interface NodeLink<Node> {
  readonly nodes: Iterable<Node>;
  readonly links?: Iterable<Link<unknown> | readonly unknown[]>;
  readonly edges?: Iterable<Link<unknown> | readonly unknown[]>;
}

export interface NamingOptions<Name> {
  /** Names to number first, which is how to include vertices without edges. */
  vertices?: Iterable<Name>;
  /** Names with equal keys are one vertex, which keeps the first of them. For arrays, pass `JSON.stringify`. */
  key?: (name: Name) => unknown;
}

/** `keep` counts every edge, `pair` one for both directions, `merge` one for each pair of vertices. */
export type Parallel = "keep" | "pair" | "merge";

/** The part of a graphology graph that `fromGraphology` reads. */
export interface GraphologyGraph {
  nodes(): string[];
  forEachEdge(visit: (key: string, attributes: unknown, source: string, target: string) => void): void;
}

export interface Options {
  /** `auto`, the default, takes WebAssembly, and plain TypeScript where that is missing, forbidden or too small. */
  backend?: "auto" | "wasm" | "js";
  /** How 3-cuts are found. All give the same results; the default, `deterministic`, is the fastest. */
  algorithm?: "deterministic" | "randomized" | "paper";
  /** Any safe integer. It makes `randomized` repeatable. */
  seed?: number;
}

/** The k-edge-connected components of a graph, numbered from 0 in the order of their first vertices. */
export interface Partition<Vertex = number, Vertices = Uint32Array> {
  readonly count: number;
  /** The component of each vertex, by vertex number. */
  readonly labels: Uint32Array;
  /** The number of vertices in each component. */
  readonly sizes: Uint32Array;
  componentOf(vertex: Vertex): number;
  members(component: number): Vertices;
  /** The members of every component. */
  groups(): Vertices[];
}

export type NamedPartition<Name> = Partition<Name, Name[]>;

/** The nodes are the 2-edge-connected components, numbered as in `components(2)`. */
export interface BridgeForest {
  /** -1 for a root. */
  readonly parent: Int32Array;
  /** The edge that joins a node to its parent; -1 for a root. */
  readonly bridge: Float64Array;
}

/**
 * The nodes are the 3-edge-connected components, numbered as in `components(3)`.
 * Two edges are a minimal cut exactly when they lie on one cycle.
 */
export interface Cactus {
  /** Cycle c fills the places from `cycleStart[c]` up to `cycleStart[c + 1]` of `nodes` and `edges`. */
  readonly cycleStart: Uint32Array;
  readonly nodes: Uint32Array;
  /** `edges[i]` leads from `nodes[i]` to the next node round the cycle. */
  readonly edges: Float64Array;
}

/**
 * One tree for each 3-edge-connected component, with an edge for each way in which three edges split it.
 * A node holds one 4-edge-connected component or is empty. Parents come before their children.
 */
export interface CutTrees {
  /** -1 for a root. */
  readonly parent: Int32Array;
  /** The 3-edge-connected component that each node belongs to. */
  readonly component: Uint32Array;
  /** The paper's ψ: the node of each vertex, by vertex number. */
  readonly nodeOfVertex: Uint32Array;
  /** The paper's φ: the cut between node x and its parent is at 3x, 3x + 1 and 3x + 2; -1 for a root. */
  readonly cutEdges: Float64Array;
  /** For each entry of `cutEdges`, the cactus cycle whose every edge can take its place, or -1. */
  readonly cutCycles: Int32Array;
}

/** The worst of a family of minimal cuts that differ only in which edges of some cactus cycles they take. */
export interface WeakCut {
  readonly edges: number[];
  /** The number of vertices on the smaller side of `edges`. Other cuts of the family take off as many or fewer. */
  readonly cutOff: number;
  /** `alternatives[i]` is every edge that can stand at `edges[i]`, itself included. In a 2-cut both are one cycle. */
  readonly alternatives: number[][];
  /** The number of cuts in the family. In JSON it is a decimal string. */
  readonly count: bigint;
}

/** The components and minimal cuts of one graph. Edges are always given by number. */
export interface Analysis<Vertex = number, Vertices = Uint32Array> {
  /** The k-edge-connected components, for k = 1 to 4. */
  components(k: number): Partition<Vertex, Vertices>;
  /** `components(k).count`, without the time that it takes to label the vertices. */
  countComponents(k: number): number;
  /** Likewise, the number of vertices in the largest of them. */
  largestComponent(k: number): number;
  /** The fewest edges that disconnect the graph, 4 meaning "at least 4". It is 0 with fewer than two vertices. */
  readonly edgeConnectivity: number;
  /** The fewest edges that separate u from v, 4 meaning "at least 4". It is 4 when u is v. */
  connectivity(u: Vertex, v: Vertex): number;
  /** A smallest set of edges that separates u from v: `[]` if they are disconnected, `null` if it takes 4 or more. */
  minCut(u: Vertex, v: Vertex): number[] | null;
  /** Are u and v disconnected once these edges, three at most, have failed? */
  separates(failedEdges: ArrayLike<number>, u: Vertex, v: Vertex): boolean;
  /** The number of minimal cuts of 1, 2 or 3 edges. */
  countCuts(size: number): bigint;
  /** Each minimal cut of 1, 2 or 3 edges once, lazily, with its edges in ascending order. */
  cuts(size: number): Iterable<number[]>;
  /** The vertices that a minimal cut takes off its component. Of equal sides, the one without the first vertex. */
  smallerSide(cut: ArrayLike<number>): Vertices;
  /** The cuts of this size that take off the most vertices, worst first. `limit` is 10 by default, or `Infinity`. */
  weakestCuts(size: number, limit?: number): WeakCut[];
  readonly bridgeForest: BridgeForest;
  readonly cactus: Cactus;
  readonly cutTrees: CutTrees;
}

export type NamedAnalysis<Name> = Analysis<Name, Name[]>;

/** At most 4(n - 1) edges of a stream, with the same components and the same cuts of up to three edges. */
export interface Certificate extends Graph {
  readonly edges: Uint32Array;
  /** The number that each of these edges had in the stream, ascending. `analyze` speaks in these numbers. */
  readonly edgeNumbers: Float64Array;
  /** How many edges the stream had. */
  readonly streamedEdges: number;
}

/** Takes any number of edges in chunks, in memory that follows the number of vertices alone. */
export interface EdgeStream {
  /** Adds edges laid out as in `Graph`. Passing `vertexCount` first raises the number of vertices to it. */
  add(edges: ArrayLike<number>, vertexCount?: number): void;
  /** The certificate of the edges so far, for `edgeComponents` or `analyze`. More may be added afterwards. */
  certificate(): Certificate;
}
