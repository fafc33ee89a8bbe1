/** A first row that only the end of the file can tell from a link: the counts `n m`, or headings that no link uses. */
import { show } from "../../../errors";
import { joined, renumber } from "../../../graph/arrays";
import { Balance } from "../../../graph/balance";
import { option, say } from "../../../wording";
import { counted, grouped } from "../../../words";
import { Fault } from "../../errors";
import { checkSize, MAX_VERTICES } from "../../limits";
import type { LinkOutlet } from "../../scan/row-links";
import { HEADER_OR_LINK, isCountsRow } from "../../sniff/header";
import type { Row } from "../../sniff/records";
import { filled } from "../../sniff/values";
import type { Interner } from "../../store/interner";
import { numberedNames } from "../../store/names";
import type { Sink } from "../../store/sink";
import { LinkList } from "../../store/sink-links";
import { withDeclared } from "./declared";

const [HEADER, NO_HEADER] = [option("header", true), option("header", false)];

/** Stands between the scanner and the sink. The row is read as the first link, unless `header` says what it is. */
export class FirstRow implements LinkOutlet {
  /** Below a true `n m` the ids are the vertex numbers, so they are numbered only once the row may be something else. */
  takesIds = false;
  /** The least and the greatest id of the later links, while it `takesIds`. */
  private readonly range = [MAX_VERTICES, -1];
  private readonly isDeclared: boolean;
  private readonly counts?: { vertices: number; links: number };
  /** The links wait here if the row may be `n m`, since that would number the vertices anew. A stream cannot wait. */
  private readonly held?: LinkList;
  /** Whether later links touch vertices 0 and 1, which are the row's own if it was read as a link. */
  private readonly recurs = [false, false];
  /** Of the later links. */
  private readonly balance = new Balance();

  constructor(
    private readonly row: Row,
    private readonly sink: Sink,
    private readonly names: Interner,
  ) {
    const [vertices, links] = filled(row).map(Number);
    this.isDeclared = sink.options.header === true;
    if (isCountsRow(row)) this.counts = { vertices, links };
    if (this.counts && !sink.isStreaming) this.held = new LinkList();
    this.takesIds = this.held !== undefined;
  }

  get nextLink(): number {
    return this.held?.count ?? this.sink.nextLink;
  }

  addLink(u: number, v: number, line = this.sink.position.line): number {
    this.#watch(Uint32Array.of(u, v));
    return this.held ? this.held.add(u, v, line) : this.sink.addLink(u, v, line);
  }

  addRows(ends: Int32Array | Uint32Array, line: number): void {
    this.#watch(new Uint32Array(ends.buffer, ends.byteOffset, ends.length));
    (this.held ?? this.sink).addRows(ends, line);
  }

  addIds(ids: Int32Array, line: number): void {
    let [least, most] = this.range;
    for (let at = this.nextLink === 0 ? this.ownEnds : 0; at < ids.length; at++) {
      if (ids[at] < least) least = ids[at];
      if (ids[at] > most) most = ids[at];
    }
    [this.range[0], this.range[1]] = [least, most];
    this.held!.addRows(ids, line);
    if (most > this.counts!.vertices) this.numberIds();
  }

  numberIds(): void {
    if (!this.takesIds) return;
    this.takesIds = false;
    for (const chunk of this.held!.chunks) this.names.addIntegers(chunk);
    for (const later of this.#laterChunks()) this.#noteRecurring(later);
  }

  /** Decides what the row was. CSV has a header more often than not, so there a doubt stops the reading. */
  settle(isCsv: boolean): void {
    const { counts, held, sink, names } = this;
    const listed = this.nextLink - this.ownEnds / 2;
    if (!counts) {
      if (listed > 0 && names.count > 1 && !this.recurs.includes(true)) this.#doubtNames(names, isCsv);
      return;
    }
    if (listed !== counts.links) this.numberIds();
    const first = this.#firstId(counts.vertices);
    if (!this.#isCounts(counts.vertices, counts.links, listed, first !== undefined)) {
      this.numberIds();
      return held && sink.addList(held);
    }
    if (!held) {
      // The numbers that were handed over must stand, so the isolated vertices come last.
      return sink.declare({ names: withDeclared(names, [{ prefix: "", first: first!, count: counts.vertices }]) });
    }
    const ends = joined(Uint32Array, this.#laterChunks());
    if (!this.takesIds)
      renumber(
        ends,
        new Uint32Array(names.count).map((_, vertex) => names.integerOf(vertex)),
      );
    if (first === 1) for (let at = 0; at < ends.length; at++) ends[at]--;
    sink.addList(held, ends);
    sink.declare({ names: numberedNames(counts.vertices, first!) });
  }

  private get ownEnds(): number {
    return this.isDeclared ? 0 : 2;
  }

  #watch(ends: Uint32Array): void {
    const later = this.nextLink === 0 ? ends.subarray(this.ownEnds) : ends;
    if (this.counts && !this.held) this.balance.add(later);
    this.#noteRecurring(later);
  }

  #noteRecurring(later: Uint32Array): void {
    for (let at = 0; at < later.length; at++) if (later[at] < 2) this.recurs[later[at]] = true;
  }

