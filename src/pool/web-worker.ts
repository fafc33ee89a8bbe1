/** Starts the pool's Web Worker and talks to it, with or without a bundler's help. */
import type { Progress } from "./messages";

/** A script that is not ours never answers. */
const START_MILLISECONDS = 60_000;

export type Starter = () => Worker | Promise<Worker>;

function fromFile(): Worker {
  // Vite and webpack find the worker by this exact form of expression, and rewrite it to where they put the file.
  return new Worker(new URL("./pool-browser-worker.js", import.meta.url), { type: "module" });
}

let blobUrl: string | undefined;

async function fromBlob(): Promise<Worker> {
  const { source } = await import("./worker-source.generated");
  return new Worker((blobUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }))));
}

/** The ways to start a worker. The likelier is first, since the browser logs a failed try as a 404 or a violation. */
export function startersFor(workerUrl: string | URL | undefined): Starter[] {
  if (workerUrl !== undefined) return [() => new Worker(workerUrl)];
  const isRewritten = !/["'`]\.\/pool-browser-worker\.js["'`]/.test(String(fromFile));
  return isRewritten ? [fromFile, fromBlob] : [fromBlob, fromFile];
}

/** A worker that has said it is ready, so that no job's edges are transferred to one that never loads. */
export async function startWorker(starters: Starter[], signal: AbortSignal | undefined): Promise<Worker> {
  const reasons = new Set<string>();
  for (const starter of starters) {
    let worker: Worker | undefined;
    try {
      worker = await starter();
      const stamp = await nextMessage(worker, [signal, AbortSignal.timeout(START_MILLISECONDS)]);
      if (stamp === WORKER_STAMP) return worker;
      reasons.add("its script is from another build of edgecut");
    } catch (error) {
      reasons.add((error as Error)?.message);
    }
    worker?.terminate();
    signal?.throwIfAborted();
  }
  const fix = "serve a copy of the installed edgecut/dist/pool-browser-worker.js, and pass its address as workerUrl";
  throw new Error(`${[...reasons].join("; ")}; ${fix}`);
}

/**
 * The next message but for numbers, which report progress. Rejects if the worker fails, or one of the signals aborts.
 */
export function nextMessage<Data>(
  worker: Worker,
  signals: (AbortSignal | undefined)[],
  onProgress?: Progress,
): Promise<Data> {
  const listeners = new AbortController();
  const untilDone = { signal: listeners.signal };
  return new Promise<Data>((resolve, reject) => {
    const fail = (event: ErrorEvent): void => {
      // The job reports it, so it is not an uncaught error of the page.
      event.preventDefault();
      reject(new Error(event.message || "its script could not be loaded"));
    };
    worker.addEventListener(
      "message",
      ({ data }) => (typeof data === "number" ? onProgress?.(data) : resolve(data)),
      untilDone,
    );
    worker.addEventListener("messageerror", () => reject(new Error("its reply could not be read")), untilDone);
    worker.addEventListener("error", fail, untilDone);
    for (const signal of signals) {
      signal?.throwIfAborted();
      signal?.addEventListener("abort", () => reject(signal.reason), untilDone);
    }
  }).finally(() => listeners.abort());
}
