import { joined } from "../../graph/arrays";

export interface Peeked<Chunk> {
  /** The first chunks: `length` units or more, unless the source ended. */
  head: Chunk[];
  ended: boolean;
  /** Every chunk, those of the head included. */
  all: AsyncIterable<Chunk>;
}

/** Looks at the start of a source without using it up. Whoever made the source closes it. */
export async function peek<Chunk extends { length: number }>(
  source: AsyncIterable<Chunk>,
  length: number,
): Promise<Peeked<Chunk>> {
  const iterator = source[Symbol.asyncIterator]();
  const head: Chunk[] = [];
  let ended = false;
  for (let seen = 0; seen < length && !ended;) {
    const next = await iterator.next();
    if (next.done) ended = true;
    else seen += head[head.push(next.value) - 1].length;
  }
  async function* all(): AsyncGenerator<Chunk> {
    try {
      yield* head;
      if (!ended) yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head, ended, all: all() };
}

/** One character for each of the first bytes, to match signatures against. */
export function signatureOf(head: Uint8Array[]): string {
  return String.fromCharCode(...joined(Uint8Array, head).subarray(0, 1024));
}
