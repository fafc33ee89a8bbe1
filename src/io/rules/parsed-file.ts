import { withRoom } from "../../graph/arrays";
import { spelled, type Wording } from "../../wording";
import { askedColumns } from "../options";
import { Attributes } from "../store/attributes";
import { Column } from "../store/column";
import {
  bare,
  isAmountField,
  isDisplayField,
  isNodeField,
  isRuleField,
  isServiceField,
  isWeightField,
  PHASE_OR_ROUTE,
} from "../store/fields";
import { numberedNames } from "../store/names";
import type { DoubtDetails, FileFacts, Kind, NoticeDetails, Sink } from "../store/sink";
import { LinkList } from "../store/sink-links";
import type { Position } from "../text/lines";
import type { ReadOptions } from "../types";

/** A diagnostic in the terms of one file, before its links have become edges. */
interface FileRemark extends DoubtDetails {
  severity: "notice" | "doubt" | "question";
  code: string;
  wording: Wording;
}

/** All that a reader has put in its sink. Only the rules and the graph read it back. */
export class ParsedFile implements Sink {
  readonly position: Position = { line: 1 };
  readonly facts: FileFacts = { names: numberedNames(0, 1), listing: "each", directed: false, isCertificate: false };
  readonly links: Attributes;
  readonly nodes: Attributes;
  list = new LinkList();
  /** How many of the list's first rows proved to be no links. The links after them keep their numbers. */
  firstLink = 0;
  ids?: Column;
  /** The `Kind` of each link that has one of its own. */
  kinds?: Column;
  /** By link: 1 if it is one-way. It may end after the last that is. */
  oneWay?: Uint8Array;
  /** What `place` was given: a vertex, x and y, and so on. */
  readonly positions: number[] = [];
  /** By their text. */
  readonly remarks = new Map<string, FileRemark>();
  private numbered?: Uint32Array;

  /** A stream has no use for the ids of links, so it does not `keepIds`. */
  constructor(
    readonly options: ReadOptions,
    keepIds = true,
  ) {
    const { nodeAttributes = [], optionalAttributes = [] } = options;
    const keepAll = optionalAttributes === "all";
    const optional = keepAll ? [] : optionalAttributes;
    this.links = new Attributes(
      [...askedColumns(options), ...optional],
      (name) => keepAll || this.isSuspect(name) || (keepIds && isDisplayField(name)),
      { watches: true },
    );
    this.nodes = new Attributes(
      [...nodeAttributes, ...optional],
      (name) => keepAll || isNodeField(name) || isServiceField(name),
    );
  }

  /**
   * Whether a column is kept for the doubts that it may raise, however many values it has. To keep the weights of a
   * long list may double the time to read it, so those are kept only if one of the first rows has a 0.
   */
  isSuspect(name: string): boolean {
    if (!isWeightField(name)) return isRuleField(name) || isAmountField(name) || PHASE_OR_ROUTE.test(bare(name));
    const { columns = [], rows = [] } = this.facts.table ?? {};
    return rows.some((cells) => /^0(?:[.,]0*)?$/.test(cells[columns.indexOf(name)]));
  }

  get isStreaming(): boolean {
    return this.list.onChunk !== undefined;
  }

  get nextLink(): number {
    return this.list.count;
  }

  get rowCount(): number {
    return this.list.count - this.firstLink;
  }

  /** The two ends of each link from `firstLink` on. A stream has kept none. */
  get ends(): Uint32Array {
    return this.numbered ?? this.list.ends;
  }

  declare(facts: Partial<FileFacts>): void {
    Object.assign(this.facts, facts);
  }

  addLink(u: number, v: number, line = this.position.line): number {
    return this.list.add(u, v, line);
  }

  addRows(ends: Int32Array | Uint32Array, line: number): void {
    this.list.addRows(ends, line);
  }

  addList(list: LinkList, ends?: Uint32Array): void {
    this.list = list;
    this.numbered = ends;
    this.firstLink = ends ? list.count - ends.length / 2 : 0;
  }

  setId(link: number, id: string): void {
    (this.ids ??= new Column("id")).set(link, id);
  }

  setKind(link: number, kind: Kind): void {
    (this.kinds ??= new Column("kind")).setNumber(link, kind);
  }

  setOneWay(link: number): void {
    (this.oneWay = withRoom(this.oneWay ?? new Uint8Array(), link + 1))[link] = 1;
  }

  place(vertex: number, x: number, y: number): void {
    this.positions.push(vertex, x, y);
  }

  ignoreWeights(): void {
    if (!this.remarks.has(IGNORED_WEIGHTS)) this.notice("ignored-weights", IGNORED_WEIGHTS);
  }

  notice(code: string, wording: Wording, details?: NoticeDetails): void {
    this.#remark({ ...details, severity: "notice", code, wording });
  }

  doubt(code: string, wording: Wording, details?: DoubtDetails): void {
    this.#remark({ ...details, severity: details?.forbidsPass ? "question" : "doubt", code, wording });
  }

  #remark(remark: FileRemark): void {
    const text = spelled(remark.wording);
    if (!this.remarks.has(text)) this.remarks.set(text, remark);
  }
}

const IGNORED_WEIGHTS = "The file has weights. They are ignored: every link counts once.";
