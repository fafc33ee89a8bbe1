/** Gathers a text's chunks into blocks of whole lines, and gives each line to the kernel or else to the full rules. */
import { checkLength } from "../limits";
import type { Text } from "../text/lines";
import { entryFinder } from "./entries";
import { BLOCK_BYTES, ScanMemory } from "./memory";
import { hasPlainRows, PlainRuns } from "./plain-runs";
import type { RowLinks } from "./row-links";

const LINE_FEED = 10;
/** A block starts with an empty line, so that every cell has a separator before it. */
const START = 1;

export class BlockReader {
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
    private readonly links: RowLinks,
    /** Takes a line that the kernel leaves, and moves the sink's position past it. */
    private readonly leave: (line: string, terminated: boolean) => void,
    private readonly mustLeaveNext: () => boolean,
  ) {
    if (links.hasEntries) this.hasWantedEntries = entryFinder(links.sink);
  }

  async read(text: Text): Promise<void> {
    this.#use(ScanMemory.open(this.links.names));
    if (text.shortcut) text.shortcut.take = (chunk) => this.#takeBytes(chunk);
    try {
      for await (const chunk of text.chunks) this.#takeText(chunk);
      const last = this.longLine + this.#decode(START, this.length);
      if (last) this.leave(last, false);
    } finally {
      this.memory.close(this.links.names);
    }
  }

  #use(memory: ScanMemory): void {
    this.memory = memory;
    memory.bytes[0] = LINE_FEED;
    if (hasPlainRows(this.links.layout)) this.runs = new PlainRuns(this.links, memory);
  }

  #takeBytes(chunk: Uint8Array): boolean {
    const { kernel, bytes, text } = this.memory;
    if (this.longLine || this.length + chunk.length > BLOCK_BYTES) return false;
    bytes.set(chunk, this.length);
    const length = kernel.tidyAscii(text, this.length, this.length + chunk.length);
    if (length >= 0) this.#extendTo(length);
    return length >= 0;
  }

  #takeText(text: string): void {
    while (text !== "") text = this.longLine ? this.#extendLongLine(text) : this.#fillBlock(text);
  }

  /** Returns the text that it has no room for. */
  #fillBlock(text: string): string {
    const { read, written } = this.encoder.encodeInto(text, this.memory.bytes.subarray(this.length, BLOCK_BYTES));
    if (read > 0) {
      this.#extendTo(this.length + written);
    } else {
      this.longLine = this.#decode(START, this.length);
      this.length = START;
    }
    return text.slice(read);
  }

  /** Returns the text after the line. */
  #extendLongLine(text: string): string {
    const end = text.indexOf("\n");
    this.longLine += end < 0 ? text : text.slice(0, end);
    checkLength(this.longLine.length, "the line");
    if (end < 0) return "";
    this.leave(this.longLine, true);
    this.longLine = "";
    return text.slice(end + 1);
  }

  /** Reads the lines that are now whole, and moves the rest to the start of the block. */
  #extendTo(length: number): void {
    const { bytes } = this.memory;
    const end = this.length + bytes.subarray(this.length, length).lastIndexOf(LINE_FEED) + 1;
    if (end > this.length) {
      this.#readBlock(end);
      const memory = this.memory.fitting(this.links.names);
      if (memory !== this.memory) this.#use(memory);
      memory.bytes.set(bytes.subarray(end, length), START);
      length -= end - START;
    }
    this.length = length;
  }

  #readBlock(end: number): void {
    const { bytes } = this.memory;
    const { position } = this.links.sink;
    const { lastSkipped } = this.links.layout;
    let text = this.hasWantedEntries && this.#decode(0, end);
    const runs = text && this.hasWantedEntries!(text) ? undefined : this.runs;
    runs?.startBlock(end);
    for (let at = START; at < end;) {
      if (runs && position.line > lastSkipped && !this.mustLeaveNext()) at = runs.read(at, position);
      if (at === end) return;
      const lineEnd = bytes.indexOf(LINE_FEED, at);
      // If the block is ASCII, its bytes are its characters, and slices cost less than decoding each line.
      text ??= this.#decode(0, end);
      this.leave(text.length === end ? text.slice(at, lineEnd) : this.#decode(at, lineEnd), true);
      at = lineEnd + 1;
    }
  }

  #decode(start: number, end: number): string {
    return this.decoder.decode(this.memory.bytes.subarray(start, end));
  }
}
