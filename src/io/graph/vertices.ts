/** The vertices of a graph that may come from several files, and all that those say of them. */
import { EdgecutError, show } from "../../errors";
import { isIndex } from "../../graph/validate";
import { unmarked } from "../../escape";
import { checkSize } from "../limits";
import type { StreamedFile } from "../types";
import { allocate, joined } from "../../graph/arrays";
import type { Column } from "../store/column";
import { labelColumns, type NodeSource, type VertexPlacement, placeVertices } from "./display";
import type { ParsedFile } from "../rules/parsed-file";
import { keptColumns } from "./kept-columns";
import { Interner } from "../store/interner";
import type { VertexNames } from "../store/names";

type VertexMember =
  "vertexCount" | "nameOf" | "vertexOf" | "labelOf" | "nodeAttribute" | "nodeColumns" | "weights" | "generation";

export class Vertices implements VertexNames {
  /** The first has the last word on a vertex. */
  readonly sources: NodeSource[];
  /** The names that the main file lacks. */
  private readonly further = new Interner();
  private readonly nodeNumbers = new Map<NodeSource, Int32Array>();

  constructor(private readonly main: ParsedFile) {
    this.sources = [{ file: main }];
  }

  get count(): number {
    return this.main.facts.names.count + this.further.count;
  }

  nameOf(vertex: number): string {
    const { names } = this.main.facts;
    return vertex < names.count ? names.nameOf(vertex) : this.further.nameOf(vertex - names.count);
  }

  vertexOf(name: string): number {
    const { names } = this.main.facts;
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
  join(file: ParsedFile, { overrides = false } = {}): Uint32Array {
    const { names } = this.main.facts;
    const numbers = allocate(Uint32Array, file.facts.names.count).map((_, node) => {
      const name = file.facts.names.nameOf(node);
      const vertex = this.meantBy(name);
      return vertex >= 0 ? vertex : names.count + this.further.add(name);
    });
    checkSize(this.count);
    this.sources[overrides ? "unshift" : "push"]({ file, numbers });
    return numbers;
  }

  /** The members of a `GraphFile` that speak of vertices, apart from those of `placement`. */
  describe(): Pick<StreamedFile, VertexMember> {
    const { count, sources, main } = this;
    const labelOf = this.#valuesOf(labelColumns);
    const padded = (amounts?: Float64Array): Float64Array | undefined =>
      amounts &&
      joined(Float64Array, [amounts.subarray(0, count), allocate(Float64Array, Math.max(0, count - amounts.length))]);
    const { names } = main.facts;
    const nameOf = (vertex: number): string => {
      if (isIndex(vertex, count)) return this.nameOf(vertex);
      throw new EdgecutError("UNKNOWN_VERTEX", `Expected a vertex number below ${count}, got ${show(vertex)}`);
    };
    const raw: VertexNames["raw"] = names.raw && ((vertex, out) => vertex < names.count && names.raw!(vertex, out));
    return {
      vertexCount: count,
      nameOf: Object.assign(nameOf, { raw }),
      vertexOf: (name) => (typeof name === "string" ? this.vertexOf(name) : -1),
      labelOf: (vertex) => (isIndex(vertex, count) ? labelOf(vertex) : undefined),
      nodeAttribute: (name) => {
        const columns = keptColumns(
          sources.map(({ file }) => file),
          "nodes",
          name,
        );
        const valueOf = this.#valuesOf((file) => [columns.get(file) ?? []].flat());
        return Array.from({ length: count }, (_, vertex) => valueOf(vertex));
      },
      nodeColumns: [...new Set(sources.flatMap(({ file }) => file.nodes.names))],
      weights: padded(main.facts.weights),
      generation: padded(main.facts.generation),
    };
  }

  placement(): VertexPlacement {
    return placeVertices(this.sources, this.count);
  }

  /** The first value that a vertex has in the columns that `columnsOf` picks from each file. */
  #valuesOf(columnsOf: (file: ParsedFile) => Column[]): (vertex: number) => string | undefined {
    const columns = this.sources.flatMap((source) => columnsOf(source.file).map((column) => ({ source, column })));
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
    if (!source.numbers) return vertex < source.file.facts.names.count ? vertex : -1;
    let nodes = this.nodeNumbers.get(source);
    if (!nodes) {
      this.nodeNumbers.set(source, (nodes = allocate(Int32Array, this.count).fill(-1)));
      for (const [node, itsVertex] of source.numbers.entries()) nodes[itsVertex] = node;
    }
    return nodes[vertex];
  }
}
