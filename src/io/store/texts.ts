/** Texts as UTF-8 in typed arrays. Strings would keep alive every chunk of the file that they were cut from. */
import { withRoom } from "../../graph/arrays";
import { Byte, wordAt } from "./keys";

export class Texts {
  /** Each text is padded with zeros to whole words, and the word before it holds its length. */
  words = new Int32Array(256);
  private count = 0;

  /** Keeps a text and returns its place, which is never 0. */
  add(view: DataView, start: number, end: number): number {
    const place = this.count + 1;
    this.count = place + ((end - start + 3) >> 2);
    if (this.count > this.words.length) this.words = withRoom(this.words, this.count);
    const { words } = this;
    words[place - 1] = end - start;
    for (let at = start, to = place; at < end; at += 4) words[to++] = wordAt(view, at, end);
    return place;
  }

  holds(place: number, view: DataView, start: number, end: number): boolean {
    const { words } = this;
    if (words[place - 1] !== end - start) return false;
    for (let at = start; at < end; at += 4) if (words[place++] !== wordAt(view, at, end)) return false;
    return true;
  }

  /** The reverse of `Bytes.write`. */
  get(place: number): string {
    const { words } = this;
    const byteAt = (at: number): number => (words[place + (at >> 2)] >> (8 * (at & 3))) & 0xff;
    let text = "";
    const codes: number[] = [];
    for (let at = 0; at < words[place - 1];) {
      let code = byteAt(at++);
      const following = code < Byte.Wide ? 0 : code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3;
      if (following > 0) code &= 0x3f >> following;
      for (let count = 0; count < following; count++) code = (code << 6) | (byteAt(at++) & 0x3f);
      if (codes.push(code) === 4096) text += String.fromCodePoint(...codes.splice(0));
    }
    return text + String.fromCodePoint(...codes);
  }

  clear(): void {
    this.count = 0;
  }
}
