import { show } from "../../errors";
import { Fault } from "../errors";
import { joined } from "../../graph/arrays";
import { option, say, type Wording } from "../../wording";
import { peek, signatureOf } from "./peek";

const ENCODING = /* @__PURE__ */ option("encoding");

export interface Decoding {
  /** The encoding that the user gave. A byte-order mark still comes first. */
  encoding: string | undefined;
  /** Whether the bytes are known to be UTF-8. Asked once the first of them have come. */
  isUtf8(): boolean;
  notice(text: Wording): void;
  shortcut?: Shortcut;
}

/**
 * A reader that works on bytes sets `take`. It is then offered a file's chunks before they are decoded, and must
 * refuse any with a byte beyond ASCII, a zero, or a carriage return that no line feed follows. What it takes is not
 * decoded.
 */
export interface Shortcut {
  take?: (chunk: Uint8Array) => boolean;
}

/** Turns chunks into text, and is called without one at the end. It yields the text before a fault, then throws. */
type Decoder = (chunk?: Uint8Array) => Iterable<string>;

/** The text of the bytes, in chunks, with "\n" for every kind of line ending. */
export async function* decode(bytes: AsyncIterable<Uint8Array>, decoding: Decoding): AsyncGenerator<string> {
  const { head, all } = await peek(bytes, 1024);
  const encoding = decoding.isUtf8() ? "utf-8" : encodingOf(signatureOf(head), decoding.encoding);
  const keepsAscii = /^(?:utf-8|windows-125\d|iso-8859-\d+)$/.test(encoding ?? "utf-8");
  const decoder = encoding && encoding !== "utf-8" ? decoderFor(encoding) : utf8Decoder(!encoding, decoding.notice);

  let atStart = true;
  let afterReturn = false;
  function* tidy(pieces: Iterable<string>): Generator<string> {
    for (const piece of pieces) {
      if (piece === "") continue;
      let text = afterReturn && piece[0] === "\n" ? piece.slice(1) : piece;
      if (atStart) text = text.replace(/^\ufeff+/, "");
      atStart = false;
      afterReturn = piece.endsWith("\r");
      if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
      const zero = text.indexOf("\0");
      yield zero < 0 ? text : text.slice(0, zero);
      if (zero >= 0)
        throw new Fault(
          say`this is not text: it has a zero byte. If it is UTF-16, pass ${option("encoding", "utf-16le")}`,
        );
    }
  }
  // After a byte beyond ASCII or a carriage return, the decoder may be waiting for the rest of a character or a line
  // end.
  let isClean = false;
  for await (const chunk of all) {
    if (chunk.length === 0 || (isClean && decoding.shortcut?.take?.(chunk))) continue;
    isClean = keepsAscii && chunk[chunk.length - 1] < 0x80 && chunk[chunk.length - 1] !== 13;
    yield* tidy(decoder(chunk));
  }
  yield* tidy(decoder());
}

/** The standard name of an encoding, if this platform knows it. */
export function standardEncoding(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function encodingOf(signature: string, given: string | undefined): string | undefined {
  if (signature.startsWith("\xff\xfe\0\0") || signature.startsWith("\0\0\xfe\xff")) {
    throw new Fault("UTF-32 is not read; save the file as UTF-8", "none");
  }
  if (signature.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (signature.startsWith("\xff\xfe")) return "utf-16le";
  if (signature.startsWith("\xfe\xff")) return "utf-16be";
  if (given !== undefined) return standardEncoding(given);

  // Unmarked UTF-16 shows in the zero halves of its digits, separators and line breaks.
  const zeros = [0, 0];
  for (let at = 0; at < signature.length; at++) if (signature[at] === "\0") zeros[at % 2]++;
  if (zeros[1] > signature.length / 16 + 4 * zeros[0]) return "utf-16le";
  if (zeros[0] > signature.length / 16 + 4 * zeros[1]) return "utf-16be";

  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(signature)?.[1];
  // A file that was saved again keeps its old declaration, and one that could be read this far is not UTF-16.
  if (declared === undefined || /^(?:utf|(?:us-)?ascii)/i.test(declared)) return undefined;
  const encoding = standardEncoding(declared);
  if (!encoding) throw new Fault(say`the encoding ${show(declared)} is unknown; pass ${ENCODING}`, 1);
  return encoding;
}

function decoderFor(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (chunk) => {
    try {
      return [decoder.decode(chunk, { stream: chunk !== undefined })];
    } catch {
      if (!chunk) throw new Fault("the file is cut short in the middle of a character");
      throw new Fault(say`the text from here on is not all valid ${encoding}; pass the right ${ENCODING}`);
    }
  };
}

/** With `mayFallBack`, the first text that is not ASCII decides between UTF-8 and Windows-1252. */
function utf8Decoder(mayFallBack: boolean, notice: Decoding["notice"]): Decoder {
  // Whole characters are decoded without the `stream` option, which is several times slower in Node.
  const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let unfinished: Uint8Array = new Uint8Array();
  let fallback: Decoder | undefined;

  return function* (chunk) {
    if (fallback) return yield* fallback(chunk);
    const bytes =
      chunk && unfinished.length === 0 ? chunk : joined(Uint8Array, chunk ? [unfinished, chunk] : [unfinished]);
    const whole = bytes.subarray(0, chunk ? lastCharacterStart(bytes) : bytes.length);
    unfinished = bytes.slice(whole.length);
    let text: string;
    try {
      text = strict.decode(whole);
    } catch {
      const lenient = new TextDecoder().decode(whole);
      // Some valid UTF-8 means a mixture or an Asian code page, where one name could be read in two ways.
      if (!mayFallBack || /[^\0-\x7f\ufffd]/.test(lenient)) {
        yield lenient.slice(0, lenient.indexOf("\ufffd"));
        throw new Fault(say`this is not valid UTF-8; pass the file's ${ENCODING}, such as windows-1252`);
      }
      notice(say`The file is not UTF-8 and is read as Windows-1252. If names look wrong, pass ${ENCODING}.`);
      fallback = decoderFor("windows-1252");
      return yield* fallback(bytes);
    }
    if (text.length !== whole.length) mayFallBack = false;
    yield text;
  };
}

/** Where a last character of several bytes starts, as the next chunk may finish it; else the end. */
function lastCharacterStart(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3 && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}
