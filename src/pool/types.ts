import type { Analysis, Graph, NamedAnalysis, NamedGraph, NamedPartition, Options, Partition } from "../types";

export interface PoolOptions {
  /** The most jobs that run at once. The default is the number of processors. Threads start when first needed. */
  threads?: number;
  /** The most jobs that wait for a thread: 1024 by default, or `Infinity`. One more fails with `QUEUE_FULL`. */
  maxQueue?: number;
  /** In browsers, where you serve a copy of `dist/pool-browser-worker.js`, if a security policy forbids `blob:` workers. */
  workerUrl?: string | URL;
}

export interface JobOptions extends Options {
  /** Cancels the job, waiting or running. Its promise then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Lets the pool take `graph.edges` without a copy, which leaves it empty, if it is a typed array that fills its buffer. */
  transfer?: boolean;
}

/** `edgeComponents` and `analyze` on other threads. Every failure is a rejection, and fails its own job alone. */
export interface Pool {
  edgeComponents<Name>(graph: NamedGraph<Name>, k: number, options?: JobOptions): Promise<NamedPartition<Name>>;
  edgeComponents(graph: Graph, k: number, options?: JobOptions): Promise<Partition>;
  analyze<Name>(graph: NamedGraph<Name>, options?: JobOptions): Promise<NamedAnalysis<Name>>;
  analyze(graph: Graph, options?: JobOptions): Promise<Analysis>;
  /** Refuses new jobs, lets the accepted ones finish, and then stops the threads. */
  close(): Promise<void>;
}
