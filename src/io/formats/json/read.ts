/** Finds the lists of nodes and edges in JSON: graphology, node-link, Cytoscape, JGF, and bare arrays of edges. */
import { option, say, type Wording } from "../../../wording";
import { show } from "../../../errors";
import { Fault } from "../../errors";
import type { Sink } from "../../store/sink";
import { truthOf } from "../../../network/values";
import type { Text } from "../../text/lines";
import { coordinateSystemOf } from "../crs";
import { type ElementKind, Elements } from "./elements";
import { parseJson, type ValuePlan, type Take, type Walk } from "./parser";
import type { Json } from "./values";

const LISTS = new Map<string, ElementKind>([
  ["nodes", "node"],
  ["vertices", "node"],
  ["edges", "edge"],
  ["links", "edge"],
  ["hyperedges", "hyperedge"],
  ["elements", "either"],
]);
/** What to do about a file that has one of these keys in place of a list of edges. */
const HINTS = new Map<string, Wording>([
  ["features", say`. If it is GeoJSON, pass ${option("format", "geojson")}`],
  ["graphs", '. Put each of its "graphs" in a file of its own'],
  ["adjacency", ". Export it from NetworkX with node_link_data"],
]);
/** How many elements of a wrapper wait to see whether the root has lists of its own. */
const MAX_HELD = 10_000;

export async function readJson(text: Text, sink: Sink): Promise<void> {
  const elements = new Elements(sink);
  const root = new Root(sink, elements, /^\s*\[/.test(text.head));
  await parseJson(text, sink.position, { member: () => root }, (key, isContainer) => elements.needs(key, isContainer));
  root.finish();
}

/**
 * The lists stand in the root, or in a wrapper called `graph` or `elements`. Beside lists in the root, those two are
 * only attributes of the graph, so what they hold is put off until that is known.
 */
class Root implements Walk {
  private readonly own = { edgeList: false, elements: false };
  /** NetworkX's node-link data, whose `graph` is never a wrapper. */
  private isNodeLink = false;
  private hint: Wording = "";
  private held: (() => void)[] | undefined = [];
  private heldEdgeList: string | undefined;
  private edgeList: string | undefined;
  /** Graphology's: directed, undirected or mixed. */
  private type: Json | undefined;
  private hasDirectedFlag = false;

  constructor(
    private readonly sink: Sink,
    private readonly elements: Elements,
    private hasEdgeList: boolean,
  ) {}

  member(key: string | undefined, isContainer: boolean): ValuePlan {
    this.elements.mayBeEdge = key === undefined;
    if (key === undefined) return this.takeItem;
    this.isNodeLink ||= key === "multigraph";
    this.hint = HINTS.get(key) ?? this.hint;
    if (key === "options") {
      return { member: (name, nested) => (name === "type" && !nested ? (type) => (this.type = type) : undefined) };
    }
    if (key !== "graph") return this.#planMember("", key, isContainer);
    return { member: (name = "", nested) => this.#planMember("graph.", name, nested) };
  }

  finish(): void {
    const { sink, elements, own, hint } = this;
    if (!this.hasEdgeList) {
      throw new Fault(say`the JSON is not an array of links, and has no "edges", "links" or "elements"${hint}`, "none");
    }
    if (!(own.edgeList && own.elements)) this.#release();
    else if (this.heldEdgeList)
      sink.notice("unread-list", `${show(this.heldEdgeList)} is taken as an attribute, and not as links.`);
    if (this.type === "directed" || (this.type === "mixed" && elements.hasArc)) sink.declare({ directed: true });
    // The files of d3 and Cytoscape declare nothing, and often list a link from both ends.
    if (!this.hasDirectedFlag && !this.type) sink.declare({ listing: "unknown" });
    elements.finish();
  }

  private readonly takeItem: Take = (value, line) => this.elements.add("either", value, undefined, line);

  #planMember(holder: string, key: string, isContainer: boolean): ValuePlan {
    const { sink } = this;
    if (isContainer) return holder === "graph." && this.isNodeLink ? undefined : this.#planList(holder, key);
    if (key.toLowerCase() === "directed") {
      return (value) => {
        const directed = truthOf(String(value));
        this.hasDirectedFlag ||= directed !== undefined;
        if (directed) sink.declare({ directed });
      };
    }
    return key === "crs" ? (value) => (this.elements.coordinateSystem = coordinateSystemOf(String(value))) : undefined;
  }

  #planList(holder: string, name: string): ValuePlan {
    const kind = LISTS.get(name);
    if (!kind) return undefined;
    const list = holder + name;
    const isOwn = holder === "" && kind !== "either";
    const isEdgeList = kind === "edge" || kind === "hyperedge";
    this.elements.isCytoscape ||= kind === "either";
    this.elements.mayBeEdge = isEdgeList;
    this.hasEdgeList ||= kind !== "node";
    this.own.edgeList ||= isOwn && isEdgeList;

    const add = (value: Json, key: string | undefined, line: number): void => {
      if (kind === "edge" && list !== (this.edgeList ??= list)) {
        throw new Fault(`there are links under both ${show(this.edgeList)} and ${show(list)}; keep one list`, line);
      }
      this.elements.add(kind, value, key, line);
    };
    const takeUnder = (key: string | undefined): Take => {
      return (value, line) => {
        this.own.elements ||= isOwn;
        if (isOwn || !this.held) return add(value, key, line);
        if (isEdgeList) this.heldEdgeList = list;
        if (this.held.push(() => add(value, key, line)) > MAX_HELD) this.#release();
      };
    };
    const takeItem = takeUnder(undefined);
    return {
      member: (key, isContainer) => {
        if (!isOwn && this.held && this.own.edgeList && this.own.elements) {
          if (isEdgeList) this.heldEdgeList = list;
          return undefined;
        }
        if (key === undefined) return takeItem;
        return kind === "either" ? this.#planMember(`${list}.`, key, isContainer) : takeUnder(key);
      },
    };
  }

  #release(): void {
    for (const add of this.held ?? []) add();
    this.held = undefined;
  }
}
