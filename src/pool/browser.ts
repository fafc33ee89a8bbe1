import { buffersOf, type Job, type Progress, type Reply, type Threads } from "./messages";
import { poolOn } from "./pool";
import type { Pool, PoolOptions } from "./types";
import { nextMessage, type Starter, startersFor, startWorker } from "./web-worker";

/** A pool of Web Workers. */
export function createPool(options?: PoolOptions): Pool {
  const processors = globalThis.navigator?.hardwareConcurrency || 2;
  return poolOn(() => new WebThreads(startersFor(options?.workerUrl)), processors, options);
}

class WebThreads implements Threads {
  private readonly idle: Worker[] = [];

  constructor(private readonly starters: Starter[]) {}

  async run(job: Job, signal: AbortSignal | undefined, onProgress: Progress | undefined): Promise<Reply> {
    if (typeof Worker === "undefined") throw new Error("this host has no Web Workers; call the functions directly");
    const worker = this.idle.pop() ?? (await startWorker(this.starters, signal));
    try {
      worker.postMessage(job, buffersOf(job));
      const reply = await nextMessage<Reply>(worker, [signal], onProgress);
      this.idle.push(worker);
      return reply;
    } catch (error) {
      worker.terminate();
      throw error;
    }
  }

  async stop(): Promise<void> {
    for (const worker of this.idle.splice(0)) worker.terminate();
  }
}
