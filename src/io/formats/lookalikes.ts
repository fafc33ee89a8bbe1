/** Formats that would pass for a table or for JSON. What tells them apart is loaded only if a file could be one. */
import type { Text } from "../text/lines";
import type { Format } from "../types";

/** The signatures of these formats lie within this many characters of the start. */
const START = 1 << 15;
/** Every one of these formats matches this, and a table of plain names and numbers does not. */
const SYNTAX = /[{<[('=#/@]|:[ \t]*$|\.dss|^[ \t]*(?:dl|new)\b/im;
const TABLE_EXTENSION = /^(?:csv|tsv|txt|)$/;

/** Returns a format that is read, and refuses by name one that is not. */
export async function detectLookalike(text: Text, extension: string): Promise<Format | undefined> {
  const start = { ...text, head: text.head.slice(0, START), short: text.short && text.head.length <= START };
  if (TABLE_EXTENSION.test(extension) && !SYNTAX.test(start.head)) return undefined;
  const { gridFormat, refuseForeign } = await import("./foreign");
  refuseForeign(start, extension);
  return gridFormat(start, extension);
}
