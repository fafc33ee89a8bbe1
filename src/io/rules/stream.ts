/** Does for links that are not kept what `settle` does, and stops at the end if that could not be done. */
import { joined } from "../../graph/arrays";
import { Balance, isBalanced } from "../../graph/balance";
import { ascending } from "../../graph/repeats";
import { parallelGroups, tally } from "../../graph/tally";
import type { Diagnostic } from "../../network/diagnostic";
import { option, say, type Wording } from "../../wording";
import { Fault } from "../errors";
import { checkSize } from "../limits";
import { Kind } from "../store/sink";
import { CHUNK_ENTRIES } from "../store/sink-links";
import { attributeColumns, doubtColumns } from "./column-doubts";
import { checkColumns } from "./columns";
import { kindsOf, noticeDirection } from "./direction";
import type { ParsedFile } from "./parsed-file";
import { firstOf, manyRepeats } from "./repeat-doubts";
import { repeatsByColumn } from "./repeats-by-column";
import { RowRules } from "./row-rules";
import { LinkSample } from "./sample";
import { eachOnce, repeated, type RowEdges, talliesByKind } from "./selection";
import { bothWaysDiagnostics, inferKinds, KEEP, OPEN_KINDS, PAIR } from "./two-way";

const SAMPLE_ROOM = 1 << 18;

export interface Streamed {
  /** Whether two edges in opposite directions may be one link. */
  pairingIsOpen: boolean;
  diagnostics: Diagnostic[];
}

export class LinkStream {
  private rules?: RowRules;
  /** The chunks of a file that declares directions. To pair those, a stream has to keep them after all. */
  private held?: Uint32Array[];
  /** A file that ends within its first chunk is kept, so that its columns raise the same doubts as for `readGraph`. */
  private onlyChunk?: { ends: Uint32Array; times?: Uint32Array };
  private rowCount = 0;
  /** The set of the kinds of rows so far. */
  private present = 0;
  private repeats?: Diagnostic;
  private readonly balance = new Balance();
  private readonly sample = new LinkSample(SAMPLE_ROOM);

  constructor(
    private readonly file: ParsedFile,
    private readonly handOver: (edges: Uint32Array) => void,
  ) {
    file.list.onChunk = (ends) => this.#add(ends);
  }

  /** Returns nothing if no edge was handed over, and the file holds them all instead. */
  finish(): Streamed | undefined {
    const { file } = this;
    file.list.flush();
    const whole = this.held ? joined(Uint32Array, this.held) : this.onlyChunk?.ends;
    if (whole) {
      file.list.onChunk = undefined;
      file.addList(file.list, whole);
    }
    if (this.held) return undefined;
    this.#rules().finish();
    doubtColumns(file, this.onlyChunk?.times);
    noticeDirection(file, this.present);
    const { parallel } = file.options;
    if (this.#needsWhole()) throw unforeseen("some later links are directed", say`${KEEP}`);
    if (parallel === "pair" && !this.balance.even) {
      const cause = "some links are not listed equally often in both directions, so a stream cannot pair them";
      throw new Fault(say`${cause}. Pass ${KEEP} or ${option("parallel", "merge")}`, "none", { code: "uneven-stream" });
    }
    const pairingIsOpen = !parallel && (this.present & Kind.Unknown) !== 0;
    return { pairingIsOpen, diagnostics: parallel ? [this.repeats ?? []].flat() : this.#review() };
  }

  #add(ends: Uint32Array): void {
    const { file } = this;
    const { parallel } = file.options;
    const [first, count] = [this.rowCount, ends.length / 2];
    this.rowCount += count;
    const kinds = this.held ? undefined : kindsOf(file, first, count);
    this.present |= kinds?.present ?? 0;
    if (first === 0 && this.#needsWhole()) this.held = [];
    if (this.held) {
      checkSize(0, this.rowCount);
      return void this.held.push(ends);
    }

    const times = this.#rules().times(first, count);
    const { edges } = repeated({ edges: ends }, times);
    if (parallel === undefined) this.sample.add(eachOnce(ends, times), kinds!.ofRow);
    if (first === 0 && (parallel ?? "pair") === "pair") this.repeats = this.#repeatsIn(eachOnce(ends, times));
    if (parallel === "pair") this.balance.add(edges);
    if (first === 0 && ends.length < CHUNK_ENTRIES) this.onlyChunk = { ends: ends.slice(), times };
    this.handOver(parallel === "pair" ? ascending(edges).edges : edges);
    if (this.onlyChunk) return;
    for (const column of [...file.links.kept, ...file.links.watched]) column.forgetBefore(this.rowCount);
    file.list.lines.forget();
  }

  /** The columns of later chunks are gone before their repeats could be found, so the first speaks for all. */
  #repeatsIn({ edges, rows }: RowEdges): Diagnostic | undefined {
    const { file } = this;
    if (file.facts.isCertificate || attributeColumns(file).length === 0) return undefined;
    const counts = tally(edges, file.facts.names.count);
    const groups = firstOf(parallelGroups(edges, counts.hasRepeat));
    const links = groups.map((group) => group.map((edge) => rows?.[edge] ?? edge));
    return repeatsByColumn(file, links, counts);
  }

  #needsWhole(): boolean {
    return this.file.options.parallel !== "keep" && (this.present & (Kind.Arc | Kind.OneWayStreet)) !== 0;
  }

  /** A table's columns are known once it has a row. */
  #rules(): RowRules {
    if (!this.rules) checkColumns([this.file]);
    return (this.rules ??= new RowRules(this.file));
  }

  #review(): Diagnostic[] {
    const { file } = this;
    const { edges, share, kindOfEdge } = this.sample;
    const kinds = { ofRow: kindOfEdge, present: this.present };
    // Where a sample leaves it close, it is safer to ask for the option.
    inferKinds(file, { edges }, kinds, share < 1 ? 1.1 : 1);
    if (kinds.present & Kind.Arc) {
      const settings = say`${PAIR} to count each link once, or ${KEEP} to count every line`;
      throw unforeseen(`${isBalanced(edges) ? "every link is" : "many links are"} listed in both directions`, settings);
    }
    const tallyOf = talliesByKind({ edges }, kinds, file.facts.names.count);
    const repeats = file.facts.isCertificate ? undefined : (this.repeats ?? manyRepeats(tallyOf(OPEN_KINDS)));
    return [...bothWaysDiagnostics(tallyOf, { share }), ...(repeats ? [repeats] : [])];
  }
}

function unforeseen(fact: string, settings: Wording): Fault {
  return new Fault(say`${fact}, which a stream cannot know in advance. Pass ${settings}`, "none", {
    code: "late-directions",
  });
}
