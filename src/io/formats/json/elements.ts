/** The nodes and edges of a graph in JSON, wherever their lists stand. */
import { listed } from "../../../words";
import { Fault } from "../../errors";
import type { Attributes } from "../../store/attributes";
import { Kind, type Sink } from "../../store/sink";
import { Interner } from "../../store/interner";
import { plainInteger } from "../../store/names";
import { type NodeId, NodeList, notALink } from "../../store/node-list";
import type { CoordinateSystem } from "../../types";
import type { FieldKey } from "../keys";
import { missingEnds } from "./nested-ends";
import { handOver, isKept, isNumeric, type Json, JsonObject, member, nameOf } from "./values";

export type ElementKind = "node" | "edge" | "hyperedge" | "either";

/** Where the formats keep an element's fields, apart from the element itself. */
const FIELD_HOLDERS = ["data", "attributes", "properties", "position", "metadata"];
const ENDPOINT_KEYS = [
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
];
const STRUCTURE = new Set([...FIELD_HOLDERS, ...ENDPOINT_KEYS.flat(), "id", "key", "nodes"]);

/** An element and the objects in it that hold its fields. Where two have a field, the earlier counts. */
function holdersOf(element: JsonObject): JsonObject[] {
  const holders = [element];
  if (!element.isNested) return holders;
  for (const name of FIELD_HOLDERS) {
    const holder = element.get(name);
    if (holder instanceof JsonObject) holders.push(holder);
  }
  return holders;
}

function field(holders: JsonObject[], name: string): Json | undefined {
  let value: Json | undefined;
  for (let at = 0; at < holders.length; at++) value ??= holders[at].get(name);
  return value;
}

function describe(holders: JsonObject[], attributes: Attributes, row: number): void {
  for (let at = holders.length - 1; at >= 0; at--) handOver(holders[at], attributes, row);
}

/** The value under a key, or at a path of keys such as "node1.hostname". An array's keys count from 0. */
function fieldAt(holders: JsonObject[], path: string): Json | undefined {
  const [first, ...rest] = path.split(".");
  const step = (value: Json | undefined, key: string): Json | undefined =>
    Array.isArray(value) ? value[plainInteger(key)] : member(value, key);
  return field(holders, path) ?? rest.reduce(step, field(holders, first));
}

/** The values of the first pair of keys that is whole, or else of one that is half there. */
function endsOf(holders: JsonObject[]): (Json | undefined)[] {
  let half: (Json | undefined)[] | undefined;
  for (const keys of ENDPOINT_KEYS) {
    const ends = [field(holders, keys[0]), field(holders, keys[1])];
    if (ends[0] !== undefined && ends[1] !== undefined) return ends;
    if (ends[0] !== ends[1]) half ??= ends;
  }
  return half ?? [];
}

function asId(value: Json | undefined): NodeId | undefined {
  return typeof value === "number" ? value : nameOf(value);
}

function idOf(node: Json | undefined): Json | undefined {
  if (!(node instanceof JsonObject)) return node;
  // Graphology's attributes may have an id of their own, and the key is what its edges use.
  return node.get("id") ?? node.get("key") ?? member(node.get("data"), "id");
}

/** Once d3 has run, an end is the node itself. */
function endOf(value: Json | undefined): Json | undefined {
  return value instanceof JsonObject ? (idOf(value) ?? value.get("index")) : value;
}

/** Cytoscape lists nodes and edges together. It tells them apart by `group`, or else by their having both ends. */
function isCytoscapeNode(element: Json): boolean {
  if (!(element instanceof JsonObject)) return false;
  const group = element.get("group");
  if (group === "nodes" || group === "edges") return group === "nodes";
  if (!(element.get("data") instanceof JsonObject)) return false;
  const [source, target] = endsOf(holdersOf(element));
  return source === undefined || target === undefined;
}

export class Elements {
  /** Whether an edge has come that is not marked as undirected. */
  hasArc = false;
  /** Whether the file has Cytoscape's `elements`. */
  isCytoscape = false;
  /** Whether the list that is being read is one of edges. */
  mayBeEdge = false;
  coordinateSystem: CoordinateSystem | undefined;
  private readonly nodes: NodeList;
  /** The `name` of each node that has no id, and the line of the first. Such nodes are known by their position. */
  private readonly unidentified = { names: [] as (string | undefined)[], line: 0 };
  /** The other names by which edges may refer to nodes. One that two nodes share refers to neither. */
  private readonly aliases = { names: new Interner(), vertices: [] as number[] };
  private hasNumericId = false;
  private hasTextEndpoint = false;
  private hasKeyedNodes = false;
  private hasWeights = false;

