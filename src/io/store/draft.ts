import { spelled, type Wording } from "../../wording";
import type { Severity } from "../../network/diagnostic";
import { askedColumns } from "../options";
import type { Position } from "../text/lines";
import type { CoordinateSystem, EndColumns, ReadOptions, TableShape } from "../types";
import { Attributes } from "./attributes";
import { Column } from "./column";
import { isDisplayField, isNodeField, isRuleField, isServiceField } from "./fields";
import type { LineRuns } from "./line-runs";
import { NameTable } from "./name-table";
import type { Names } from "./names";
import { type DoubtDetails, type FileFacts, Kind, type Listing, type NoticeDetails, type Sink } from "./sink";
import { LinkList } from "./sink-links";

export { Kind };

export type EdgeListener = (edges: Uint32Array) => void;

export interface Remark extends DoubtDetails {
  severity: Severity;
  code: string;
  wording: Wording;
}

/** The sink, with the fields that some readers still assign to. */
export class Draft implements Sink, FileFacts, Position {
  line = 1;
  readonly position: Position = this;
  names: Names = new NameTable();
  listing: Listing = "each";
  directed = false;
  readonly links: Attributes;
  readonly nodes: Attributes;
  ids?: Column;
  kinds?: Column;
  readonly oneWayLinks: number[] = [];
  skipped = 0;
  endpointNames?: [source: string, target: string];
  table?: TableShape;
  endColumns?: EndColumns;
  coordinateSystem?: CoordinateSystem;
  supply?: string[];
  weights?: Float64Array;
  generation?: Float64Array;
  unit?: string;
  vertexNoun?: string;
  supplyNotice?: Wording;
  isCertificate = false;
  readonly positions: number[] = [];
  readonly remarks = new Map<string, Remark>();
  private list = new LinkList();
  private numbered?: Uint32Array;

  constructor(
    readonly options: ReadOptions,
    named = true,
  ) {
    this.links = new Attributes(askedColumns(options), (name) => isRuleField(name) || (named && isDisplayField(name)));
    this.nodes = new Attributes(options.nodeAttributes ?? [], (name) => isNodeField(name) || isServiceField(name));
  }

  get listener(): EdgeListener | undefined {
    return this.list.onChunk;
  }

  set listener(listener: EdgeListener | undefined) {
    this.list.onChunk = listener;
  }

  get isStreaming(): boolean {
    return this.listener !== undefined;
  }

  get nextLink(): number {
    return this.list.count;
  }

  get edgeCount(): number {
    return this.list.count - this.skipped;
  }

  get lines(): LineRuns {
    return this.list.lines;
  }

  get chunks(): readonly Uint32Array[] {
    return this.numbered ? [this.numbered] : this.list.chunks;
  }

  get edges(): Uint32Array {
    return this.numbered ?? this.list.ends;
  }

  set edges(edges: Uint32Array) {
    this.addList(this.list, edges);
  }

  declare(facts: Partial<FileFacts>): void {
    Object.assign(this, facts);
    if (facts.endColumns) this.endpointNames = [facts.endColumns.source, facts.endColumns.target];
  }

  addLink(u: number, v: number, line = this.line): number {
    return this.list.add(u, v, line);
  }

  addRows(ends: Int32Array | Uint32Array, line: number): void {
    this.list.addRows(ends, line);
  }

  addList(list: LinkList, ends?: Uint32Array): void {
    this.list = list;
    this.numbered = ends;
    this.skipped = ends ? list.count - ends.length / 2 : 0;
  }

  addEdge(u: number, v: number, line = this.line): void {
    this.list.add(u, v, line);
  }

  addEdges(edges: Int32Array): void {
    this.list.addRows(edges, this.line);
  }

  flush(): void {
    this.list.flush();
  }

  notice(code: string, wording?: Wording, details?: NoticeDetails): void {
    this.#remark({ ...details, severity: "notice", code: wording ? code : "notice", wording: wording ?? code });
  }

  doubt(code: string, wording?: Wording, details?: DoubtDetails): void {
    const severity = details?.forbidsPass ? "question" : "doubt";
    this.#remark({ ...details, severity, code: wording ? code : "doubt", wording: wording ?? code });
  }

  setId(link: number, id: string): void {
    (this.ids ??= new Column("id")).set(link, id);
  }

  setKind(link: number, kind: Kind): void {
    (this.kinds ??= new Column("kind")).setNumber(link, kind);
  }

  setOneWay(link: number): void {
    this.oneWayLinks.push(link);
  }

  place(vertex: number, x: number, y: number): void {
    this.positions.push(vertex, x, y);
  }

  ignoreWeights(): void {
    if (!this.ignoresWeights)
      this.notice("ignored-weights", "The file has weights. They are ignored: every edge counts as one link.");
    this.ignoresWeights = true;
  }

  private ignoresWeights = false;

  #remark(remark: Remark): void {
    const text = spelled(remark.wording);
    if (!this.remarks.has(text)) this.remarks.set(text, remark);
  }
}
