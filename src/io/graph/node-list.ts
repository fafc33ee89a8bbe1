import { show } from "../../errors";
import { Fault } from "../errors";
import { renumber, withRoom } from "./arrays";
import type { Draft } from "./draft";
import { NameTable } from "./name-table";

/** For formats that declare their nodes. Edges may come before their nodes, so the two are joined at the end. */
export class NodeList {
  readonly declared = new NameTable();
  /** The names that edges use. Until `finish`, the draft's edges are in these numbers. */
  readonly mentioned = new NameTable();
  private firstMention = new Float64Array(64);
  private repeated = false;

  constructor(private readonly draft: Draft) {}

  addNode(id: string | undefined, line: number): number {
    if (id === undefined) throw new Fault("a node has no id", line);
    const known = this.declared.count;
    const vertex = this.declared.add(id);
    if (vertex < known && !this.repeated) {
      this.repeated = true;
      this.draft.notice(`Nodes with the same id are one vertex, as with ${show(id)} on line ${line}.`);
    }
    return vertex;
  }

  /** Returns the link's number. */
  addEdge(source: string | undefined, target: string | undefined, line: number): number {
    if (source === undefined || target === undefined) {
      throw new Fault(`an endpoint is missing: the edge has no ${source === undefined ? "source" : "target"}`, line);
    }
    this.draft.addEdge(this.mention(source, line), this.mention(target, line), line);
    return this.draft.edgeCount - 1;
  }

  /** `vertexOf` finds the node that an edge means. A file without nodes is taken as an edge list. */
  finish(vertexOf = (name: string): number => this.declared.vertexOf(name)): void {
    const { draft, declared, mentioned } = this;
    draft.names = declared.count > 0 ? declared : mentioned;
    if (declared.count === 0) return;
    const vertices = new Uint32Array(mentioned.count).map((_, mention) => {
      const name = mentioned.nameOf(mention);
      const vertex = vertexOf(name);
      if (vertex < 0)
        throw new Fault(`an edge ends at ${show(name)}, which is no node's id`, this.firstMention[mention]);
      return vertex;
    });
    renumber(draft.edges, vertices);
  }

  private mention(name: string, line: number): number {
    const mention = this.mentioned.add(name);
    this.firstMention = withRoom(this.firstMention, mention + 1);
    this.firstMention[mention] ||= line;
    return mention;
  }
}

export function notALink(line: number): Fault {
  return new Fault("a hyperedge that does not have two ends is no link", line);
}

export function secondGraph(line?: number): Fault {
  return new Fault("a second graph starts here; put each graph in a file of its own", line);
}
