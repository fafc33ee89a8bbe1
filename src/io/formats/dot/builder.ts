/** What DOT's statements mean, as Graphviz has it. */
import { option, say } from "../../../wording";
import type { Sink } from "../../store/sink";
import { Interner } from "../../store/interner";
import { checkSize } from "../../limits";
import { Mentions, Subgraph, type Values } from "./subgraph";

/** One end of an edge: a vertex, a list of them, or a subgraph. */
type End = number | number[] | Subgraph;

export interface Statement {
  line: number;
  /** One for a node or a subgraph, more for a chain of edges. */
  ends: End[];
  values?: Values;
  /** Set for `node [...]`, `edge [...]` and `graph [...]`. */
  defaultsOf?: "node" | "edge" | "graph";
}

const INVISIBLE = say`Invisible links count too. If they only shape the drawing, pass ${option("where", "style!=invis")}.`;

export class DotBuilder {
  strict = false;
  private directed = false;
  private readonly invisible: number[] = [];
  private readonly names = new Interner();
  private readonly mentions = new Mentions();
  private scope = new Subgraph();
  /** Where each open subgraph starts in `mentions`. */
  private readonly starts: number[] = [];
  /** The edges that can be named again, by their ends and key, and the link of each. */
  private readonly known = new Interner();
  private readonly linkOfKnown: number[] = [];

  constructor(private readonly sink: Sink) {
    sink.declare({ names: this.names });
  }

  setDirected(directed: boolean): void {
    this.directed = directed;
    this.sink.declare({ directed });
  }

  vertex(name: string): number {
    const known = this.names.count;
    const vertex = this.names.add(name);
    if (vertex === known) this.#describeNode(vertex, this.scope.inherited.node);
    if (this.starts.length > 0) this.mentions.add(vertex);
    return vertex;
  }

  openSubgraph(name: string | undefined): void {
    this.scope = this.scope.open(name);
    this.starts.push(this.mentions.length);
  }

  closeSubgraph(): Subgraph {
    const subgraph = this.scope;
    const start = this.starts.pop()!;
    if (start < this.mentions.length) subgraph.spans.push(start, this.mentions.length);
    this.scope = subgraph.parent!;
    return subgraph;
  }

  setAttribute(statement: Statement, name: string, value: string, isHtml: boolean): void {
    (statement.values ??= new Map()).set(name, name === "label" ? plainLabel(value, isHtml) : value);
  }

  carryOut({ ends, values, defaultsOf, line }: Statement): void {
    if (ends.length > 1) return this.#addChain(ends, values, line);
    if (!values || defaultsOf === "graph" || ends[0] instanceof Subgraph) return;
    if (!defaultsOf) return this.#verticesOf(ends[0]).forEach((vertex) => this.#describeNode(vertex, values));
    // A label that all share tells none apart.
    if (defaultsOf === "node") values.delete("label");
    const attributes = defaultsOf === "node" ? this.sink.nodes : this.sink.links;
    for (const name of values.keys())
      if (!attributes.column(name) && !/^(?:weight|style)$/.test(name)) values.delete(name);
    if (values.size > 0) this.scope.setDefaults(defaultsOf, values);
  }

  /** Subgraphs are expanded only now, since one that is reopened later in the chain gains vertices at every place. */
  #addChain(ends: End[], values: Values | undefined, line: number): void {
    if (ends.length === 2 && typeof ends[0] === "number" && typeof ends[1] === "number") {
      return this.#addEdge(ends[0], ends[1], values, line);
    }
    const isEmpty = (end: End): boolean => end instanceof Subgraph && end.isEmpty;
    const forEachStep = (visit: (tails: number[], heads: number[]) => void): void => {
      for (let at = 1; at < ends.length; at++) {
        if (!isEmpty(ends[at - 1]) && !isEmpty(ends[at]))
          visit(this.#verticesOf(ends[at - 1]), this.#verticesOf(ends[at]));
      }
    };
    let total = this.sink.nextLink;
    forEachStep((tails, heads) => (total += tails.length * heads.length));
    checkSize(0, total);
    forEachStep((tails, heads) => {
      for (const tail of tails) for (const head of heads) this.#addEdge(tail, head, values, line);
    });
  }

  #verticesOf(end: End): number[] {
    return typeof end === "number" ? [end] : end instanceof Subgraph ? this.mentions.membersOf(end) : end;
  }

  #addEdge(tail: number, head: number, values: Values | undefined, line: number): void {
    const { sink } = this;
    const link = this.#linkOf(tail, head, values?.get("key"));
    if (link === sink.nextLink) {
      sink.addLink(tail, head, line);
      this.#describeLink(link, this.scope.inherited.edge);
    }
    this.#describeLink(link, values);
  }

  /**
   * The link that has been named before, or else the next number. A strict graph has one edge between two vertices,
   * and any graph has one for each `key`. In a digraph, a -> b and b -> a are two.
   */
  #linkOf(tail: number, head: number, key: string | undefined): number {
    const { sink, linkOfKnown } = this;
    const strict = this.strict && sink.options.parallel !== "keep";
    if (!strict && key === undefined) return sink.nextLink;
    const [first, second] = this.directed || tail < head ? [tail, head] : [head, tail];
    // A name of digits alone is the quickest to look up.
    const known = this.known.add(strict ? `${first}${String(second).padStart(9, "0")}` : `${first} ${second} ${key}`);
    if (known === linkOfKnown.length) linkOfKnown.push(sink.nextLink);
    else if (strict) sink.notice("strict-graph", "The graph is strict, so a link that is repeated counts once.");
    else sink.notice("repeated-key", "Links with the same ends and the same key are one link.");
    return linkOfKnown[known];
  }

  #describeLink(link: number, values: Values | undefined): void {
    if (!values) return;
    for (const [name, value] of values) this.sink.links.column(name)?.set(link, value);
    if (values.has("weight")) this.sink.ignoreWeights();
    if (values.get("style")?.includes("invis") && this.invisible.push(link) === 1) {
      this.sink.doubt("invisible-links", INVISIBLE, { weaker: () => ({ links: this.invisible }) });
    }
  }

  #describeNode(vertex: number, values: Values | undefined): void {
    if (!values) return;
    for (const [name, value] of values) this.sink.nodes.column(name)?.set(vertex, value);
    const [x, y] = values.get("pos")?.split(",").map(parseFloat) ?? [];
    if (y !== undefined) this.sink.place(vertex, x, y);
  }
}

function plainLabel(label: string, isHtml: boolean): string {
  if (label === "\\N") return "";
  if (!/[\\<\s]/.test(label)) return label;
  const text = isHtml
    ? label.replace(/<[^<>]*>/g, " ")
    : label.replace(/\\(.)/g, (_, next) => ("nlr".includes(next) ? " " : next));
  return text.replace(/\s+/g, " ").trim();
}
