import { lazy } from "../../graph/lazy";
import { analyze } from "../../index";
import { joined } from "../../graph/arrays";
import { numberOf } from "../../report/results";
import type { ExploredGraph } from "../../report/snapshot";
import type { Analysis, Graph, Partition } from "../../types";
import type { Nesting } from "../protocol";
import { Adjacency } from "../../graph/adjacency";
import { nest, rankBySize } from "./nesting";

const LEVELS = [1, 2, 3, 4];

/** The file's graph, or that graph with links added, and what follows from its edges alone. */
export class Network {
  /** Without the names, so that results speak in vertex numbers. */
  readonly bare: Graph;
  readonly analysis: Analysis;
  readonly partitions: Partition[];
  readonly adjacency: Adjacency;
  /** For k = 1 to 4, the rank by size of each component. */
  readonly ranks = lazy(() => this.partitions.map(rankBySize));
  readonly nesting = lazy((): Nesting => nest(this.partitions, this.ranks()));

  constructor(
    readonly graph: ExploredGraph,
    /** How many of the edges, at the end, are not in the file. */
    readonly addedCount = 0,
  ) {
    this.bare = { vertexCount: graph.vertexCount, edges: graph.edges, isCertificate: graph.isCertificate };
    this.analysis = analyze(this.bare);
    this.partitions = LEVELS.map((k) => this.analysis.components(k));
    this.adjacency = new Adjacency(graph);
  }

  get edgeCount(): number {
    return this.graph.edges.length / 2;
  }

  /** The new links are called "new 1", "new 2" and so on. */
  withLinks(lists: Uint32Array[]): Network {
    const { graph, edgeCount } = this;
    const newId = (edge: number): string => `new ${edge - edgeCount + 1}`;
    const edges = joined(Uint32Array, [graph.edges, ...lists]);
    const extended: ExploredGraph = {
      ...graph,
      edges,
      edgeId: (edge) => (edge < edgeCount ? graph.edgeId(edge) : newId(edge)),
      edgeOrigin: (edge) => (edge < edgeCount ? graph.edgeOrigin(edge) : { id: newId(edge), line: 0 }),
      // A report may have links out, so that its numbers run past the count of its edges.
      edgeNumber: (edge) =>
        edge < edgeCount ? numberOf(graph, edge) : numberOf(graph, edgeCount - 1) + 1 + edge - edgeCount,
    };
    return new Network(extended, edges.length / 2 - edgeCount);
  }
}
