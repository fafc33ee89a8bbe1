/** The part of the pool that is the same on every platform. */
import { EdgecutError } from "../errors";
import { isCertificate } from "../graph/certificate";
import { checkOptions, invalidArgument, isIndex } from "../graph/validate";
import { takeEdges, withoutEdges } from "./input";
import type { Job, Progress, Threads } from "./messages";
import { type Ask, questionsOn } from "./questions";
import { JobQueue } from "./queue";
import { withOwnController } from "./signals";
import type { JobOptions, Pool, PoolOptions } from "./types";

const DEFAULT_MAX_QUEUE = 1024;

export function poolOn(makeThreads: (count: number) => Threads, processors: number, options: PoolOptions = {}): Pool {
  checkPoolOptions(options);
  const { threads: count = processors, maxQueue = DEFAULT_MAX_QUEUE } = options;
  const threads = makeThreads(count);
  const queue = new JobQueue(count, maxQueue);
  let closed: Promise<void> | undefined;

  /** Throws before it touches the edges, so that a job that is refused costs nothing and can be sent again. */
  const ask: Ask = async (computation, graph, argument, options, finish) => {
    checkJobOptions(options);
    const { signal, onProgress, transfer = false, backend, algorithm, seed } = options;
    signal?.throwIfAborted();
    queue.checkRoom();
    const names = withoutEdges(graph);
    const job = {
      computation,
      graph: { vertexCount: graph.vertexCount, edges: takeEdges(graph, transfer), isCertificate: isCertificate(graph) },
      argument,
      options: { backend, algorithm, seed },
      reportsProgress: onProgress !== undefined,
    };
    const run = (own?: AbortController): Promise<object> =>
      queue.add(() => resultOf(threads, job, own?.signal, onProgress && stoppable(onProgress, own!)), own?.signal);
    return finish(names, (await (signal || onProgress ? withOwnController(signal, run) : run())) as never);
  };

  const close = (): Promise<void> => (closed ??= queue.close().then(() => threads.stop()));

  return { ...questionsOn(ask), close };
}

/** As in process, an error that `onProgress` throws stops the job and reaches the caller. */
function stoppable(onProgress: Progress, controller: AbortController): Progress {
  return (fraction) => {
    try {
      if (!controller.signal.aborted) onProgress(fraction);
    } catch (error) {
      controller.abort(error);
    }
  };
}

async function resultOf(threads: Threads, job: Job, signal?: AbortSignal, onProgress?: Progress): Promise<object> {
  const reply = await threads.run(job, signal, onProgress).catch((cause: Error) => {
    signal?.throwIfAborted();
    throw new EdgecutError("WORKER_FAILED", `the job's thread failed: ${cause.message}`, { cause });
  });
  signal?.throwIfAborted();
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
  const { signal, onProgress, transfer = false } = options;
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw invalidArgument("onProgress", "a function", onProgress);
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw invalidArgument("signal", "an AbortSignal", signal);
  }
  if (typeof transfer !== "boolean") throw invalidArgument("transfer", "true or false", transfer);
}
