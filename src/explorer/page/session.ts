import { proxy, wrap, type Remote } from "comlink";
import type { Progress, Source } from "../protocol";
import type { Exploration } from "../worker/exploration";
import type { NetworkMap } from "../worker/map/network-map";
import type { Open } from "../worker/main";
import { workerSource } from "./built-in";

export type RemoteGraph = Remote<Exploration>;
export type RemoteMap = Remote<NetworkMap>;

// A page opened from disk may start a worker from a blob, though not from a file.
const workerUrl = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));

/** One graph in a worker of its own. Closing it stops the work and frees the memory; open questions go unanswered. */
export class Session {
  private readonly worker = new Worker(workerUrl);
  private readonly crashed = new Promise<never>((_, reject) => {
    this.worker.addEventListener("error", ({ message }) => {
      reject(new Error(`The analysis stopped: ${message || "the browser could not run it, or ran out of memory"}.`));
    });
  });
  private readonly exploration: Promise<RemoteGraph>;

  constructor(source: Source, onProgress: (progress: Progress) => void) {
    this.exploration = wrap<Open>(this.worker)(source, proxy(onProgress));
  }

  ask<Answer>(question: (exploration: RemoteGraph) => Promise<Answer>): Promise<Answer> {
    return Promise.race([this.exploration.then(question), this.crashed]);
  }

  close(): void {
    this.worker.terminate();
  }
}
