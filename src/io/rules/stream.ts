/** Does for edges that are not kept what `settle` does, and stops at the end if that could not be done. */
import { Fault } from "../errors";
import { counted } from "../../words";
import { joined } from "../../graph/arrays";
import { type Draft, Kind } from "../store/draft";
import { ascending, Balance, tally } from "../../graph/repeats";
import { checkSize } from "../limits";
import { checkColumns } from "./columns";
import { kindsOf } from "./direction";
import { RowRules } from "./row-rules";
import { eachOnce, repeated } from "./selection";
import { noticeDirection, undirectedText } from "./settle";
import { bothWaysText, COUNTED_TWICE, HASH_RANGE, isSymmetric, isTwoWay, linkHash, repeatsDoubt } from "./two-way";

const SAMPLE_ENTRIES = 1 << 19;

export class StreamedLinks {
  /** Whether two edges in opposite directions may be one link. Known after `finish`. */
  pairingIsOpen = false;
  private rules?: RowRules;
  /** The chunks of a file that declares directions. To pair those, a stream has to keep them after all. */
  private held?: Uint32Array[];
  private rowCount = 0;
  private kinds = 0;
  private readonly balance = new Balance();
  private readonly sample = new LinkSample();

  constructor(
    private readonly draft: Draft,
    private readonly handOver: (edges: Uint32Array) => void,
  ) {}

  add(listed: Uint32Array): void {
    const { draft } = this;
    const { parallel } = draft.options;
    const first = this.rowCount;
    this.rowCount += listed.length / 2;
    if (!this.held) this.kinds |= kindsOf(draft, first, listed.length / 2).present;
    if (first === 0 && this.needsWhole) this.held = [];
    if (this.held) {
      checkSize(0, this.rowCount);
      return void this.held.push(listed);
    }

    const times = this.#ruleSet().times(first, listed.length / 2);
    const { edges } = repeated({ edges: listed }, times);
    if (parallel === undefined) this.sample.add(eachOnce(listed, times).edges);
    if (parallel === "pair") this.balance.add(edges);
    this.handOver(parallel === "pair" ? ascending(edges).edges : edges);
    for (const column of draft.links.kept) column.forgetBefore(this.rowCount);
    draft.lines.forget();
  }

  /** Returns false if nothing was handed over, and the draft holds the edges instead. */
  finish(): boolean {
    const { draft } = this;
    draft.flush();
    if (this.held) {
      draft.edges = joined(Uint32Array, this.held);
      return false;
    }
    this.#ruleSet().finish();
    noticeDirection(draft, this.kinds);
    const { parallel } = draft.options;
    if (this.needsWhole) {
      throw new Fault(
        "some later links are directed, which a stream cannot know in advance. Pass --parallel keep",
        "none",
      );
    }
    if (parallel === "pair" && !this.balance.even) {
      throw new Fault(`${UNEVEN}. Pass --parallel keep or --parallel merge`, "none");
    }
    if (parallel === undefined) this.#reviewDirections();
    return true;
  }

  private get needsWhole(): boolean {
    const { parallel } = this.draft.options;
    return parallel !== "keep" && (this.kinds & (Kind.Arc | Kind.OneWayStreet)) !== 0;
  }

  /** A table's columns are known once it has a row. */
  #ruleSet(): RowRules {
    if (!this.rules) checkColumns([this.draft]);
    return (this.rules ??= new RowRules(this.draft));
  }

  #reviewDirections(): void {
    const { draft, sample } = this;
    const counts = tally(sample.edges, draft.names.count);
    const isSample = sample.share < 1;
    const isUndeclared = (this.kinds & Kind.Unknown) !== 0;
    const twoWay = isTwoWay(counts, isSample ? 1.1 : 1);
    const bothWays = isSample
      ? `About ${counted(Math.round(counts.bothWays / sample.share), "link")} are listed in both directions`
      : bothWaysText(counts);
    const isMixed = isUndeclared && this.kinds !== Kind.Unknown;
    if (!draft.isCertificate && (twoWay || (isMixed && counts.bothWays > 0))) {
      throw new Fault(
        `${isSymmetric(counts) ? "every link is" : "many links are"} listed in both directions, ` +
          "which a stream cannot know in advance. " +
          "Pass --parallel pair to count each link once, or --parallel keep to count every line",
        "none",
      );
    }
    this.pairingIsOpen = isUndeclared;
    const repeats = isUndeclared && !draft.isCertificate && repeatsDoubt(counts);
    if (repeats) draft.doubt(repeats);
    if (counts.bothWays === 0) return;
    if (isUndeclared) draft.doubt(`${bothWays}. ${COUNTED_TWICE}`);
    else draft.notice(undirectedText(bothWays));
  }
}

/** The reason for which a stream cannot pair a list that `readGraph` can. */
export const UNEVEN = "some links are not listed equally often in both directions, so a stream cannot pair them";

/** All the edges of a share of the links. The share is halved whenever they outgrow their room. */
class LinkSample {
  /** A link is in the sample if its hash is below this. */
  private limit = HASH_RANGE;
  private readonly room = new Uint32Array(SAMPLE_ENTRIES);
  private length = 0;

  get share(): number {
    return Math.max(1, this.limit) / HASH_RANGE;
  }

  get edges(): Uint32Array {
    return this.room.subarray(0, this.length);
  }

  add(edges: Uint32Array): void {
    const { room } = this;
    for (let at = 0; at < edges.length; at += 2) {
      if (linkHash(edges[at], edges[at + 1]) >= this.limit) continue;
      room[this.length++] = edges[at];
      room[this.length++] = edges[at + 1];
      if (this.length === room.length) this.#halve();
    }
  }

  #halve(): void {
    const { edges } = this;
    this.limit >>= 1;
    this.length = 0;
    this.add(edges);
  }
}