  /** Where the options say that the ends are. */
  private readonly paths: string[];
  /** The keys on those paths, in lower case. */
  private readonly pathKeys: Set<string>;
  /** The last key of both paths, such as "hostname", under which a node may have the name that its edges use. */
  private readonly nameKey: string | undefined;
  private usesPaths: boolean | undefined;

  constructor(private readonly sink: Sink) {
    this.nodes = new NodeList(sink);
    const { source, target } = sink.options;
    this.paths = source === undefined || target === undefined ? [] : [source, target];
    this.pathKeys = new Set(this.paths.flatMap((path) => path.toLowerCase().split(".")));
    const [first, second] = this.paths.map((path) => path.split(".").slice(1).at(-1));
    this.nameKey = first === second ? first : undefined;
  }

  /** Whether a large value under this key of an element has a use. */
  needs({ text, lower }: FieldKey, isContainer: boolean): boolean {
    if (STRUCTURE.has(lower) || (lower === "value" && this.isCytoscape)) return true;
    // The first edge is built whole, so that a refusal can say where its ends may be.
    if (this.pathKeys.has(lower) || (isContainer && this.mayBeEdge && this.nodes.links.count === 0)) return true;
    return isKept(text, this.sink.links) || isKept(text, this.sink.nodes);
  }

  /** `key` is the element's key, if its list is an object. */
  add(kind: ElementKind, element: Json, key: string | undefined, line: number): void {
    if (kind === "node" || (kind === "either" && isCytoscapeNode(element))) return this.#addNode(element, key, line);
    if (Array.isArray(element)) return this.#addPair(element, kind, key, line);
    if (!(element instanceof JsonObject)) throw new Fault("expected a link: a pair or an object", line);
    const holders = holdersOf(element);
    const ends = kind === "hyperedge" ? hyperedgeEnds(element, line) : this.#endsOf(element, holders, line);
    const link = this.#addEdge(ends[0], ends[1], line);
    describe(holders, this.sink.links, link);
    // In NetworkX a key only tells parallel edges apart.
    const id = key ?? (this.hasKeyedNodes ? nameOf(element.get("key")) : undefined);
    if (id !== undefined) this.sink.setId(link, id);
    if (element.get("undirected") === true) this.sink.setKind(link, Kind.Undirected);
    else this.hasArc = true;
    this.hasWeights ||= (field(holders, "weight") ?? field(holders, "value")) !== undefined;
  }

  finish(): void {
    const { sink, nodes, aliases } = this;
    sink.declare({ coordinateSystem: this.coordinateSystem });
    if (this.hasWeights) sink.ignoreWeights();
    if (nodes.declared.count === 0) sink.declare({ listing: "unknown" });
    if (this.unidentified.names.length > 0) return this.#finishWithoutIds();
    if (aliases.vertices.length === 0 && this.#usesPositions()) return nodes.finish((name) => this.#atPosition(name));
    nodes.finish((name) => {
      const vertex = nodes.declared.vertexOf(name);
      return vertex >= 0 ? vertex : (aliases.vertices[aliases.names.vertexOf(name)] ?? -1);
    });
  }

  #addNode(node: Json, key: string | undefined, line: number): void {
    const { sink, nodes, unidentified, nameKey } = this;
    const holders = node instanceof JsonObject ? holdersOf(node) : [];
    const id = key ?? idOf(node);
    const name = nameKey === undefined ? undefined : nameOf(field(holders, nameKey));
    if (isNumeric(id)) this.hasNumericId = true;
    if (id === undefined) {
      unidentified.names.push(name ?? nameOf(field(holders, "name") ?? field(holders, "label")));
      unidentified.line ||= line;
    }
    const vertex = nodes.addNode(id === undefined ? String(nodes.declared.count) : nameOf(id), line);
    describe(holders, sink.nodes, vertex);
    this.hasKeyedNodes ||= id !== undefined && id === member(node, "key");
    // NetworkX gives Cytoscape a tuple's text as the id, while its edges keep the tuple, which is the node's `value`.
    const value = member(member(node, "data"), "value");
    this.#addAlias(Array.isArray(value) ? nameOf(value) : name, vertex);
    // Cytoscape's positions, and those of a d3 simulation, are pixels.
    if (member(node, "position") instanceof JsonObject || member(node, "vy") !== undefined)
      this.coordinateSystem ??= "screen";
  }

