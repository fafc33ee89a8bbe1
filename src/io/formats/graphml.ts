/** GraphML (graphml.graphdrawing.org). The nodes and edges of nested graphs all belong to the one graph. */
import { Fault } from "../errors";
import { Kind, type Sink } from "../store/sink";
import { NodeList, notALink, secondGraph } from "../store/node-list";
import type { Text } from "../text/lines";
import { coordinateSystemOf } from "./crs";
import { checkCount, setDefault, walkXml, type XmlElement, type XmlVisitor } from "./xml";

/** A graph, node, edge or hyperedge that is open. */
interface Scope {
  element: XmlElement;
  /** The vertex or the link. */
  row?: number;
  /** The `edgedefault` that holds here. */
  directed: boolean;
  /** By the names of their keys. */
  data: Map<string, string>;
  /** A hyperedge's nodes. */
  endpoints: (string | undefined)[];
  nodes: number;
  edges: number;
}

/** Where yEd keeps labels and positions. */
const YED_LABELS = new Set(["NodeLabel", "EdgeLabel", "Label.Text"]);
const YED_BOXES = new Set(["Geometry", "RectD"]);

export async function readGraphml(text: Text, sink: Sink): Promise<void> {
  const reader = new GraphmlReader(sink);
  await walkXml(text, "graphml", sink.position, reader);
  if (reader.graphs === 0) throw new Fault("there is no <graph> in the file", "none");
  reader.nodes.finish();
}

function nameOfKey({ attribute }: XmlElement): string {
  return attribute("attr.name") ?? attribute("id") ?? "";
}

class GraphmlReader implements XmlVisitor {
  graphs = 0;
  readonly nodes: NodeList;
  private readonly keyNames = new Map<string | undefined, string>();
  private readonly scopes: Scope[] = [];
  /** The outermost open `data` or `default` element. Nothing inside it is structure. */
  private data: XmlElement | undefined;

  constructor(private readonly sink: Sink) {
    this.nodes = new NodeList(sink);
  }

  open(element: XmlElement): void {
    const { name, attribute } = element;
    element.keepText = name === "data" || name === "default" || YED_LABELS.has(name);
    if (this.data || !element.native) return;
    if (name === "data" || name === "default") this.data = element;
    else if (name === "key") this.#declareKey(element);
    else if (name === "endpoint") this.scopes.at(-1)?.endpoints.push(attribute("node"));
    else if (name === "locator") throw new Fault("a <locator> points to another file, which is not loaded");
    else if (["graph", "node", "edge", "hyperedge"].includes(name)) this.#openStructure(element);
  }

  close(element: XmlElement): void {
    const scope = this.scopes.at(-1);
    if (element === this.data) {
      this.data = undefined;
      const value = element.text.trim();
      const key = element.attribute("key");
      if (element.name === "default" && element.parent?.name === "key") this.#declareKey(element.parent, value);
      else if (value) scope?.data.set(this.keyNames.get(key) ?? key ?? "", value);
    } else if (this.data && scope) {
      this.#readYed(element, scope);
    } else if (element === scope?.element) {
      this.#closeStructure(this.scopes.pop()!);
    }
  }

  #declareKey(key: XmlElement, fallback = ""): void {
    const name = nameOfKey(key);
    const domain = key.attribute("for") ?? "all";
    this.keyNames.set(key.attribute("id"), name);
    if (domain === "edge" || domain === "all") setDefault(this.sink.links.column(name), fallback);
    if (domain === "node" || domain === "all") setDefault(this.sink.nodes.column(name), fallback);
  }

  #openStructure(element: XmlElement): void {
    const { sink, nodes } = this;
    const { name, line, attribute } = element;
    const outer = this.scopes.at(-1);
    const declared = attribute("edgedefault");
    const directed = declared === undefined ? (outer?.directed ?? false) : declared === "directed";
    const scope: Scope = { element, directed, data: new Map(), endpoints: [], nodes: 0, edges: 0 };
    this.scopes.push(scope);
    if (name === "graph") {
      if (!outer && this.graphs++ > 0) throw secondGraph(line);
      if (!outer) sink.declare({ directed });
    } else if (!outer) {
      throw new Fault(`this <${name}> is not inside a <graph>`, line);
    } else if (name === "node") {
      outer.nodes++;
      scope.row = nodes.addNode(attribute("id"), line);
    } else if (name === "edge") {
      outer.edges++;
      scope.row = nodes.addEdge(attribute("source"), attribute("target"), line);
      const own = attribute("directed");
      const isArc = own === undefined ? directed : /^(?:true|1)$/i.test(own);
      if (isArc !== this.scopes[0].directed) sink.setKind(scope.row, isArc ? Kind.Arc : Kind.Undirected);
    }
  }

  #closeStructure({ element, row, data, endpoints, ...counts }: Scope): void {
    const { sink } = this;
    if (element.name === "graph") {
      checkCount(element, "parse.nodes", counts.nodes, "node");
      checkCount(element, "parse.edges", counts.edges, "link");
      if (data.has("crs")) sink.declare({ coordinateSystem: coordinateSystemOf(data.get("crs")!) });
      return;
    }
    if (row === undefined) {
      if (endpoints.length !== 2) throw notALink(element.line);
      row = this.nodes.addEdge(endpoints[0], endpoints[1], element.line);
    }
    const attributes = element.name === "node" ? sink.nodes : sink.links;
    const id = element.attribute("id");
    if (id !== undefined) attributes.column("id")?.set(row, id);
    for (const [name, value] of data) {
      attributes.column(name)?.set(row, value);
      if (element.name === "edge" && name.toLowerCase() === "weight") sink.ignoreWeights();
    }
  }

  #readYed({ name, text, attribute }: XmlElement, { element, data }: Scope): void {
    if (YED_LABELS.has(name) && !data.get("label")) data.set("label", text.trim());
    if (!YED_BOXES.has(name) || element.name !== "node") return;
    for (const axis of ["x", "y"]) data.set(axis, attribute(axis) ?? attribute(axis.toUpperCase()) ?? "");
    this.sink.declare({ coordinateSystem: "screen" });
  }
}
