/** NetworkX's attributes, as in `{'km': 3, 'kind': 'cable'}`. Any row may be the first to have one that counts. */
import type { Column } from "../store/column";
import type { Sink } from "../store/sink";

const ENTRY = /(['"])([^'"]+)\1: *(?:(['"])(.*?)\3|([^,{}]*))/g;
const MAX_UNWANTED = 50;

/** Watching an entry takes the full rules for each row, which NetworkX's own `weight` is not worth. */
function columnFor(key: string, { links }: Sink): Column | undefined {
  return links.column(key, key !== "weight");
}

/** Hands over those in a text as the attributes of a link. */
export function setEntries(text: string, sink: Sink, link = sink.nextLink): void {
  for (const [, , key, , quoted, plain] of text.matchAll(ENTRY)) {
    columnFor(key, sink)?.set(link, quoted ?? plain.trim());
  }
}

/** A test of whether a block of lines may have one that is wanted. The pattern learns to pass over the other keys. */
export function entryFinder(sink: Sink): (text: string) => boolean {
  const unwanted = ["$"];
  return (text) => {
    for (;;) {
      const key = new RegExp(`['"](?!(?:${unwanted.join("|")})['"])([^'"\\n]+)['"]:`).exec(text)?.[1];
      if (key === undefined) return false;
      if (columnFor(key, sink) || unwanted.length > MAX_UNWANTED) return true;
      unwanted.push(key.replace(/[$(-+.?[-^{-}]/g, "\\$&"));
    }
  };
}
