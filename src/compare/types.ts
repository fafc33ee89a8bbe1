import type { Diagnostic } from "../network/diagnostic";
import type { WorstFailure } from "../outages/types";
import type { Options } from "../types";

export interface CompareOptions<Vertex = number> extends Options {
  /** The supply of both. By default each network has its own, or the other's if it has none. */
  supply?: Iterable<Vertex>;
  /** The weights of both, by vertex number of `before`. By default each network has its own. */
  weights?: ArrayLike<number>;
  /** By default a vertex that `after` lacks counts as cut off, unless `without` took it out. This excuses them all. */
  allowRemoved?: boolean;
  /** A pass that rests on a doubt about a file becomes "unknown". */
  strict?: boolean;
}

export interface BeforeAndAfter<Value> {
  readonly before: Value;
  readonly after: Value;
}

/** The fewest failed links that cut a vertex off: 0 if it is cut off already, and 4 for "at least 4". */
export interface VertexChange<Vertex = number> extends BeforeAndAfter<number> {
  readonly vertex: Vertex;
}

/** The worst failure of one kind in each network, in its own edge numbers. */
export interface WorstCaseChange<Vertices = Uint32Array> extends BeforeAndAfter<WorstFailure<Vertices>> {
  /** How many links and vertices fail. */
  readonly failures: { readonly edges: number; readonly vertices: number };
  /** Whether it now leaves more without supply, counting what has none to begin with. */
  readonly isWorse: boolean;
}

export interface Comparison<Vertex = number, Vertices = Uint32Array> {
  /** It fails if a vertex is weakened, or a worst case is worse. "unknown" would be a pass but for `restsOn`. */
  readonly outcome: "pass" | "fail" | "unknown";
  /** The edges of `after` that `before` lacks, and the reverse. Links are matched by their ends. */
  readonly addedEdges: number[];
  readonly removedEdges: number[];
  readonly addedVertices: Vertices;
  readonly removedVertices: Vertices;
  /** The vertices that fewer failed links can now cut off, the weakest first, and those that it takes more to. */
  readonly weakened: VertexChange<Vertex>[];
  readonly strengthened: VertexChange<Vertex>[];
  /** For no failure, for one, two and three links, and for one vertex. */
  readonly worstCases: WorstCaseChange<Vertices>[];
  /** The weight of all vertices. */
  readonly totalWeight: BeforeAndAfter<number>;
  /** The weight that has no supply before anything fails. Without a supply, it is all but the heaviest component. */
  readonly unsuppliedWeight: BeforeAndAfter<number>;
  /** The doubts about the files, if the comparison would fail were they all right. */
  readonly restsOn: Omit<Diagnostic, "weaker">[];
}

export type NamedComparison<Name> = Comparison<Name, Name[]>;
