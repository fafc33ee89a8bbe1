/** From a table's text to its links. The kernel reads the plain rows, and the others go to the caller's full rules. */
import { checkLength } from "../limits";
import type { Row } from "../sniff/records";
import type { TableLayout } from "../sniff/table-layout";
import { Interner } from "../store/interner";
import type { Sink } from "../store/sink";
import type { Text } from "../text/lines";
import { entryFinder } from "./entries";
import { BLOCK_BYTES, ScanMemory } from "./memory";
import { hasPlainRows, PlainRuns } from "./plain-runs";
import { type LinkOutlet, RowLinks } from "./row-links";

export interface FullRules {
  /** Takes a line that the kernel leaves. Only a file's last line may not be `terminated` by a line break. */
  readLine(line: string, terminated: boolean): void;
  /** Whether the next line is theirs whatever it holds, as inside a quoted cell. */
  readonly needsNextLine: boolean;
}

const LINE_FEED = 10;
/** A block starts with an empty line, so that every cell has a separator before it. */
const START = 1;

export class TableScanner {
  /** The vertices, numbered in the order in which the rows name them. */
  readonly names = new Interner();
  private readonly links: RowLinks;
  private readonly hasWantedEntries?: (text: string) => boolean;
  private readonly encoder = new TextEncoder();
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  private memory!: ScanMemory;
  private runs?: PlainRuns;
  /** The end of the bytes in the block. Between chunks, they are an unfinished line. */
  private length = START;
  /** The start of a line that is too long for a block. */
  private longLine = "";

  constructor(
    private readonly layout: TableLayout,
    private readonly sink: Sink,
    private readonly out: LinkOutlet = sink,
  ) {
    this.links = new RowLinks(layout, sink, out, this.names);
    if (this.links.hasEntries) this.hasWantedEntries = entryFinder(sink);
  }

  /** Reads the lines below `layout.lastSkipped`, and keeps `sink.position` at the one that it is on. */
  async scan(text: Text, rules: FullRules, memory = ScanMemory.open(this.names)): Promise<void> {
    this.#use(memory);
    if (text.shortcut) text.shortcut.take = (chunk) => this.#takeBytes(chunk, rules);
    for await (const chunk of text.chunks) this.#takeText(chunk, rules);
    const last = this.longLine + this.#decode(START, this.length);
    if (last) this.#leave(last, rules, false);
    this.memory.close(this.names);
  }

  /** For the full rules: adds the link of a row. */
  addRow(row: Row): void {
    this.links.add(row);
  }

  /** For the full rules: throws if a last row without a line break seems to be cut short. */
  checkLastRow(row: Row): void {
    this.links.checkLastRow(row);
  }

  #use(memory: ScanMemory): void {
    this.memory = memory;
    memory.bytes[0] = LINE_FEED;
    if (hasPlainRows(this.layout)) this.runs = new PlainRuns(this.layout, this.links, this.names, this.out, memory);
  }

  #takeBytes(chunk: Uint8Array, rules: FullRules): boolean {
    const { kernel, bytes, text } = this.memory;
    if (this.longLine || this.length + chunk.length > BLOCK_BYTES) return false;
    bytes.set(chunk, this.length);
    const length = kernel.tidyAscii(text, this.length, this.length + chunk.length);
    if (length >= 0) this.#extendTo(length, rules);
    return length >= 0;
  }

  #takeText(text: string, rules: FullRules): void {
    while (text !== "") text = this.longLine ? this.#extendLongLine(text, rules) : this.#fillBlock(text, rules);
  }

  /** Returns the text that it has no room for. */
  #fillBlock(text: string, rules: FullRules): string {
    const { read, written } = this.encoder.encodeInto(text, this.memory.bytes.subarray(this.length, BLOCK_BYTES));
    if (read > 0) {
      this.#extendTo(this.length + written, rules);
    } else {
      this.longLine = this.#decode(START, this.length);
      this.length = START;
    }
    return text.slice(read);
  }

  /** Returns the text after the line. */
  #extendLongLine(text: string, rules: FullRules): string {
    const end = text.indexOf("\n");
    this.longLine += end < 0 ? text : text.slice(0, end);
    checkLength(this.longLine.length, "the line");
    if (end < 0) return "";
    this.#leave(this.longLine, rules);
    this.longLine = "";
    return text.slice(end + 1);
  }

  /** Reads the lines that are now whole, and moves the rest to the start of the block. */
  #extendTo(length: number, rules: FullRules): void {
    const { bytes } = this.memory;
    const end = this.length + bytes.subarray(this.length, length).lastIndexOf(LINE_FEED) + 1;
    if (end > this.length) {
      this.#readBlock(end, rules);
      const memory = this.memory.fitting(this.names);
      if (memory !== this.memory) this.#use(memory);
      memory.bytes.set(bytes.subarray(end, length), START);
      length -= end - START;
    }
    this.length = length;
  }

  #readBlock(end: number, rules: FullRules): void {
    const { bytes } = this.memory;
    const { position } = this.sink;
    let text = this.hasWantedEntries && this.#decode(0, end);
    const runs = text && this.hasWantedEntries!(text) ? undefined : this.runs;
    runs?.startBlock(end);
    for (let at = START; at < end;) {
      if (runs && position.line > this.layout.lastSkipped && !rules.needsNextLine) at = runs.read(at, position);
      if (at === end) return;
      const lineEnd = bytes.indexOf(LINE_FEED, at);
      // If the block is ASCII, its bytes are its characters, and slices cost less than decoding each line.
      text ??= this.#decode(0, end);
      this.#leave(text.length === end ? text.slice(at, lineEnd) : this.#decode(at, lineEnd), rules);
      at = lineEnd + 1;
    }
  }

  #leave(line: string, rules: FullRules, terminated = true): void {
    const { position } = this.sink;
    if (position.line > this.layout.lastSkipped) rules.readLine(line, terminated);
    position.line++;
  }

  #decode(start: number, end: number): string {
    return this.decoder.decode(this.memory.bytes.subarray(start, end));
  }
}
