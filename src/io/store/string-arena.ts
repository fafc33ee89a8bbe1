/** Texts as UTF-8 in typed arrays. Strings would keep alive every chunk of the file that they were cut from. */
import { holdsText, writeText } from "../../../assembly/scan/interner";
import type { RawName } from "../../escape";
import { withRoom } from "../../graph/arrays";

/** The kernel reads and writes up to this many bytes past the end of a text. */
export const OVERRUN = 64;

const WIDE = 0x80;

export function viewOf({ buffer, byteOffset, byteLength }: ArrayBufferView): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** Each text is its length and its bytes, padded to whole words. It is known by its offset in words. */
export class StringArena {
  view: DataView;

  constructor(public bytes: Uint8Array = new Uint8Array(2 * OVERRUN)) {
    this.view = viewOf(bytes);
  }

  /** Makes room for so many bytes in all. */
  reserve(length: number): void {
    if (length + OVERRUN <= this.bytes.length) return;
    this.bytes = withRoom(this.bytes, length + OVERRUN);
    this.view = viewOf(this.bytes);
  }

  /** Returns the offset after the text. */
  write(offset: number, text: DataView, start: number, length: number): number {
    this.reserve(4 * offset + 4 + length);
    return writeText(this.view, offset, text, start, length);
  }

  holds(offset: number, text: DataView, length: number): boolean {
    return holdsText(this.view, offset, text, 0, length);
  }

  raw(offset: number, name: RawName): void {
    name.integer = -1;
    name.bytes = this.bytes;
    name.start = 4 * offset + 4;
    name.end = name.start + this.view.getInt32(4 * offset, true);
  }

  /** The reverse of `encode`. */
  get(offset: number): string {
    const { bytes } = this;
    let text = "";
    const codes: number[] = [];
    for (let at = 4 * offset + 4, end = at + this.view.getInt32(4 * offset, true); at < end;) {
      let code = bytes[at++];
      const following = code < WIDE ? 0 : code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3;
      if (following > 0) code &= 0x3f >> following;
      for (let count = 0; count < following; count++) code = (code << 6) | (bytes[at++] & 0x3f);
      if (codes.push(code) === 4096) text += String.fromCodePoint(...codes.splice(0));
    }
    return text + String.fromCodePoint(...codes);
  }

  /**
   * Writes a string to the start, and returns its length in bytes. Unlike TextEncoder, it keeps half a surrogate pair.
   */
  encode(text: string): number {
    this.reserve(3 * text.length);
    const { bytes } = this;
    let length = 0;
    for (let at = 0; at < text.length; at++) {
      let code = text.charCodeAt(at);
      if (code < WIDE) {
        bytes[length++] = code;
        continue;
      }
      code = text.codePointAt(at)!;
      const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      if (following === 3) at++;
      bytes[length++] = (0xff80 >> following) | (code >> (6 * following));
      for (let shift = 6 * (following - 1); shift >= 0; shift -= 6) bytes[length++] = WIDE | ((code >> shift) & 0x3f);
    }
    return length;
  }
}
