import type { Link, NamedGraph } from "../types";
import type { Diagnostic } from "./diagnostic";

/** `geographic` is longitude and latitude. On a `screen`, y grows downwards. */
export type CoordinateSystem = "geographic" | "plane" | "screen";

/** Where a link comes from. */
export interface EdgeOrigin {
  /** The link's id, if the file gives it one. */
  id?: string;
  /** Counted from 1. It is 0 for a link that is in no file. */
  line: number;
  /** The file's name, if `add` brought in others. */
  file?: string;
}

/** A named graph with all that a file can say of its vertices and links. */
export interface DescribedGraph<Name = string> extends NamedGraph<Name> {
  readonly edges: Uint32Array;
  /** What the reader decided or ignored, in sentences for the user. */
  readonly notices: string[];
  /** Those of the notices that say that the network may be weaker than this graph. */
  readonly doubts: string[];
  /** The notices, for programs. On a changed network, their weaker readings keep the numbers of the original. */
  readonly diagnostics: Diagnostic[];
  /** How many edges join two vertices that an earlier edge already joins. */
  readonly parallelEdges: number;
  /** The text to display for a vertex, if the file gives one beside the id. */
  labelOf(vertex: number): string | undefined;
  /** x and y of each vertex side by side, NaN where one has none. Longitude is x. */
  readonly coordinates?: Float64Array;
  /** What the coordinates are, where the file tells. */
  readonly coordinateSystem?: CoordinateSystem;
  /** The names of an edge's two ends. */
  endpoints(edge: number): [Name, Name];
  /** The edges that join two vertices, in either direction. */
  edgesBetween(u: Name, v: Name): number[];
  /** The id that the file gives an edge's link, or else its line. Without a file it is the edge's first number. */
  edgeId(edge: number): string;
  /** Where an edge comes from. */
  edgeOrigin(edge: number): EdgeOrigin;
  /** The edges with this `edgeId`. Either direction of a paired link finds it. */
  edgesWithId(id: string): number[];
  /** The values, by edge, of a column that `linkAttributes` named. */
  linkAttribute(name: string): (string | undefined)[];
  /** Each value in that column with its edge, also those of the rows that were paired or merged into another. */
  linkValues(name: string): [edge: number, value: string][];
  /** The values, by vertex, of a column that `nodeAttributes` named. */
  nodeAttribute(name: string): (string | undefined)[];
  /** The names that `nodeAttributes` could have given. */
  readonly nodeColumns: string[];
  /** The vertices that feed the network, where the format says. */
  readonly supply?: Name[];
  /** Each vertex's demand, where the format says. */
  readonly weights?: Float64Array;
  /** The unit of `weights`, such as MW, where the format says. */
  readonly unit?: string;
  /** What the format calls a vertex, such as "bus". */
  readonly vertexNoun?: string;
  /** What the running generators at each vertex produce, in the format's own unit, where the format says. */
  readonly generation?: Float64Array;
  /** By edge: 1 if it carries supply only from its first end to its second, as a pump does. Absent if none is. */
  readonly oneWay?: Uint8Array;
  /** What `supply` and `weights` were taken from, in a sentence for the user. */
  readonly supplyNotice?: string;
  /** The same as a diagnostic. It is not among `diagnostics`, since it matters only where the supply is used. */
  readonly supplyDiagnostic?: Diagnostic;
  /**
   * Present only while it is an open question whether the two directions of a link are one link.
   * Both are counted, and this gives the edges that would remain if they were paired.
   */
  readonly ifPaired?: () => Uint32Array;
}

/**
 * Chooses vertices. It is a name, or a text, or a list of those. A text is read in the first of these ways that fits:
 * a name, a label that only one vertex has, names or labels between commas, `COLUMN=VALUE,VALUE` or `COLUMN!=VALUE`.
 */
export type VertexSelector<Name = string> = Name | string | Iterable<Name | string>;

/**
 * Chooses links. It is an edge number, or a text, or a list of those and of pairs of ends. A text is read in the first
 * of these ways that fits: an id, `line:12`, `link:3` or `edge:3`, two ends as in `A--B`, `COLUMN=VALUE`, two ends as
 * in `A,B`, or a list of those between commas. Two ends choose every link between them.
 */
export type LinkSelector<Name = string> = number | string | Iterable<number | string | LinkEnds<Name>>;

type LinkEnds<Name> = readonly [Name, Name, ...unknown[]] | readonly Name[] | Link<Name>;

export interface NetworkOptions<Name = string> {
  /** The vertices that feed the rest. By default they are the graph's own, which `false` leaves aside. */
  supply?: VertexSelector<Name> | false;
  /** What each vertex is worth, by vertex number, or a column. By default the graph's own; `false` counts vertices. */
  weights?: ArrayLike<number> | string | false;
  /** The unit of the weights, such as "MW". */
  unit?: string;
}

/**
 * A graph with its names, ids, supply and weights, which every function takes as its defaults. It never changes:
 * `without` and `withLinks` give another, in which the vertices and edges are numbered from 0 again.
 */
export interface Network<Name = string> extends DescribedGraph<Name> {
  readonly isNetwork: true;
  /** The column that the weights come from, unless they are the format's own or were given as numbers. */
  readonly weightColumn?: string;
  /** What the supply and the weights were taken from. */
  readonly supplyDiagnostics: Diagnostic[];
  /** Absent until `without` or `withLinks` has changed something. */
  readonly lineage?: Lineage<Name>;
  /** The number that an edge had before any change. Added links follow the last of those. */
  edgeNumber(edge: number): number;
  /** The names of the vertices that a selector chooses, in the order of their numbers. */
  select(selector: VertexSelector<Name>): Name[];
  /** The numbers of the edges that a selector chooses, ascending. */
  selectLinks(selector: LinkSelector<Name>): number[];
  /**
   * Without these links, and these vertices and their links. The others keep their names, ids and loads. It takes a
   * verdict or a worst case as it is. A notice on the selectors joins the result's `notices`.
   */
  without(failed: { edges?: LinkSelector<Name>; vertices?: VertexSelector<Name> }): this;
  /** With further links between its vertices. They follow the others, and have the ids "new 1", "new 2" and so on. */
  withLinks(pairs: Iterable<LinkEnds<Name>>): this;
}

/** A graph that may have been changed. A selector means what it does in the original, whatever has gone since. */
export type Changeable<Name> = DescribedGraph<Name> & Pick<Network<Name>, "lineage">;

/** How a changed network relates to the one that it comes from, however many changes lie between. */
export interface Lineage<Name = string> {
  readonly original: DescribedGraph<Name>;
  /** The number in `original` of each vertex, ascending. It is absent if all are still there. */
  readonly vertices?: Uint32Array;
  /** The number in `original` of each edge, ascending. Those past its last are the added ones. */
  readonly edges: Uint32Array;
  /** How many links have been added, counting those that have gone again. */
  readonly addedCount: number;
}
