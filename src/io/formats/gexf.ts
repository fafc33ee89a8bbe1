/** GEXF 1.1 to 1.3 (gexf.net). Nested nodes are vertices like any other, and times are ignored. */
import { Fault } from "../errors";
import type { Column } from "../store/column";
import { Kind, type Sink } from "../store/sink";
import { NodeList, secondGraph } from "../store/node-list";
import type { Text } from "../text/lines";
import { checkCount, setDefault, walkXml, type XmlElement } from "./xml";

/** What an edge says in the attributes of its own tag. */
const EDGE_ATTRIBUTES = ["id", "label", "weight", "kind"];
/** The attributes that limit a node or an edge to some times, as `<spells>` and `<slices>` inside it do. */
const TIMES = ["start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals"];
const DYNAMIC = "The graph is dynamic. Times are ignored: every link counts.";

export async function readGexf(text: Text, sink: Sink): Promise<void> {
  const nodes = new NodeList(sink);
  /** The declared attributes that are wanted, by id. */
  const columns = {
    node: new Map<string | undefined, Column | undefined>(),
    edge: new Map<string | undefined, Column | undefined>(),
  };
  const openVertices: number[] = [];
  /** For each open `nodes` or `edges`, its children, and how many of their kind came before it. */
  const openLists: { children: number; before: number }[] = [];
  let declared: Column | undefined;
  let graphs = 0;
  const timed = { links: [] as number[], vertices: [] as string[] };

  const total = (list: string): number => (list === "nodes" ? nodes.declared.count : sink.nextLink);

  function declare({ parent, attribute }: XmlElement): void {
    const kind = parent?.attribute("class") === "edge" ? "edge" : "node";
    declared = (kind === "edge" ? sink.links : sink.nodes).column(attribute("title") ?? attribute("id") ?? "");
    columns[kind].set(attribute("id"), declared);
  }

  function setValue({ parent, attribute }: XmlElement): void {
    const owner = parent?.parent;
    if (!owner?.native || (owner.name !== "node" && owner.name !== "edge")) return;
    const row = owner.name === "node" ? openVertices.at(-1)! : sink.nextLink - 1;
    columns[owner.name].get(attribute("for") ?? attribute("id"))?.set(row, attribute("value") ?? "");
  }

  function addEdge({ line, attribute }: XmlElement): void {
    const link = nodes.addEdge(attribute("source"), attribute("target"), line);
    const type = attribute("type");
    if (type !== undefined) sink.setKind(link, type === "directed" ? Kind.Arc : Kind.Undirected);
    if (attribute("weight") !== undefined) sink.ignoreWeights();
    for (const name of EDGE_ATTRIBUTES) {
      const value = attribute(name);
      if (value !== undefined) sink.links.column(name)?.set(link, value);
    }
  }

  function noteTimed(element: XmlElement | undefined): void {
    if (element?.name === "edge") timed.links.push(sink.nextLink - 1);
    if (element?.name === "node") timed.vertices.push(element.attribute("id")!);
  }

  function open(element: XmlElement): void {
    const { name, native, line, parent, attribute } = element;
    if (name === "position" && openVertices.length > 0) {
      sink.place(openVertices.at(-1)!, parseFloat(attribute("x") ?? ""), parseFloat(attribute("y") ?? ""));
    }
    if (!native) return;
    element.keepText = name === "default";
    if (name === "graph") {
      if (graphs++ > 0) throw secondGraph(line);
      sink.declare({ directed: attribute("defaultedgetype") === "directed" });
      if (attribute("mode") === "dynamic") sink.doubt("dynamic-graph", DYNAMIC, { weaker: () => timed });
    } else if (name === "attribute") {
      declare(element);
    } else if (name === "attvalue") {
      setValue(element);
    } else if (name === "nodes" || name === "edges") {
      openLists.push({ children: 0, before: total(name) });
    } else if (name === "node") {
      openVertices.push(nodes.addNode(attribute("id"), line));
      if (attribute("label")) sink.nodes.column("label")?.set(openVertices.at(-1)!, attribute("label")!);
    } else if (name === "edge") {
      addEdge(element);
    }
    if (name === "spells" || name === "slices") noteTimed(parent);
    else if (TIMES.some((time) => attribute(time) !== undefined)) noteTimed(element);
    if (parent?.native && parent.name === `${name}s` && (name === "node" || name === "edge"))
      openLists.at(-1)!.children++;
  }

  function close(element: XmlElement): void {
    const { name, parent } = element;
    if (!element.native) return;
    if (name === "node") {
      openVertices.pop();
    } else if (name === "default" && parent?.name === "attribute") {
      setDefault(declared, element.text.trim());
    } else if (name === "nodes" || name === "edges") {
      const { children, before } = openLists.pop()!;
      // Writers disagree on whether the count takes in nested nodes.
      if (Number(element.attribute("count")) !== total(name) - before)
        checkCount(element, "count", children, name.slice(0, -1));
    }
  }

  await walkXml(text, "gexf", sink.position, { open, close });
  if (graphs === 0) throw new Fault("there is no <graph> in the file", "none");
  nodes.finish();
}
