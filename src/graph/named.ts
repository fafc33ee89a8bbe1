/** Graphs whose vertices have names. */
import { type Buckets, bucketsOf } from "./buckets";
import { EdgecutError, show } from "../errors";
import type { GraphologyGraph, Link, NamedNetwork, NamingOptions, NodeLink, Parallel } from "../types";
import { isLink, isNodeLink, namesAndPairs, type NodeName } from "./node-link";
import { edgeCounter } from "./parallel";
import { invalidArgument, isIndex, isIterable, isList, isName, isObject } from "./validate";
import { vertexNamed } from "./vertices";

/** One `Map` holds fewer than 2²⁴ entries. */
const NAMES_PER_MAP = 2 ** 23;

type KeyOfName<Name> = (name: Name) => unknown;

/** Numbers names in the order in which they first appear. Their keys are compared as a `Map` compares its own. */
class NameInterner<Name> {
  readonly names: Name[] = [];
  private readonly maps: Map<unknown, number>[] = [];

  constructor(readonly key: KeyOfName<Name>) {}

  find(key: unknown): number {
    for (const map of this.maps) {
      const vertex = map.get(key);
      if (vertex !== undefined) return vertex;
    }
    return -1;
  }

  add(name: Name): number {
    const key = this.key(name);
    const known = this.find(key);
    if (known !== -1) return known;
    // All the names without a key would become one vertex.
    if (!isName(key)) throw invalidArgument(`the key of ${show(name)}`, "a name", key);
    if (this.names.length % NAMES_PER_MAP === 0) this.maps.push(new Map());
    this.maps[this.maps.length - 1].set(key, this.names.length);
    return this.names.push(name) - 1;
  }
}

/** Its methods are own properties, so that a spread copy of the graph keeps its names. */
function network<Name>(table: NameInterner<Name>, edges: Uint32Array): NamedNetwork<Name> {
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
    vertexOf: (name) => table.find(table.key(name)),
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

/**
 * A graph from pairs of names, from `{ source, target }` links, or from a node-link object. Edge i is pair or link i,
 * and results take and give the names. Names are compared as a `Map` compares keys, so two equal arrays are two
 * vertices unless you pass a `key`.
 *
 * @param edges Anything but the two ends, such as a weight, is ignored.
 * @param options These, or just their `vertices`.
 * @example
 * edgeComponents(fromEdges([["a", "b"], ["b", "a"], ["b", "c"]]), 2).groups(); // [["a", "b"], ["c"]]
 * fromEdges({ nodes: [{ id: "a" }, { id: "b" }], links: [{ source: "a", target: "b" }] }).names; // ["a", "b"]
 * fromEdges([[[0, 0], [0, 1]], [[0, 1], [1, 1]]], { key: JSON.stringify }).vertexCount; // 3
 */
export function fromEdges<Data extends NodeLink<unknown>>(
  edges: Data,
  options?: Pick<NamingOptions<NodeName<Data>>, "key">,
): NamedNetwork<NodeName<Data>>;
export function fromEdges<Edge extends Link<unknown>>(
  edges: Iterable<Edge>,
  options?: Iterable<Edge["source" | "target"]> | NamingOptions<Edge["source" | "target"]>,
): NamedNetwork<Edge["source" | "target"]>;
export function fromEdges<Name>(
  edges: Iterable<readonly [Name, Name, ...unknown[]]> | Iterable<readonly Name[]> | Iterable<Link<Name>>,
  options?: Iterable<Name> | NamingOptions<Name>,
): NamedNetwork<Name>;
export function fromEdges(edges: unknown, options: unknown = {}): NamedNetwork<unknown> {
  if (!isObject(options)) throw invalidArgument("vertices", "an iterable of names, or { vertices, key }", options);
  const { vertices = [], key = (name: unknown) => name } = isIterable(options) ? { vertices: options } : options;
  if (!isIterable(vertices)) throw invalidArgument("vertices", "an iterable of names", vertices);
  if (typeof key !== "function") throw invalidArgument("key", "a function", key);
  const table = new NameInterner(key as KeyOfName<unknown>);
  for (const name of vertices) {
    if (!isName(name)) throw invalidArgument("each of vertices", "a name", name);
    table.add(name);
  }
  if (isIterable(edges)) return network(table, numberEnds(edges, table));
  if (!isNodeLink(edges)) {
    throw invalidArgument("pairs", "an iterable of [u, v] or { source, target }, or { nodes, links }", edges);
  }
  const [names, pairs] = namesAndPairs(edges, table.key);
  for (const name of names) table.add(name);
  return network(table, numberEnds(pairs, table));
}

function numberEnds(edges: Iterable<unknown>, table: NameInterner<unknown>): Uint32Array {
  const hasNodeObjects = isObject(table.names[0]);
  let ends = new Uint32Array(64);
  let length = 0;
  const fault = (what: string): Error => new EdgecutError("INVALID_GRAPH", `edge ${length >>> 1} ${what}`);
  const add = (name: unknown): void => {
    if (!isName(name)) throw fault(`has the endpoint ${show(name)}, which is no name`);
    ends[length++] = table.add(name);
  };
  for (const edge of edges) {
    if (length === ends.length) {
      const full = ends;
      ends = new Uint32Array(2 * length);
      ends.set(full);
    }
    // A link may have a `length` of its own, in kilometres.
    if (isList(edge) && edge.length >= 2 && (0 in edge || !isLink(edge))) {
      add(edge[0]);
      add(edge[1]);
    } else if (isLink(edge)) {
      // Each node would be two vertices: its id, and the object without any edge.
      if (hasNodeObjects && !isObject(edge.source)) throw fault("names its ends by id: pass { nodes, links }");
      add(edge.source);
      add(edge.target);
    } else {
      throw fault(`must be a pair [u, v], but is ${show(edge)}; { source, target } will do too`);
    }
  }
  return ends.slice(0, length);
}

/**
 * A graph from a graphology graph, with its node keys as names. Direction is ignored, and by default every edge counts,
 * so a → b and b → a are two. `edgeKeys` has the graphology key of each edge number.
 *
 * @example
 * analyze(fromGraphology(twoWayStreets, { parallel: "pair" })); // A street is one edge, whichever way it is driven.
 */
export function fromGraphology(
  graph: GraphologyGraph,
  options?: { parallel?: Parallel },
): NamedNetwork<string> & { readonly edgeKeys: readonly string[] } {
  if (typeof graph?.nodes !== "function" || typeof graph.forEachEdge !== "function") {
    throw invalidArgument("graph", "a graphology graph", graph);
  }
  // A bare "pair" must not be taken for no options. `graphs.map(fromGraphology)` passes a number.
  if (typeof options === "string") throw invalidArgument("options", "an object", options);
  const { parallel = "keep" } = options ?? {};
  if (!["keep", "pair", "merge"].includes(parallel)) {
    throw invalidArgument("parallel", '"keep", "pair" or "merge"', parallel);
  }
  const counts = edgeCounter(parallel);
  const edgeKeys: string[] = [];
  const pairs: [string, string][] = [];
  graph.forEachEdge((key, _attributes, source, target) => {
    if (!counts(source, target)) return;
    edgeKeys.push(key);
    pairs.push([source, target]);
  });
  return { ...fromEdges<string>(pairs, graph.nodes()), edgeKeys };
}
