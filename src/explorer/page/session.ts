import { proxy, wrap, type Remote } from "comlink";
import type { Progress, Source } from "../protocol";
import { crashOf, scriptUrl } from "../threads";
import type { Exploration } from "../worker/exploration";
import type { NetworkMap } from "../worker/map/network-map";
import type { Api } from "../worker/main";
import { workerSource } from "./built-in";

export type RemoteGraph = Remote<Exploration>;
export type RemoteMap = Remote<NetworkMap>;

const workerUrl = scriptUrl(workerSource);

/** One graph in a worker of its own. Closing it stops the work and frees the memory; open questions go unanswered. */
export class Session {
  private readonly worker = new Worker(workerUrl);
  private readonly crashed = crashOf(this.worker);
  private readonly exploration: Promise<RemoteGraph>;

  constructor(source: Source, onProgress: (progress: Progress) => void) {
    this.exploration = wrap<Api>(this.worker).open(source, proxy(onProgress), workerSource);
  }

  ask<Answer>(question: (exploration: RemoteGraph) => Promise<Answer>): Promise<Answer> {
    return Promise.race([this.exploration.then(question), this.crashed]);
  }

  close(): void {
    this.worker.terminate();
  }
}
