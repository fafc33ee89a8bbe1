import type { Wording } from "../../wording";
import { ParsedFile } from "../rules/parsed-file";
import type { LineRuns } from "./line-runs";
import { type DoubtDetails, type FileFacts, Kind, type NoticeDetails } from "./sink";

export { Kind };

export interface Draft extends FileFacts {
  line: number;
}

/** The sink, with the fields that some readers still assign to. */
export class Draft extends ParsedFile {
  get listener(): ((edges: Uint32Array) => void) | undefined {
    return this.list.onChunk;
  }
  set listener(listener: ((edges: Uint32Array) => void) | undefined) {
    this.list.onChunk = listener;
  }
  get edgeCount(): number {
    return this.rowCount;
  }
  get lines(): LineRuns {
    return this.list.lines;
  }
  get chunks(): readonly Uint32Array[] {
    return this.list.chunks;
  }
  get edges(): Uint32Array {
    return this.ends;
  }
  set edges(edges: Uint32Array) {
    this.addList(this.list, edges);
  }
  set endpointNames([source, target]: [string, string]) {
    this.declare({ endColumns: { source, target, reason: "" } });
  }
  addEdge(u: number, v: number, line?: number): void {
    this.addLink(u, v, line);
  }
  addEdges(edges: Int32Array): void {
    this.list.addRows(edges, this.line);
  }
  flush(): void {
    this.list.flush();
  }
  override notice(code: string, wording?: Wording, details?: NoticeDetails): void {
    super.notice(wording ? code : "notice", wording ?? code, details);
  }
  override doubt(code: string, wording?: Wording, details?: DoubtDetails): void {
    super.doubt(wording ? code : "doubt", wording ?? code, details);
  }
}

for (const key of "line names listing directed isCertificate coordinateSystem supply weights supplyNotice".split(" ")) {
  const holder = key === "line" ? "position" : "facts";
  Object.defineProperty(Draft.prototype, key, {
    get() {
      return this[holder][key];
    },
    set(value) {
      this[holder][key] = value;
    },
  });
}
