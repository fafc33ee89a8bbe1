import { show } from "../../errors";
import { Fault } from "../errors";
import { renumber, withRoom } from "../../graph/arrays";
import type { Sink } from "./sink";
import { LinkList } from "./sink-links";
import { Interner } from "./interner";

/** A small integer may be given as a number, which saves making a string of it. */
export type NodeId = string | number;

/** For formats that declare their nodes. Edges may come before their nodes, so the two are joined at the end. */
export class NodeList {
  readonly declared = new Interner();
  /** The names that edges use. */
  readonly mentioned = new Interner();
  /** The links, whose ends number the `mentioned` names until `finish` makes them vertices. */
  readonly links = new LinkList();
  private firstMention = new Float64Array(64);
  /** One more than the mention of each id that came as a number. */
  private mentionOf = new Int32Array(64);
  private repeated = false;

  constructor(private readonly sink: Sink) {
    sink.addList(this.links);
  }

  addNode(id: NodeId | undefined, line: number): number {
    if (id === undefined) throw new Fault("a node has no id", line);
    const known = this.declared.count;
    const vertex = this.declared.add(String(id));
    if (vertex < known && !this.repeated) {
      this.repeated = true;
      this.sink.notice(
        "repeated-node",
        `Nodes with the same id are one vertex, as with ${show(String(id))} on line ${line}.`,
        { line },
      );
    }
    return vertex;
  }

  /** Returns the link's number. */
  addEdge(source: NodeId | undefined, target: NodeId | undefined, line: number): number {
    if (source === undefined || target === undefined) {
      throw new Fault(`an endpoint is missing: the link has no ${source === undefined ? "source" : "target"}`, line);
    }
    return this.links.add(this.#mention(source, line), this.#mention(target, line), line);
  }

  /** `vertexOf` finds the node that an edge means. A file without nodes is taken as an edge list. */
  finish(vertexOf = (name: string): number => this.declared.vertexOf(name)): void {
    const { sink, links, declared, mentioned } = this;
    sink.declare({ names: declared.count > 0 ? declared : mentioned });
    sink.addList(links);
    if (declared.count === 0) return;
    const vertices = new Uint32Array(mentioned.count).map((_, mention) => {
      const name = mentioned.nameOf(mention);
      const vertex = vertexOf(name);
      if (vertex < 0)
        throw new Fault(`a link ends at ${show(name)}, which is no node's id`, this.firstMention[mention]);
      return vertex;
    });
    renumber(links.ends, vertices);
  }

  #mention(id: NodeId, line: number): number {
    if (typeof id === "number" && id < this.mentionOf.length && this.mentionOf[id] > 0) return this.mentionOf[id] - 1;
    const known = this.mentioned.count;
    const mention = this.mentioned.add(String(id));
    if (mention < known) return mention;
    this.firstMention = withRoom(this.firstMention, mention + 1);
    this.firstMention[mention] = line;
    if (typeof id === "number") (this.mentionOf = withRoom(this.mentionOf, id + 1))[id] = mention + 1;
    return mention;
  }
}

export function notALink(line: number): Fault {
  return new Fault("a hyperedge that does not have two ends is no link", line);
}

export function secondGraph(line?: number): Fault {
  return new Fault("a second graph starts here; put each graph in a file of its own", line);
}
