import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { isAbsolute } from "node:path";
import { setImmediate } from "node:timers";
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { Piscina } from "piscina";
import { buffersOf, type Job, type Progress, type Reply, type Threads } from "./messages";
import { poolOn } from "./pool";
import type { Pool, PoolOptions } from "./types";

export type { JobOptions, OutageJobOptions, Pool, PoolOptions } from "./types";

/** A pool of worker threads. It does not keep the process alive while it is idle. */
export function createPool(options?: PoolOptions): Pool {
  return poolOn((count) => new PiscinaThreads(count), availableParallelism(), options);
}

class PiscinaThreads implements Threads {
  private piscina?: Piscina;
  /** Why a thread last died without a job to blame it on. */
  private startError?: Error;

  constructor(private readonly count: number) {}

  async run(job: Job, signal: AbortSignal | undefined, onProgress: Progress | undefined): Promise<Reply> {
    if (!onProgress) return this.send(job, signal);
    const { port1, port2 } = new MessageChannel();
    port1.on("message", onProgress);
    try {
      const reply = await this.send(job, signal, port2);
      // The reply comes by another port, and may overtake the last reports.
      for (let report; (report = receiveMessageOnPort(port1));) onProgress(report.message);
      return reply;
    } finally {
      port1.close();
    }
  }

  async stop(): Promise<void> {
    const piscina = this.piscina;
    this.piscina = undefined;
    await piscina?.destroy();
  }

  private async send(job: Job, signal: AbortSignal | undefined, progress?: MessagePort): Promise<Reply> {
    const piscina = (this.piscina ??= this.start());
    const transferList = progress ? [...buffersOf(job), progress] : buffersOf(job);
    try {
      return await piscina.run({ job, progress }, { signal, transferList });
    } catch (error) {
      throw piscina === this.piscina ? error : (this.startError ?? error);
    }
  }

  private start(): Piscina {
    this.startError = undefined;
    const { Piscina, filename } = findInstalled();
    const piscina = new Piscina({
      filename,
      minThreads: 0,
      maxThreads: this.count,
      idleTimeout: Infinity,
      // A thread that sleeps in Atomics.wait runs no timers, so it would never give a large memory back.
      atomics: "disabled",
      recordTiming: false,
      // The threads run built code. An inherited loader such as tsx would compile it again, to half the speed.
      execArgv: [],
    });
    piscina.on("error", (error: Error) => (this.startError = error));
    // If its last thread dies while starting, piscina keeps the job waiting for ever. Stopping it fails the job.
    piscina.on("workerDestroy", () =>
      setImmediate(() => {
        if (piscina === this.piscina && piscina.threads.length === 0) void this.stop();
      }),
    );
    return piscina;
  }
}

/**
 * Threads load files from the installed package. piscina is loaded late, as a bundled copy fails before we can say so.
 */
function findInstalled(): { Piscina: typeof Piscina; filename: string } {
  try {
    const load = createRequire(import.meta.url);
    const filename = load.resolve("./pool-worker.js");
    // webpack answers with the id of a module in its bundle.
    if (!isAbsolute(filename)) throw new Error(`${filename} is no file`);
    return { filename, Piscina: load("piscina").Piscina };
  } catch (cause) {
    const fix = "keep edgecut external when you bundle for Node (with esbuild, --external:edgecut)";
    throw new Error(`its files are not where the package installs them; ${fix}`, { cause });
  }
}
