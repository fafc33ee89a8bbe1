/** How results speak of edges: by position in the graph, or for a certificate by number in its stream. */
import { firstWhere } from "../graph/buckets";
import { NONE } from "../backend/kernel";
import { EdgecutError } from "../errors";
import type { Certificate, Graph } from "../types";
import { invalidArgument, isIndex, isList } from "../graph/validate";

export class EdgeNumbering {
  constructor(
    private readonly count: number,
    private readonly numbers?: Float64Array,
  ) {}

  numberOf(id: number): number {
    return this.numbers && id !== NONE ? this.numbers[id] : id;
  }

  /** Edges as the caller sees them, in ascending order. It may reuse `ids`. */
  present(ids: number[]): number[] {
    if (ids.length > 3) ids.sort((a, b) => a - b);
    else sortFew(ids);
    return this.numbers ? ids.map((id) => this.numberOf(id)) : ids;
  }

  /** The ids of a caller's edges, each once, with NONE for an edge that a certificate dropped. */
  read(name: string, edges: ArrayLike<number>): number[] {
    if (!isList(edges)) throw invalidArgument(name, "an array of edge numbers", edges);
    const distinct = new Set<number>();
    for (let i = 0; i < edges.length; i++) {
      if (!isIndex(edges[i], this.count)) {
        throw invalidArgument(`${name}[${i}]`, `an edge number below ${this.count}`, edges[i]);
      }
      distinct.add(edges[i]);
    }
    return Array.from(distinct, (edge) => this.idOf(edge));
  }

  private idOf(edge: number): number {
    const { numbers } = this;
    if (!numbers) return edge;
    const id = firstWhere(0, numbers.length, (position) => numbers[position] >= edge);
    return numbers[id] === edge ? id : NONE;
  }
}

/** For the millions of cuts in a listing, the built-in sort would cost more than all the rest. */
function sortFew(ids: number[]): void {
  for (let i = 1; i < ids.length; i++) {
    const id = ids[i];
    let at = i;
    for (; at > 0 && ids[at - 1] > id; at--) ids[at] = ids[at - 1];
    ids[at] = id;
  }
}

export function numberingOf(graph: Graph, edgeCount: number): EdgeNumbering {
  const { edgeNumbers, streamedEdges } = graph as Partial<Certificate>;
  if (edgeNumbers === undefined || streamedEdges === undefined) return new EdgeNumbering(edgeCount);
  if (edgeNumbers.length !== edgeCount) {
    const message = `the certificate has ${edgeCount} edges, but ${edgeNumbers.length} edgeNumbers`;
    throw new EdgecutError("INVALID_GRAPH", message);
  }
  return new EdgeNumbering(streamedEdges, edgeNumbers);
}