  #addAlias(name: string | undefined, vertex: number): void {
    if (name === undefined) return;
    const { names, vertices } = this.aliases;
    const alias = names.add(name);
    vertices[alias] = (vertices[alias] ?? vertex) === vertex ? vertex : -1;
  }

  /** The first edge settles whether the options apply. They may be meant for a table that is added to this file. */
  #endsOf(edge: JsonObject, holders: JsonObject[], line: number): (Json | undefined)[] {
    const { sink, paths } = this;
    if (this.usesPaths === undefined) {
      const areEnds = (ends: (Json | undefined)[]): boolean =>
        ends.length === 2 && ends.every((end) => asId(endOf(end)) !== undefined);
      this.usesPaths = areEnds(paths.map((path) => fieldAt(holders, path)));
      if (this.usesPaths)
        sink.declare({ endColumns: { source: paths[0], target: paths[1], reason: "the options name them" } });
      else if (!areEnds(endsOf(holders))) throw missingEnds(edge, paths, line);
      else if (paths.length > 0)
        sink.notice("unused-ends", `The links have no ${listed(paths)}, so their usual keys give the ends.`);
    }
    return this.usesPaths ? paths.map((path) => fieldAt(holders, path)) : endsOf(holders);
  }

  #addPair(pair: Json[], kind: ElementKind, key: string | undefined, line: number): void {
    if (key !== undefined && this.nodes.mentioned.vertexOf(key) >= 0) {
      this.sink.doubt(
        "lists-under-keys",
        "Each list under a key is read as the two ends of a link, though it may hold the key's neighbours.",
      );
    }
    if (kind === "hyperedge" && pair.length !== 2) throw notALink(line);
    const link = this.#addEdge(pair[0], pair[1], line);
    if (pair.length > 3) throw new Fault(`expected a pair, got ${pair.length} values`, line);
    this.hasArc = true;
    if (pair.length < 3) return;
    this.hasWeights = true;
    if (pair[2] instanceof JsonObject) handOver(pair[2], this.sink.links, link);
    else this.sink.links.column("weight")?.set(link, nameOf(pair[2]) ?? "");
  }

  #addEdge(source: Json | undefined, target: Json | undefined, line: number): number {
    source = endOf(source);
    target = endOf(target);
    this.hasTextEndpoint ||= !(isNumeric(source) && isNumeric(target));
    return this.nodes.addEdge(asId(source), asId(target), line);
  }

  /** Older d3 and NetworkX number the ends by position even where nodes have ids. It shows if the ids are text. */
  #usesPositions(): boolean {
    const { declared, mentioned } = this.nodes;
    if (this.hasNumericId || this.hasTextEndpoint) return false;
    for (let end = 0; end < mentioned.count; end++) if (declared.vertexOf(mentioned.nameOf(end)) >= 0) return false;
    return true;
  }

  #atPosition(name: string): number {
    return plainInteger(name) < this.nodes.declared.count ? plainInteger(name) : -1;
  }

  /** Edges give such nodes by position, or by a name that then serves as the id. */
  #finishWithoutIds(): void {
    const { names, line } = this.unidentified;
    if (names.length !== this.nodes.declared.count) throw new Fault("a node has no id, while others have", line);
    if (!this.hasTextEndpoint) return this.nodes.finish();
    const byName = new Interner();
    for (const name of names) if (name !== undefined) byName.add(name);
    if (byName.count < names.length)
      throw new Fault("the nodes have no ids, and their names do not tell them apart", line);
    this.nodes.finish((name) => byName.vertexOf(name));
    this.sink.declare({ names: byName });
  }
}

/** JGF lists a hyperedge's `nodes`, or its `source` and `target` nodes. */
function hyperedgeEnds(hyperedge: JsonObject, line: number): Json[] {
  const ends = ["nodes", "source", "target"].flatMap((key) => hyperedge.get(key) ?? []);
  if (ends.length !== 2) throw notALink(line);
  return ends;
}
