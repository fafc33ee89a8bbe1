import type { ErrorCode } from "../errors";
import { isObject } from "../graph/validate";
import type { Graph, Options } from "../types";
import type { Computation } from "./computations";

declare global {
  /** A hash of the browser's worker, which the build fills in. It is the first message that the worker sends. */
  const WORKER_STAMP: string;
}

/** What a thread is asked for. Nobody else holds its typed arrays, so they are transferred. */
export interface Job {
  readonly computation: Computation;
  readonly graph: Graph;
  readonly argument: unknown;
  readonly options: Options;
  readonly reportsProgress: boolean;
}

/** An error travels as plain data, because cloning would drop its class and its code. */
export type Reply = { result: object } | { error: { code: ErrorCode; message: string } };

export type Progress = (fraction: number) => void;

/** The buffers to transfer with a job or a reply: those of the typed arrays among its fields, at any depth. */
export function buffersOf(message: Job | Reply): ArrayBuffer[] {
  const within = (value: unknown): ArrayBuffer[] => {
    if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
    return isObject(value) && !Array.isArray(value) ? Object.values(value).flatMap(within) : [];
  };
  return [...new Set(within(message))];
}

/** What a platform provides. It is never given more jobs at once than it may have threads. */
export interface Threads {
  /**
   * Rejects if the thread dies or cannot start. An abort stops the thread, and rejects too.
   * Every report of progress is passed on before the reply.
   */
  run(job: Job, signal: AbortSignal | undefined, onProgress: Progress | undefined): Promise<Reply>;
  /** Stops every thread. No job is running by then. */
  stop(): Promise<void>;
}
