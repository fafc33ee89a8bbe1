import type { StringArena as Bytes } from "../store/string-arena";

/** Whole lines as UTF-8. */
export class Block {
  length = 0;
  /** False for the last line of a file that ends without a line break. */
  isTerminated = true;
  private text = "";
  private readonly encoder = new TextEncoder();
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(private readonly bytes: Bytes) {}

  load(text: string): void {
    this.bytes.reserve(3 * text.length);
    this.text = text;
    this.length = this.encoder.encodeInto(text, this.bytes.bytes).written;
    this.isTerminated = text.endsWith("\n");
  }

  lineEnd(start: number): number {
    return this.isTerminated ? this.bytes.bytes.indexOf(10, start) : this.length;
  }

  slice(start: number, end: number): string {
    const isAscii = this.length === this.text.length;
    return isAscii ? this.text.slice(start, end) : this.decoder.decode(this.bytes.bytes.subarray(start, end));
  }
}
