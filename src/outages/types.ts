import type { Options } from "../types";

export interface OutageOptions<Vertex = number> extends Options {
  /** The vertices that feed the rest. Without it, the heaviest piece that remains of each component counts as fed. */
  supply?: Iterable<Vertex>;
  /** What each vertex is worth, by vertex number: finite, and not negative. It is 1 by default. */
  weights?: ArrayLike<number>;
  /** By edge: 1 if it carries the supply only from its first end to its second. Without a supply it is ignored. */
  oneWay?: ArrayLike<number>;
}

/** Edges, by number, and vertices that fail together. */
export interface Failure<Vertex = number> {
  edges?: Iterable<number> | ArrayLike<number>;
  vertices?: Iterable<Vertex>;
}

export interface Loss<Vertices = Uint32Array> {
  readonly weight: number;
  /** In the order of their numbers. */
  readonly vertices: Vertices;
}

/** Edges in ascending order, and the weight that is lost when all of them fail. */
export interface Spot {
  readonly edges: number[];
  readonly weight: number;
}

export interface WorstCase extends Spot {
  /** False if another set of edges may lose more, which can only be without a supply, or with one-way edges. */
  readonly exact: boolean;
}

export interface Site<Vertex = number> {
  readonly vertex: Vertex;
  /** What its failure cuts off, without its own weight. */
  readonly weight: number;
}

/** The most vertices and edges that may fail together: two in all. */
export interface FailureBudget {
  vertices?: number;
  edges?: number;
  /** No supply vertex fails. */
  keepSupply?: boolean;
}

export interface WorstFailure<Vertices = Uint32Array> extends WorstCase {
  readonly vertices: Vertices;
}

/** Two vertices that fail together, and the weight that they cut off, without their own. */
export interface SitePair<Vertices = Uint32Array> {
  readonly vertices: Vertices;
  readonly weight: number;
}

/** What failures take from the supply. */
export interface Outages<Vertex = number, Vertices = Uint32Array> {
  /** The vertices that no path joins to the supply before anything fails. They never count as lost. */
  readonly unsupplied: Vertices;
  readonly unsuppliedWeight: number;
  /** The weight of all other vertices. */
  readonly suppliedWeight: number;
  /** What any number of failures cut off. Failed vertices are not counted, and supply nothing. */
  lost(failure: Failure<Vertex>): Loss<Vertices>;
  /** `lost(failure).weight`, without the time that it takes to list the vertices. */
  lostWeight(failure: Failure<Vertex>): number;
  /** Of all sets of up to 1, 2 or 3 edges, one that loses the most. It has no edges if none loses any weight. */
  worst(size: number): WorstCase;
  /** The outermost minimal cuts of 1, 2 or 3 edges, worst first. `limit` is 10 by default, or `Infinity`. */
  spots(size: number, limit?: number): Spot[];
  /**
   * Every minimal cut of 1, 2 or 3 edges, worst first. They are found as they are asked for, so the first come at once
   * however many there are. Only single edges take account of directions.
   */
  contingencies(size: number): Iterable<Spot>;
  /** The edges in series with this one, itself included: any two of them are a cut. They are in ascending order. */
  alternatives(edge: number): number[];
  /** The vertices whose failure cuts others off, worst first. `limit` is 10 by default, or `Infinity`. */
  sites(limit?: number): Site<Vertex>[];
  /** Of all failures of at most that many vertices and edges, one that loses the most. */
  worstFailure(budget: FailureBudget): WorstFailure<Vertices>;
  /**
   * The outermost separation pairs, worst first. `limit` is 10 by default, or `Infinity`. Their losses follow one-way
   * edges, but a pair that cuts only because of a direction is not listed.
   */
  sitePairs(limit?: number): SitePair<Vertices>[];
  /** The fewest edges that cut a vertex off from the supply, 4 meaning "at least 4". It needs a supply. */
  connectivity(vertex: Vertex): number;
}

export type NamedOutages<Name> = Outages<Name, Name[]>;

/** The biconnected blocks of a graph, numbered from 0 in the order of their first edges. */
export interface Blocks<Vertices = Uint32Array> {
  readonly count: number;
  /** The block of each edge, by edge number; -1 for a loop. */
  readonly labels: Int32Array;
  /** The vertices that are in two blocks or more, in the order of their numbers. */
  readonly cutVertices: Vertices;
}

export type NamedBlocks<Name> = Blocks<Name[]>;
