import { proxy, wrap, type Remote } from "comlink";
import { lazy } from "../../graph/lazy";
import type { Chart, OpeningProgress, Refusal, FileSource } from "../protocol";
import { crashOf, scriptUrl } from "../threads";
import type { Exploration } from "../worker/exploration";
import type { NetworkMap } from "../worker/map/network-map";
import type { Api } from "../worker/main";
import { workerSource } from "./built-in";

export type RemoteGraph = Remote<Exploration>;
export type RemoteMap = Remote<NetworkMap>;

export interface LaidOutMap {
  remote: RemoteMap;
  chart: Chart;
}

const workerUrl = scriptUrl(workerSource);

/** One graph in a worker of its own. Closing it stops the work and frees the memory; open questions go unanswered. */
export class Session {
  private readonly worker = new Worker(workerUrl);
  private readonly crashed = crashOf(this.worker);
  private readonly api = wrap<Api>(this.worker);
  private readonly exploration = lazy(() => this.api.exploration());
  /** Settles once the file is read, with the reason if it cannot be. */
  readonly refusal: Promise<Refusal | undefined>;

  constructor(source: FileSource, onProgress: (progress: OpeningProgress) => void) {
    this.refusal = Promise.race([this.api.open(source, proxy(onProgress), workerSource), this.crashed]);
  }

  ask<Answer>(question: (exploration: RemoteGraph) => Promise<Answer>): Promise<Answer> {
    return Promise.race([this.exploration().then(question), this.crashed]);
  }

  close(): void {
    this.worker.terminate();
  }
}
