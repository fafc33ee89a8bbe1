/** Graphs whose vertices have names. */
import { type Buckets, bucketsOf } from "./buckets";
import { EdgecutError, show } from "../errors";
import type { GraphologyGraph, NamedNetwork } from "../types";
import { invalidArgument, isIndex, isList } from "./validate";
import { vertexNamed } from "./vertices";

/** One `Map` holds fewer than 2²⁴ entries. */
const NAMES_PER_MAP = 2 ** 23;

/** Numbers names in the order in which they first appear. Names are compared as a `Map` compares its keys. */
class NameTable<Name> {
  readonly names: Name[] = [];
  private readonly maps: Map<Name, number>[] = [];

  find(name: Name): number {
    for (const map of this.maps) {
      const vertex = map.get(name);
      if (vertex !== undefined) return vertex;
    }
    return -1;
  }

  add(name: Name): number {
    const known = this.find(name);
    if (known !== -1) return known;
    if (this.names.length % NAMES_PER_MAP === 0) this.maps.push(new Map());
    this.maps[this.maps.length - 1].set(name, this.names.length);
    return this.names.push(name) - 1;
  }
}

/** Its methods are own properties, so that a spread copy of the graph keeps its names. */
function network<Name>(table: NameTable<Name>, edges: Uint32Array): NamedNetwork<Name> {
  const { names } = table;
  let endsAt: Buckets | undefined;
  const graph: NamedNetwork<Name> = {
    vertexCount: names.length,
    edges,
    names,
    nameOf(vertex) {
      if (!isIndex(vertex, names.length)) throw invalidArgument("vertex", `a number below ${names.length}`, vertex);
      return names[vertex];
    },
    vertexOf: (name) => table.find(name),
    endpoints(edge) {
      if (!isIndex(edge, edges.length / 2)) throw invalidArgument("edge", `a number below ${edges.length / 2}`, edge);
      return [names[edges[2 * edge]], names[edges[2 * edge + 1]]];
    },
    edgesBetween(u, v) {
      const from = vertexNamed(graph, u);
      const to = vertexNamed(graph, v);
      const { start, items } = (endsAt ??= bucketsOf(edges, names.length));
      const ends = items.subarray(start[from], start[from + 1]).filter((end) => edges[end ^ 1] === to);
      // A loop is there with both its ends.
      return [...new Set(ends.map((end) => end >>> 1))];
    },
  };
  return graph;
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

function isName(name: unknown): boolean {
  return name !== undefined && name !== null && !Number.isNaN(name);
}

/**
 * A graph from pairs of names. Edge i is pair i, and results take and give the names.
 *
 * @param pairs Anything after a pair's first two items, such as a weight, is ignored.
 * @param vertices Names to number first, which is how to include vertices without edges.
 * @example
 * edgeComponents(fromEdges([["a", "b"], ["b", "a"], ["b", "c"]]), 2).groups(); // [["a", "b"], ["c"]]
 */
export function fromEdges<Name>(
  pairs: Iterable<readonly [Name, Name, ...unknown[]]> | Iterable<readonly Name[]>,
  vertices: Iterable<Name> = [],
): NamedNetwork<Name> {
  if (!isIterable(pairs)) throw invalidArgument("pairs", "an iterable of [u, v] pairs", pairs);
  if (!isIterable(vertices)) throw invalidArgument("vertices", "an iterable of names", vertices);
  const table = new NameTable<Name>();
  for (const name of vertices) {
    if (!isName(name)) throw invalidArgument("each of vertices", "a name", name);
    table.add(name);
  }
  let edges = new Uint32Array(64);
  let length = 0;
  for (const pair of pairs as Iterable<readonly Name[]>) {
    if (!isList(pair) || pair.length < 2) {
      throw new EdgecutError("INVALID_GRAPH", `edge ${length / 2} must be a pair [u, v], but is ${show(pair)}`);
    }
    if (!isName(pair[0]) || !isName(pair[1])) {
      const missing = show(pair[isName(pair[0]) ? 1 : 0]);
      throw new EdgecutError("INVALID_GRAPH", `edge ${length / 2} has the endpoint ${missing}, which is no name`);
    }
    if (length === edges.length) {
      const full = edges;
      edges = new Uint32Array(2 * length);
      edges.set(full);
    }
    edges[length++] = table.add(pair[0]);
    edges[length++] = table.add(pair[1]);
  }
  return network(table, edges.slice(0, length));
}

/**
 * A graph from a graphology graph, with its node keys as names. Direction is ignored and every edge counts.
 * `edgeKeys` has the graphology key of each edge number.
 */
export function fromGraphology(
  graph: GraphologyGraph,
): NamedNetwork<string> & { readonly edgeKeys: readonly string[] } {
  if (typeof graph?.nodes !== "function" || typeof graph.forEachEdge !== "function") {
    throw invalidArgument("graph", "a graphology graph", graph);
  }
  const edgeKeys: string[] = [];
  const pairs: [string, string][] = [];
  graph.forEachEdge((key, _attributes, source, target) => {
    edgeKeys.push(key);
    pairs.push([source, target]);
  });
  return { ...fromEdges<string>(pairs, graph.nodes()), edgeKeys };
}
