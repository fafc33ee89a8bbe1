/** NetworkX's attributes, as in `{'km': 3, 'kind': 'cable'}`. Any row may be the first to have one that counts. */
import type { Draft } from "../store/draft";

const ENTRY = /(['"])([^'"]+)\1: *(?:(['"])(.*?)\3|([^,{}]*))/g;
const MAX_UNWANTED = 50;

/** Hands over those in a text as the attributes of the link that is added next. */
export function setEntries(text: string, draft: Draft): void {
  for (const [, , key, , quoted, plain] of text.matchAll(ENTRY)) {
    draft.links.column(key)?.set(draft.edgeCount, quoted ?? plain.trim());
  }
}

/** A test of whether a block of lines may have one that is wanted. The pattern learns to pass over the other keys. */
export function entryFinder({ links }: Draft): (text: string) => boolean {
  const unwanted = ["$"];
  return (text) => {
    for (;;) {
      const key = new RegExp(`['"](?!(?:${unwanted.join("|")})['"])([^'"\\n]+)['"]:`).exec(text)?.[1];
      if (key === undefined) return false;
      if (links.column(key) || unwanted.length > MAX_UNWANTED) return true;
      unwanted.push(key.replace(/[$(-+.?[-^{-}]/g, "\\$&"));
    }
  };
}
