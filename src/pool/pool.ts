/** The part of the pool that is the same on every platform. */
import { EdgecutError } from "../errors";
import type { AnalysisData, Labels } from "../pipeline";
import { analysisOf, partitionOf } from "../analysis/results";
import type { Analysis, Graph, Partition } from "../types";
import { checkGraph, checkK, checkOptions, invalidArgument, isIndex } from "../graph/validate";
import { takeEdges, withoutEdges } from "./input";
import type { Job, Threads } from "./messages";
import { JobQueue } from "./queue";
import { withOwnSignal } from "./signals";
import type { JobOptions, Pool, PoolOptions } from "./types";

const DEFAULT_MAX_QUEUE = 1024;

export function poolOn(makeThreads: (count: number) => Threads, processors: number, options: PoolOptions = {}): Pool {
  checkPoolOptions(options);
  const { threads: count = processors, maxQueue = DEFAULT_MAX_QUEUE } = options;
  const threads = makeThreads(count);
  const queue = new JobQueue(count, maxQueue);
  let closed: Promise<void> | undefined;

  /** Throws before it touches the edges, so that a job that is refused costs nothing and can be sent again. */
  function submit(graph: Graph, k: number | undefined, options: JobOptions): Promise<object> {
    checkJobOptions(options);
    const { signal, transfer = false, backend, algorithm, seed } = options;
    signal?.throwIfAborted();
    queue.checkRoom();
    const job = {
      graph: { vertexCount: graph.vertexCount, edges: takeEdges(graph, transfer) },
      k,
      options: { backend, algorithm, seed },
    };
    return withOwnSignal(signal, (own) => queue.add(() => resultOf(threads, job, own), own));
  }

  async function edgeComponents(graph: Graph, k: number, options: JobOptions = {}): Promise<Partition> {
    checkK(k);
    checkGraph(graph);
    return partitionOf(withoutEdges(graph), (await submit(graph, k, options)) as Labels);
  }

  async function analyze(graph: Graph, options: JobOptions = {}): Promise<Analysis> {
    checkGraph(graph);
    return analysisOf(withoutEdges(graph), (await submit(graph, undefined, options)) as AnalysisData);
  }

  const close = (): Promise<void> => (closed ??= queue.close().then(() => threads.stop()));

  return { edgeComponents, analyze, close } as Pool;
}

async function resultOf(threads: Threads, job: Job, signal: AbortSignal | undefined): Promise<object> {
  const reply = await threads.run(job, signal).catch((cause: Error) => {
    signal?.throwIfAborted();
    throw new EdgecutError("WORKER_FAILED", `the job's thread failed: ${cause.message}`, { cause });
  });
  if ("error" in reply) throw new EdgecutError(reply.error.code, reply.error.message);
  return reply.result;
}

function checkPoolOptions(options: PoolOptions): void {
  if (typeof options !== "object" || options === null) throw invalidArgument("options", "an object", options);
  const { threads = 1, maxQueue = 0, workerUrl = "" } = options;
  if (typeof workerUrl !== "string" && !(workerUrl instanceof URL)) {
    throw invalidArgument("workerUrl", "a string or a URL", workerUrl);
  }
  if (!isIndex(threads, Infinity) || threads === 0) {
    throw invalidArgument("threads", "a whole number of 1 or more", threads);
  }
  if (!isIndex(maxQueue, Infinity) && maxQueue !== Infinity) {
    throw invalidArgument("maxQueue", "a whole number of 0 or more, or Infinity", maxQueue);
  }
}

function checkJobOptions(options: JobOptions): void {
  checkOptions(options);
  const { signal, transfer = false } = options;
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw invalidArgument("signal", "an AbortSignal", signal);
  }
  if (typeof transfer !== "boolean") throw invalidArgument("transfer", "true or false", transfer);
}
