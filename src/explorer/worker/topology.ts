import { Adjacency } from "../../graph/adjacency";
import { lazy } from "../../graph/lazy";
import { pairsOf } from "../../graph/vertices";
import { analyze } from "../../index";
import { inNumbers } from "../../network/network";
import type { Network } from "../../network/types";
import type { Analysis, Graph, Partition } from "../../types";
import type { NestedComponents } from "../protocol";
import { nest, rankBySize } from "./nesting";

/** The file's network, or that with links added, and the answers that depend on its links alone. */
export class Topology {
  /** Without the names, so that results speak in vertex numbers. */
  readonly bare: Graph;
  readonly analysis: Analysis;
  /** For k = 1 to 4. */
  readonly partitions: Partition[];
  readonly adjacency = lazy(() => new Adjacency(this.bare));
  /** For k = 1 to 4, the rank by size of each component. */
  readonly ranks = lazy(() => this.partitions.map(rankBySize));
  readonly nesting = lazy((): NestedComponents => nest(this.partitions, this.ranks()));

  constructor(
    readonly network: Network,
    /** How many of the edges, at the end, the page has added. */
    readonly addedCount = 0,
  ) {
    this.bare = inNumbers(network);
    this.analysis = analyze(this.bare);
    this.partitions = [1, 2, 3, 4].map((k) => this.analysis.components(k));
  }

  get edgeCount(): number {
    return this.network.edges.length / 2;
  }

  /** `links` are laid out like edges. */
  withLinks(links: Uint32Array): Topology {
    if (links.length === 0) return this;
    return new Topology(this.network.withLinks(pairsOf(this.network, links)), this.addedCount + links.length / 2);
  }
}
