import type { Options } from "../types";

/** Links that could be added: pairs of vertices, by name on a named graph, or vertex numbers laid out like `edges`. */
export type Candidates<Vertex = number> = ArrayLike<readonly [Vertex, Vertex] | readonly Vertex[]> | ArrayLike<number>;

export interface AugmentOptions<Vertex = number> extends Options {
  /** The links that may be added, each once. Without it, any link may be. */
  candidates?: Candidates<Vertex>;
  /** The cost of each candidate: a finite number of 0 or more. Without it, each costs 1. */
  costs?: ArrayLike<number>;
}

/** The links to add to a graph. */
export interface Augmentation {
  /** Laid out like `edges`, in vertex numbers. */
  readonly links: Uint32Array;
  /** Which candidates they are, ascending. It is there only if candidates were given. */
  readonly chosen?: Uint32Array;
  /** The sum of the links' costs, or without costs their number. */
  readonly cost: number;
  /** No plan that achieves as much costs less. */
  readonly lowerBound: number;
  /**
   * False if even all the candidates fall short. The plan then gives the k-edge-connected components that they give.
   */
  readonly complete: boolean;
}

export interface NamedAugmentation<Name> extends Augmentation {
  /** The same links as pairs of names, as a problem's `withLinks` takes them. */
  readonly pairs: [Name, Name][];
}
