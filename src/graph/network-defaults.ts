/** What a `Network` adds to a graph, as far as the questions need to know it. */
import type { Graph } from "../types";

export interface NetworkDefaults<Vertex = unknown> {
  supply?: Iterable<Vertex>;
  weights?: ArrayLike<number>;
  /** By edge: 1 if it carries supply only from its first end to its second. */
  oneWay?: ArrayLike<number>;
}

/**
 * The supply, weights and directions of a question: those of its options, or else a `Network`'s own.
 * A file that `readGraph` returns has members of the same names, which count only when the caller passes them.
 */
export function withNetworkDefaults<Vertex>(graph: Graph, options: NetworkDefaults<Vertex>): NetworkDefaults<Vertex> {
  const marked = graph as NetworkDefaults<Vertex> & { isNetwork?: boolean };
  const own = marked.isNetwork === true ? marked : {};
  const { supply = own.supply, weights = own.weights, oneWay = own.oneWay } = options;
  return { supply, weights, oneWay };
}
