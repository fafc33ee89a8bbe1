import { withRoom } from "../../../graph/arrays";

export type Values = Map<string, string>;

/** What `node [...]` and `edge [...]` have set. */
interface Defaults {
  node?: Values;
  edge?: Values;
}

function merged(outer: Defaults, inner: Defaults): Defaults {
  const both = (kind: keyof Defaults): Values | undefined =>
    inner[kind] ? new Map([...(outer[kind] ?? []), ...inner[kind]]) : outer[kind];
  return { node: both("node"), edge: both("edge") };
}

/** A subgraph stands for all the vertices named inside it, and gains more when its name is used again. */
export class Subgraph {
  /** The defaults that hold while it is open: its own, and those from further out. */
  inherited: Defaults = {};
  /** The vertices that are known to be in it, each once. */
  readonly members: number[] = [];
  /** Where it has been open since `members` was last brought up to date: starts and ends in the `Mentions`. */
  readonly spans: number[] = [];
  private own: Defaults = {};
  private children?: Map<string, Subgraph>;

  constructor(readonly parent?: Subgraph) {}

  get isEmpty(): boolean {
    return this.members.length === 0 && this.spans.length === 0;
  }

  /** Opens a subgraph of this one. */
  open(name: string | undefined): Subgraph {
    const child = (name !== undefined && this.children?.get(name)) || new Subgraph(this);
    if (name !== undefined) (this.children ??= new Map()).set(name, child);
    child.inherited = merged(this.inherited, child.own);
    return child;
  }

  setDefaults(kind: keyof Defaults, values: Values): void {
    this.own = merged(this.own, { [kind]: values });
    this.inherited = merged(this.inherited, { [kind]: values });
  }
}

/**
 * The vertices named inside subgraphs, in order. A subgraph only notes where it opens and closes in this list,
 * so nesting or reopening one costs nothing until an edge ends at it.
 */
export class Mentions {
  length = 0;
  private vertices = new Uint32Array(64);
  /** For each vertex, the last call of `membersOf` that met it. */
  private met = new Float64Array(64);
  private calls = 0;

  add(vertex: number): void {
    this.vertices = withRoom(this.vertices, this.length + 1);
    this.met = withRoom(this.met, vertex + 1);
    this.vertices[this.length++] = vertex;
  }

  membersOf({ members, spans }: Subgraph): number[] {
    if (spans.length === 0) return members;
    const { vertices, met } = this;
    const call = ++this.calls;
    for (const vertex of members) met[vertex] = call;
    for (let span = 0; span < spans.length; span += 2) {
      for (let at = spans[span]; at < spans[span + 1]; at++) {
        if (met[vertices[at]] !== call) members.push(vertices[at]);
        met[vertices[at]] = call;
      }
    }
    spans.length = 0;
    return members;
  }
}