  #laterChunks(): Uint32Array[] {
    return this.held!.chunks.map((chunk, at) => (at === 0 ? chunk.subarray(this.ownEnds) : chunk));
  }

  #doubtNames(names: Interner, isCsv: boolean): void {
    const { line } = this.row;
    const ends = [names.nameOf(0), names.nameOf(1)];
    if (!ends.every((name) => /^(?:[#%]["']?)?\p{L}/u.test(name))) return;
    const doubt = `${ends.map(show).join(" and ")} are in no other row`;
    if (isCsv && ends.every((name) => /^\D{3,}$/.test(name))) {
      throw new Fault(say`${doubt}, so ${HEADER_OR_LINK}`, line, { code: "unclear-header" });
    }
    const wording = say`Line ${line} is read as a link, though ${doubt}. If it is a header, pass ${HEADER}.`;
    this.sink.notice("lone-first-row", wording, { line });
  }

  /** Whether the rest of the file bears the row out as `n m`. */
  #isCounts(vertices: number, links: number, listed: number, idsFit: boolean): boolean {
    const { sink } = this;
    const { line } = this.row;
    if (!this.isDeclared && (!idsFit || listed === 0 || vertices > MAX_VERTICES)) return false;
    const countFits = listed === links || (listed > links && listed <= 2 * links && this.#pairsUp(links, listed));
    const mismatch = `${counted(links, "link")}, but the file lists ${grouped(listed)}`;
    if (this.isDeclared) {
      sink.position.line = line;
      checkSize(vertices);
      if (!countFits) throw new Fault(`the header declares ${mismatch}`);
      if (!idsFit) throw new Fault(`the ids are not all from 0 to ${vertices - 1}, nor from 1 to ${vertices}`);
    } else if (!countFits) {
      // Most likely a file that was cut short, if the second number is no vertex of it.
      const wording = `Line ${line} is read as a link. As an "n m" header it would declare ${mismatch}.`;
      if (!this.recurs[1] && links >= vertices - 1) sink.notice("counts-differ", wording, { line });
    } else if (sink.isStreaming) {
      const cause = 'the rest of the file fits this line as an "n m" header, which a stream cannot know in advance';
      throw new Fault(say`${cause}. Pass ${HEADER}, or ${NO_HEADER} if it is a link`, line, { code: "unclear-header" });
    } else {
      const size = `${counted(vertices, "vertex")} and ${counted(links, "link")}`;
      const wording = say`Line ${line} is read as a header: ${size}. If it is a link, pass ${NO_HEADER}.`;
      sink.notice("counts-header", wording, { line });
    }
    return countFits;
  }

  /** Whether the later rows list this many links, each in both directions. */
  #pairsUp(links: number, listed: number): boolean {
    const { balance, held } = this;
    if (held) balance.add(held.ends.subarray(this.ownEnds));
    return balance.symmetric && (listed === 2 * links || listed - balance.links / 2 === links);
  }

  /** 0 or 1, if the ids of the later links fit `count` vertices that are numbered from there. */
  #firstId(count: number): number | undefined {
    const [least, most] = this.takesIds ? this.range : this.#rangeOfNames();
    if (least < 0 || most > count) return undefined;
    return least > 0 ? 1 : most === count ? undefined : 0;
  }

  /** A name that is no integer counts as -1. */
  #rangeOfNames(): number[] {
    const own = this.isDeclared ? 0 : new Set(filled(this.row)).size;
    let [least, most] = [Infinity, -1];
    for (let vertex = 0; vertex < this.names.count; vertex++) {
      if (vertex < own && !this.recurs[vertex]) continue;
      const id = this.names.integerOf(vertex);
      least = Math.min(least, id);
      most = Math.max(most, id);
    }
    return [least, most];
  }
}
