/** The vertices of a graph that may come from several files, and all that those say of them. */
import { EdgecutError, show } from "../../errors";
import { isIndex } from "../../graph/validate";
import { unmarked } from "../../escape";
import { checkSize } from "../limits";
import type { StreamedFile } from "../types";
import { allocate } from "../../graph/arrays";
import type { Column } from "../store/column";
import { labelColumns, type NodeSource, type Placement, placeVertices } from "./display";
import type { Draft } from "../store/draft";
import { NameTable } from "../store/name-table";
import type { Names } from "../store/names";

type VertexMember = "vertexCount" | "nameOf" | "vertexOf" | "labelOf" | "nodeAttribute" | "nodeColumns" | "weights";

export class Vertices implements Names {
  /** The first has the last word on a vertex. */
  readonly sources: NodeSource[];
  /** The names that the main file lacks. */
  private readonly further = new NameTable();
  private readonly nodeNumbers = new Map<NodeSource, Int32Array>();

  constructor(private readonly main: Draft) {
    this.sources = [{ draft: main }];
  }

  get count(): number {
    return this.main.names.count + this.further.count;
  }

  nameOf(vertex: number): string {
    const { names } = this.main;
    return vertex < names.count ? names.nameOf(vertex) : this.further.nameOf(vertex - names.count);
  }

  vertexOf(name: string): number {
    const { names } = this.main;
    const vertex = names.vertexOf(name);
    if (vertex >= 0 || this.further.count === 0) return vertex;
    const further = this.further.vertexOf(name);
    return further < 0 ? -1 : names.count + further;
  }

  /** The vertex that a further file means by a name, or -1. That file may be a result of ours, written as CSV. */
  meantBy(name: string): number {
    const vertex = this.vertexOf(name);
    return vertex >= 0 ? vertex : this.vertexOf(unmarked(name));
  }

  /** Takes in the vertices of another file, and returns their numbers in the graph. */
  join(draft: Draft, { overrides = false } = {}): Uint32Array {
    const { names } = this.main;
    const numbers = allocate(Uint32Array, draft.names.count).map((_, node) => {
      const name = draft.names.nameOf(node);
      const vertex = this.meantBy(name);
      return vertex >= 0 ? vertex : names.count + this.further.add(name);
    });
    checkSize(this.count);
    this.sources[overrides ? "unshift" : "push"]({ draft, numbers });
    return numbers;
  }

  /** The members of a `GraphFile` that speak of vertices, apart from those of `placement`. */
  describe(): Pick<StreamedFile, VertexMember> {
    const { count, sources, main } = this;
    const labelOf = this.#valuesOf(labelColumns);
    const weights = main.weights && allocate(Float64Array, count);
    weights?.set(main.weights!.subarray(0, count));
    return {
      vertexCount: count,
      nameOf: (vertex) => {
        if (isIndex(vertex, count)) return this.nameOf(vertex);
        throw new EdgecutError("UNKNOWN_VERTEX", `Expected a vertex number below ${count}, got ${show(vertex)}`);
      },
      vertexOf: (name) => (typeof name === "string" ? this.vertexOf(name) : -1),
      labelOf: (vertex) => (isIndex(vertex, count) ? labelOf(vertex) : undefined),
      nodeAttribute: (name) => {
        requireAsked(name, main.options.nodeAttributes, "nodeAttributes");
        const valueOf = this.#valuesOf(({ nodes }) => [nodes.find(name) ?? []].flat());
        return Array.from({ length: count }, (_, vertex) => valueOf(vertex));
      },
      nodeColumns: [...new Set(sources.flatMap(({ draft }) => draft.nodes.names))],
      weights,
    };
  }

  placement(): Placement {
    return placeVertices(this.sources, this.count);
  }

  /** The first value that a vertex has in the columns that `columnsOf` picks from each file. */
  #valuesOf(columnsOf: (draft: Draft) => Column[]): (vertex: number) => string | undefined {
    const columns = this.sources.flatMap((source) => columnsOf(source.draft).map((column) => ({ source, column })));
    return (vertex) => {
      for (const { source, column } of columns) {
        const node = this.#nodeOf(source, vertex);
        const value = node >= 0 ? column.get(node) : undefined;
        if (value) return value;
      }
      return undefined;
    };
  }

  /** A vertex's number in one of the files, or -1. */
  #nodeOf(source: NodeSource, vertex: number): number {
    if (!source.numbers) return vertex < source.draft.names.count ? vertex : -1;
    let nodes = this.nodeNumbers.get(source);
    if (!nodes) {
      this.nodeNumbers.set(source, (nodes = allocate(Int32Array, this.count).fill(-1)));
      for (const [node, itsVertex] of source.numbers.entries()) nodes[itsVertex] = node;
    }
    return nodes[vertex];
  }
}

export function requireAsked(name: string, asked: string[] | undefined, option: string): void {
  if (asked?.includes(name)) return;
  throw new EdgecutError("INVALID_ARGUMENT", `The column ${show(name)} was not kept. Name it in the option ${option}`);
}
