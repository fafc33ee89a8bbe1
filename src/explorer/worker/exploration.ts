import { transfer } from "comlink";
import { analyze } from "../../index";
import type { GraphFile } from "../../io/types";
import type { Analysis } from "../../types";
import type { Download, Edge, Focus, Nesting, Overview, Scene, Vertex } from "../protocol";
import { RANKED_CUTS } from "../protocol";
import type { OpenedFile } from "../../io/snapshot";
import { Adjacency } from "./adjacency";
import { csvOf } from "./downloads";
import { computedLayout } from "./layout/computed";
import { givenLayout } from "./layout/given";
import { nearbyVertices } from "./neighbourhood";
import { nest, rankBySize } from "./nesting";
import { findVertices, sharedLabels } from "./names";

/** Past these a drawing shows little, and handing it to the renderer would stall the page. */
const MAX_DRAWN_VERTICES = 20_000;
const MAX_DRAWN_EDGES = 40_000;
const NAMED_VERTICES = 5;
const LEVELS = [1, 2, 3, 4];

/** One analysed graph, and the page's questions about it. */
export class Exploration {
  private readonly fileName: string;
  private readonly graph: GraphFile;
  private readonly analysis: Analysis;
  private readonly adjacency: Adjacency;
  /** For k = 1 to 4, the rank of each component. */
  private readonly ranks: Int32Array[];
  private readonly sharedLabels: Set<string>;

  constructor({ fileName, graph }: OpenedFile) {
    this.fileName = fileName;
    this.graph = graph;
    this.analysis = analyze({ vertexCount: graph.vertexCount, edges: graph.edges });
    this.adjacency = new Adjacency(graph);
    this.sharedLabels = sharedLabels(graph);
    this.ranks = LEVELS.map((k) => rankBySize(this.analysis.components(k)));
  }

  overview(): Overview {
    const { vertexCount, format, notices, parallelEdges } = this.graph;
    const edgeCount = this.graph.edges.length / 2;
    const levels = LEVELS.map((k) => {
      const { count, sizes } = this.analysis.components(k);
      const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
      return { count, largest, alone: sizes.reduce((alone, size) => alone + Number(size === 1), 0) };
    });
    const cuts = [1, 2, 3].map((size) => ({
      count: this.analysis.countCuts(size),
      weakest: this.analysis
        .weakestCuts(size, RANKED_CUTS)
        .map(({ edges, cutOff, count }) => ({ edges: edges.map((edge) => this.edge(edge)), cutOff, variants: count })),
    }));
    const drawable = vertexCount <= MAX_DRAWN_VERTICES && edgeCount <= MAX_DRAWN_EDGES;
    return { fileName: this.fileName, format, notices, vertexCount, edgeCount, parallelEdges, drawable, levels, cuts };
  }

  network(): Scene {
    const everyVertex = Array.from({ length: this.graph.vertexCount }, (_, vertex) => vertex);
    return this.scene(everyVertex, this.graph.coordinates);
  }

  nesting(): Nesting {
    const partitions = LEVELS.map((k) => this.analysis.components(k));
    const nesting = nest(partitions, this.ranks);
    // Copying these would cost the page tens of megabytes in one go.
    return transfer(
      nesting,
      [nesting.order, ...nesting.starts, ...nesting.ranks].map((array) => array.buffer),
    );
  }

  focusOnCut(cut: number[]): Focus {
    return this.focus([], cut);
  }

  /** One vertex, or two with a minimum cut between them. */
  focusOnVertices(vertices: number[]): Focus {
    if (vertices.length < 2) return this.focus(vertices, []);
    const [u, v] = vertices;
    const focus = this.focus(vertices, this.analysis.minCut(u, v) ?? []);
    return { ...focus, connectivity: this.analysis.connectivity(u, v) };
  }

  search(text: string): Vertex[] {
    return findVertices(this.graph, text).map((vertex) => this.vertex(vertex));
  }

  download(kind: Download): Blob {
    return csvOf(kind, this.graph, this.analysis);
  }

  vertex(number: number): Vertex {
    const id = this.graph.nameOf(number);
    const label = this.graph.labelOf(number);
    if (!label) return { number, id, name: id };
    return { number, id, name: this.sharedLabels.has(label) ? `${label} (${id})` : label };
  }

  private edge(number: number): Edge {
    const { edges } = this.graph;
    return { number, ends: [this.vertex(edges[2 * number]), this.vertex(edges[2 * number + 1])] };
  }

  private focus(vertices: number[], cutEdges: number[]): Focus {
    const side = cutEdges.length > 0 ? this.analysis.smallerSide(cutEdges) : [];
    const isCutOff = new Uint8Array(this.graph.vertexCount);
    for (const vertex of side) isCutOff[vertex] = 1;
    const cut = cutEdges.map((edge) => this.edge(edge));
    const seeds = [...cut.flatMap(({ ends }) => ends.map((end) => end.number)), ...vertices];
    const nearby = nearbyVertices(this.adjacency, seeds, isCutOff);
    return {
      vertices: vertices.map((vertex) => this.vertex(vertex)),
      cut,
      isCutOff,
      cutOff: side.length,
      firstCutOff: nearby
        .filter((vertex) => isCutOff[vertex])
        .slice(0, NAMED_VERTICES)
        .map((vertex) => this.vertex(vertex)),
      neighbourhood: this.scene(nearby),
    };
  }

  private scene(vertices: number[], coordinates?: Float64Array): Scene {
    const part = this.adjacency.subgraph(vertices);
    const shown = new Set(vertices);
    const hiddenEdges = Uint32Array.from(vertices, (vertex) => {
      let hidden = 0;
      for (let i = 0; i < this.adjacency.degree(vertex); i++)
        if (!shown.has(this.adjacency.neighbour(vertex, i))) hidden++;
      return hidden;
    });
    const layout = coordinates && givenLayout(part, coordinates);
    return {
      vertices: vertices.map((vertex) => this.vertex(vertex)),
      edges: part.edgeNumbers.map((number, i) => ({ number, from: part.edges[2 * i], to: part.edges[2 * i + 1] })),
      hiddenEdges,
      ranks: LEVELS.map((k) => {
        const { labels } = this.analysis.components(k);
        return Int32Array.from(vertices, (vertex) => this.ranks[k - 1][labels[vertex]]);
      }),
      ...(layout ?? { positions: computedLayout(part), placement: "computed" }),
    };
  }
}
