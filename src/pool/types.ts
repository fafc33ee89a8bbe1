import type { Augmentation, AugmentOptions, NamedAugmentation } from "../augment/types";
import type { CheckOptions, NamedVerdict, Verdict } from "../check/types";
import type { CompareOptions, Comparison, NamedComparison } from "../compare/types";
import type { ConnectivityTree, FlowOptions, NamedConnectivityTree, PathOptions } from "../connectivity/types";
import type { Blocks, NamedBlocks, NamedOutages, OutageOptions, Outages } from "../outages/types";
import type { Availability, AvailabilityOptions, Reinforcement, ReinforceOptions } from "../risk/types";
import type { SpqrTree } from "../spqr/types";
import type { Analysis, Graph, NamedAnalysis, NamedGraph, NamedPartition, Partition } from "../types";

export interface PoolOptions {
  /** The most jobs that run at once. The default is the number of processors. Threads start when first needed. */
  threads?: number;
  /** The most jobs that wait for a thread: 1024 by default, or `Infinity`. One more fails with `QUEUE_FULL`. */
  maxQueue?: number;
  /**
   * In browsers, where you serve a copy of `dist/pool-browser-worker.js`, if a security policy forbids `blob:` workers.
   */
  workerUrl?: string | URL;
}

/** `onProgress` is called on your own thread, for the functions that report progress. */
export interface JobOptions extends FlowOptions {
  /** Cancels the job, waiting or running. Its promise then rejects with the signal's reason. */
  signal?: AbortSignal;
  /**
   * Lets the pool take `graph.edges` without a copy, which leaves it empty, if it is a typed array that fills its
   * buffer.
   */
  transfer?: boolean;
}

export interface OutageJobOptions<Vertex = number> extends OutageOptions<Vertex>, JobOptions {
  /** Also prepares `worstFailure` and `sitePairs`, whose first call would otherwise search the graph on your thread. */
  sitePairs?: boolean;
}

/** The functions of `edgecut` on other threads. Every failure is a rejection, and fails its own job alone. */
export interface Pool {
  analyze<Name>(graph: NamedGraph<Name>, options?: JobOptions): Promise<NamedAnalysis<Name>>;
  analyze(graph: Graph, options?: JobOptions): Promise<Analysis>;
  outages<Name>(graph: NamedGraph<Name>, options?: OutageJobOptions<Name>): Promise<NamedOutages<Name>>;
  outages(graph: Graph, options?: OutageJobOptions): Promise<Outages>;
  blocks<Name>(graph: NamedGraph<Name>, options?: JobOptions): Promise<NamedBlocks<Name>>;
  blocks(graph: Graph, options?: JobOptions): Promise<Blocks>;
  edgeComponents<Name>(graph: NamedGraph<Name>, k: number, options?: JobOptions): Promise<NamedPartition<Name>>;
  edgeComponents(graph: Graph, k: number, options?: JobOptions): Promise<Partition>;
  edgeSubgraphs<Name>(graph: NamedGraph<Name>, k: number, options?: JobOptions): Promise<NamedPartition<Name>>;
  edgeSubgraphs(graph: Graph, k: number, options?: JobOptions): Promise<Partition>;
  connectivityTree<Name>(graph: NamedGraph<Name>, options?: JobOptions): Promise<NamedConnectivityTree<Name>>;
  connectivityTree(graph: Graph, options?: JobOptions): Promise<ConnectivityTree>;
  disjointPaths<Name>(
    graph: NamedGraph<Name>,
    u: Name,
    v: Name,
    options?: PathOptions & JobOptions,
  ): Promise<number[][]>;
  disjointPaths(graph: Graph, u: number, v: number, options?: PathOptions & JobOptions): Promise<number[][]>;
  augment<Name>(
    graph: NamedGraph<Name>,
    k: number,
    options?: AugmentOptions<Name> & JobOptions,
  ): Promise<NamedAugmentation<Name>>;
  augment(graph: Graph, k: number, options?: AugmentOptions & JobOptions): Promise<Augmentation>;
  check<Name>(graph: NamedGraph<Name>, options: CheckOptions<Name> & JobOptions): Promise<NamedVerdict<Name>>;
  check(graph: Graph, options: CheckOptions & JobOptions): Promise<Verdict>;
  availability<Name>(graph: NamedGraph<Name>, options: AvailabilityOptions<Name> & JobOptions): Promise<Availability>;
  availability(graph: Graph, options: AvailabilityOptions & JobOptions): Promise<Availability>;
  reinforce<Name>(graph: NamedGraph<Name>, options: ReinforceOptions<Name> & JobOptions): Promise<Reinforcement>;
  reinforce(graph: Graph, options: ReinforceOptions & JobOptions): Promise<Reinforcement>;
  compare<Name>(
    before: NamedGraph<Name>,
    after: NamedGraph<Name>,
    options?: CompareOptions<Name> & JobOptions,
  ): Promise<NamedComparison<Name>>;
  compare(before: Graph, after: Graph, options?: CompareOptions & JobOptions): Promise<Comparison>;
  spqrTree<Name>(graph: NamedGraph<Name>, options?: JobOptions): Promise<SpqrTree<Name>>;
  spqrTree(graph: Graph, options?: JobOptions): Promise<SpqrTree>;
  /** Refuses new jobs, lets the accepted ones finish, and then stops the threads. */
  close(): Promise<void>;
}
