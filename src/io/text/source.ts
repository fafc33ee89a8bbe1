import { EdgecutError, show } from "../../errors";
import type { Input, ReadOptions } from "../types";

/** Small enough to stay in the processor's cache on its way through decoding and parsing. */
const CHUNK = 1 << 16;

/** The input as small chunks of bytes, with progress reports and cancellation. */
export class Source implements AsyncIterable<Uint8Array> {
  /** Whether the input came as text, so that its bytes are UTF-8 whatever it says of itself. */
  wasText = false;
  private readonly pieces: InputPieces;
  /** The first of a surrogate pair that was cut in two. */
  private halfCharacter = "";

  constructor(
    input: Input,
    private readonly options: ReadOptions,
  ) {
    this.pieces = piecesOf(input);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    const { signal, onProgress } = this.options;
    let read = 0;
    for (let next = await this.#nextPiece(); !next.done; next = await this.#nextPiece()) {
      for (const chunk of this.#chunksOf(next.value)) {
        signal?.throwIfAborted();
        yield chunk;
        read += chunk.length;
        onProgress?.(read);
      }
    }
    if (this.halfCharacter) yield new TextEncoder().encode(this.halfCharacter);
  }

  /** Lets go of the input. It is not awaited, as a stalled stream would never answer. */
  close(): void {
    Promise.resolve(this.pieces.return?.()).catch(() => {});
  }

  #nextPiece(): Promise<IteratorResult<unknown>> {
    const { signal } = this.options;
    signal?.throwIfAborted();
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal?.reason);
      signal?.addEventListener("abort", abort);
      Promise.resolve(this.pieces.next())
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener("abort", abort));
    });
  }

  *#chunksOf(piece: unknown): Generator<Uint8Array> {
    if (typeof piece === "string") {
      this.wasText = true;
      for (let at = 0; at < piece.length; at += CHUNK) {
        const text = this.halfCharacter + piece.slice(at, at + CHUNK);
        this.halfCharacter = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
        yield new TextEncoder().encode(this.halfCharacter ? text.slice(0, -1) : text);
      }
    } else if (ArrayBuffer.isView(piece)) {
      const bytes = new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength);
      // A producer may fill the same buffer again, and small pieces are held while a signature is gathered.
      if (bytes.length < CHUNK) return yield bytes.slice();
      for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
    } else {
      throw new EdgecutError("INVALID_ARGUMENT", `Expected the stream to give bytes or text, got ${show(piece)}`);
    }
  }
}

type InputPieces = Iterator<unknown> | AsyncIterator<unknown>;

function piecesOf(input: Input): InputPieces {
  if (typeof input === "string" || ArrayBuffer.isView(input)) return [input].values();
  if (input instanceof ArrayBuffer) return [new Uint8Array(input)].values();
  if (typeof input === "object" && input !== null) {
    if ("getReader" in input) return readerOf(input);
    if (Symbol.asyncIterator in input) return input[Symbol.asyncIterator]();
    if ("stream" in input) return readerOf(input.stream());
  }
  throw new EdgecutError("INVALID_ARGUMENT", `Expected text, bytes, a Blob or a stream to read, got ${show(input)}`);
}

/** Not every browser can iterate over a stream. */
function readerOf(stream: ReadableStream<Uint8Array>): AsyncIterator<unknown> {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  };
}
