import type { ErrorCode } from "../errors";
import type { Graph, Options } from "../types";

declare global {
  /** A hash of the browser's worker, which the build fills in. It is the first message that the worker sends. */
  const WORKER_STAMP: string;
}

/** What a thread is asked for: the labels for one k, or without `k` the whole analysis. */
export interface Job {
  readonly graph: Graph;
  readonly k?: number;
  readonly options: Options;
}

/** An error travels as plain data, because cloning would drop its class and its code. */
export type Reply = { result: object } | { error: { code: ErrorCode; message: string } };

/** The buffers to transfer with a job or a reply: those of the typed arrays in it. */
export function buffersOf(message: Job | Reply): ArrayBuffer[] {
  if ("error" in message) return [];
  const arrays = Object.values("graph" in message ? message.graph : message.result).filter(ArrayBuffer.isView);
  return [...new Set(arrays.map((array) => array.buffer as ArrayBuffer))];
}

/** What a platform provides. It is never given more jobs at once than it may have threads. */
export interface Threads {
  /** Rejects if the thread dies or cannot start. An abort stops the thread, and rejects too. */
  run(job: Job, signal: AbortSignal | undefined): Promise<Reply>;
  /** Stops every thread. No job is running by then. */
  stop(): Promise<void>;
}
