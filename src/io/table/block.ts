import { Byte, type Bytes } from "../graph/keys";

/** Whole lines, both as a string and as UTF-8. Places are those of its bytes. */
export class Block {
  text = "";
  /** In bytes. */
  length = 0;
  /** A place, and the same place in the string. */
  private place = 0;
  private index = 0;
  private readonly encoder = new TextEncoder();

  constructor(private readonly bytes: Bytes) {}

  load(text: string): void {
    this.bytes.reserve(3 * text.length);
    this.text = text;
    this.length = this.encoder.encodeInto(text, this.bytes.array).written;
    this.place = this.index = 0;
  }

  /** The place of the line feed that ends a line, or the end of the block if it has none. */
  lineEnd(start: number): number {
    return this.text.endsWith("\n") ? this.bytes.array.indexOf(Byte.LineFeed, start) : this.length;
  }

  /** Where a place is in the string. Places must be asked for in their order. */
  indexOf(place: number): number {
    if (this.length === this.text.length) return place;
    const { array } = this.bytes;
    let { index } = this;
    for (let at = this.place; at < place; at++) {
      const byte = array[at];
      // A character is counted at its first byte, and one of four bytes is a surrogate pair.
      if (byte < Byte.Wide || byte >= 0xc0) index += byte >= 0xf0 ? 2 : 1;
    }
    this.place = place;
    return (this.index = index);
  }

  slice(start: number, end: number): string {
    return this.text.slice(this.indexOf(start), this.indexOf(end));
  }
}
