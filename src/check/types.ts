import type { FlowOptions } from "../connectivity/types";
import type { Diagnostic } from "../network/diagnostic";
import type { NetworkOptions, VertexSelector } from "../network/types";
import type { OutageArguments } from "../outages/arguments";

/** What is left out is a `Network`'s own. Without `supply`, `among` and `tolerate`, all must stay in one piece. */
export interface CheckOptions<Vertex = number> extends FlowOptions, Pick<NetworkOptions<Vertex>, "supply" | "weights"> {
  /** Any k - 1 links may fail. With `sites` or `sitePairs` it may be left out, and is then 1. */
  k?: number;
  /** Only these vertices matter: they stay connected to the supply, or without one to each other. */
  among?: VertexSelector<Vertex>;
  /** Any one vertex may fail as well, a supply vertex too, with no link failing beside it. */
  sites?: boolean;
  /** Any two vertices may fail as well, or a vertex and a link. */
  sitePairs?: boolean;
  /** The weight that may be cut off, or a share of the supplied weight such as "5%". Without it every vertex counts. */
  tolerate?: number | `${number}%`;
  /** By edge: 1 if it carries supply only from its first end to its second. It needs a supply. */
  oneWay?: ArrayLike<number>;
  /** A pass that rests on a doubt about the file becomes "unknown". */
  strict?: boolean;
}

/** A doubt about the file, with what would not be there if it proves right. */
export interface Reliance<Vertices = Uint32Array> {
  readonly diagnostic: Omit<Diagnostic, "weaker">;
  /** Those that the demand is seen to need come first. Both lists are empty if the file does not show what would go. */
  readonly edges: number[];
  readonly vertices: Vertices;
}

export interface Verdict<Vertices = Uint32Array> {
  /** A pass is proved, and a failure has a witness. */
  readonly outcome: "pass" | "fail" | "unknown";
  /** The links and the vertices whose failure breaks the demand. Both are empty if it is broken with nothing failed. */
  readonly edges: number[];
  readonly vertices: Vertices;
  /** The weight of `lost`. */
  readonly weight: number;
  /** The vertices that matter and that this failure leaves cut off, with those that were so from the start. */
  readonly lost: Vertices;
  /**
   * The doubts that a pass rests on: were they right, it could not be given. An "unknown" that has some would be a pass
   * but for them. One that has none had too many failures to try.
   */
  readonly restsOn: Reliance<Vertices>[];
  /** `tolerate` as a weight. */
  readonly tolerance?: number;
  /** Where the demand is only to stay in one piece. In a pass, the larger of k and 4 means "at least that". */
  readonly edgeConnectivity?: number;
  /** In a failure of that demand: two vertices that the cut parts. */
  readonly separates?: Vertices;
  /** Notices on what `supply` and `among` chose, if there are any: `kv=380` leaves out a cell with 380.0. */
  readonly diagnostics?: Diagnostic[];
}

export type NamedVerdict<Name> = Verdict<Name[]>;

/** A demand in vertex numbers: no failure that it allows may leave more than the tolerance cut off. */
export interface Demand extends OutageArguments {
  k: number;
  sites: boolean;
  sitePairs: boolean;
  /** The vertices that matter, unless all do. */
  among?: Uint32Array;
  tolerance?: { amount: number; isShare: boolean };
}

/** What is decided on one reading of a file. */
export type Decision = Omit<Verdict, "restsOn">;

/** Links and vertices that fail together. */
export interface Attempt {
  edges: number[];
  vertices: number[];
}
